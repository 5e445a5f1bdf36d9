declare module 'virtual:sandbox-page' {
  /** The HTML of the editor's frame. */
  const html: string;
  export default html;
}

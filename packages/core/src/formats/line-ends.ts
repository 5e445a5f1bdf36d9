/** Text as a page holds it. Browsers post every line end as CRLF, and many records store it so. */
export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

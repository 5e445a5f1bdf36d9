/** Whether a value really is a built-in object of this class. Unlike `instanceof`, it holds across frames. */
export function isBuiltIn(value: unknown, name: 'String' | 'Number' | 'Boolean' | 'Date'): boolean {
  return typeof value === 'object' && Object.prototype.toString.call(value).slice(8, -1) === name;
}

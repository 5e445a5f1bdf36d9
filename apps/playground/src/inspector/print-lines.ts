/** A value that is no container, as JSON where JSON has it, and else as JavaScript would make it. */
export function printLeaf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (value instanceof File) return `File(${JSON.stringify(value.name)})`;
  if (!(value instanceof Date)) return typeof value === 'object' && value ? '{…}' : String(value);
  if (isNaN(+value)) return 'Invalid Date';
  const local = new Date(+value - value.getTimezoneOffset() * 60_000).toISOString();
  return `Date(${local.replace(/(T00:00)?:00\.000Z$|Z$/, '')})`;
}

/** One line of a printed value. */
export interface Line {
  /** The indentation and the key. */
  head: string;
  text: string;
  /** The `typeof` of a leaf. */
  kind?: string;
  comma: string;
}

/** A value as indented lines. They are made as they are taken, so a large or cyclic value is cheap. */
export function* linesOf(value: unknown, indent = '', key = '', comma = ''): Generator<Line> {
  const head = indent + key;
  if (typeof value !== 'object' || !value || value instanceof Date || value instanceof File) {
    return yield { head, text: printLeaf(value), kind: typeof value, comma };
  }
  const isList = Array.isArray(value);
  const [open, close] = isList ? ['[', ']'] : ['{', '}'];
  const entries = Object.entries(value).filter(([, inner]) => isList || inner !== undefined);
  if (!entries.length) return yield { head, text: open + close, comma };
  yield { head, text: open, comma: '' };
  for (const [index, [name, inner]] of entries.entries()) {
    const label = isList ? '' : `${JSON.stringify(name)}: `;
    yield* linesOf(inner, `${indent}  `, label, index < entries.length - 1 ? ',' : '');
  }
  yield { head: indent, text: close, comma };
}

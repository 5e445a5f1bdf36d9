function printLeaf(value: unknown, quoteStrings: boolean): string | undefined {
  if (typeof value === 'string') return quoteStrings ? `"${value}"` : value;
  if (typeof value === 'function') return `[Function ${value.name || 'anonymous'}]`;
  if (typeof value !== 'object' || !value) return Object.is(value, -0) ? '-0' : String(value);
  if (value instanceof Date) return isNaN(+value) ? 'Invalid Date' : value.toISOString();
  if (value instanceof Error) return `[${String(value)}]`;
  return value instanceof RegExp ? String(value) : undefined;
}

/** Prints any value as messages show it. It never throws, even for a value that holds itself. */
export function printValue(value: unknown, quoteStrings = false): string {
  function printMember(this: Record<string, unknown>, key: string, member: unknown): unknown {
    return printLeaf(this[key], quoteStrings) ?? member;
  }
  try {
    return printLeaf(value, quoteStrings) ?? JSON.stringify(value, printMember, 2);
  } catch {
    return '[unprintable value]';
  }
}

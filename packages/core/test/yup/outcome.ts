/** A result as plain data that does not tell which library made it. */
function plain(value: any): unknown {
  if (value?.name === 'ValidationError') {
    const { message, errors, path, type, params, inner } = value;
    return plain({ message, errors, path, type, params, inner, value: value.value });
  }
  if (value instanceof Error) return String(value);
  if (value instanceof Date) return `Date(${+value})`;
  if (value instanceof RegExp) return 'a pattern';
  if (typeof value === 'function') return 'a function';
  if (value?.__isYupSchema__) return `a ${value.type} schema`;
  if (value?.__isYupRef) return String(value);
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== 'object' || !value) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}

/** What a call gave, threw or rejected with. */
export async function outcomeOf(call: () => unknown): Promise<any> {
  let ending = 'throws';
  try {
    const result = call();
    ending = 'rejects';
    return { value: plain(await result) };
  } catch (error) {
    return { [ending]: plain(error) };
  }
}

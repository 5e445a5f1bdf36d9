/** The transform of `json()`: it parses text, and keeps the text unless that gives the schema's type. */
export function parseJson(
  value: unknown,
  _original: unknown,
  schema: { isType(value: unknown): boolean },
): unknown {
  if (typeof value !== 'string') return value;
  try {
    const parsed: unknown = JSON.parse(value);
    return schema.isType(parsed) ? parsed : value;
  } catch {
    return value;
  }
}

import {
  type AnySchema,
  describeField,
  type FieldDescription,
  isPlain,
  isSameContent,
  readKey,
  type Segment,
} from '@fieldwise/core';

const isRecord = (value: unknown): value is object => isPlain(value) && !Array.isArray(value);

/**
 * Adds to `kept` what the user changed between a form's `first` values and `now`. Defaults are left
 * out, so that editing one in the schema shows.
 */
export function keep(kept: unknown, first: unknown, now: unknown): unknown {
  if (isSameContent(first, now)) return kept;
  if (!isRecord(now)) return now;
  const keys = Object.keys({ ...(isRecord(kept) && kept), ...now });
  return Object.fromEntries(
    keys.map((key) => [key, keep(readKey(kept, key), readKey(first, key), readKey(now, key))]),
  );
}

/** The part of `kept` that a schema has a field for. The rest waits for its field to come back. */
export function fitTo(schema: AnySchema, kept: unknown): unknown {
  const fit = (value: unknown, segments: Segment[]): unknown => {
    let field: FieldDescription;
    try {
      field = describeField(schema, segments, kept);
    } catch {
      return undefined;
    }
    const { holds, members } = field;
    if (!holds) return isPlain(value) ? undefined : value;
    if (holds === 'items') {
      return Array.isArray(value)
        ? value.map((item, index) => fit(item, [...segments, index]))
        : undefined;
    }
    if (!isRecord(value)) return undefined;
    const entries = Object.entries(value)
      .filter(([key]) => !members.length || members.includes(key))
      .map(([key, inner]) => [key, fit(inner, [...segments, key])]);
    return Object.fromEntries(entries.filter(([, inner]) => inner !== undefined));
  };
  return fit(kept, []);
}

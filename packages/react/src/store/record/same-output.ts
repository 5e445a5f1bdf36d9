import { isPlain, isSameContent, readKey, withLineFeeds } from '@fieldwise/core/binding';

/** Past this depth, values may well be circular, which `isSameContent` can deal with. */
const MAX_DEPTH = 20;

/** What an instance such as a `URL` or a decimal is sent as. A transform makes a new one each time. */
function jsonOf(value: unknown): unknown {
  const { toJSON } = Object(value) as { toJSON?: () => unknown };
  return typeof toJSON === 'function' && !isPlain(value) ? toJSON.call(value) : value;
}

/** Whether two values that the schema has cast would tell a server the same. */
export function isSameOutput(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b) return true;
  if (typeof a === 'string' && typeof b === 'string') {
    // A textarea reports every line break as LF, however the text was loaded.
    return withLineFeeds(a) === withLineFeeds(b);
  }
  if (a instanceof Date || b instanceof Date || depth > MAX_DEPTH) return isSameContent(a, b);
  if (a instanceof Set && b instanceof Set) return isSameOutput([...a], [...b], depth + 1);
  if (a instanceof Map && b instanceof Map) return isSameOutput([...a], [...b], depth + 1);
  if (!isPlain(a) || !isPlain(b)) return isSameContent(jsonOf(a), jsonOf(b));
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  if (Array.isArray(a) && a.length !== b.length) return false;
  const keys = Object.keys({ ...a, ...b });
  return keys.every((key) => isSameOutput(readKey(a, key), readKey(b, key), depth + 1));
}

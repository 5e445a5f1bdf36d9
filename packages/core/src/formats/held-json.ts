import { isPlain } from '../path/values';

/** As deep as a posted name may be. */
const MAX_DEPTH = 32;

/** Whether a value can go through a post as JSON, and come out the same. */
export function isHeldAsJson(value: unknown, depth = 0): boolean {
  if (!isPlain(value)) {
    return value === null || Number.isFinite(value) || /^(string|boolean)$/.test(typeof value);
  }
  if (depth === MAX_DEPTH || Object.hasOwn(value, '__proto__')) return false;
  return Object.values(value).every((part) => isHeldAsJson(part, depth + 1));
}

import { isPlain } from '../../path/values';

/** How deep subschemas, a chain of references, or the data in a keyword may go. */
export const MAX_NESTING = 200;

/** Whether data goes past the limit, as data that holds itself does. */
export function isTooDeep(data: unknown): boolean {
  let level = [data].filter(isPlain);
  for (let depth = 0; level.length; depth++) {
    if (depth > MAX_NESTING) return true;
    level = [...new Set(level.flatMap((holder) => Object.values(holder).filter(isPlain)))];
  }
  return false;
}

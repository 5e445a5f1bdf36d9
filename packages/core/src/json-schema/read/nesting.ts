import { isPlain } from '../../path/values';

/** How deep subschemas, a chain of references, or the data in a keyword may go. */
export const MAX_NESTING = 200;

/** Whether data goes past the limit, as data that holds itself does. */
export function isTooDeep(data: unknown): boolean {
  let level = [data].filter(isPlain);
  for (let depth = 0; level.length; depth++) {
    if (depth > MAX_NESTING) return true;
    level = [...new Set(level.flatMap((container) => Object.values(container).filter(isPlain)))];
  }
  return false;
}

/** How deep a pattern's groups may go. V8 aborts the process on one that outgrows its stack. */
export const MAX_GROUP_NESTING = 100;

export function hasTooDeepGroups(source: string): boolean {
  let depth = 0;
  let inClass = false;
  for (let at = 0; at < source.length; at++) {
    const letter = source[at];
    if (letter === '\\') at++;
    else if (inClass || letter === '[') inClass = letter !== ']';
    else if (letter === ')') depth--;
    else if (letter === '(') depth++;
    if (depth > MAX_GROUP_NESTING) return true;
  }
  return false;
}

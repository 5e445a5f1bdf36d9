import type { Transform } from '../engine/definition';
import { builtIn } from './derive';

/** Parses text as JSON, and keeps the text unless that gives the wanted type. */
export function parseJson(isWanted: (value: unknown) => boolean): Transform {
  return builtIn((value: unknown) => {
    if (typeof value !== 'string') return value;
    try {
      const parsed: unknown = JSON.parse(value);
      return isWanted(parsed) ? parsed : value;
    } catch {
      return value;
    }
  });
}

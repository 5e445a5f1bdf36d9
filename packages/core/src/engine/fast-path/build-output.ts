import { writeKey } from '../../path/access';
import type { Members } from '../model/definition';
import { otherKeys } from '../run/children';
import type { FastResult } from './fast-result';

/** An object's output, from the fields that changed and those that did not, in the order of `keys`. */
export function buildOutput(
  keys: readonly string[],
  { plan, raw, children }: FastResult,
  hasOthers: boolean,
): object {
  const input = raw as Record<string, unknown>;
  const output = {};
  let position = 0;
  // As far as the input has the same order, `for…in` is the faster way to read it.
  for (const key in input) {
    if (position === keys.length || key !== keys[position]) break;
    const child = children?.[position];
    const value = child ? child.value : input[key];
    if (value !== undefined) writeKey(output, key, value);
    position++;
  }
  for (; position < keys.length; position++) {
    const key = keys[position] as string;
    const child = children?.[position];
    const value = child ? child.value : input[key];
    if (value !== undefined) writeKey(output, key, value);
  }
  if (hasOthers) {
    for (const key of otherKeys(plan.members as Members, input)) writeKey(output, key, input[key]);
  }
  return output;
}

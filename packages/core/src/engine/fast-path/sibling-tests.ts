import { isDateObject } from '../../path/values';
import { isRef, type Test } from '../model/definition';
import { type Layout, positionOf } from '../model/plan';
import { isLimit } from '../model/rules';
import type { PlainRule } from './fast-checks';
import { EVERYTHING, type FastResult, UNKNOWN } from './fast-result';

/** An object whose fields the fast path has been through. */
export interface Siblings {
  layout: Layout;
  input: Record<string, unknown>;
  results: FastResult['children'];
}

/** A field's cast value, if that is known and is a primitive or a date. Else `UNKNOWN`. */
export function siblingValue({ layout, input, results }: Siblings, key: string): unknown {
  const result = results?.[positionOf(layout, key) as number];
  if (result?.remaining === EVERYTHING) return UNKNOWN;
  const value = result ? result.value : input[key];
  return typeof value !== 'object' || !value || isDateObject(value) ? value : UNKNOWN;
}

/** Whether a present value is sure to pass a test whose limit has refs to the fields beside it. */
export function passesBeside(siblings: Siblings, value: unknown, test: Test): boolean {
  const rule = test.rule as PlainRule;
  const resolve = (given: unknown): unknown =>
    isRef(given) ? siblingValue(siblings, given.siblingKey as string) : given;
  if (Array.isArray(test.limit)) {
    const choices = test.limit.map(resolve);
    return !choices.includes(UNKNOWN) && rule.passes(value, choices);
  }
  const limit = resolve(test.limit);
  return limit !== UNKNOWN && (!isLimit(limit) || rule.passes(value, limit));
}

// Runs the tests that compare a field with those beside it, once their object's fields are all cast.
import { isDateObject } from '../../path/values';
import { isLimit } from '../model/rules';
import type { FastChecks, PlainRule, SiblingTest } from './fast-checks';
import { EVERYTHING, type FastResult, UNKNOWN } from './fast-result';

/** What the fast path found at each position of an object, and what was given there. */
type Results = FastResult['children'];
type Given = readonly unknown[];

/** A field's cast value, if that is known and is a primitive or a date. Else `UNKNOWN`. */
function siblingValue(position: number, results: Results, given: Given): unknown {
  const result = results?.[position];
  if (result?.remaining === EVERYTHING) return UNKNOWN;
  const value = result ? result.value : given[position];
  return typeof value !== 'object' || !value || isDateObject(value) ? value : UNKNOWN;
}

function passesTest(
  { test, targets }: SiblingTest,
  value: unknown,
  results: Results,
  given: Given,
): boolean {
  const rule = test.rule as PlainRule;
  if (!Array.isArray(test.limit)) {
    const limit = siblingValue(targets[0] as number, results, given);
    return limit !== UNKNOWN && (!isLimit(limit) || rule.passes(value, limit));
  }
  const choices = new Array<unknown>(targets.length);
  for (let index = 0; index < targets.length; index++) {
    const target = targets[index];
    choices[index] =
      target === undefined ? test.limit[index] : siblingValue(target, results, given);
    if (choices[index] === UNKNOWN) return false;
  }
  return rule.passes(value, choices);
}

/** Whether a present value is sure to pass all of a field's tests that have refs. */
export function passesSiblingTests(
  { siblingTests }: FastChecks,
  value: unknown,
  results: Results,
  given: Given,
): boolean {
  for (let index = 0; index < siblingTests.length; index++) {
    if (!passesTest(siblingTests[index] as SiblingTest, value, results, given)) return false;
  }
  return true;
}

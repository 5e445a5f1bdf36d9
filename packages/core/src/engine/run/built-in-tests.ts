import { isRef, type Test } from '../model/definition';
import { DEFINED, isLimit, NOT_NULL, RuleTest, TYPE } from '../model/rules';
import type { Frame } from './frame';
import { makeIssue } from './issues';
import type { Outcome } from './outcomes';

function applyRule(frame: Frame, test: Test, value: unknown, limit: unknown, out: Outcome[]): void {
  if (!test.rule.passes?.(value as never, limit as never, frame)) {
    out.push(makeIssue(frame, test, value));
  }
}

/** Built-in tests pass over what is absent or left empty, and over a limit that is a ref to nothing. */
export function runBuiltInTest(frame: Frame, test: Test, value: unknown, out: Outcome[]): void {
  const isLeftEmpty = frame.run.formMode && value === '' && test.name !== 'required';
  if (value == null || isLeftEmpty) return;
  if (!isRef(test.limit)) return applyRule(frame, test, value, test.limit, out);
  const limit = test.limit.read(frame);
  if (isLimit(limit)) applyRule(frame, test, value, limit, out);
}

/** Runs a `oneOf` or a `notOneOf`, which outside a form has a say on `null` too. */
export function runChoice(frame: Frame, test: Test, value: unknown, out: Outcome[]): void {
  if (value != null || !frame.run.formMode) applyRule(frame, test, value, test.limit, out);
}

/** For a value that is absent or of another type: the test that refuses it, if one does. */
export function refusingTest(frame: Frame, value: unknown): Test | undefined {
  const { spec, absentTest, typeTest, nullTest } = frame.plan.def;
  if (value === undefined) return spec.optional ? undefined : (absentTest ?? new RuleTest(DEFINED));
  if (value !== null) return typeTest ?? new RuleTest(TYPE);
  if (spec.nullable) return undefined;
  // A step refuses null only if it says so itself.
  return nullTest ?? (frame.extras?.step ? undefined : new RuleTest(NOT_NULL));
}

import { finishCall, runCustomTest } from '../callbacks/call-test';
import { lazyOutput } from '../callbacks/lazy-output';
import { resolveAndCoerce } from '../conditions/cycles';
import { onlyFailedTest, someChild } from '../fast-path/apply-result';
import { type Choice, hasChildSchemas, type SchemaLike, type Test } from '../model/definition';
import { DELEGATED } from '../model/rules';
import { refusingTest, runBuiltInTest, runChoice } from './built-in-tests';
import { cast } from './cast';
import { isRecursive } from './children';
import { delegateOf, delegatingAncestor } from './delegate';
import { CAST, type Frame, holdsChildren } from './frame';
import { addError, makeIssue } from './issues';
import { type Deferred, isIssue, joinDeferred, type Outcome } from './outcomes';
import type { WarningUse } from './run';
import { runSequence, type Sequence } from './sequence';
import { stepFrame } from './steps';

/** Runs the sync rules of one step of a sequence, or of a `warn`. */
export function startStep(
  owner: Frame,
  test: Test,
  index: number,
  value: unknown,
  out: Outcome[],
): Deferred | undefined {
  const step = resolveAndCoerce(stepFrame(owner, test, index, value));
  const { members, def } = step.plan;
  if (def.skip) return undefined;
  if (members && hasChildSchemas(members)) {
    cast(step);
    checkChildren(step, out);
  }
  return startRules(step, value, out);
}

/** `sequence(steps)`. */
function runSteps(
  frame: Frame,
  test: Test,
  { length }: readonly SchemaLike[],
  value: unknown,
  out: Outcome[],
): Deferred | undefined {
  const start: Sequence['startStep'] = (index, outcomes) =>
    startStep(frame, test, index, value, outcomes);
  return runSequence({ run: frame.run, length, startStep: start }, out);
}

/** A `warn` waits until the run's issues are known, and has no say in a trial. */
function noteWarning(use: WarningUse): void {
  const { trial, warningUses } = use.frame.run;
  if (trial) trial.passOver();
  else warningUses?.push(use);
}

function runTest(frame: Frame, test: Test, value: unknown, out: Outcome[]): Deferred | undefined {
  const { custom, steps } = test;
  if (test.rule.passes) {
    runBuiltInTest(frame, test, value, out);
    return undefined;
  }
  if (frame.run.trial?.ignoredTests.includes(test)) return undefined;
  if (test.warning) noteWarning({ frame, test, value });
  if (steps) return runSteps(frame, test, steps, value, out);
  return custom && runCustomTest({ frame, test, custom, value }, out);
}

/** `sequence()`: every test is a step, `oneOf` and `notOneOf` in the places where they were written. */
function runTestsInSequence(frame: Frame, value: unknown, out: Outcome[]): Deferred | undefined {
  const { tests, choices } = frame.plan.def;
  const all = [...tests];
  for (const { test, position } of [...choices].reverse()) all.splice(position, 0, test);
  const start = (index: number, outcomes: Outcome[]): Deferred | undefined => {
    const test = all[index] as Test;
    if (tests.includes(test)) return runTest(frame, test, value, outcomes);
    runChoice(frame, test, value, outcomes);
    return undefined;
  };
  return runSequence({ run: frame.run, length: all.length, startStep: start }, out);
}

/** Reports a test that the fast path has run, without running it again. */
function reportFailed(
  frame: Frame,
  test: Test,
  value: unknown,
  out: Outcome[],
): Deferred | undefined {
  const { custom } = test;
  const call = frame.fastResult?.call;
  if (custom && call) return finishCall({ frame, test, custom, value }, call, out);
  out.push(makeIssue(frame, test, value));
  return undefined;
}

function runTests(frame: Frame, value: unknown, out: Outcome[]): Deferred | undefined {
  const { tests } = frame.plan;
  const start = out.length;
  // The tests before the one that the fast path saw fail have passed, and need not run again.
  const failedTest = frame.fastResult?.failedTest;
  let deferred: Deferred | undefined;
  for (let index = failedTest ? tests.indexOf(failedTest) : 0; index < tests.length; index++) {
    const test = tests[index] as Test;
    const rest =
      test === failedTest
        ? reportFailed(frame, test, value, out)
        : runTest(frame, test, value, out);
    if (rest) deferred = joinDeferred(deferred, rest);
    else if (frame.run.abortEarly && out.length > start) return undefined;
  }
  return deferred;
}

/** Runs a frame's sync rules, and gives what is left to do after them. */
function startRules(frame: Frame, value: unknown, out: Outcome[]): Deferred | undefined {
  if (frame.extras?.refusal) {
    addError(frame, undefined, frame.extras.refusal, out);
    return undefined;
  }
  const { sequential, choices } = frame.plan.def;
  const start = out.length;
  const typeTest = frame.hasType ? undefined : refusingTest(frame, value);
  if (typeTest === DELEGATED) return undefined;
  if (typeTest) out.push(makeIssue(frame, typeTest, value));
  if (sequential) return typeTest ? undefined : runTestsInSequence(frame, value, out);

  for (let index = 0; index < choices.length; index++) {
    if (frame.run.abortEarly && out.length > start) break;
    runChoice(frame, (choices[index] as Choice).test, value, out);
  }
  return out.length > start ? undefined : runTests(frame, value, out);
}

/** Runs the rules that belong to a coerced frame's own path. */
export function checkOwn(frame: Frame, out: Outcome[]): void {
  if (frame.fastResult?.isTested) return;
  const start = out.length;
  delegateOf(frame)?.check(frame, frame, out);
  const deferred = startRules(frame, lazyOutput(frame), out);
  if (!deferred) return;
  // A form runs each path by itself, and knows what the delegate has found.
  const owner = frame.run.tracker ? undefined : delegatingAncestor(frame);
  const resume = (owner && delegateOf(owner)?.holdBack(owner, frame, deferred)) ?? deferred;
  resume(out, out.slice(start).some(isIssue));
}

/** Answers true once the run has the one failure that it was after. */
function checkChild(child: Frame, out: Outcome[]): boolean {
  if (child.run.abortEarly && isIssue(out[out.length - 1])) return true;
  const failedTest = onlyFailedTest(child);
  if (failedTest) out.push(makeIssue(child, failedTest, child.value));
  else checkTree(child, out);
  return false;
}

function checkChildren(frame: Frame, out: Outcome[]): void {
  if (!holdsChildren(frame) || !isRecursive(frame.plan, frame.run.options)) return;
  someChild(frame, checkChild, out);
}

/** Runs the rules at and under a cast frame. Its own come first only under `abortEarly`, as in yup. */
export function checkTree(frame: Frame, out: Outcome[]): void {
  // Its parent had no reason to cast it if it is stripped, or passed the fast path and was then read.
  if (frame.state !== CAST) cast(resolveAndCoerce(frame));
  const { members, def } = frame.plan;
  if (def.skip || frame.extras?.passed) return;
  if (!members) return checkOwn(frame, out);
  const { abortEarly } = frame.run;
  if (abortEarly) checkOwn(frame, out);
  checkChildren(frame, out);
  if (!abortEarly) checkOwn(frame, out);
}

import type { Issue } from '../../errors/issue';
import { ValidationError } from '../../errors/validation-error';
import type { CustomTest } from '../model/definition';
import { RuleTest, UNAVAILABLE } from '../model/rules';
import { DepthError } from '../run/frame';
import { addError, makeIssue } from '../run/issues';
import { type Deferred, ignoreRejection, type Outcome, UNANSWERED } from '../run/outcomes';
import type { AsyncPolicy, Run, TestCall, TestUse } from '../run/run';
import { asPlainObject } from './callback-options';
import { EngineTestContext } from './test-context';

/** What a test threw or rejected with, unless that was a ValidationError, which is a verdict. */
export class Crash {
  constructor(readonly error: unknown) {}
}

/** What a test is called with. */
interface TestArguments {
  value: unknown;
  context: unknown;
}

/** Whether a test is declared async. What it returned before must not count: see law 7. */
export function isAsync({ test, unique, debounce }: CustomTest): boolean {
  const tag = (test as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  return unique || debounce !== undefined || tag === 'AsyncFunction';
}

function asResult(error: unknown): unknown {
  return ValidationError.isError(error) ? error : new Crash(error);
}

function resultOf({ test }: CustomTest, { value, context }: TestArguments): unknown {
  try {
    const result = test.call(context as never, value as never, context as never);
    if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return result;
    return Promise.resolve(result).catch(asResult);
  } catch (error) {
    return asResult(error);
  }
}

/** The one place that calls a user's test. A form passes `wrap`, to see what the test reads. */
export function callTest(use: TestUse, wrap?: (given: TestArguments) => TestArguments): TestCall {
  const context = new EngineTestContext(use);
  const given = { value: use.value, context: asPlainObject(context) };
  return { result: resultOf(use.custom, wrap ? wrap(given) : given), context };
}

/** Turns what a test answered into its issues. */
export function addResult(use: TestUse, result: unknown, out: Outcome[]): void {
  if (result === true) return;
  const { frame, test, custom, value } = use;
  if (result instanceof Crash) {
    if (!frame.run.formMode || result.error instanceof DepthError) throw result.error;
    const params = { cause: result.error };
    out.push(makeIssue(frame, new RuleTest(UNAVAILABLE), value, { params }));
  } else if (custom.addResult) {
    custom.addResult(result, out);
  } else if (ValidationError.isError(result)) {
    addError(frame, test.name, result, out);
  } else if (!result) {
    out.push(makeIssue(frame, test, value));
  }
}

function policyOf({ trial, tracker }: Run): AsyncPolicy {
  return trial ?? tracker?.asyncPolicy ?? AWAIT_TESTS;
}

/** Adds the issues of a test that has been called, or defers it if it returned a promise. */
export function finishCall(
  use: TestUse,
  call: TestCall,
  out: Outcome[],
  policy = policyOf(use.frame.run),
): Deferred | undefined {
  if (call.result instanceof Promise) return policy.defer(use, call);
  addResult(use, call.result, out);
  return undefined;
}

function awaitResult(use: TestUse, { result, context }: TestCall): Deferred {
  const { sync, formMode } = use.frame.run;
  if (sync) {
    throw new Error(
      `Validation test of type: "${use.test.name}" returned a Promise during a synchronous validate. This test will finish after the validate call has returned`,
    );
  }
  const issues = Promise.resolve(result).then((answer) => {
    const found: Issue[] = [];
    addResult(use, answer, found);
    return found;
  });
  ignoreRejection(issues);
  return (later, blocked) => {
    // In form mode it would not have started had it been known, and the verdict must not depend on that.
    const isDropped = blocked && formMode;
    if (isDropped) context._abort();
    later.push(isDropped ? UNANSWERED : issues);
  };
}

/** A run that awaits its async tests itself. In form mode they all wait for the field's sync tests. */
const AWAIT_TESTS: AsyncPolicy = {
  holdsBack: ({ frame, custom }) => (frame.run.formMode ? isAsync(custom) : !!custom.unique),
  call: callTest,
  defer(use, started) {
    if (started) return awaitResult(use, started);
    return (later, blocked) => {
      if (blocked) later.push(UNANSWERED);
      else finishCall(use, callTest(use), later, AWAIT_TESTS)?.(later, false);
    };
  },
};

function passesOver({ custom, value }: TestUse): boolean {
  if (value == null) return !!(custom.skipAbsent || custom.unique);
  return value === '' && !!custom.unique;
}

/** Runs a user's test, or defers it if it is async. */
export function runCustomTest(use: TestUse, out: Outcome[]): Deferred | undefined {
  if (passesOver(use)) return undefined;
  const policy = policyOf(use.frame.run);
  if (policy.holdsBack(use)) return policy.defer(use, undefined);
  return finishCall(use, policy.call(use), out, policy);
}

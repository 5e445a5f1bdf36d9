import type { Issue } from '../../errors/issue';
import { ValidationError } from '../../errors/validation-error';
import type { CustomTest, Test } from '../model/definition';
import { type Frame, DepthError } from '../run/frame';
import { addError, makeIssue } from '../run/issues';
import { type Deferred, type Outcome, UNANSWERED, unwatched } from '../run/outcomes';
import { RuleTest, UNAVAILABLE } from '../model/rules';
import { exposed } from './callback-options';
import { EngineTestContext } from './test-context';

/** What a test threw or rejected with, unless that was a ValidationError, which is a verdict. */
export class Crash {
  constructor(readonly error: unknown) {}
}

const returnedPromise = /* @__PURE__ */ new WeakSet<object>();

/** Whether a test is known to be slow without calling it. */
export function isAsync({ test, unique, debounce }: CustomTest): boolean {
  const tag = (test as unknown as Record<symbol, unknown>)[Symbol.toStringTag];
  return unique || debounce !== undefined || tag === 'AsyncFunction' || returnedPromise.has(test);
}

function caught(error: unknown): unknown {
  return ValidationError.isError(error) ? error : new Crash(error);
}

/** Calls a user's test. Gives what it answered or a {@link Crash}, or a promise of either. */
export function callTest({ test }: CustomTest, value: unknown, context: unknown): unknown {
  try {
    const result = test.call(context as never, value as never, context as never);
    if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return result;
    returnedPromise.add(test);
    return Promise.resolve(result).catch(caught);
  } catch (error) {
    return caught(error);
  }
}

/** Turns what a test answered into its issues. */
export function judge(
  frame: Frame,
  test: Test,
  value: unknown,
  result: unknown,
  out: Outcome[],
): void {
  if (result === true) return;
  if (result instanceof Crash) {
    if (!frame.run.formMode || result.error instanceof DepthError) throw result.error;
    out.push(
      makeIssue(frame, new RuleTest(UNAVAILABLE), value, { params: { cause: result.error } }),
    );
  } else if (ValidationError.isError(result)) addError(frame, test, result, out);
  else if (!result) out.push(makeIssue(frame, test, value));
}

function callNow(frame: Frame, test: Test, value: unknown, out: Outcome[]): Deferred | undefined {
  const { run } = frame;
  const result = callTest(test.custom!, value, exposed(new EngineTestContext(frame, test, value)));
  if (!(result instanceof Promise)) return void judge(frame, test, value, result, out);
  if (run.sync) {
    throw new Error(
      `Validation test of type: "${test.name}" returned a Promise during a synchronous validate. This test will finish after the validate call has returned`,
    );
  }
  const issues = result.then((answer) => {
    const found: Issue[] = [];
    judge(frame, test, value, answer, found);
    return found;
  });
  unwatched(issues);
  // In form mode it would not have started had it been known, and the verdict must not depend on that.
  return (later, blocked) => void later.push(blocked && run.formMode ? UNANSWERED : issues);
}

/** Runs a user's test, or defers it if it has to wait for the field's sync tests. */
export function runCustom(
  frame: Frame,
  test: Test,
  value: unknown,
  out: Outcome[],
): Deferred | undefined {
  const { run } = frame;
  const custom = test.custom!;
  if (value == null ? custom.skipAbsent || custom.unique : value === '' && custom.unique) return;
  const caller = run.trial ?? run.tracker;
  if (caller) return caller.call(frame, test, value, out);
  if (!(run.formMode ? isAsync(custom) : custom.unique)) return callNow(frame, test, value, out);
  return (later, blocked) => {
    if (blocked) later.push(UNANSWERED);
    else callNow(frame, test, value, later)?.(later, false);
  };
}

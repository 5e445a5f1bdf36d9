import { stacklessError, ValidationError } from '../../errors/validation-error';
import { readKey } from '../../path/access';
import { isSameContent } from '../../path/values';
import { cast } from '../run/cast';
import { callTest, Crash, isAsync, judge } from '../callbacks/call-test';
import type { Test } from '../model/definition';
import { type Frame, pathOf } from '../run/frame';
import { type Deferred, type Outcome, UNANSWERED } from '../run/outcomes';
import { exposed } from '../callbacks/callback-options';
import { EngineTestContext } from '../callbacks/test-context';
import type { Answer, Check, CheckInputs, ValidateFieldOptions } from './types';
import { type Reader, watcher } from './track-inputs';

/** A test's place among its namesakes, so that adding a built-in test does not move it. */
function positionIn(frame: Frame, test: Test): number {
  return frame.plan.tests.filter(({ name }) => name === test.name).indexOf(test);
}

/** Where a frame stands within its field: empty, unless it is a step or inside one. */
function stepPath(frame: Frame | undefined): string {
  const step = frame?.extras?.step;
  if (step) return `${stepPath(step.owner)}${positionIn(step.owner, step.test)}/${step.index}/`;
  const above = frame && stepPath(frame.parent);
  return above ? `${above}${frame.key}/` : '';
}

/**
 * What the conditions decided that brought a test here. Two branches may each have a test at the
 * same position, and one's answer says nothing of the other. A frame's conditions do not count
 * where the way to the test `isWritten` in its schema, whatever they decide.
 */
function decisionsFor(frame: Frame, isWritten: boolean): unknown[] {
  const { decisions = [], step } = frame.extras ?? {};
  const own = isWritten ? [] : decisions;
  const above = step?.owner ?? frame.parent;
  if (!above) return [...own];
  const { members, tests } = above.declared;
  const isWrittenAbove = step
    ? tests.includes(step.test)
    : members === above.plan.members ||
      readKey(members?.named, frame.key) === frame.declared.schema;
  return [...own, ...decisionsFor(above, isWrittenAbove)];
}

/** An answer's error, at the path that its row has now. */
function resultAt(frame: Frame, { result, path }: Answer): unknown {
  if (!ValidationError.isError(result) || result.path !== path) return result;
  const moved = stacklessError(result.errors, result.value, pathOf(frame), result.type);
  moved.params = result.params;
  return moved;
}

/**
 * Runs a user's test, unless it is async. That kind is handed to the form when its turn comes, to
 * be started or compared with an earlier check.
 */
export function runOrOffer(
  options: ValidateFieldOptions,
  frame: Frame,
  test: Test,
  value: unknown,
  out: Outcome[],
): Deferred | undefined {
  const custom = test.custom!;
  const id = `${stepPath(frame)}${positionIn(frame, test)}:${test.name ?? ''}`;
  const newScope = (): EngineTestContext => exposed(new EngineTestContext(frame, test, value));
  const read = (readers: Reader[]): CheckInputs => {
    const scope = newScope();
    return {
      readers,
      values: [
        decisionsFor(frame, frame.declared.tests.includes(test)),
        ...readers.map((reader) => reader(scope)),
      ],
    };
  };

  let returned: unknown;
  const start = (): Check => {
    const scope = newScope();
    const inputs = read([]);
    const watch = watcher((reader, seen) => {
      inputs.readers.push(reader);
      inputs.values.push(seen);
    });
    returned = callTest(
      custom,
      watch(value, (root) => (root as EngineTestContext).value),
      watch(scope),
    );
    const path = pathOf(frame);
    const answer = Promise.resolve(returned).then((result) => ({
      unavailable: result instanceof Crash,
      result,
      path,
    }));
    return { answer, inputs, abort: () => scope.controller.abort() };
  };

  const started = isAsync(custom) || options.isAsync?.(id) ? undefined : start();
  if (started && !(returned instanceof Promise))
    return void judge(frame, test, value, returned, out);
  return (later, blocked) => {
    if (blocked) started?.abort();
    const answer =
      !blocked &&
      options.onAsync?.({
        id,
        name: test.name,
        debounce: custom.debounce,
        started,
        start,
        // Until a test on an object has run, any part of that object may matter.
        inputs: () => read([(root) => cast((root as EngineTestContext)._frame)]),
        changedSince(earlier) {
          const now = read([...earlier.readers] as Reader[]);
          return isSameContent(now.values, earlier.values) ? undefined : now;
        },
      });
    if (answer) judge(frame, test, value, resultAt(frame, answer), later);
    else later.push(UNANSWERED);
  };
}

import { stacklessError, ValidationError } from '../../errors/validation-error';
import { readKey } from '../../path/access';
import { isSameContent } from '../../path/values';
import { cast } from '../cast';
import { callTest, Crash } from '../custom-tests';
import type { Test } from '../definition';
import { type Frame, pathOf } from '../frame';
import { exposed } from '../scope';
import { TestScope } from '../test-context';
import type { Answer, AsyncTest, Check, CheckInputs } from './types';
import { type Reader, watcher } from './watch';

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
 * same position, and one's answer says nothing of the other.
 */
function decisionsFor(frame: Frame, test: Test): unknown[] {
  const decisions: unknown[] = [];
  let isWritten = frame.declared.tests.includes(test);
  for (let at: Frame | undefined = frame; at;) {
    if (!isWritten) decisions.push(...(at.extras?.decisions ?? []));
    const step: NonNullable<Frame['extras']>['step'] = at.extras?.step;
    const above: Frame | undefined = step ? step.owner : at.parent;
    const { members, tests } = above?.declared ?? {};
    isWritten = step
      ? tests!.includes(step.test)
      : members === above?.plan.members || readKey(members?.named, at.key) === at.declared.schema;
    at = above;
  }
  return decisions;
}

/** An answer's error, at the path that its row has now. */
export function resultAt(frame: Frame, { result, path }: Answer): unknown {
  if (!ValidationError.isError(result) || result.path !== path) return result;
  const moved = stacklessError(result.errors, result.value, pathOf(frame), result.type);
  moved.params = result.params;
  return moved;
}

/** A user's test at one frame, which the form may start, or compare with an earlier check. */
export class BoundTest implements AsyncTest {
  readonly id: string;
  readonly name: string | undefined;
  readonly debounce: number | undefined;
  started: Check | undefined;

  constructor(
    private readonly frame: Frame,
    private readonly test: Test,
    private readonly value: unknown,
  ) {
    this.id = `${stepPath(frame)}${positionIn(frame, test)}:${test.name ?? ''}`;
    this.name = test.name;
    this.debounce = test.custom!.debounce;
  }

  /** Calls the test. Gives its result if that came at once, and the check in any case. */
  call(): { result: unknown; check: Check } {
    const { frame, test } = this;
    const scope = this.scope();
    const inputs = this.read([]);
    const watch = watcher((reader, value) => {
      inputs.readers.push(reader);
      inputs.values.push(value);
    });
    const value = watch(this.value, (root) => (root as TestScope).value);
    const result = callTest(
      test.custom!,
      value,
      watch(scope, (root) => root),
    );
    const path = pathOf(frame);
    const toAnswer = (result: unknown): Answer => ({
      unavailable: result instanceof Crash,
      result,
      path,
    });
    const answer = Promise.resolve(result).then(toAnswer);
    return { result, check: { answer, inputs, abort: () => scope.controller.abort() } };
  }

  start(): Check {
    return this.call().check;
  }

  inputs(): CheckInputs {
    // Until a test on an object has run, any part of that object may matter.
    return this.read([(root) => cast((root as TestScope)._frame)]);
  }

  changedSince(earlier: CheckInputs): CheckInputs | undefined {
    const now = this.read([...earlier.readers] as Reader[]);
    return isSameContent(now.values, earlier.values) ? undefined : now;
  }

  private scope(): TestScope {
    return exposed(new TestScope(this.frame, this.test, this.value));
  }

  private read(readers: Reader[]): CheckInputs {
    const scope = this.scope();
    return {
      readers,
      values: [decisionsFor(this.frame, this.test), ...readers.map((reader) => reader(scope))],
    };
  }
}

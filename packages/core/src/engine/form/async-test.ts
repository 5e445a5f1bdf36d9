import { stacklessError, ValidationError } from '../../errors/validation-error';
import { isSameContent } from '../../path/values';
import { addResult, callTest, Crash, isAsync } from '../callbacks/call-test';
import { asPlainObject } from '../callbacks/callback-options';
import { createdErrors, EngineTestContext } from '../callbacks/test-context';
import { cast } from '../run/cast';
import { errorOf, makeIssue } from '../run/issues';
import { UNANSWERED } from '../run/outcomes';
import { pathOf } from '../run/paths';
import type { Frame } from '../run/frame';
import type { AsyncPolicy, TestCall, TestUse } from '../run/run';
import { decisionsFor, testIdOf } from './test-identity';
import { type Input, readInput, trackInputs } from './track-inputs';
import type { Answer, AsyncTest, Check, CheckInputs, ValidateFieldOptions } from './types';

/** A call, with what the test has read so far. */
interface TrackedCall extends TestCall {
  inputs: CheckInputs;
}

const VALUE: Input = { holder: undefined, step: 'value' };
const WHOLE_VALUE: Input = {
  holder: undefined,
  step: (context) => cast((context as EngineTestContext)._frame),
};

/** What some readers give for a test as it stands now. */
function readInputs(use: TestUse, readers: Input[]): CheckInputs {
  const context = asPlainObject(new EngineTestContext(use));
  const decisions = decisionsFor(use);
  return { decisions, readers, values: readers.map((reader) => readInput(reader, context)) };
}

function callTracked(use: TestUse): TrackedCall {
  const inputs: CheckInputs = { decisions: decisionsFor(use), readers: [], values: [] };
  const track = trackInputs((reader, value) => {
    inputs.readers.push(reader);
    inputs.values.push(value);
  });
  const { result, context } = callTest(use, (given) => ({
    value: track(given.value, VALUE),
    context: track(given.context),
  }));
  return { result, context, inputs };
}

function toCheck(use: TestUse, call: TrackedCall): Check {
  const path = pathOf(use.frame);
  const answer = Promise.resolve(call.result).then((result) => ({
    unavailable: result instanceof Crash,
    result,
    path,
  }));
  return { answer, inputs: call.inputs, abort: () => call.context._abort() };
}

function isInWarning(frame: Frame | undefined): boolean {
  const step = frame?.extras?.step;
  return !!frame && (!!step?.test.warning || isInWarning(step?.owner ?? frame.parent));
}

function toAsyncTest(use: TestUse, started: TrackedCall | undefined): AsyncTest {
  return {
    id: testIdOf(use),
    name: use.test.name,
    isWarning: isInWarning(use.frame),
    debounce: use.custom.debounce,
    started: started && toCheck(use, started),
    start: () => toCheck(use, callTracked(use)),
    // Until a test on an object has run, any part of that object may matter.
    inputs: () => readInputs(use, [WHOLE_VALUE]),
    changedSince(earlier) {
      const now = readInputs(use, [...earlier.readers] as Input[]);
      const isSame =
        isSameContent(now.decisions, earlier.decisions) &&
        isSameContent(now.values, earlier.values);
      return isSame ? undefined : now;
    },
  };
}

/** The error of an answer that was asked at `askedAt`, in today's words and where its row is now. */
function errorNow(use: TestUse, error: ValidationError, askedAt: string): ValidationError {
  const { frame, test, value } = use;
  if (error.inner?.length) {
    return stacklessError(
      error.inner.map((inner) => errorNow(use, inner, askedAt)),
      error.value,
    );
  }
  const isOwn = error.path === askedAt;
  const created = createdErrors.get(error);
  // The test may have changed the error since.
  if (created && created.message === error.message) {
    const path = isOwn ? undefined : error.path;
    return errorOf(makeIssue(frame, test, value, { ...created.options, path, type: error.type }));
  }
  if (!isOwn) return error;
  const moved = stacklessError(error.errors, error.value, pathOf(frame), error.type);
  moved.params = error.params;
  return moved;
}

function resultNow(use: TestUse, { result, path }: Answer): unknown {
  return ValidationError.isError(result) ? errorNow(use, result, path) : result;
}

/** Hands each async test to a form when its turn comes, to be started or compared with an earlier check. */
export function handToForm(options: ValidateFieldOptions): AsyncPolicy {
  return {
    holdsBack: (use) => isAsync(use.custom) || !!options.isAsync?.(testIdOf(use)),
    call: (use) => (use.custom.isSync ? callTest(use) : callTracked(use)),
    defer: (use, started: TrackedCall | undefined) => (later, blocked) => {
      if (blocked) started?.context._abort();
      const answer = blocked ? undefined : options.onAsync?.(toAsyncTest(use, started));
      if (answer) addResult(use, resultNow(use, answer), later);
      else later.push(UNANSWERED);
    },
  };
}

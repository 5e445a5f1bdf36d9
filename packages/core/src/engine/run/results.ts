import type { Issue, SafeResult } from '../../errors/issue';
import { printValue } from '../../errors/print-value';
import { ValidationError } from '../../errors/validation-error';
import { writeKey } from '../../path/access';
import { parsePath, type Segment } from '../../path/segments';
import { cast } from './cast';
import type { SchemaLike } from '../model/definition';
import { applyFinding, someChild, UNKNOWN } from '../fast-path/fast-result';
import { type Frame, NEW, type Options, pathOf, type Run } from './frame';
import { errorOf, type Thrown } from './issues';
import { isHidden, resolveAndCoerce } from './coerce';
import { planOf } from '../model/plan';
import { depthIssue, scanInput, startCast, startRun, validateAt } from './validate';

/** Makes a method's result from a run's output and issues. */
export interface ResultFormat<T> {
  /** Overrides the `abortEarly` option. */
  abortEarly?: boolean;
  throws?: boolean;
  pass(value: unknown): T;
  fail(issues: Issue[], value: unknown, run: Run): T;
}

/** A failed run on its way out to {@link orThrow}. */
class Failure {
  constructor(
    readonly issues: Thrown[],
    readonly value: unknown,
    readonly run: Run,
  ) {}
}

/** The ending of the methods that throw. */
export const THROW: ResultFormat<unknown> = {
  throws: true,
  pass: (value) => value,
  fail: (issues, value, run) => new Failure(issues, value, run),
};

/**
 * Gives an ending's result, or throws the one Error of the run. That is made outside the engine, so
 * that its stack shows the caller, and because each frame of a stack costs as much as a whole run.
 */
export function orThrow<T>(result: T): T {
  if (!(result instanceof Failure)) return result;
  const { issues, value, run } = result;
  const [first] = issues as [Thrown];
  const { message, path, type, params } = first;
  const stackless = !!(params.disableStackTrace ?? run.options.disableStackTrace);
  if (!run.abortEarly) {
    const errors = issues.map((issue) => errorOf(issue));
    throw new ValidationError(errors, value, undefined, undefined, stackless);
  }
  // A test's own error is thrown as it is, with whatever it was given.
  const error =
    first.error ??
    Object.assign(new ValidationError(message, value, path, type, stackless), { params });
  error.value = value;
  if (!stackless && !('stack' in error))
    Object.defineProperty(error, 'stack', {
      value: new ValidationError(message).stack,
      writable: true,
      configurable: true,
    });
  throw error;
}

export const IS_VALID: ResultFormat<boolean> = { pass: () => true, fail: () => false };

export const SAFE: ResultFormat<SafeResult<unknown>> = {
  abortEarly: false,
  pass: (value) => ({ ok: true, value }),
  fail(issues) {
    const errors: Record<string, string> = {};
    for (const { path, message } of issues) {
      if (!Object.hasOwn(errors, path)) writeKey(errors, path, message);
    }
    return { ok: false, issues, errors };
  },
};

/** The result of Standard Schema's `validate`. */
export type StandardResult<T> =
  | { readonly value: T; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string;
        readonly path?: readonly Segment[] | undefined;
      }[];
    };

export const STANDARD: ResultFormat<StandardResult<unknown>> = {
  abortEarly: false,
  pass: (value) => ({ value }),
  fail(issues) {
    return {
      issues: issues.map(({ message, segments }) =>
        segments.length ? { message, path: segments } : { message },
      ),
    };
  },
};

/** Validates a value, or one path of it. The result is a promise only if a test returned one. */
export function runSchema<T>(
  schema: SchemaLike,
  input: unknown,
  options: Options | undefined,
  ending: ResultFormat<T>,
  sync: boolean,
  path?: string,
): T | Promise<T> {
  const found = path ? UNKNOWN : scanInput(schema, input, options);
  if (!found?.left) return ending.pass(found ? found.value : input);
  const root = applyFinding(startRun(schema, input, options), found);
  const { run } = root;
  run.sync = sync;
  run.abortEarly = ending.abortEarly ?? run.abortEarly;
  run.throws = !!ending.throws;
  const { value, issues, place } = validateAt(root, path ? parsePath(path) : undefined);
  // As in yup, the error that collects a sync run's failures holds the value as it was given.
  const tested = sync && !run.abortEarly ? (place?.frame ?? root).raw : value;
  const end = (all: Issue[]): T =>
    all.length ? ending.fail(all, tested, run) : ending.pass(value);
  return issues instanceof Promise ? issues.then(end) : end(issues);
}

/** Whether a value has a schema's type, counting `null` and `undefined` where it allows them. */
export function hasType(schema: SchemaLike, value: unknown): boolean {
  const { nullable, optional } = schema._def.spec;
  return value == null ? (value === null ? nullable : optional) : planOf(schema).isType(value);
}

function assertCast(frame: Frame, allowAbsent: boolean): void {
  // A frame that was never opened is a row that a ref looked for past the end of its list.
  if (frame.state === NEW || isHidden(frame)) return;
  const { input, raw, plan, hasType: typed } = frame;
  if (typed && plan.members) someChild(frame, assertCast, allowAbsent);
  if (typed || (allowAbsent && input == null) || hasType(plan.schema, input)) return;
  const [attempted, result] = [printValue(raw), printValue(input)];
  throw new TypeError(
    `The value of ${pathOf(frame) || 'field'} could not be cast to a value that satisfies the schema type: "${plan.def.type}". \n\nattempted value: ${attempted} \n${result === attempted ? '' : `result of cast: ${result}`}`,
  );
}

/** Casts a value without running any test. */
export function castValue(
  schema: SchemaLike,
  input: unknown,
  options: (Options & { assert?: boolean | 'ignore-optionality' }) | undefined,
): unknown {
  const root = startCast(schema, input, options);
  try {
    const value = cast(resolveAndCoerce(root));
    if (options?.assert !== false) assertCast(root, options?.assert === 'ignore-optionality');
    return value;
  } catch (error) {
    throw new TypeError(depthIssue(root, error).message, { cause: error });
  }
}

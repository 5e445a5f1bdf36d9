import type { Issue, SafeResult } from '../../errors/issue';
import { ValidationError } from '../../errors/validation-error';
import { writeKey } from '../../path/access';
import { parsePath, type Segment } from '../../path/segments';
import { applyFastResult } from '../fast-path/apply-result';
import { CALLS, type FastResult, UNKNOWN } from '../fast-path/fast-result';
import { callUserTests, type FramedRoot } from '../fast-path/user-tests';
import type { SchemaLike } from '../model/definition';
import { outputOf } from './delegate';
import type { Frame } from './frame';
import { errorOf, type ThrownIssue } from './issues';
import type { Options, Run } from './run';
import { abortsEarly, startRun, tryFastPath } from './start';
import { validateAt } from './validate';
import { findWarnings } from './warnings';

/** Makes a method's result from a run's output and issues. */
export interface ResultFormat<T> {
  /** Overrides the `abortEarly` option. */
  abortEarly?: boolean;
  throws?: boolean;
  /** Adds warnings to a result. Without this no `warn` is run. */
  warn?(result: T, warnings: Issue[]): T;
  pass(value: unknown): T;
  fail(issues: Issue[], value: unknown, run: Run): T;
}

/** A failed run on its way out to {@link orThrow}. */
class Failure {
  constructor(
    readonly issues: ThrownIssue[],
    readonly value: unknown,
    readonly run: Run,
  ) {}
}

/** The result of the methods that throw. */
export const THROW: ResultFormat<unknown> = {
  throws: true,
  pass: (value) => value,
  fail: (issues, value, run) => new Failure(issues, value, run),
};

/**
 * Gives a result back, or throws the one Error of the run. That is made here, outside the engine, so
 * that its stack shows the caller, and because each frame of a stack costs as much as a whole run.
 */
export function orThrow<T>(result: T): T {
  if (!(result instanceof Failure)) return result;
  const { issues, value, run } = result;
  const { message, path, type, params, error: ownError } = issues[0] as ThrownIssue;
  const stackless = !!(params.disableStackTrace ?? run.options.disableStackTrace);
  if (!run.abortEarly) {
    const errors = issues.map((issue) => errorOf(issue));
    throw new ValidationError(errors, value, undefined, undefined, stackless);
  }
  if (!ownError) {
    const error = new ValidationError(message, value, path, type, stackless);
    error.params = params;
    throw error;
  }
  // A test's own error is thrown as it is, with whatever it was given.
  ownError.value = value;
  if (!stackless && !('stack' in ownError)) {
    const { stack } = new ValidationError(message);
    Object.defineProperty(ownError, 'stack', { value: stack, writable: true, configurable: true });
  }
  throw ownError;
}

export const IS_VALID: ResultFormat<boolean> = { pass: () => true, fail: () => false };

/** The first message at each path. */
function messagesByPath(issues: Issue[]): Record<string, string> {
  const messages: Record<string, string> = {};
  for (const { path, message } of issues) {
    if (!Object.hasOwn(messages, path)) writeKey(messages, path, message);
  }
  return messages;
}

export const SAFE: ResultFormat<SafeResult<unknown>> = {
  abortEarly: false,
  pass: (value) => ({ ok: true, value }),
  fail: (issues) => ({ ok: false, issues, errors: messagesByPath(issues) }),
  warn: (result, warnings) => ({ ...result, warnings: messagesByPath(warnings) }),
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

/** The root value of a call that the fast path could not finish. Its run starts with its frame. */
class Root implements FramedRoot {
  declare private readonly schema: SchemaLike;
  declare private readonly input: unknown;
  declare readonly options: Options | undefined;
  declare private readonly format: ResultFormat<unknown>;
  declare private readonly sync: boolean;
  declare private readonly fastResult: FastResult;
  declare readonly abortEarly: boolean;
  declare private made: Frame | undefined;

  constructor(
    schema: SchemaLike,
    input: unknown,
    options: Options | undefined,
    format: ResultFormat<unknown>,
    sync: boolean,
    fastResult: FastResult,
  ) {
    this.schema = schema;
    this.input = input;
    this.options = options;
    this.format = format;
    this.sync = sync;
    this.fastResult = fastResult;
    this.abortEarly = format.abortEarly ?? abortsEarly(schema, options ?? undefined);
  }

  get frame(): Frame {
    if (this.made) return this.made;
    const { schema, input, options, format, sync, abortEarly } = this;
    const settings = { sync, abortEarly, throws: format.throws, warns: !!format.warn };
    this.made = applyFastResult(startRun(schema, input, options, settings), this.fastResult);
    return this.made;
  }
}

/** Does with frames what the fast path left. */
function finishRun<T>(
  root: Frame,
  format: ResultFormat<T>,
  path: string | undefined,
): T | Promise<T> {
  const { run } = root;
  const { value, issues, location } = validateAt(root, path ? parsePath(path) : undefined);
  // As in yup, the error that collects a sync run's failures holds the value as it was given.
  const tested = run.sync && !run.abortEarly ? (location?.frame ?? root).raw : value;
  const { warn } = format;
  const finish = (all: Issue[]): T | Promise<T> => {
    const result = all.length
      ? format.fail(all, tested, run)
      : format.pass(outputOf(location?.frame ?? root, value));
    if (!warn || !run.warningUses?.length) return result;
    const addWarnings = (found: Issue[]): T => (found.length ? warn(result, found) : result);
    const warnings = findWarnings(run, all);
    return warnings instanceof Promise ? warnings.then(addWarnings) : addWarnings(warnings);
  };
  return issues instanceof Promise ? issues.then(finish) : finish(issues);
}

/** Validates a value, or one path of it. The result is a promise only if a test returned one. */
export function runSchema<T>(
  schema: SchemaLike,
  input: unknown,
  options: Options | undefined,
  format: ResultFormat<T>,
  sync: boolean,
  path?: string,
): T | Promise<T> {
  const fastResult = path ? UNKNOWN : tryFastPath(schema, input, options);
  if (!fastResult) return format.pass(input);
  if (!fastResult.remaining) return format.pass(fastResult.value);

  const root = new Root(schema, input, options, format, sync, fastResult);
  const isValid = fastResult.remaining === CALLS && callUserTests(fastResult, root, root);
  return isValid ? format.pass(fastResult.value) : finishRun(root.frame, format, path);
}

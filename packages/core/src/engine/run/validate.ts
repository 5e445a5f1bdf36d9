import type { Issue } from '../../errors/issue';
import { readPath } from '../../path/access';
import type { Segment } from '../../path/segments';
import { cast } from './cast';
import { checkOwn, checkTree } from './check';
import type { SchemaLike } from '../model/definition';
import { type Finding, UNKNOWN } from '../fast-path/fast-result';
import { Frame, MAX_DEPTH, type Options, type Run, STRICT, DepthError } from './frame';
import { makeIssue } from './issues';
import { locate, type Place } from './locate';
import { resolveAndCoerce } from './coerce';
import { collect, type Outcome, UNANSWERED } from './outcomes';
import { planOf } from '../model/plan';
import { DEPTH, RuleTest } from '../model/rules';
import { runFastPath, scanMode } from '../fast-path/fast-path';
import { callbackOptions } from '../callbacks/callback-options';

/** The options that `configure` can give defaults for. */
export interface Configuration {
  /** Validate values as they are, without casting. */
  strict?: boolean;
  /** Stop at the first failure. */
  abortEarly?: boolean;
  /** Drop the keys that an object schema does not name. */
  stripUnknown?: boolean;
}

let configured: Configuration = {};

/**
 * Sets defaults for every later call. A call's own options win, and `undefined` takes one back.
 *
 * @example configure({ abortEarly: false });
 */
export function configure(defaults: Configuration): void {
  configured = { ...configured, ...defaults };
}

const NO_OPTIONS: Options = {};

function stripUnknownOf(options: Options): boolean | undefined {
  return options.stripUnknown ?? (configured.stripUnknown || undefined);
}

/** Scans the input of a call. Form mode casts by rules of its own, which a scan does not know. */
export function scanInput(
  schema: SchemaLike,
  input: unknown,
  given: Options | undefined,
): Finding | undefined {
  const options = given ?? NO_OPTIONS;
  if (options.mode === 'form') return UNKNOWN;
  const mode = scanMode(options.strict ?? configured.strict, stripUnknownOf(options));
  return runFastPath(planOf(schema), input, 0, mode);
}

/** The root frame of a new run, which by default validates. Nothing has been looked at yet. */
export function startRun(schema: SchemaLike, input: unknown, given: Options | undefined): Frame {
  const options = given ?? NO_OPTIONS;
  const plan = planOf(schema);
  const { spec } = plan.def;
  const form = options.mode === 'form';
  const run: Run = {
    options,
    formMode: form,
    sync: false,
    abortEarly: !form && (options.abortEarly ?? configured.abortEarly ?? spec.abortEarly ?? true),
    stripUnknown: stripUnknownOf(options),
    validating: true,
    throws: false,
    tracker: undefined,
    trial: undefined,
    unsettled: undefined,
    lowest: 0,
    deep: false,
    highestRead: 0,
    bare: false,
    provisional: false,
    scopeOf: callbackOptions,
  };
  const root = new Frame(run, undefined, '', input, plan);
  // A form's text has to be cast, whatever the app's other calls do.
  if (options.strict ?? (configured.strict && !form)) root.strictness = STRICT;
  return root;
}

/** The root frame of a run that casts or describes, and so ignores `strict`. */
export function startCast(schema: SchemaLike, input: unknown, options: Options | undefined): Frame {
  const root = startRun(schema, input, options);
  root.run.validating = false;
  root.strictness = 0;
  return root;
}

/** What a run found. */
export interface Verdict {
  value: unknown;
  /** A promise only if a test returned one. */
  issues: Issue[] | Promise<Issue[]>;
  place: Place | undefined;
}

function answered(issues: Issue[]): Issue[] {
  return issues.filter((issue) => issue !== UNANSWERED);
}

/** The issue of a run that went too deep. It is the root's, since the path may have no end. */
export function depthIssue(root: Frame, error: unknown): Issue {
  // Unions nested at every level can use up a small stack before they reach the limit.
  if (!(error instanceof (root.run.deep ? RangeError : DepthError))) throw error;
  return makeIssue(root, new RuleTest(DEPTH, undefined, MAX_DEPTH), undefined);
}

/**
 * Validates at a path, or everything when there is none. Every validate method is an ending of this
 * function. So is a form's call, which has a tracker and leaves the path's descendants out.
 */
export function validateAt(root: Frame, segments: readonly Segment[] | undefined): Verdict {
  const { run } = root;
  let out: Outcome[] = [];
  let place: Place | undefined;
  let value: unknown;
  try {
    place = segments && locate(root, segments);
    const frame = place ? place.frame : resolveAndCoerce(root);
    if (place?.beyond.length)
      value = place.reached ? readPath(cast(frame), place.beyond) : undefined;
    else if (place && !place.reached) value = undefined;
    else if (run.tracker) checkOwn(frame, out);
    else {
      value = cast(frame);
      checkTree(frame, out);
    }
  } catch (error) {
    out = [depthIssue(root, error)];
  }
  const issues = collect(out, run.abortEarly);
  return {
    value,
    issues: issues instanceof Promise ? issues.then(answered) : answered(issues),
    place,
  };
}

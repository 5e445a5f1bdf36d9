import { callbackOptions } from '../callbacks/callback-options';
import { fastMode, runFastPath } from '../fast-path/fast-path';
import { type FastResult, UNKNOWN } from '../fast-path/fast-result';
import type { SchemaLike } from '../model/definition';
import { planOf } from '../model/plan';
import { Frame, STRICT } from './frame';
import type { Options, Run, Tracker } from './run';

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

/** What the method that starts a run decides, whatever its caller's options are. */
interface RunSettings {
  sync?: boolean;
  abortEarly?: boolean | undefined;
  throws?: boolean | undefined;
  validating?: boolean;
  warns?: boolean | undefined;
  tracker?: Tracker;
}

const NO_OPTIONS: Options = {};
const NO_SETTINGS: RunSettings = {};

function stripUnknownOf(options: Options): boolean | undefined {
  return options.stripUnknown ?? (configured.stripUnknown || undefined);
}

/** Whether a run stops at its first failure, unless its method decides that. */
export function abortsEarly({ _def: def }: SchemaLike, options = NO_OPTIONS): boolean {
  if (options.mode === 'form') return false;
  return options.abortEarly ?? configured.abortEarly ?? def.spec.abortEarly ?? true;
}

/** Tries a call's input on the fast path. Form mode casts by rules of its own, which that does not know. */
export function tryFastPath(
  schema: SchemaLike,
  input: unknown,
  given: Options | undefined,
): FastResult | undefined {
  const options = given ?? NO_OPTIONS;
  if (options.mode === 'form') return UNKNOWN;
  const plan = planOf(schema);
  const strips = stripUnknownOf(options);
  if (!strips && plan.def.compiled?.(plan, input)) return undefined;
  return runFastPath(plan, input, 0, fastMode(options.strict ?? configured.strict, strips));
}

/** The root frame of a new run, which by default validates. Nothing has been looked at yet. */
export function startRun(
  schema: SchemaLike,
  input: unknown,
  given: Options | undefined,
  settings = NO_SETTINGS,
): Frame {
  const options = given ?? NO_OPTIONS;
  const plan = planOf(schema);
  const formMode = options.mode === 'form';
  const run: Run = {
    options,
    formMode,
    sync: settings.sync ?? false,
    stripUnknown: stripUnknownOf(options),
    validating: settings.validating ?? true,
    throws: settings.throws ?? false,
    tracker: settings.tracker,
    callbackOptions,
    trial: undefined,
    abortEarly: settings.abortEarly ?? abortsEarly(schema, options),
    unsettled: undefined,
    lowLink: 0,
    ignoresConditions: false,
    provisional: false,
    deep: false,
    shallowestRead: 0,
    warningUses: settings.warns ? [] : undefined,
    stopped: undefined,
  };
  const root = new Frame(run, undefined, '', input, plan);
  // A form's text has to be cast, whatever the app's other calls do.
  const isStrict = options.strict ?? (configured.strict && !formMode);
  if (isStrict && run.validating) root.strictness = STRICT;
  return root;
}

/** The root frame of a run that casts or describes, and so ignores `strict`. */
export function startCast(schema: SchemaLike, input: unknown, options: Options | undefined): Frame {
  return startRun(schema, input, options, { validating: false });
}

/* eslint-disable @typescript-eslint/no-explicit-any -- a field cannot know its parent's type */
import {
  contextOf,
  DepthError,
  extrasOf,
  type Frame,
  holdsChildren,
  lazyOutput,
  noteRead,
  pathOf,
  resolveValue,
  type Run,
  segmentsOf,
  unavailableError,
} from '../engine';
import { ValidationError } from '../errors/validation-error';
import { copyValue } from '../path/values';
import { isSchemaLike, withSpec } from './derive';
import type { AnySchema } from './schema';

/** What the function of a `computed` field is given. Every value in it is cast. */
export interface ComputeContext<TParent = any, TContext = any> {
  /** The object or list that holds the field. Its fields may be absent or invalid. */
  readonly parent: TParent;
  /** The `context` option. */
  readonly context: TContext;
  /** Reads a ref, such as `ref('/taxRate')`, for a value outside `parent`. */
  readonly resolve: (ref: unknown) => any;
}

type Compute = (given: ComputeContext) => unknown;

/** Computed fields that wait for each other. */
class CycleError extends TypeError {
  override name = 'ComputedCycleError';

  constructor(cycle: readonly Frame[]) {
    const names = [...new Set(cycle.map((frame) => `"${pathOf(frame)}"`))];
    super(
      `A computed field depends on itself: ${[...names, names[0]].join(' reads ')}. Work one of them out from other fields.`,
    );
  }
}

/** For each run: the frames whose functions are on the stack, outermost first. */
const computingByRun = /* @__PURE__ */ new WeakMap<Run, Frame[]>();

class FrameContext implements ComputeContext {
  constructor(private readonly _frame: Frame) {}

  get parent(): unknown {
    const { parent, run } = this._frame;
    noteRead(run, parent?.depth);
    return parent ? lazyOutput(parent) : run.options.parent;
  }

  get context(): unknown {
    return contextOf(this._frame.run);
  }

  get resolve(): (ref: unknown) => unknown {
    return (ref) => resolveValue(ref, this._frame);
  }
}

/**
 * Called when a field is read during its own computation. A cycle through a condition has an end,
 * since its members are then read without their conditions: `discount.when('total')`.
 */
function assertNoCycle(frame: Frame, computing: Frame[], isUnconditional: boolean): void {
  const position = computing.indexOf(frame);
  if (position < 0) return;
  const { unsettled = [], ignoresConditions } = frame.run;
  const waiting = unsettled.slice(unsettled.indexOf(frame));
  const hasNoCondition = !ignoresConditions && waiting.every((each) => computing.includes(each));
  if (isUnconditional || hasNoCondition) throw new CycleError(computing.slice(position));
}

function callCompute(frame: Frame, compute: Compute): unknown {
  const { run } = frame;
  const computing = computingByRun.get(run) ?? [];
  computingByRun.set(run, computing);
  const isUnconditional = run.ignoresConditions;
  extrasOf(frame).onCycle = () => assertNoCycle(frame, computing, isUnconditional);
  computing.push(frame);
  try {
    // The result may hold parts of `parent`, which are stand-ins that last only for this run.
    return copyValue(compute(new FrameContext(frame)));
  } catch (error) {
    const isRefusal = ValidationError.isError(error);
    if (isRefusal || error instanceof CycleError || error instanceof DepthError) throw error;
    // It may have met bad data, which must not make `safeValidate` throw.
    if (!run.validating && !run.formMode) throw error;
    extrasOf(frame).refusal = unavailableError(frame, error);
    return undefined;
  } finally {
    computing.pop();
  }
}

function computeFor(frame: Frame, compute: Compute): unknown {
  const { run, parent } = frame;
  if (parent && !holdsChildren(parent)) return undefined;
  const { tracker, trial, ignoresConditions } = run;
  // A branch that is only tried, and a field inside a cycle, need not be the one that a form knows.
  if (!tracker?.computedValues || trial || ignoresConditions) return callCompute(frame, compute);
  const segments = segmentsOf(frame);
  const known = tracker.computedValues.get(segments);
  if (known) return known.value;
  const value = callCompute(frame, compute);
  if (!frame.extras?.refusal && !tracker.metCycle) tracker.computedValues.set(segments, value);
  return value;
}

/**
 * A read-only field whose value is always what the function gives, whatever was entered or posted.
 * `schema` casts and checks it, and other rules can read it.
 *
 * @example
 * object({
 *   quantity: number(),
 *   price: number(),
 *   amount: computed(number(), ({ parent }) => (parent.quantity ?? 0) * (parent.price ?? 0)),
 * });
 */
export function computed<S extends AnySchema, TParent = any, TContext = any>(
  schema: S,
  compute: (given: ComputeContext<TParent, TContext>) => S['__outputType'] | null | undefined,
): S {
  if (!isSchemaLike(schema) || schema.type === 'lazy' || typeof compute !== 'function') {
    throw new TypeError(
      'computed() takes a schema that is not lazy, and a function: computed(number(), ({ parent }) => …).',
    );
  }
  return withSpec(schema, { readOnly: true, compute: (frame) => computeFor(frame, compute) });
}

import { ValidationError } from '../../errors/validation-error';
import { isConditional } from '../model/plan';
import { coerce } from '../run/coerce';
import {
  COERCED,
  extrasOf,
  type Frame,
  frameBeside,
  NEW,
  noteNesting,
  SETTLED,
  STRICT,
} from '../run/frame';
import type { Run } from '../run/run';
import { resolvePlan } from './resolve';

/** A condition that waits for another takes about as much stack as this many levels of data. */
const LEVELS_PER_CONDITION = 2;

/** A callback that throws a ValidationError fails its own field, whoever asked for that field. */
function keepRefusal(frame: Frame, error: unknown): void {
  if (!frame.run.validating || !ValidationError.isError(error)) throw error;
  extrasOf(frame).refusal = error;
}

/**
 * Resolves a frame that may read others, and optionally coerces it. This is Tarjan's walk for
 * strongly connected components: a frame stays in `run.unsettled` until its whole cycle is known.
 * Readers inside a cycle therefore all see the same thing, whichever member was asked first.
 */
function settle(frame: Frame, andCoerce: boolean): void {
  const { run } = frame;
  run.unsettled ??= [];
  const { unsettled, lowLink: outerLowLink } = run;
  const position = unsettled.length;
  run.lowLink = position;
  frame.lowLink = position;
  unsettled.push(frame);
  noteNesting(run, unsettled.length * LEVELS_PER_CONDITION);
  try {
    frame.plan = resolvePlan(frame.plan, frame);
    if (andCoerce) coerce(frame, resolveAndCoerce);
  } catch (error) {
    keepRefusal(frame, error);
  } finally {
    frame.lowLink = run.lowLink;
    const closesCycle = run.lowLink >= position;
    while (closesCycle && unsettled.length > position) (unsettled.pop() as Frame).lowLink = SETTLED;
    run.lowLink = outerLowLink;
  }
}

function withConditionsIgnored<T>(run: Run, ignored: boolean, work: () => T): T {
  const outer = run.ignoresConditions;
  run.ignoresConditions = ignored;
  try {
    return work();
  } finally {
    run.ignoresConditions = outer;
  }
}

/** Does work whose result must be the same whoever asks for it, even the reader of a cycle. */
export function withConditions<T>(run: Run, work: () => T): T {
  return withConditionsIgnored(run, false, work);
}

/**
 * A frame as coerced without its own conditions. Its transforms read other frames in the same way,
 * so that it is the same whenever it is made. Should they come back to it, they find it raw.
 */
function unconditionalFrame(frame: Frame): Frame {
  const extras = extrasOf(frame);
  (extras.unconditionalFrame ?? frame).extras?.onCycle?.();
  if (frame.run.tracker) frame.run.tracker.metCycle = true;
  if (extras.unconditionalFrame) return extras.unconditionalFrame;
  const { run, declared, parent } = frame;
  const unconditional = frameBeside(frame, frame.raw, declared);
  extras.unconditionalFrame = unconditional;
  unconditional.state = COERCED;
  // The frame may have become strict through one of its conditions.
  if (frame.strictness === STRICT && parent) unconditional.strictness = parent.strictness;
  try {
    withConditionsIgnored(run, true, () => {
      unconditional.plan = resolvePlan(declared, unconditional, true);
      coerce(unconditional, resolveAndCoerce);
    });
  } catch (error) {
    keepRefusal(unconditional, error);
  }
  return unconditional;
}

/** Resolves and coerces a frame, once. Gives the frame to read: in a cycle, its unconditional one. */
export function resolveAndCoerce(frame: Frame): Frame {
  const { run } = frame;
  const { readsOthers } = frame.declared;
  if (readsOthers && run.ignoresConditions) return unconditionalFrame(frame);
  if (frame.state === NEW && frame.lowLink === SETTLED) {
    frame.state = COERCED;
    if (readsOthers) settle(frame, true);
    else coerce(frame, resolveAndCoerce);
  }
  if (frame.lowLink === SETTLED) return frame;
  run.lowLink = Math.min(run.lowLink, frame.lowLink);
  return unconditionalFrame(frame);
}

/** Resolves a frame's conditions without casting it. */
export function resolveFrame(frame: Frame): Frame {
  if (frame.state === NEW && isConditional(frame.plan.def)) settle(frame, false);
  return frame;
}

import { formInput } from '../form/form-mode';
import { AS_IS, extrasOf, type Frame, frameBeside, MAX_DEPTH, NEW, OPENED, STRICT } from './frame';
import { resolvePlan } from '../conditions/resolve';
import { BUILT_FROM_FIELDS, defaultInput, transform } from './transform';

/** Whether a frame is left out of its parent's output, and so is `undefined` to other rules. */
export function isHidden({ plan, parent }: Frame): boolean {
  const { skip, spec } = plan.def;
  return skip || (!!spec.strip && !!parent && !parent.strictness && !parent.plan.members!.isList);
}

function inputOf(frame: Frame): unknown {
  const { plan, run, parent } = frame;
  // A stripped field is tested as absent, as in yup, but a form tests what was typed into it.
  if (run.formMode ? plan.def.skip : isHidden(frame)) return undefined;
  let value = plan.ref && !frame.strictness ? plan.ref.read(frame) : frame.raw;
  if (frame.strictness === AS_IS || plan.ref) return value;
  if (run.formMode) return formInput(frame, value, resolveAndCoerce);
  // An absent object is built from its fields' defaults, which are then cast like any other input.
  if (value === undefined && parent?.input === BUILT_FROM_FIELDS && plan.hasDefault) {
    value = defaultInput(frame);
    if (value === undefined) return value;
  }
  if (frame.strictness) return value;
  if (value !== undefined) value = transform(plan, value, frame);
  return value === undefined ? defaultInput(frame) : value;
}

/** Works out a frame's own value. Its plan is resolved. */
function prepare(frame: Frame): void {
  const { plan, run, parent } = frame;
  if (plan.def.spec.strict && run.validating) {
    // As in yup, a list casts its items even when they are strict, and an option overrules the root.
    if (parent ? !parent.plan.members!.isList : run.options.strict !== false)
      frame.strictness ||= STRICT;
  }
  if (run.tracker && !plan.members) frame.input = frame.raw = run.tracker.unwrap(frame.raw);
  const input = (frame.input = inputOf(frame));
  frame.hasType = input != null && plan.isType(input);
  frame.extras?.onPrepared?.();
}

/**
 * Resolves a frame that may read others, and optionally prepares it. This is Tarjan's walk for
 * strongly connected components: a frame stays in `run.unsettled` until its whole cycle is known.
 * Readers inside a cycle therefore all see the same thing, whichever member was asked first.
 */
export function settle(frame: Frame, andPrepare: boolean): void {
  const { run } = frame;
  const unsettled = (run.unsettled ??= []);
  const outer = run.lowest;
  const position = (run.lowest = frame.lowest = unsettled.length);
  if (unsettled.push(frame) > MAX_DEPTH / 4) run.deep = true;
  try {
    frame.plan = resolvePlan(frame.plan, frame);
    if (andPrepare) prepare(frame);
  } finally {
    frame.lowest = run.lowest;
    while (run.lowest >= position && unsettled.length > position) unsettled.pop()!.lowest = -1;
    run.lowest = outer;
  }
}

/**
 * A frame as cast without its own conditions. Its transforms read the twins of other frames, so
 * that it is the same whenever it is made. Should they come back to it, they find it raw.
 */
function twinOf(frame: Frame): Frame {
  const extras = extrasOf(frame);
  if (!extras.twin) {
    const { run, declared } = frame;
    const twin = (extras.twin = frameBeside(frame, frame.raw, declared));
    twin.state = OPENED;
    // The frame may have become strict through one of its conditions.
    if (frame.strictness === STRICT && frame.parent) twin.strictness = frame.parent.strictness;
    const { bare } = run;
    run.bare = true;
    try {
      twin.plan = resolvePlan(declared, twin, true);
      prepare(twin);
    } finally {
      run.bare = bare;
    }
  }
  return extras.twin;
}

/** Resolves and prepares a frame, once. Gives the frame to read: itself, or in a cycle its twin. */
export function resolveAndCoerce(frame: Frame): Frame {
  if (frame.declared.readsOthers && frame.run.bare) return twinOf(frame);
  if (frame.state === NEW && frame.lowest < 0) {
    frame.state = OPENED;
    if (frame.declared.readsOthers) settle(frame, true);
    else prepare(frame);
  }
  if (frame.lowest < 0) return frame;
  frame.run.lowest = Math.min(frame.run.lowest, frame.lowest);
  return twinOf(frame);
}

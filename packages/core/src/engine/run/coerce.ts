import { formInput, type ResolveChild } from '../form/form-mode';
import type { Definition } from '../model/definition';
import { BUILT_FROM_FIELDS, defaultInput } from './default-input';
import { AS_IS, extrasOf, type Frame, isList, STRICT } from './frame';
import { pathOf } from './paths';
import { transform } from './transform';

/** Whether a frame is left out of its parent's output, and so is `undefined` to other rules. */
export function isHidden({ plan, parent }: Frame): boolean {
  const { skip, spec } = plan.def;
  return skip || (!!spec.strip && !!parent && !parent.strictness && !isList(parent));
}

function inputOf(frame: Frame, resolveChild: ResolveChild): unknown {
  const { plan, run, parent, strictness } = frame;
  // A stripped field is tested as absent, as in yup, but a form tests what was typed into it.
  if (run.formMode ? plan.def.skip : isHidden(frame)) return undefined;
  if (plan.ref) return strictness ? frame.raw : plan.ref.read(frame);
  if (strictness === AS_IS) return frame.raw;
  if (run.formMode) return formInput(frame, resolveChild);

  let value = frame.raw;
  // An absent object is built from its fields' defaults, which are then cast like any other input.
  if (value === undefined && parent?.input === BUILT_FROM_FIELDS && plan.hasDefault) {
    value = defaultInput(frame);
    if (value === undefined) return undefined;
  }
  if (strictness) return value;
  if (value !== undefined) value = transform(plan, value, frame);
  return value === undefined ? defaultInput(frame) : value;
}

/** As in yup, a list casts its items even when they are strict, and an option overrules the root. */
function isMadeStrict({ plan, run, parent }: Frame): boolean {
  if (!plan.def.spec.strict || !run.validating) return false;
  return parent ? !isList(parent) : run.options.strict !== false;
}

/** Puts a `computed` field's value in the place of the one given. */
export function computeRaw(frame: Frame, { spec, skip }: Definition): void {
  if (!spec.compute || skip || frame.extras?.isComputed) return;
  const owner = frame.extras?.step?.owner;
  if (owner && !owner.plan.def.spec.compute) {
    throw new TypeError(`A step of "${pathOf(owner)}" is computed. Put its when() on the field.`);
  }
  if (frame.strictness === AS_IS) return;
  extrasOf(frame).isComputed = true;
  // What was given must not be read, even if the function throws.
  frame.raw = undefined;
  frame.input = undefined;
  frame.raw = spec.compute(frame);
}

/** Works out the own value of a frame whose plan is resolved. Its children stay raw. */
export function coerce(frame: Frame, resolveChild: ResolveChild): void {
  const { plan, run } = frame;
  if (isMadeStrict(frame)) frame.strictness ||= STRICT;
  computeRaw(frame, plan.def);
  if (run.tracker && !plan.members) {
    frame.raw = run.tracker.unwrap(frame.raw);
    frame.input = frame.raw;
  }
  const input = inputOf(frame, resolveChild);
  frame.input = input;
  frame.hasType = input != null && plan.isType(input);
  frame.extras?.onCoerced?.();
}

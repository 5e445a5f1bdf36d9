import { readKey } from '../../path/access';
import type { Segment } from '../../path/segments';
import { isFilled } from '../../path/values';
import { hasChildSchemas } from '../model/definition';
import { layoutOf, type Plan, positionOf } from '../model/plan';
import { childAt, childKeys, otherKeys } from '../run/children';
import {
  BUILT_FROM_FIELDS,
  defaultInput,
  ownDefault,
  RECURSIVE_DEFAULT,
} from '../run/default-input';
import {
  type ContainerFrame,
  extrasOf,
  type Frame,
  holdsChildren,
  isContainer,
  STRICT,
} from '../run/frame';
import { closeReadScope, openReadScope } from '../run/read-scope';
import type { Run } from '../run/run';
import { allowedValues, isRequired } from '../run/steps';
import { transform } from '../run/transform';

/** `resolveAndCoerce`. It is passed in, because it is what calls this file. */
export type ResolveChild = (child: Frame) => Frame;

/** For each run: the containers that are known to have something filled in, and under which plan. */
const filledContainers = /* @__PURE__ */ new WeakMap<Run, Map<unknown, Plan>>();

/** Whether a field is a checkbox: a boolean that is not a yes/no question. */
export function isCheckbox(frame: Frame): boolean {
  if (frame.plan.def.type !== 'boolean') return false;
  const allowed = allowedValues(frame);
  return !(allowed?.includes(true) && allowed.includes(false));
}

/** Whether a container is absent, or null, for as long as nothing in it is filled in. */
function isOptionalContainer(frame: Frame): boolean {
  if (!frame.plan.hasDefault) return false;
  const { default: given, optional, nullable } = frame.plan.def.spec;
  const defaultsToNothing = given === undefined ? optional : given === null && nullable;
  return defaultsToNothing && !isRequired(frame);
}

/** Whether a field is inside a container that is absent while nothing in it is filled in. */
export function isInOptional({ parent }: Frame): boolean {
  return !!parent && (isOptionalContainer(parent) || isInOptional(parent));
}

/** Whether a field is empty only if its raw value is, so that it need not be cast to tell. */
function isPlainLeaf({ readsOthers, members, def }: Plan): boolean {
  return !readsOthers && !members && !def.skip && def.type !== 'boolean';
}

function isChildEmpty(frame: ContainerFrame, key: Segment, resolveChild: ResolveChild): boolean {
  const { run, input, plan } = frame;
  const layout = layoutOf(plan.members);
  const position = positionOf(layout, String(key));
  const field = position === undefined ? undefined : layout.plans[position];
  if (field?.ref || field?.def.spec.compute) return true;
  // The short way keeps a form from re-checking a whole group at each keystroke in its first field.
  const filled = run.tracker ? run.tracker.isFilled(input, key) : isFilled(readKey(input, key));
  if (filled && field && isPlainLeaf(field)) return false;

  const unresolved = childAt(frame, key);
  if (!unresolved) {
    if (filled) return false;
    // No control holds an object or a list that has no schema, so it was put there on purpose.
    const value = readKey(input, key);
    return value === null || typeof value !== 'object';
  }
  const child = resolveChild(unresolved);
  if (child.plan.def.skip || child.extras?.blank || child.extras?.isComputed) return true;
  if (holdsChildren(child)) {
    // An optional container that is still there has been looked into already.
    return !isOptionalContainer(child) && isEmptyInside(child, resolveChild);
  }
  return child.input === false && isCheckbox(child) && defaultInput(child) !== true;
}

/** Whether an object holds a key that it does not name, such as an `id` or a record's entry. */
function holdsOtherKey({ run, input, plan: { members } }: ContainerFrame): boolean {
  if (members.isList) return false;
  // An object with no shape has its controls at such keys, and they may be emptied.
  const emptyValues: unknown[] = hasChildSchemas(members) ? [undefined] : [undefined, null, ''];
  return otherKeys(members, input).some(
    (key) => run.tracker?.isFilled(input, key) || !emptyValues.includes(readKey(input, key)),
  );
}

/** What is filled whatever its surroundings is remembered, or each level would look down to the last. */
function isEmptyInside(frame: ContainerFrame, resolveChild: ResolveChild): boolean {
  const { run, input, plan } = frame;
  if (filledContainers.get(run)?.get(input) === plan) return false;
  const scope = openReadScope(frame);
  const isEmpty =
    childKeys(frame, true).every((key) => isChildEmpty(frame, key, resolveChild)) &&
    !holdsOtherKey(frame);
  const isSelfContained = closeReadScope(frame, scope);
  if (!isEmpty && isSelfContained) {
    const filled = filledContainers.get(run) ?? new Map<unknown, Plan>();
    filledContainers.set(run, filled.set(input, plan));
  }
  return isEmpty;
}

/** White space is text to a field that takes text, and nothing to any other. */
export function isBlank(value: unknown, type: string): boolean {
  if (typeof value !== 'string') return value == null;
  const takesText = type === 'string' || type === 'mixed';
  return (takesText ? value : value.trim()) === '';
}

function emptyList(frame: ContainerFrame, absent: boolean): unknown {
  const { members, hasDefault } = frame.plan;
  const fallback = hasDefault && absent ? ownDefault(frame) : undefined;
  return fallback ?? Object.keys(members.named).map(() => undefined);
}

function emptyObject(frame: ContainerFrame, absent: boolean): unknown {
  const { def, hasDefault } = frame.plan;
  const { nullable, default: given } = def.spec;
  const fallback = hasDefault ? ownDefault(frame) : undefined;
  if (given === RECURSIVE_DEFAULT) {
    if (nullable) return null;
    if (frame.parent?.input === BUILT_FROM_FIELDS) return undefined;
  }
  if (!absent && nullable && !isRequired(frame)) return null;
  return fallback ?? BUILT_FROM_FIELDS;
}

function emptyLeaf(frame: Frame, absent: boolean): unknown {
  const { spec, type } = frame.plan.def;
  const hasDefault = spec.default !== undefined;
  if (absent && hasDefault) return defaultInput(frame);
  if (!hasDefault && isCheckbox(frame)) return !absent && spec.nullable ? null : false;
  if (isRequired(frame)) return undefined;
  if (spec.nullable) return null;
  return type === 'string' && !spec.optional ? '' : defaultInput(frame);
}

/** What a field is that was left empty, or that is `absent` because it was never touched. */
export function emptyValue(frame: Frame, absent: boolean): unknown {
  if (!isContainer(frame)) return emptyLeaf(frame, absent);
  if (isOptionalContainer(frame)) return frame.plan.def.spec.default;
  return frame.plan.members.isList ? emptyList(frame, absent) : emptyObject(frame, absent);
}

/** A frame's input in form mode, where never touched, emptied and posted blank are all the same. */
export function formInput(frame: Frame, resolveChild: ResolveChild): unknown {
  const { plan, raw } = frame;
  const { type, spec } = plan.def;
  if (spec.formRules) return spec.formRules.input(frame);
  const staysRaw = frame.strictness === STRICT || isBlank(raw, type);
  const value = staysRaw ? raw : transform(plan, raw, frame);
  if (isBlank(value, type)) {
    extrasOf(frame).blank = true;
    return emptyValue(frame, raw === undefined);
  }
  if (!isContainer(frame) || !isOptionalContainer(frame) || !plan.isType(value)) return value;
  // Its children are looked at as if it were there.
  frame.input = value;
  frame.hasType = true;
  if (!isEmptyInside(frame, resolveChild)) return value;
  extrasOf(frame).blank = true;
  return spec.default;
}

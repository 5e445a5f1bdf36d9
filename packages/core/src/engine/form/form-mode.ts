import { readKey } from '../../path/access';
import type { Segment } from '../../path/segments';
import { isFilled } from '../../path/values';
import { childAt, extrasOf, type Frame, noteRead, STRICT } from '../run/frame';
import { childKeys } from '../run/child-keys';
import { layoutOf, positionOf } from '../model/plan';
import { allowedValues, isRequired } from '../run/steps';
import {
  BUILT_FROM_FIELDS,
  defaultInput,
  ownDefault,
  RECURSIVE_DEFAULT,
  transform,
} from '../run/transform';

type Open = (frame: Frame) => Frame;

/** Whether a field is a tick box: a boolean that is not a yes/no question. */
export function isCheckbox(frame: Frame): boolean {
  if (frame.plan.def.type !== 'boolean') return false;
  const allowed = allowedValues(frame);
  return !(allowed?.includes(true) && allowed.includes(false));
}

/** Whether a container is absent, or null, for as long as nothing in it is filled in. */
function isOptionalContainer(frame: Frame): boolean {
  const { hasDefault, def } = frame.plan;
  const { default: given, optional, nullable } = def.spec;
  return (
    hasDefault &&
    (given === undefined ? optional : given === null && nullable) &&
    !isRequired(frame)
  );
}

function isChildEmpty(frame: Frame, key: Segment, open: Open): boolean {
  const { run, input, plan } = frame;
  const layout = layoutOf(plan.members!);
  const named = layout.plans[positionOf(layout, String(key)) ?? -1];
  if (named?.ref) return true;
  // The short way keeps a form from re-checking a whole group at each keystroke in its first field.
  const filled = run.tracker ? run.tracker.isFilled(input, key) : isFilled(readKey(input, key));
  const isPlainLeaf = named && !named.readsOthers && !named.members && !named.def.skip;
  if (filled && isPlainLeaf && named.def.type !== 'boolean') return false;
  const found = childAt(frame, key);
  // No control holds an object or a list that has no schema, so it was put there on purpose.
  if (!found) return !filled && typeof (readKey(input, key) ?? 0) !== 'object';
  const child = open(found);
  if (child.plan.def.skip || child.extras?.blank) return true;
  // An optional container that is still there has been looked into already.
  if (child.plan.members && child.hasType)
    return !isOptionalContainer(child) && isEmptyInside(child, open);
  return child.input === false && isCheckbox(child);
}

/** What is filled whatever its surroundings is remembered, or each level would look down to the last. */
function isEmptyInside(frame: Frame, open: Open): boolean {
  const { run, input, plan, depth } = frame;
  const { highestRead } = run;
  if (run.filled?.get(input) === plan) return false;
  run.highestRead = depth;
  const isEmpty = childKeys(frame, true).every((key) => isChildEmpty(frame, key, open));
  if (!isEmpty && run.highestRead === depth) (run.filled ??= new Map()).set(input, plan);
  noteRead(run, highestRead);
  return isEmpty;
}

function isBlank(value: unknown, type: string): boolean {
  if (typeof value !== 'string') return value == null;
  return !(type === 'string' || type === 'mixed' ? value : value.trim());
}

function emptyList(frame: Frame, absent: boolean): unknown {
  const { members, hasDefault } = frame.plan;
  const fallback = hasDefault && absent ? ownDefault(frame) : undefined;
  return fallback ?? Object.keys(members!.named).map(() => undefined);
}

/** What a container that was left empty is. */
function emptyContainer(frame: Frame, absent: boolean): unknown {
  const { members, def, hasDefault } = frame.plan;
  if (isOptionalContainer(frame)) return def.spec.default;
  if (members!.isList) return emptyList(frame, absent);
  const fallback = hasDefault ? ownDefault(frame) : undefined;
  const { nullable, default: given } = def.spec;
  if (given === RECURSIVE_DEFAULT && (nullable || frame.parent?.input === BUILT_FROM_FIELDS))
    return nullable ? null : undefined;
  return !absent && nullable && !isRequired(frame) ? null : (fallback ?? BUILT_FROM_FIELDS);
}

/** What any other field that was left empty is. */
function emptyLeaf(frame: Frame, absent: boolean): unknown {
  const { spec, type } = frame.plan.def;
  const hasDefault = spec.default !== undefined;
  if (absent && hasDefault) return defaultInput(frame);
  if (!hasDefault && isCheckbox(frame)) return !absent && spec.nullable ? null : false;
  if (isRequired(frame)) return undefined;
  if (spec.nullable) return null;
  return type === 'string' && !spec.optional ? '' : defaultInput(frame);
}

/** A frame's input in form mode, where never touched, emptied and posted blank are all the same. */
export function formInput(frame: Frame, raw: unknown, open: Open): unknown {
  const { plan } = frame;
  const { members, def } = plan;
  const asGiven = frame.strictness === STRICT || isBlank(raw, def.type);
  const value = asGiven ? raw : transform(plan, raw, frame);
  if (isBlank(value, def.type)) {
    extrasOf(frame).blank = true;
    const absent = raw === undefined;
    return members ? emptyContainer(frame, absent) : emptyLeaf(frame, absent);
  }
  if (members && isOptionalContainer(frame) && plan.isType(value)) {
    frame.input = value;
    frame.hasType = true;
    if (isEmptyInside(frame, open)) {
      extrasOf(frame).blank = true;
      return def.spec.default;
    }
  }
  return value;
}

// An imported schema makes nothing up: this is its table of what is empty and what is absent.
import {
  childAt,
  emptyValue,
  extrasOf,
  type FieldDescription,
  type Frame,
  isBlank,
  isCheckbox,
  isRequired,
  otherKeys,
  ownDefault,
  resolveAndCoerce,
  STRICT,
  transform,
} from '../../engine';
import { readKey } from '../../path/access';
import { isFilled } from '../../path/values';

/** What a document says of the empty values at one place. */
export interface EmptyRules {
  /** It is an object's property, as opposed to the root or an item. */
  isProperty: boolean;
  /** Whether it may hold `false`, `[]` or `{}`. */
  allows(empty: unknown, frame: Frame): boolean;
}

function defaultAt(frame: Frame): unknown {
  return frame.plan.def.spec.default === undefined ? undefined : ownDefault(frame);
}

function mayBeAbsent(frame: Frame): boolean {
  return frame.plan.def.spec.optional && !isRequired(frame);
}

function mayBeNull(frame: Frame): boolean {
  return frame.plan.def.spec.nullable && !isRequired(frame);
}

function untouchedValue(frame: Frame, { isProperty }: EmptyRules): unknown {
  if (!isProperty) return emptyValue(frame, true);
  const fallback = defaultAt(frame);
  if (fallback !== undefined || mayBeAbsent(frame)) return fallback;
  return mayBeNull(frame) ? null : emptyValue(frame, true);
}

function emptiedValue(frame: Frame, { isProperty }: EmptyRules): unknown {
  if (frame.parent && mayBeNull(frame)) return null;
  return isProperty && mayBeAbsent(frame) ? defaultAt(frame) : emptyValue(frame, false);
}

/** Whether a coerced child says something: more than `null`, an unticked checkbox or no rows. */
function hasContent(child: Frame): boolean {
  const { raw, input, plan, extras } = child;
  // A constant fills itself in again once it is emptied.
  if (plan.def.skip || extras?.blank || raw === null) return false;
  if (input === false) return !isCheckbox(child) || defaultAt(child) === true;
  if (!plan.members || !child.hasType) return true;
  return Object.keys(input as object).length > 0;
}

/**
 * Whether the user has emptied an object. One without content is, if it lacks what it requires or
 * if nothing is left of its keys. A loaded `{}` or `{ dark: false }` is neither.
 */
function isEmptiedObject(frame: Frame, value: object, rules: EmptyRules): boolean {
  const { members } = frame.plan;
  if (!members) return false;
  // Its children are looked at as if it were there.
  frame.input = value;
  frame.hasType = true;
  const fieldAt = (key: string): Frame | undefined => {
    const child = childAt(frame, key);
    return child && resolveAndCoerce(child);
  };
  const isFilledLeaf = (key: string): boolean => {
    const filled = frame.run.tracker?.isFilled(value, key) ?? isFilled(readKey(value, key));
    // Reading no more than that keeps a keystroke from re-checking the whole group.
    const isSkippable = filled && !!childAt(frame, key)?.declared.readsOthers;
    return isSkippable ? !fieldAt(key)?.plan.def.skip : filled;
  };
  const named = Object.keys(members.named);
  if (named.some(isFilledLeaf)) return false;
  const others = otherKeys(members, value);
  if (others.some(isFilledLeaf)) return false;

  const given: Frame[] = [];
  for (const key of [...named, ...others]) {
    if (readKey(value, key) === undefined) continue;
    const child = fieldAt(key);
    if (!child || hasContent(child)) return false;
    given.push(child);
  }
  const isMissing = (child: Frame | undefined): boolean =>
    !!child?.extras?.blank && isRequired(child) && defaultAt(child) === undefined;
  if (named.map(fieldAt).some(isMissing)) return true;
  if (!given.length) return !rules.allows({}, frame) && !named.some((key) => fieldAt(key)?.input);
  return given.every(
    ({ input, plan, extras }) => plan.def.skip || (extras?.blank && input !== null),
  );
}

/** Whether a value that is not blank is still one that the user has emptied. */
function isEmptied(frame: Frame, value: unknown, rules: EmptyRules): boolean {
  const { members, def } = frame.plan;
  const canGo = rules.isProperty && (def.spec.optional || def.spec.nullable);
  if (!canGo || !frame.plan.isType(value) || isRequired(frame)) return false;
  if (members && !members.isList) return isEmptiedObject(frame, value as object, rules);
  const looksEmpty = members ? !(value as unknown[]).length : value === false && isCheckbox(frame);
  // To drop it would bring back a default that the user has just taken away.
  return looksEmpty && def.spec.default == null && !rules.allows(value, frame);
}

/** The input of an imported schema's frame in form mode. */
export function importedInput(frame: Frame, rules: EmptyRules, given = frame.raw): unknown {
  const { plan } = frame;
  const { type } = plan.def;
  const staysRaw = frame.strictness === STRICT || isBlank(given, type);
  const value = staysRaw ? given : transform(plan, given, frame);
  if (!isBlank(value, type) && !isEmptied(frame, value, rules)) return value;
  extrasOf(frame).blank = true;
  return given === undefined ? untouchedValue(frame, rules) : emptiedValue(frame, rules);
}

function isOptionalProperty(frame: Frame | undefined): boolean {
  if (!frame?.parent || typeof frame.key === 'number') return false;
  return mayBeAbsent(frame) || mayBeNull(frame);
}

/** Tells a form that a property starts as nothing, even a checkbox, and goes back to that. */
export function describeProperty(frame: Frame, description: FieldDescription): void {
  // An object that is required but may be null is optional too, as far as its checkboxes go.
  if (frame.parent?.input === null && isCheckbox(frame)) description.inOptional = true;
  if (description.options) description.inOptionalGroup = isOptionalProperty(frame.parent);
  if (!mayBeAbsent(frame) && !mayBeNull(frame)) return;
  // Unticking a required checkbox is the only way to answer no.
  description.staysAbsent = mayBeAbsent(frame) || !isCheckbox(frame);
  // An unticked checkbox is absent, which is no error even where only `true` is allowed.
  description.required = false;
  const isInDefault = frame.raw !== undefined && !!frame.parent?.extras?.blank;
  if (!isInDefault && frame.plan.def.spec.default === undefined) description.getDefault = noDefault;
}

function noDefault(): undefined {
  return undefined;
}

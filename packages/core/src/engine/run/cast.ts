import { readKey, writeKey } from '../../path/access';
import { applyFinding, UNKNOWN } from '../fast-path/fast-result';
import { CAST, childAt, childrenOf, Frame } from './frame';
import { childKeys, otherKeys, stripsUnknown } from './child-keys';
import { isHidden, resolveAndCoerce } from './coerce';
import { layoutOf, memberPlan, type Plan } from '../model/plan';
import { runFastPath, scanMode } from '../fast-path/fast-path';
import { BUILT_FROM_FIELDS } from './transform';

/** A value that no schema describes, as the output holds it. */
export function keep({ run, input }: Frame, key: string | number): unknown {
  const value = readKey(input, key);
  return run.tracker ? run.tracker.unwrap(value) : value;
}

/** What a container's output holds for a child. A child that a scan vouches for gets no frame. */
export function castChild(
  frame: Frame,
  position: number,
  key: string | number,
  raw: unknown,
  plan: Plan,
): unknown {
  const { run } = frame;
  const children = frame.children!;
  let child = children[position];
  if (!child) {
    const scanned = frame.found?.children;
    // The defaults that an absent object is built from go through their transforms, unlike others.
    const mode = scanMode(frame.strictness || frame.input === BUILT_FROM_FIELDS, run.stripUnknown);
    // Near the depth limit every value gets a frame, since it is frames that are counted.
    const canScan = !run.formMode && !run.deep;
    const found = scanned
      ? scanned[position]
      : canScan
        ? runFastPath(plan, raw, frame.depth + 1, mode)
        : UNKNOWN;
    if (!found) return raw;
    child = children[position] = applyFinding(new Frame(run, frame, key, raw, plan), found);
  }
  const opened = resolveAndCoerce(child);
  const hidden = isHidden(opened);
  const value = hidden ? undefined : cast(opened);
  // While a cycle is being resolved, its members stand in for themselves.
  if (opened !== child || (!hidden && child.state !== CAST)) run.provisional = true;
  return value;
}

function castList(frame: Frame): unknown {
  const members = frame.plan.members!;
  const { plans, item } = layoutOf(members);
  const input = frame.input as unknown[];
  const { length } = input;
  childrenOf(frame, length);
  let output = frame.run.formMode ? new Array<unknown>(length) : input;
  for (let index = 0; index < length; index++) {
    const member = index < plans.length || item ? undefined : members.rest?.(index);
    const plan = member ? memberPlan(member) : (plans[index] ?? item);
    const raw = input[index];
    const value = plan ? castChild(frame, index, index, raw, plan) : keep(frame, index);
    if (output === input) {
      if (Object.is(value, raw)) continue;
      output = input.slice();
    }
    output[index] = value;
  }
  return output;
}

function castObject(frame: Frame): unknown {
  const members = frame.plan.members!;
  const { plans } = layoutOf(members);
  const input = frame.input as object;
  const keys = childKeys(frame);
  const children = childrenOf(frame, plans.length);
  let changed = frame.run.formMode || input === BUILT_FROM_FIELDS;
  const values = new Array<unknown>(keys.length);
  for (let position = 0; position < keys.length; position++) {
    const key = keys[position]!;
    const raw = readKey(input, key);
    if (position >= plans.length) children[position] = childAt(frame, key)!;
    const value = (values[position] = castChild(frame, position, key, raw, plans[position]!));
    // A key that holds `undefined` is dropped from the output.
    changed ||=
      !Object.is(value, raw) ||
      (value === undefined && !frame.strictness && Object.hasOwn(input, key));
  }
  const strips = stripsUnknown(frame);
  if (!changed && !strips) return input;
  const output = {};
  values.forEach(
    (value, position) => value !== undefined && writeKey(output, keys[position]!, value),
  );
  for (const key of otherKeys(frame)) {
    if (members.rest?.(key)) continue;
    if (strips) changed = true;
    else writeKey(output, key, keep(frame, key));
  }
  return changed ? output : input;
}

/** The output of an opened frame. Outside form mode it is the input itself when nothing changed. */
export function cast(frame: Frame): unknown {
  const { run, plan } = frame;
  if (frame.state === CAST && !run.bare) return frame.value;
  const outer = run.provisional;
  run.provisional = run.bare;
  let value = frame.input;
  if (plan.members && frame.hasType)
    value = plan.members.isList ? castList(frame) : castObject(frame);
  if (!run.provisional) {
    frame.state = CAST;
    frame.value = value;
  }
  run.provisional = outer;
  return value;
}

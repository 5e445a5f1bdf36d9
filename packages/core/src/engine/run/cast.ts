import { readKey, writeKey } from '../../path/access';
import type { Segment } from '../../path/segments';
import { resolveAndCoerce } from '../conditions/cycles';
import { applyFastResult } from '../fast-path/apply-result';
import { fastMode, runFastPath } from '../fast-path/fast-path';
import { type FastResult, UNKNOWN } from '../fast-path/fast-result';
import { layoutOf, type Plan, restPlan } from '../model/plan';
import { childAt, childKeys, childrenOf, otherKeys, stripsUnknown } from './children';
import { isHidden } from './coerce';
import { BUILT_FROM_FIELDS } from './default-input';
import { outputOf } from './delegate';
import { CAST, type ContainerFrame, Frame, holdsChildren } from './frame';

/** A child that no schema describes, as the output holds it. */
export function unknownChild({ run, input }: Frame, key: Segment): unknown {
  const value = readKey(input, key);
  return run.tracker ? run.tracker.unwrap(value) : value;
}

/** What the fast path makes of a child, or made of it on its way through the parent. */
function fastResultOf(
  parent: Frame,
  position: number,
  raw: unknown,
  plan: Plan,
): FastResult | undefined {
  const { run, fastResult, strictness, input } = parent;
  if (fastResult?.children) return fastResult.children[position];
  // Near the depth limit every value gets a frame, since it is frames that are counted.
  if (run.formMode || run.deep) return UNKNOWN;
  // The defaults that an absent object is built from go through their transforms, unlike others.
  const mode = fastMode(strictness || input === BUILT_FROM_FIELDS, run.stripUnknown);
  return runFastPath(plan, raw, parent.depth + 1, mode);
}

/** A new frame for a child, unless it is valid and its own cast. */
function frameIfNeeded(
  parent: Frame,
  position: number,
  key: Segment,
  raw: unknown,
  plan: Plan,
): Frame | undefined {
  const result = fastResultOf(parent, position, raw, plan);
  return result && applyFastResult(new Frame(parent.run, parent, key, raw, plan), result);
}

/** What a container's output holds for a child. */
function castChild(child: Frame): unknown {
  const resolved = resolveAndCoerce(child);
  const hidden = isHidden(resolved);
  const value = hidden ? undefined : outputOf(resolved, cast(resolved));
  // While a cycle is being resolved, its members stand in for themselves.
  if (resolved !== child || (!hidden && child.state !== CAST)) child.run.provisional = true;
  return value;
}

function castList(frame: ContainerFrame): unknown {
  const { members } = frame.plan;
  const { plans, item } = layoutOf(members);
  const input = frame.input as unknown[];
  const { length } = input;
  const children = childrenOf(frame, length);
  let output = frame.run.formMode ? new Array<unknown>(length) : input;
  for (let index = 0; index < length; index++) {
    const plan = plans[index] ?? item ?? restPlan(members, index);
    const raw = input[index];
    const child = plan && (children[index] ?? frameIfNeeded(frame, index, index, raw, plan));
    let value = raw;
    if (child) {
      children[index] = child;
      value = castChild(child);
    } else if (!plan) {
      value = unknownChild(frame, index);
    }
    if (output === input) {
      if (Object.is(value, raw)) continue;
      output = input.slice();
    }
    output[index] = value;
  }
  return output;
}

/** An object's output from its cast fields, unless that would be its input over again. */
function buildObject(
  frame: ContainerFrame,
  keys: readonly Segment[],
  values: unknown[],
  fieldsChanged: boolean,
): unknown {
  const { input, plan } = frame;
  const strips = stripsUnknown(frame);
  if (!fieldsChanged && !strips) return input;
  const output = {};
  keys.forEach((key, position) => {
    if (values[position] !== undefined) writeKey(output, key, values[position]);
  });
  let changed = fieldsChanged;
  for (const key of otherKeys(plan.members, input)) {
    if (plan.members.rest?.(key)) continue;
    if (strips) changed = true;
    else writeKey(output, key, unknownChild(frame, key));
  }
  return changed ? output : input;
}

function castObject(frame: ContainerFrame): unknown {
  const { plans } = layoutOf(frame.plan.members);
  const input = frame.input as object;
  const keys = childKeys(frame);
  const children = childrenOf(frame, plans.length);
  const values = new Array<unknown>(keys.length);
  let changed = frame.run.formMode || input === BUILT_FROM_FIELDS;
  for (let position = 0; position < keys.length; position++) {
    const key = keys[position] as string;
    const raw = readKey(input, key);
    const plan = plans[position];
    const child = plan
      ? (children[position] ?? frameIfNeeded(frame, position, key, raw, plan))
      : childAt(frame, key);
    if (child) children[position] = child;
    const value = child ? castChild(child) : raw;
    values[position] = value;
    // A key that holds `undefined` is dropped from the output.
    const isDropped = value === undefined && !frame.strictness && Object.hasOwn(input, key);
    changed ||= isDropped || !Object.is(value, raw);
  }
  return buildObject(frame, keys, values, changed);
}

/** The output of a coerced frame. Outside form mode it is the input itself when nothing changed. */
export function cast(frame: Frame): unknown {
  const { run } = frame;
  if (frame.state === CAST && !run.ignoresConditions) return frame.value;
  const outerProvisional = run.provisional;
  run.provisional = run.ignoresConditions;
  let value = frame.input;
  if (holdsChildren(frame)) value = frame.plan.members.isList ? castList(frame) : castObject(frame);
  if (!run.provisional) {
    frame.state = CAST;
    frame.value = value;
  }
  run.provisional = outerProvisional;
  return value;
}

import type { Segment } from '../path/segments';
import { isRef, type Test } from './definition';
import { CAST, Frame, MAX_DEPTH } from './frame';
import { type Layout, layoutOf, type Plan, positionOf } from './plan';
import { isString, NOT_EMPTY } from './rules';

/** Its children's doubts by position, with holes for those that have none. */
export interface ChildDoubts extends Array<Doubts> {
  /** Casting may change something under it. */
  recast?: boolean;
}

/**
 * What a scan could not vouch for. For a container that is itself in order: its children's doubts.
 * For a leaf that is its own cast: the first test that it fails, or `REFUSED` if it does not get as
 * far as its tests. Otherwise `true`.
 */
export type Doubts = true | typeof REFUSED | Test | ChildDoubts;

const REFUSED = 1;

/** Ends a scan at once, since data that holds itself twice over would double it at each level. */
export const TOO_DEEP = 2;

/** What a scan gives on its way. */
export type Scanned = Doubts | typeof TOO_DEEP | undefined;

/** A plain plan's rules take no frame. */
type PlainRule = { passes(value: unknown, limit: unknown, frame?: Frame): boolean };

/** Whether a plan's own rules depend on nothing but its value. */
function isPlain({ def, ref, members, inert }: Plan): boolean {
  const { spec, picker } = def;
  if (ref || def.skip || spec.strip || spec.noUnknown || def.conditions.length) return false;
  if (picker) return inert && !!picker.scan;
  if (members && (!inert || (members.rest && !layoutOf(members).item))) return false;
  for (const step of def.transforms) if (!step.builtIn) return false;
  for (const { test } of def.choices) if (test.name !== 'oneOf') return false;
  for (const { rule, limit } of def.tests) {
    if (!rule.passes || rule.passes.length > 2 || isRef(limit)) return false;
  }
  return true;
}

export function withDoubt(
  found: ChildDoubts | undefined,
  count: number,
  position: number,
  doubt: Doubts,
): ChildDoubts {
  const doubts: ChildDoubts = found ?? new Array<Doubts>(count);
  doubts[position] = doubt;
  if (doubt === true || (Array.isArray(doubt) && doubt.recast)) doubts.recast = true;
  return doubts;
}

function scanFields(layout: Layout, value: Record<string, unknown>, depth: number): Scanned {
  const { keys, plans, item } = layout;
  let doubts: ChildDoubts | undefined;
  let next = 0;
  let found = 0;
  // Engines read a key far faster inside `for…in` than by name, and data is mostly in schema order.
  for (const key in value) {
    if (!Object.prototype.hasOwnProperty.call(value, key)) continue;
    const position = keys[next] === key ? next : positionOf(layout, key);
    const plan = position === undefined ? item : plans[position];
    if (!plan) continue;
    const child = value[key];
    // A key that holds `undefined` is dropped from the output.
    const doubt = child === undefined || scanValue(plan, child, depth);
    if (doubt === TOO_DEEP) return doubt;
    if (position === undefined) {
      if (doubt) return true;
      continue;
    }
    if (doubt) doubts = withDoubt(doubts, keys.length, position, doubt);
    next = position + 1;
    found++;
  }
  for (let position = 0; found < keys.length && position < keys.length; position++) {
    const key = keys[position]!;
    if (Object.hasOwn(value, key)) continue;
    found++;
    const doubt = key in value || scanValue(plans[position]!, undefined, depth);
    if (doubt === TOO_DEEP) return doubt;
    if (doubt) doubts = withDoubt(doubts, keys.length, position, doubt);
  }
  // A key that is its own but not enumerable was never looked at.
  return found < keys.length || doubts;
}

/**
 * Looks, without making a frame, for what is not already its own cast and valid. This is how valid
 * data costs next to nothing. It gives no verdict on the rest: that is left to the engine, which
 * then makes frames only where there is a doubt.
 */
export function scan(plan: Plan, value: unknown, depth: number): Doubts | undefined {
  const doubts = scanValue(plan, value, depth);
  return doubts === TOO_DEEP || doubts;
}

export function scanValue(plan: Plan, value: unknown, depth: number): Scanned {
  if (!(plan.plain ??= isPlain(plan))) return true;
  if (depth > MAX_DEPTH) return TOO_DEEP;
  const { def, tests, members } = plan;
  if (def.picker) return def.picker.scan!(plan, value, depth);
  if (value == null) {
    const isReplaced = value === null ? !plan.inert : plan.hasDefault || members?.list === false;
    const isAllowed = value === null ? def.spec.nullable : def.spec.optional;
    return isReplaced || (isAllowed ? undefined : REFUSED);
  }
  // Most fields are required text, and only a call by name is inlined.
  if (!(plan.isType === isString ? isString(value) : plan.isType(value))) return true;
  if (!plan.inert) {
    for (const step of def.transforms) {
      if (step.builtIn === 'coercion') continue;
      if (!Object.is(step.call(undefined as never, value as never), value)) return true;
    }
  }
  if (def.choices.length && !(def.choices[0]!.test.limit as unknown[]).includes(value))
    return !!members || REFUSED;
  for (let index = 0; index < tests.length; index++) {
    const test = tests[index]!;
    const { rule, limit } = test;
    const passes =
      rule === NOT_EMPTY
        ? (NOT_EMPTY as PlainRule).passes(value, limit)
        : (rule as PlainRule).passes(value, limit);
    if (!passes) return !!members || test;
  }
  if (!members) return undefined;
  const layout = layoutOf(members);
  return members.list
    ? members.list.scan(layout, value as never, depth + 1)
    : scanFields(layout, value as never, depth + 1);
}

/** Tells a new frame what a scan found. One that is its own cast is then ready to be checked. */
export function applyScan(frame: Frame, doubts: Doubts): Frame {
  if (doubts === true) return frame;
  const isContainer = Array.isArray(doubts);
  if (isContainer && doubts.recast) {
    frame.doubts = doubts;
    return frame;
  }
  const { run, raw, plan } = frame;
  frame.state = CAST;
  frame.value = raw;
  frame.typed = raw != null;
  if (isContainer) {
    const { keys, plans, item } = layoutOf(plan.members!);
    const children = (frame.children = new Array<Frame>(doubts.length));
    for (let position = 0; position < doubts.length; position++) {
      if (!doubts[position]) continue;
      const key = plan.members!.list ? position : keys[position]!;
      const value = (raw as Record<Segment, unknown>)[key];
      const child = new Frame(run, frame, key, value, plans[position] ?? item!);
      children[position] = applyScan(child, doubts[position]!);
    }
  } else if (doubts !== REFUSED) frame.failed = doubts;
  return frame;
}

import type { Segment } from '../../path/segments';
import type { Test } from '../model/definition';
import { CAST, Frame } from '../run/frame';
import { layoutOf, type Plan, positionOf } from '../model/plan';

// What a scan leaves for the engine to do. A container has the most that any child has.
export const NOTHING = 0;
export const CHECKS = 1;
export const EVERYTHING = 2;

/** What a scan found at one place, unless that was a valid value which is its own cast. */
export interface Finding {
  left: number;
  readonly plan: Plan;
  readonly raw: unknown;
  /** The output, unless `EVERYTHING` is left. */
  value: unknown;
  /** Whether the output is present and of the right type. */
  typed: boolean;
  /** Whether the output is something other than `raw`. */
  changed: boolean;
  /** The first test that it fails, where that is known. */
  failed: Test | undefined;
  /** By position in the layout or by index, with holes for the children that have none. */
  children: Finding[] | undefined;
}

export function newFinding(
  plan: Plan,
  raw: unknown,
  value: unknown,
  changed: boolean,
  left = NOTHING,
): Finding {
  const typed = value != null;
  return { left, plan, raw, value, typed, changed, failed: undefined, children: undefined };
}

const nothingKnown = (): Finding =>
  newFinding(undefined as never, undefined, undefined, false, EVERYTHING);

/** A place that a scan cannot look into. */
export const UNKNOWN = /* @__PURE__ */ nothingKnown();

/** Ends a scan at once, since data that holds itself twice over would double it at each level. */
export const TOO_DEEP = /* @__PURE__ */ nothingKnown();

/** Adds a child's finding to that of a container with this many children. */
export function addFinding(holder: Finding, count: number, position: number, child: Finding): void {
  (holder.children ??= new Array<Finding>(count))[position] = child;
  holder.left = Math.max(holder.left, child.left);
  holder.changed ||= child.changed;
}

/** What the scan of a frame found at a key that its schema names. */
export function findingAt({ found, plan }: Frame, key: Segment): Finding | undefined {
  const position = found?.children && positionOf(layoutOf(plan.members!), key as string);
  return position === undefined ? UNKNOWN : found!.children![position];
}

/** Tells a new frame what a scan found. One that the scan has cast is then ready to be checked. */
export function applyFinding(frame: Frame, found: Finding): Frame {
  frame.found = found;
  if (found.left === EVERYTHING) return frame;
  frame.state = CAST;
  frame.plan = found.plan;
  frame.value = found.value;
  frame.hasType = found.typed;
  if (!found.children) frame.input = found.value;
  return frame;
}

/**
 * Visits the children of a cast container that have to be checked, until `visit` answers true. Where
 * a scan did the casting each frame is made only now, so that a long list never holds them all.
 */
export function someChild<T>(
  frame: Frame,
  visit: (child: Frame, given: T) => unknown,
  given: T,
): void {
  const { children, run, input } = frame;
  const members = frame.plan.members!;
  const all = children ?? frame.found?.children ?? [];
  // A ref may have looked for a row past the end of its list.
  const { length } = members.isList ? (input as unknown[]) : all;
  for (let position = 0; position < length; position++) {
    let child = all[position];
    if (child && !children) {
      const { left, raw, plan } = child as Finding;
      if (!left) continue;
      const key = members.isList ? position : layoutOf(members).keys[position]!;
      child = applyFinding(new Frame(run, frame, key, raw, plan), child as Finding);
    }
    if (child && visit(child as Frame, given)) return;
  }
}

// How frames take up where the fast path left off.
import type { Segment } from '../../path/segments';
import type { Test } from '../model/definition';
import { layoutOf, positionOf } from '../model/plan';
import { keyAt } from '../run/children';
import { CAST, type ContainerFrame, Frame } from '../run/frame';
import { EVERYTHING, type FastResult, UNKNOWN } from './fast-result';

/** What the fast path found at a key that a frame's schema names. */
export function fastResultAt({ fastResult, plan }: Frame, key: Segment): FastResult | undefined {
  if (!fastResult?.children || !plan.members) return UNKNOWN;
  const position = positionOf(layoutOf(plan.members), key as string);
  return position === undefined ? UNKNOWN : fastResult.children[position];
}

/** Tells a new frame what the fast path found. One that was cast there is then ready to be checked. */
export function applyFastResult(frame: Frame, result: FastResult): Frame {
  frame.fastResult = result;
  if (result.remaining === EVERYTHING) return frame;
  frame.state = CAST;
  frame.plan = result.plan;
  frame.value = result.value;
  frame.hasType = result.hasType;
  if (!result.children) frame.input = result.value;
  return frame;
}

/** The built-in test that a value fails, if nothing else is left to check there. Most failures are so. */
export function onlyFailedTest({ fastResult, plan }: Frame): Test | undefined {
  if (!fastResult?.failedTest || fastResult.call) return undefined;
  const { members, def, tests } = plan;
  const isLast = fastResult.failedTest === tests.at(-1);
  return isLast && !members && !def.choices.length ? fastResult.failedTest : undefined;
}

/** The frame of a child that the fast path has cast, if anything remains to be done there. */
export function frameFromResult(parent: ContainerFrame, position: number): Frame | undefined {
  const result = parent.fastResult?.children?.[position];
  if (!result?.remaining) return undefined;
  const child = new Frame(parent.run, parent, keyAt(parent, position), result.raw, result.plan);
  return applyFastResult(child, result);
}

/**
 * Visits the children of a cast container that have to be checked, until `visit` answers true. Where
 * the fast path did the casting each frame is made only now, so that a long list never holds them all.
 */
export function someChild<T>(
  frame: ContainerFrame,
  visit: (child: Frame, argument: T) => unknown,
  argument: T,
): void {
  const { children, fastResult, plan, input } = frame;
  const all = children ?? fastResult?.children;
  if (!all) return;
  // A ref may have looked for a row past the end of its list.
  const { length } = plan.members.isList ? (input as unknown[]) : all;
  for (let position = 0; position < length; position++) {
    const child = children ? children[position] : frameFromResult(frame, position);
    if (child && visit(child, argument)) return;
  }
}

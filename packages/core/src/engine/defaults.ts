import { writeKey } from '../path/access';
import type { Segment } from '../path/segments';
import { childAt, type Frame, NEW, TooDeep } from './frame';
import { settle } from './open';
import { isConditional, layoutOf } from './plan';
import { ownDefault } from './transform';

/** Resolves a frame's conditions without casting it. */
export function resolveFrame(frame: Frame): Frame {
  if (frame.state === NEW && isConditional(frame.plan.def)) settle(frame, false);
  return frame;
}

/** A child of a frame that is not cast. Its siblings can be read, though there may be no value. */
export function memberFrame(frame: Frame, key: Segment): Frame {
  if (frame.state === NEW) {
    frame.typed = true;
    if (typeof frame.input !== 'object' || !frame.input)
      frame.input = frame.plan.members!.list ? [] : {};
  }
  return childAt(frame, key)!;
}

function fieldDefault(field: Frame, insideLazy: boolean): unknown {
  if (field.declared.def.type !== 'lazy') return defaultOf(resolveFrame(field), insideLazy);
  try {
    return defaultOf(resolveFrame(field), true);
  } catch (error) {
    // Its builder needs a value, or it recurses. A recursion is given up as a whole.
    if (insideLazy && error instanceof TooDeep) throw error;
    return undefined;
  }
}

/** A frame's own default, else for an object the defaults of its fields. */
export function defaultOf(frame: Frame, insideLazy = false): unknown {
  const { hasDefault, members } = frame.plan;
  if (hasDefault) return ownDefault(frame);
  const keys = members && !members.list ? layoutOf(members).keys : [];
  if (!keys.length) return undefined;
  const built = {};
  for (const key of keys) writeKey(built, key, fieldDefault(memberFrame(frame, key), insideLazy));
  return built;
}

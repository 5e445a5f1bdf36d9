import { writeKey } from '../../path/access';
import type { Segment } from '../../path/segments';
import { childAt, type Frame, NEW } from '../run/frame';
import { settle } from '../run/coerce';
import { isConditional, layoutOf } from '../model/plan';
import { ownDefault } from '../run/transform';

/** Resolves a frame's conditions without casting it. */
export function resolveFrame(frame: Frame): Frame {
  if (frame.state === NEW && isConditional(frame.plan.def)) settle(frame, false);
  return frame;
}

/** A child of a frame that is not cast. Its siblings can be read, though there may be no value. */
export function memberFrame(frame: Frame, key: Segment): Frame {
  if (frame.state === NEW) {
    frame.hasType = true;
    if (typeof frame.input !== 'object' || !frame.input)
      frame.input = frame.plan.members!.isList ? [] : {};
  }
  return childAt(frame, key)!;
}

function fieldDefault(field: Frame): unknown {
  const find = (): unknown => defaultOf(resolveFrame(field));
  const { selector } = field.declared.def;
  return selector?.findDefault ? selector.findDefault(field, find) : find();
}

/** A frame's own default, else for an object the defaults of its fields. */
export function defaultOf(frame: Frame): unknown {
  const { hasDefault, members } = frame.plan;
  if (hasDefault) return ownDefault(frame);
  const keys = members && !members.isList ? layoutOf(members).keys : [];
  if (!keys.length) return undefined;
  const built = {};
  for (const key of keys) writeKey(built, key, fieldDefault(memberFrame(frame, key)));
  return built;
}

import { writeKey } from '../../path/access';
import type { Segment } from '../../path/segments';
import { resolveFrame } from '../conditions/cycles';
import { childAt } from '../run/children';
import { BUILT_FROM_FIELDS, defaultInput } from '../run/default-input';
import { type Frame, isList, NEW } from '../run/frame';

/** A child that an uncast frame's schema has. Its siblings can be read, though there may be no value. */
export function memberFrame(frame: Frame, key: Segment): Frame {
  if (frame.state === NEW) {
    frame.hasType = true;
    const hasValue = typeof frame.input === 'object' && frame.input !== null;
    if (!hasValue) frame.input = isList(frame) ? [] : {};
  }
  return childAt(frame, key) as Frame;
}

function fieldDefault(field: Frame): unknown {
  const find = (): unknown => defaultOf(resolveFrame(field));
  const { selector } = field.declared.def;
  return selector?.findDefault ? selector.findDefault(field, find) : find();
}

/** What a cast would start from for an absent value, with an object's fields filled in but not cast. */
export function defaultOf(frame: Frame): unknown {
  const input = defaultInput(frame);
  if (input !== BUILT_FROM_FIELDS) return input;
  const built = {};
  for (const key of Object.keys(frame.plan.members?.named ?? {})) {
    writeKey(built, key, fieldDefault(memberFrame(frame, key)));
  }
  return built;
}

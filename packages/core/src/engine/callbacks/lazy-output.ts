import { readKey, readPath } from '../../path/access';
import type { Segment } from '../../path/segments';
import { cast, keep } from '../run/cast';
import { findingAt } from '../fast-path/fast-result';
import { CAST, childAt, extrasOf, type Frame, isReached } from '../run/frame';
import { stripsUnknown } from '../run/child-keys';
import { lazyProxy } from './lazy-proxy';
import { isHidden, resolveAndCoerce } from '../run/coerce';
import { layoutOf } from '../model/plan';

/** An opened child as other rules see it, or nothing when they do not. */
function visible(child: Frame): Frame | undefined {
  if (!isReached(child)) return undefined;
  const opened = resolveAndCoerce(child);
  return isHidden(opened) ? undefined : opened;
}

function makeView(frame: Frame): object {
  const members = frame.plan.members!;
  const list = !!members.isList;
  const input = frame.input as object;
  const isKept = (): boolean => list || !stripsUnknown(frame);
  const get = (key: string): unknown => {
    const child = childAt(frame, key);
    if (!child) return isKept() ? keep(frame, key) : undefined;
    const opened = visible(child);
    return opened && lazyOutput(opened);
  };
  const has = (key: string): boolean =>
    !list && childAt(frame, key) ? get(key) !== undefined : isKept() && Object.hasOwn(input, key);
  const keys = (): string[] =>
    list
      ? Object.keys(input)
      : [...new Set([...layoutOf(members).keys, ...Object.keys(input)])].filter(has);
  return lazyProxy({ list, get, has, keys });
}

/**
 * An opened frame's output for a user's callback. Where that has not been cast yet, it is a
 * stand-in that casts each child as it is read, so that one field never pays for its siblings.
 */
export function lazyOutput(frame: Frame): unknown {
  if (frame.state === CAST && !frame.run.bare) return frame.value;
  if (!frame.plan.members || !frame.hasType) return frame.input;
  return (extrasOf(frame).view ??= makeView(frame));
}

/**
 * The cast value at a path below an opened frame. A condition's `reader` gets a view of a container
 * that holds it, or that is in a cycle with it. To cast a list for one row would resolve the next
 * row, and so on to the last, and to cast a twin would double the work at each level of a tree.
 */
export function readBelow(frame: Frame, segments: readonly Segment[], reader?: Frame): unknown {
  let holder = frame;
  let isTwin = false;
  for (let index = 0; index < segments.length; index++) {
    const key = segments[index]!;
    const found = findingAt(holder, key);
    if (!found?.left) {
      return readPath(found ? found.value : readKey(holder.input, key), segments.slice(index + 1));
    }
    const child = childAt(holder, key);
    if (!child) return readPath(lazyOutput(holder), segments.slice(index));
    const opened = visible(child);
    if (!opened) return undefined;
    isTwin ||= opened !== child;
    holder = opened;
  }
  while (reader && !isTwin && reader !== holder) reader = reader.parent;
  return reader ? lazyOutput(holder) : cast(holder);
}

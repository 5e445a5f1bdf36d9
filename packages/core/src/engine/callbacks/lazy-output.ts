import { readKey, readPath } from '../../path/access';
import type { Segment } from '../../path/segments';
import { resolveAndCoerce } from '../conditions/cycles';
import { fastResultAt } from '../fast-path/apply-result';
import { layoutOf } from '../model/plan';
import { cast, unknownChild } from '../run/cast';
import { childAt, isReached, stripsUnknown } from '../run/children';
import { isHidden } from '../run/coerce';
import { CAST, type ContainerFrame, extrasOf, type Frame, holdsChildren } from '../run/frame';
import { lazyProxy } from './lazy-proxy';

/** A child as other rules see it, coerced, or nothing when they do not. */
function visibleChild(parent: Frame, child: Frame): Frame | undefined {
  if (!isReached(parent, child)) return undefined;
  const resolved = resolveAndCoerce(child);
  return isHidden(resolved) ? undefined : resolved;
}

function makeLazyOutput(frame: ContainerFrame): object {
  const { members } = frame.plan;
  const { isList } = members;
  const input = frame.input as object;
  const keepsUnknown = (): boolean => isList || !stripsUnknown(frame);

  function get(key: string): unknown {
    const child = childAt(frame, key);
    if (!child) return keepsUnknown() ? unknownChild(frame, key) : undefined;
    const visible = visibleChild(frame, child);
    return visible && lazyOutput(visible);
  }

  function has(key: string): boolean {
    if (!isList && childAt(frame, key)) return get(key) !== undefined;
    return keepsUnknown() && Object.hasOwn(input, key);
  }

  function keys(): string[] {
    if (isList) return Object.keys(input);
    return [...new Set([...layoutOf(members).keys, ...Object.keys(input)])].filter(has);
  }

  return lazyProxy({ list: isList, get, has, keys });
}

/**
 * A coerced frame's output for a user's callback. Where that has not been cast yet, it is a
 * stand-in that casts each child as it is read, so that one field never pays for its siblings.
 */
export function lazyOutput(frame: Frame): unknown {
  if (frame.state === CAST && !frame.run.ignoresConditions) return frame.value;
  if (!holdsChildren(frame)) return frame.input;
  const extras = extrasOf(frame);
  extras.lazyOutput ??= makeLazyOutput(frame);
  return extras.lazyOutput;
}

function isAtOrUnder(frame: Frame | undefined, holder: Frame): boolean {
  return !!frame && (frame === holder || isAtOrUnder(frame.parent, holder));
}

/**
 * The cast value at a path below a coerced frame. A condition's `reader` gets the lazy output of a
 * container that holds it, or that is in a cycle with it. To cast a list for one row would resolve
 * the next row, and so on to the last, and to cast inside a cycle would double the work at each
 * level of a tree.
 */
export function readBelow(frame: Frame, segments: readonly Segment[], reader?: Frame): unknown {
  let holder = frame;
  let isInCycle = false;
  for (let index = 0; index < segments.length; index++) {
    const key = segments[index] as Segment;
    const fastResult = fastResultAt(holder, key);
    if (!fastResult?.remaining) {
      const value = fastResult ? fastResult.value : readKey(holder.input, key);
      return readPath(value, segments.slice(index + 1));
    }
    const child = childAt(holder, key);
    if (!child) return readPath(lazyOutput(holder), segments.slice(index));
    const visible = visibleChild(holder, child);
    if (!visible) return undefined;
    isInCycle ||= visible !== child;
    holder = visible;
  }
  const staysLazy = reader && (isInCycle || isAtOrUnder(reader, holder));
  return staysLazy ? lazyOutput(holder) : cast(holder);
}

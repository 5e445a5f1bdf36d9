import { readKey, readPath } from '../../path/access';
import type { Segment } from '../../path/segments';
import { resolveAndCoerce } from '../conditions/cycles';
import { fastResultAt } from '../fast-path/apply-result';
import { layoutOf } from '../model/plan';
import { cast, unknownChild } from '../run/cast';
import { childAt, isReached, stripsUnknown } from '../run/children';
import { isHidden } from '../run/coerce';
import { CAST, type ContainerFrame, extrasOf, type Frame, holdsChildren } from '../run/frame';
import { type LazyContents, lazyProxy } from './lazy-proxy';

/** A child as other rules see it, coerced, or nothing when they do not. */
function visibleChild(parent: Frame, child: Frame): Frame | undefined {
  if (!isReached(parent, child)) return undefined;
  const resolved = resolveAndCoerce(child);
  return isHidden(resolved) ? undefined : resolved;
}

/** A rule that reads more rows than this is taken to go through the whole list. */
const FEW_ROWS = 16;

/** The index that a proxy's key stands for. A loop asks this of each row, so it uses no pattern. */
function indexIn(key: string): number | undefined {
  const index = Number(key) >>> 0;
  return String(index) === key ? index : undefined;
}

/** The contents of a container's lazy output. */
export class Output implements LazyContents {
  readonly list: boolean;
  private rowsRead = 0;
  private knownLength: number | undefined = undefined;

  constructor(private readonly frame: ContainerFrame) {
    this.list = frame.plan.members.isList;
  }

  get(key: string): unknown {
    const { frame } = this;
    if (this.list && key === 'length') return this.length();
    const row = this.list ? this.rowWithoutFrame(key) : undefined;
    if (row !== undefined) return row;
    const child = childAt(frame, key);
    if (!child) return this.keepsUnknown() ? unknownChild(frame, key) : undefined;
    const visible = visibleChild(frame, child);
    return visible && lazyOutput(visible);
  }

  has(key: string): boolean {
    const { frame } = this;
    // A loop asks this of each row, and the answer depends only on the list's length.
    if (this.list) return (indexIn(key) ?? Infinity) < this.length();
    if (childAt(frame, key)) return this.get(key) !== undefined;
    return this.keepsUnknown() && Object.hasOwn(frame.input as object, key);
  }

  keys(): string[] {
    const { plan, input } = this.frame;
    const given = Object.keys(input as object);
    if (this.list) return given;
    const all = new Set([...layoutOf(plan.members).keys, ...given]);
    return [...all].filter((key) => this.has(key));
  }

  private rowWithoutFrame(key: string): unknown {
    const { frame } = this;
    const extras = extrasOf(frame);
    this.rowsRead++;
    if (this.rowsRead === FEW_ROWS) extras.wideRead = frame.plan.members.items?.readWide(frame);
    const index = indexIn(key);
    if (!extras.wideRead || index === undefined) return undefined;
    const hasFrame = frame.children?.[index] ?? extras.earlyChildren?.has(index);
    return hasFrame ? undefined : extras.wideRead.row(index);
  }

  private length(): number {
    this.knownLength ??= (this.frame.input as unknown[]).length;
    return this.knownLength;
  }

  private keepsUnknown(): boolean {
    return this.list || !stripsUnknown(this.frame);
  }
}

/**
 * A coerced frame's output for a user's callback. Where that has not been cast yet, it is a
 * stand-in that casts each child as it is read, so that one field never pays for its siblings.
 */
export function lazyOutput(frame: Frame): unknown {
  if (frame.state === CAST && !frame.run.ignoresConditions) return frame.value;
  if (!holdsChildren(frame)) return frame.input;
  const extras = extrasOf(frame);
  // A row is one object to a rule, so that it can be found with `indexOf`.
  const siblings = extras.step ? undefined : frame.parent?.extras?.wideRead?.outputs;
  extras.lazyOutput ??= siblings?.[frame.key as number] ?? lazyProxy(new Output(frame));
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

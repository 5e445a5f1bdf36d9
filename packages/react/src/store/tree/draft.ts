import { isPlain, printPath, readKey, type Segment, writeKey } from '@fieldwise/core/binding';

/**
 * Values that are edited in place for as long as nobody else has seen them. A container that came
 * from outside, or has been handed out, is copied by the first write that goes through it.
 */
export interface Draft {
  value: unknown;
  readonly owned: WeakSet<object>;
}

/** How far past its end a list can be written to. */
const MAX_GAP = 1000;

export function createDraft(value: unknown): Draft {
  return { value, owned: new WeakSet() };
}

export function readDraft(draft: Draft, segments: readonly Segment[]): unknown {
  return segments.reduce(readKey, draft.value);
}

/** Gives up the draft's right to edit a part of it in place, so that the part can be handed out. */
export function release<T>(draft: Draft, value: T): T {
  const wasOwned = draft.owned.delete(value as object);
  if (wasOwned) {
    for (const child of Object.values(value as object)) release(draft, child);
  }
  return value;
}

/** A copy of a container, or a new one that can hold `key`. */
function copyContainer(container: unknown, key: Segment): object {
  if (Array.isArray(container)) return [...container];
  if (typeof key === 'number') return [];
  return typeof container === 'object' ? { ...container } : {};
}

function ownContainer(draft: Draft, container: unknown, key: Segment): object {
  if (draft.owned.has(container as object)) return container as object;
  const copy = copyContainer(container, key);
  draft.owned.add(copy);
  return copy;
}

function setChild(container: object, key: Segment, child: unknown): void {
  if (child === undefined && isPlainObject(container)) {
    delete container[key];
    return;
  }
  if (Array.isArray(container)) {
    // A list has no holes, which its readers' loops would pass over.
    while (container.length < Number(key)) container.push(undefined);
  }
  writeKey(container, key, child);
}

/** Sets a value, making the containers on its way. `undefined` removes an object's key. */
export function writeDraft(draft: Draft, segments: readonly Segment[], value: unknown): void {
  const writeInto = (current: unknown, depth: number): unknown => {
    const key = segments[depth];
    if (key === undefined) return value;
    const container = ownContainer(draft, current, key);
    if (Array.isArray(container) && Number(key) > container.length + MAX_GAP) {
      throw new RangeError(`${printPath(segments)} is far past the end of its list.`);
    }
    setChild(container, key, writeInto(readKey(container, key), depth + 1));
    return container;
  };
  draft.value = writeInto(draft.value, 0);
}

/** Whether a value is an object literal. */
export function isPlainObject(value: unknown): value is Record<Segment, unknown> {
  return isPlain(value) && !Array.isArray(value);
}

import { isPlain, printPath, readKey, type Segment, writeKey } from '@fieldwise/core';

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

/** Makes a part of the draft immutable, so that it can be handed out. */
export function release<T>(draft: Draft, value: T): T {
  if (draft.owned.delete(value as object)) {
    for (const child of Object.values(value as object)) release(draft, child);
  }
  return value;
}

/** Sets a value, making the containers on its way. `undefined` removes an object's key. */
export function writeDraft(draft: Draft, segments: readonly Segment[], value: unknown): void {
  const put = (holder: unknown, depth: number): unknown => {
    const key = segments[depth];
    if (key === undefined) return value;
    let own = holder as Record<Segment, unknown> | unknown[];
    if (!draft.owned.has(own)) {
      if (Array.isArray(own)) own = [...own];
      else own = typeof key === 'number' ? [] : typeof own === 'object' ? { ...own } : {};
      draft.owned.add(own);
    }
    if (Array.isArray(own) && Number(key) > own.length + MAX_GAP) {
      throw new RangeError(`${printPath(segments)} is far past the end of its list.`);
    }
    const child = put(readKey(own, key), depth + 1);
    if (child === undefined && isRecord(own)) delete own[key];
    else {
      // A list has no holes, which its readers' loops would pass over.
      while (Array.isArray(own) && own.length < Number(key)) own.push(undefined);
      writeKey(own, key, child);
    }
    return own;
  };
  draft.value = put(draft.value, 0);
}

/** Whether a value is an object literal. */
export function isRecord(value: unknown): value is Record<Segment, unknown> {
  return isPlain(value) && !Array.isArray(value);
}

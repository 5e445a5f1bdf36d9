import { readKey, writeKey } from '@fieldwise/core/binding';
import { isAddedRow, locateInitial } from '../record/initial-values';
import { isSameOutput } from '../record/same-output';
import type { Save } from '../record/saves';
import type { Store } from '../store';
import { createDraft, type Draft, isPlainObject, writeDraft } from '../tree/draft';
import { lineage, readAt, segmentsOf, walk } from '../tree/node';
import { castOutput } from './output';

/** Stands for a value of the server's that is not known, and so differs from any. */
const UNKNOWN = Symbol();

/** The JSON Merge Patch (RFC 7396) from `before` to `after`, or `undefined` if they are the same. */
function mergePatch(before: unknown, after: unknown): unknown {
  if (!isPlainObject(before) || !isPlainObject(after)) {
    const isSame = isSameOutput(before ?? null, after ?? null);
    return isSame ? undefined : (after ?? null);
  }
  const patch = {};
  for (const key of Object.keys({ ...after, ...before })) {
    const inner = mergePatch(readKey(before, key), readKey(after, key));
    if (inner !== undefined) writeKey(patch, key, inner);
  }
  return Object.keys(patch).length ? patch : undefined;
}

/** The part of a payload whose keys the initial values have too. */
function keptKeys(payload: unknown, initial: unknown): unknown {
  if (!isPlainObject(payload) || !isPlainObject(initial)) return payload;
  const kept = {};
  for (const key of Object.keys(payload)) {
    if (Object.hasOwn(initial, key)) writeKey(kept, key, keptKeys(payload[key], initial[key]));
  }
  return kept;
}

/**
 * For initial values of which another library gives no output, as it refuses them or is async: the
 * payload, less what is dirty or derived. If an edit went to some other key, nothing is known.
 */
function assumedPayload(store: Store, payload: unknown): unknown {
  const assumed = createDraft(keptKeys(payload, store.root.record.initialValue));
  for (const node of store.dirty) {
    const segments = segmentsOf(node);
    const isMoved = node.description?.output != null && readAt(payload, node) === undefined;
    if (isMoved) return undefined;
    writeDraft(assumed, segments, UNKNOWN);
  }
  return assumed.value;
}

function initialPayload(store: Store, payload: unknown, isDraft: boolean): unknown {
  const { initialValue } = store.root.record;
  try {
    return isDraft ? initialValue : castOutput(store, initialValue);
  } catch {
    if (store.root.validation.delegated) return assumedPayload(store, payload);
    // A transform throws on a value that was loaded, so nothing is known to be unchanged.
    return undefined;
  }
}

/** Text that the server has trimmed, and that stayed as it was typed, is no change. */
function assumeTrimmedText(store: Store, known: Draft, payload: unknown): void {
  walk(store.root, (node) => {
    const { sentText } = node.record;
    if (!sentText || sentText.typed !== readAt(payload, node)) return;
    if (store.dirty.has(node) || lineage(node).some(isAddedRow)) return;
    writeDraft(known, locateInitial(store, node).segments, sentText.typed);
  });
}

/** What a submit sends, cut down to what the server may not have. */
export function changesOf(store: Store, payload: unknown, save: Save): unknown {
  const known = createDraft(initialPayload(store, payload, save.isDraft));
  if (known.value) assumeTrimmedText(store, known, payload);
  for (const segments of save.uncertainPaths) writeDraft(known, segments, UNKNOWN);
  return mergePatch(known.value, payload) ?? (isPlainObject(payload) ? {} : payload);
}

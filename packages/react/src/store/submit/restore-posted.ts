// Puts back what an earlier page posted, as when it had no JavaScript.
import type { ReplyText } from '@fieldwise/core';
import { isSameContent, parsePath, readKey, writeKey } from '@fieldwise/core/binding';
import { edit, editMany } from '../record/edits';
import { idOf, rowKeyOf } from '../record/match-rows';
import { type Store, valueAt } from '../store';
import { isPlainObject, release } from '../tree/draft';
import { childOf, type Node, nodeAt } from '../tree/node';
import { runStale } from '../validation/run-rules';

/** The loaded row that a posted one stands for: by its id, or else by its place if no row came or went. */
function loadedRow(list: Node, loaded: unknown[], posted: unknown[], index: number): unknown {
  const rowKey = rowKeyOf(list);
  const row = posted[index];
  if (!isPlainObject(row) || !(rowKey in row)) {
    return loaded.length === posted.length ? loaded[index] : undefined;
  }
  const id = idOf(row, rowKey);
  return id && loaded.find((other) => idOf(other, rowKey) === id);
}

/** What was posted, with what was loaded wherever the post says nothing. */
function overlay(node: Node, loaded: unknown, posted: unknown): unknown {
  let merged = posted;
  if (Array.isArray(posted) && Array.isArray(loaded)) {
    merged = posted.map((row, index) =>
      overlay(childOf(node, index), loadedRow(node, loaded, posted, index), row),
    );
  } else if (isPlainObject(posted) && isPlainObject(loaded)) {
    const fields = { ...loaded };
    for (const [key, value] of Object.entries(posted)) {
      writeKey(fields, key, overlay(childOf(node, key), readKey(loaded, key), value));
    }
    merged = fields;
  }
  return isSameContent(merged, loaded) ? loaded : merged;
}

export function restorePosted(store: Store, posted: unknown, texts: readonly ReplyText[]): void {
  const { root, draft } = store;
  editMany(store, overlay(root, release(draft, valueAt(store, root)), posted));
  for (const { path, text, type } of texts) {
    const segments = parsePath(path);
    const value = segments.reduce(readKey, posted);
    if (value === undefined) continue;
    const wasTyped = type === 'number' || type === 'date';
    edit(store, nodeAt(root, segments), wasTyped ? { value, text } : { value });
  }
  // These edits were made on the page before, whose `onChange` has heard of them if it could.
  store.unreportedChanges.length = 0;
  runStale(store, 'quiet');
}

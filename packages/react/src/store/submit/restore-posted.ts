// Puts back what an earlier page posted, as when it had no JavaScript.
import type { ReplyText } from '@fieldwise/core';
import { parsePath, readKey } from '@fieldwise/core/binding';
import { edit, editMany } from '../record/edits';
import { type Store, valueAt } from '../store';
import { release } from '../tree/draft';
import { nodeAt } from '../tree/node';
import { runStale } from '../validation/run-rules';
import { overlay } from './overlay';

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

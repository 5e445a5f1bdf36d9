// A record reaches the form a moment after its save is answered: through a render, or a cache's
// timer. A save that followed at once would send a new row without its id, and so create it twice.
import { isAddedRow } from '../record/initial-values';
import { idOf, rowKeyOf } from '../record/match-rows';
import { type Store, valueAt } from '../store';
import { isPlainObject } from '../tree/draft';
import type { Node } from '../tree/node';
import { subscribe } from '../tree/subscriptions';

/** No record may come at all. */
const MAX_WAIT_MS = 100;

function isNewWithoutId(store: Store, list: Node, row: Node): boolean {
  if (row.removed || !(isAddedRow(row) || row.record.hasProvisionalId)) return false;
  const value = valueAt(store, row);
  return isPlainObject(value) && idOf(value, rowKeyOf(list)) === undefined;
}

function awaitsIds(store: Store): boolean {
  const { lastSave } = store;
  if (lastSave?.state !== 'accepted') return false;
  return [...lastSave.rows].some(([list, rows]) =>
    rows.some((row) => isNewWithoutId(store, list, row)),
  );
}

/** Calls `startNext`, once the rows that were just saved have had the time to get their ids. */
export function afterIds(store: Store, startNext: () => void): void {
  const isWaiting = (): boolean => store.queuedSubmissions.length > 0 && awaitsIds(store);
  if (!isWaiting()) {
    startNext();
    return;
  }
  const resume = (): void => {
    clearTimeout(timer);
    unsubscribe();
    store.isAwaitingIds = false;
    // The record may have come in the middle of an update.
    queueMicrotask(startNext);
  };
  const timer = setTimeout(resume, MAX_WAIT_MS);
  const unsubscribe = subscribe(store, () => {
    if (!isWaiting()) resume();
  });
  store.isAwaitingIds = true;
}

// A record reaches the form after its save is answered: through a render, a cache's timer or a
// refetch. A save that followed at once would send a new row without its id, and so create it twice.
import { rowsOf } from '../record/edited';
import { isAddedRow } from '../record/initial-values';
import { idOf, rowKeyOf } from '../record/match-rows';
import { type Store, valueAt } from '../store';
import { isPlainObject } from '../tree/draft';
import type { Node } from '../tree/node';
import { subscribe } from '../tree/subscriptions';

/** How long a render or a cache may take. The waits are bounded, as no record may come at all. */
const RENDER_MS = 100;
const REFETCH_MS = 5000;

function isNewWithoutId(store: Store, list: Node, row: Node): boolean {
  if (row.removed || !(isAddedRow(row) || row.record.hasProvisionalId)) return false;
  const value = valueAt(store, row);
  return isPlainObject(value) && idOf(value, rowKeyOf(list)) === undefined;
}

/** The rows that the last save created, and that have no id yet. */
function rowsWithoutIds(store: Store): Node[] {
  const { lastSave } = store;
  if (lastSave?.state !== 'accepted') return [];
  return [...lastSave.rows].flatMap(([list, rows]) =>
    rows.filter((row) => isNewWithoutId(store, list, row)),
  );
}

/** Whether the schema or another row shows that a row is to get an id. */
function expectsId(store: Store, { parent: list, description }: Node): boolean {
  if (!list) return false;
  const rowKey = rowKeyOf(list);
  if (list.description?.meta?.rowKey || description?.members.includes(rowKey)) return true;
  return rowsOf(store, list).some((row) => idOf(valueAt(store, row), rowKey) !== undefined);
}

/** How much longer a refetch may take to name the rows. */
function refetchWait(store: Store): number {
  // Someone who presses Save is kept waiting only in a form that is known to get new records.
  if (!store.hasAutosave && !store.getsNewRecords) return 0;
  const hasNewRecord = store.root.record.initialValue !== store.lastSave?.initialValues;
  const now = Date.now();
  let wait = 0;
  for (const row of rowsWithoutIds(store)) {
    const wasDropped = hasNewRecord && isAddedRow(row);
    if (wasDropped || !expectsId(store, row)) continue;
    row.record.idDueAt ??= now + REFETCH_MS;
    wait = Math.max(wait, row.record.idDueAt - now);
  }
  return wait;
}

/** Calls `startNext`, once the rows that were saved have had the time to get their ids. */
export function afterIds(store: Store, startNext: () => void, { hasJustSaved = false } = {}): void {
  const isWaiting = (): boolean =>
    store.queuedSubmissions.length > 0 && rowsWithoutIds(store).length > 0;
  const wait = Math.max(refetchWait(store), hasJustSaved ? RENDER_MS : 0);
  if (!wait || store.isAwaitingIds || !isWaiting()) {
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
  const timer = setTimeout(resume, wait);
  const unsubscribe = subscribe(store, () => {
    if (!isWaiting()) resume();
  });
  store.update(() => {
    store.isAwaitingIds = true;
  });
}

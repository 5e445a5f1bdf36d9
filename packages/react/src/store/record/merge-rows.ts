import { isSameContent } from '@fieldwise/core/binding';
import { type Store, valueAt } from '../store';
import { release } from '../tree/draft';
import type { Node } from '../tree/node';
import { hasEdits, hasSameRows, isEdited, rowsOf } from './edited';
import { isAddedRow } from './initial-values';
import { idOf, type KnownRow, matchRows, rowKeyOf } from './match-rows';
import type { Merge } from './merge';
import { placeRows, type Row } from './rows';

/** A row during a merge: one that the form has, or the index in the record of one that is new. */
type Entry = Node | number;

function knownRow({ store, isEarly }: Merge, list: Node, node: Node): KnownRow {
  const { initialValue, initialKey, sent, saved, hasProvisionalId } = node.record;
  const isAdded = isAddedRow(node);
  const current = node.removed ? undefined : valueAt(store, node);
  const versions = [
    isAdded && !node.removed ? undefined : initialValue,
    // An optimistic update has replaced the initial value that an older record still has.
    isAdded ? undefined : sent?.initialValue,
    saved?.value,
    sent?.value,
    current,
  ];
  const values = versions.filter((value) => value !== undefined);
  const ids = values.flatMap((value) => idOf(value, rowKeyOf(list)) ?? []);

  const savedPlace = list.record.saved?.rows?.indexOf(node) ?? -1;
  let place = isAdded ? undefined : Number(initialKey);
  if (savedPlace >= 0) place = savedPlace;
  // It has an id that may well be real, so only its content can show that it is not.
  if (!isAdded && hasProvisionalId && ids.length) place = undefined;
  const isNew = isAdded || hasProvisionalId;
  return {
    node,
    ids,
    values,
    place,
    isNew,
    mayBeMissing: isAdded && isEarly,
    hasEdits: !node.removed && hasEdits(store, node),
  };
}

/** Puts each entry of `source` that `isWanted` and not in `order` behind the one that it follows. */
function interleave(order: Entry[], source: Entry[], isWanted: (entry: Entry) => boolean): Entry[] {
  const present = new Set(order);
  const followers = new Map<Entry | undefined, Entry[]>();
  let anchor: Entry | undefined;
  for (const entry of source) {
    if (present.has(entry)) {
      anchor = entry;
    } else if (isWanted(entry)) {
      const group = followers.get(anchor) ?? [];
      group.push(entry);
      followers.set(anchor, group);
    }
  }
  const behind = (entry: Entry | undefined): Entry[] => followers.get(entry) ?? [];
  return [...behind(undefined), ...order.flatMap((entry) => [entry, ...behind(entry)])];
}

/** Whether the rows that were loaded, or last saved, are now in another order. */
function hasUserOrder({ record }: Node, rows: Node[]): boolean {
  if (record.sent) return true;
  const savedPlaces = new Map(record.saved?.rows?.map((row, index) => [row, index]));
  const places = rows.flatMap(
    (row) => (record.saved ? savedPlaces.get(row) : row.record.initialKey) ?? [],
  );
  return places.some((place, index) => place < (places[index - 1] ?? place));
}

/** Whether an early record has a list's rows just where they were before the save. */
function predatesSave({ isEarly }: Merge, list: Node, next: unknown[]): boolean {
  const { saved } = list.record;
  if (!isEarly || !saved) return false;
  const identify = (rows: unknown): unknown[] =>
    [rows ?? []].flat().map((row) => idOf(row, rowKeyOf(list)) ?? row);
  return isSameContent(identify(saved.initialValue), identify(next));
}

/** Whether the user's removal of a row is still to be defended against a record that has it. */
function staysRemoved({ isEarly }: Merge, list: Node, row: Node): boolean {
  return isEarly || !list.record.saved?.removedRows.includes(row);
}

/** An added row that was sent but not accepted may be in the record only as an optimistic update. */
function isUnconfirmed(row: Node): boolean {
  return isAddedRow(row) && !!row.record.sent && !row.record.saved;
}

function placeEntries(store: Store, list: Node, entries: Entry[], next: unknown[]): void {
  const rows = entries.map((entry): Row => {
    if (typeof entry === 'number') return { value: next[entry], initialKey: entry };
    return { node: entry, value: release(store.draft, valueAt(store, entry)) };
  });
  placeRows(store, list, rows);
}

/** Merges a record's rows into a list. Each row that is matched keeps its node, and so its state. */
export function mergeRows(
  merge: Merge,
  list: Node,
  next: unknown[],
  mergeRow: (row: Node, index: number) => void,
): void {
  const { store, isEarly } = merge;
  const { record } = list;
  const rows = rowsOf(store, list);
  const removed = (record.removedRows ?? []).filter((row) => staysRemoved(merge, list, row));
  const known = [...rows, ...removed].map((row) => knownRow(merge, list, row));
  const indexes = matchRows(known, next, rowKeyOf(list));
  const owners = new Map([...indexes].map(([node, index]) => [index, node]));
  const theirs = Array.from(next, (_, index): Entry => owners.get(index) ?? index);

  const isOlder = predatesSave(merge, list, next);
  const isDefended = (row: Node): boolean => {
    if (row.removed) return true;
    if (isAddedRow(row) && (isEarly || !row.record.saved)) return true;
    return hasEdits(store, row);
  };
  const unmatched = known.filter(({ node }) => !indexes.has(node) && isDefended(node));
  // Any row that seems new could be one of these, which would then be in the list twice.
  const isUnsure = unmatched.some(({ node, ids, isNew }) => {
    if (!isAddedRow(node)) return isNew || !ids.length || next.some(hasIdAmong(list, ids));
    return node.record.sent?.save.state === 'pending' || !!node.record.saved;
  });
  const isLeftWhole = isUnsure && theirs.some((entry) => typeof entry === 'number');

  const kept = new Set<Entry>([...indexes.keys(), ...unmatched.map(({ node }) => node)]);
  const mine = rows.filter((row) => kept.has(row));
  const isShown = (entry: Entry): boolean => typeof entry === 'number' || !entry.removed;
  const keepsOrder = isOlder || (isEdited(store, list) && hasUserOrder(list, rows));
  let entries: Entry[] = rows;
  if (!isLeftWhole) {
    entries = keepsOrder
      ? interleave(mine, theirs, isShown)
      : interleave(theirs.filter(isShown), mine, () => true);
  }

  const isSaving = store.lastSave?.state === 'pending';
  const staysOpen = isOlder || isLeftWhole || (isEarly && unmatched.some(({ isNew }) => isNew));
  for (const { node, isNew } of known) {
    const index = isUnconfirmed(node) ? undefined : indexes.get(node);
    if (index !== undefined && !node.removed) {
      mergeRow(node, index);
    } else if (index !== undefined) {
      node.record.initialValue = next[index];
    }
    node.record.hasProvisionalId = isNew && (isEarly || isSaving);
    node.record.initialKey = index;
  }
  if (!hasSameRows(rows, entries as Node[])) placeEntries(store, list, entries, next);

  const placed = rowsOf(store, list);
  record.rearranged =
    placed.length !== next.length || placed.some((row, index) => row.record.initialKey !== index);
  // A rollback, or a save that still has it, can bring back a row that this record lacks.
  const mayReturn = staysOpen || !!record.sent || isSaving;
  record.removedRows = removed.filter((row) => mayReturn || indexes.has(row));
  if (record.saved && !staysOpen) record.saved = undefined;
  // Rows that the record brought or took are no edit made since the save.
  for (const carried of [record.sent, record.saved]) {
    if (carried && hasSameRows(rows, carried.rows)) carried.rows = placed;
  }
}

function hasIdAmong(list: Node, ids: readonly string[]): (row: unknown) => boolean {
  return (row) => ids.includes(idOf(row, rowKeyOf(list)) ?? '');
}

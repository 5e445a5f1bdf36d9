import { isSameContent } from '@fieldwise/core';
import { fillDefaults } from './defaults';
import { release, writeDraft } from './draft';
import { changedInside, forget, noteEdit, write } from './edits';
import { shownError } from './field-state';
import { childOf, createNode, type Node, segmentsOf, walk } from './node';
import { type Store, valueAt, wakeReaders } from './store';

/** A row during a rearrangement. A new one has no node yet. */
export interface Row {
  node?: Node;
  value: unknown;
}

/** What `useFieldArray` shows of a list. */
export interface ListState {
  path: string;
  keys: string[];
  error: string | undefined;
}

let lastKey = 0;

/** Each list's last snapshot, with what its keys were worked out from. */
const snapshots = /* @__PURE__ */ new WeakMap<
  Node,
  { info: unknown; length: number | undefined; state: ListState }
>();

/** A list's items: those entered, or else those of the default that applies. */
function itemsOf(store: Store, list: Node): readonly unknown[] {
  const { holds, type, path, active } = list.info!;
  // It may be a list in the schema that is being rendered, which has yet to be applied.
  const isSettled = store.nextSchema === store.schema;
  if (type && holds !== 'items' && active && isSettled) {
    throw new TypeError(`useFieldArray needs a list, but "${path}" is of type ${type}.`);
  }
  let value = valueAt(store, list);
  if (value === undefined && active) value = list.info!.getDefault();
  return Array.isArray(value) ? value : [];
}

/** A list's snapshot. An edit inside a row leaves it as it is, at no cost for the other rows. */
export function listState(store: Store, list: Node): ListState {
  const info = list.info!;
  const value = valueAt(store, list);
  const length = Array.isArray(value) ? value.length : undefined;
  const last = snapshots.get(list);
  let keys = last?.state.keys;
  if (last?.info !== info || last.length !== length) {
    const rowKey = (_: unknown, index: number): string =>
      (childOf(list, index).rowKey ??= `row-${++lastKey}`);
    const now = Array.from(itemsOf(store, list), rowKey);
    if (!isSameContent(keys, now)) keys = now;
  }
  const next = { path: info.path, keys: keys!, error: shownError(list) };
  const state = last && isSameContent(last.state, next) ? last.state : next;
  snapshots.set(list, { info, length, state });
  return state;
}

/** Makes stale a row that is no longer where it was, and whatever read or named that place. */
function displace(store: Store, row: Node, removed: boolean): void {
  walk(row, (node) => {
    store.stale.add(node);
    wakeReaders(store, node, 'value', 'deep', 'keys', 'blank', 'issue');
    if (!removed) return;
    forget(store, node);
    node.removed = true;
    node.reached = false;
  });
}

/** Adds, removes and reorders rows. Each row's state goes with it; rows that stay put cost nothing. */
export function rearrange(store: Store, list: Node, change: (rows: Row[]) => void): void {
  if (list.removed) return;
  const { draft } = store;
  const items = itemsOf(store, list);
  const rows: Row[] = Array.from(items, (value, index) => ({
    node: childOf(list, index),
    value: release(draft, value),
  }));
  change(rows);
  const isInPlace = ({ node }: Row, index: number): boolean => node?.key === index;
  if (rows.length === items.length && rows.every(isInPlace)) return;
  if (valueAt(store, list) !== items) write(store, list, items);

  const segments = segmentsOf(list);
  const places = new Map(rows.map(({ node }, index) => [node, index]));
  for (const kid of list.kids.values()) {
    if (places.get(kid) !== kid.key) displace(store, kid, !places.has(kid));
  }
  writeDraft(
    draft,
    segments,
    rows.map(({ value }) => value),
  );
  list.kids = new Map();
  rows.forEach(({ node }, index) => {
    const row = node ?? createNode(list, index, undefined);
    row.key = index;
    list.kids.set(String(index), row);
    if (node) return;
    fillDefaults(store.schema, store.options, draft, [...segments, index]);
    row.base = release(draft, valueAt(store, row));
  });

  list.rearranged = true;
  list.children = store.errors = store.touched = undefined;
  // No control of its own can be left, so a change of rows is what shows a list's error.
  list.shown ||= store.options.showErrors !== 'submit';
  store.stale.add(list);
  if (rows.length !== items.length) wakeReaders(store, list, 'keys');
  changedInside(store, list);
  noteEdit(store, list);
}

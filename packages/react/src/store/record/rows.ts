import { type Store, valueAt } from '../store';
import { release, writeDraft } from '../tree/draft';
import { childOf, createNode, type FieldNode, type Node, segmentsOf, walk } from '../tree/node';
import { invalidateReaders } from '../tree/readers';
import { fillDefaults } from './defaults';
import { afterEdit } from './edits';
import { clearNodeState, markContentChanged, writeValue } from './write';

/** A row during a rearrangement. A new one has no node yet. */
export interface Row {
  node?: Node;
  value: unknown;
}

/** A list's items: those entered, or else those of the default that applies. */
export function itemsOf(store: Store, list: FieldNode): readonly unknown[] {
  const { holds, type, path, active } = list.description;
  // It may be a list in the schema that is being rendered, which has yet to be applied.
  const isSchemaApplied = store.renderingSchema === store.schema;
  if (type && holds !== 'items' && active && isSchemaApplied) {
    throw new TypeError(`useFieldArray needs a list, but "${path}" is of type ${type}.`);
  }
  let value = valueAt(store, list);
  if (value === undefined && active) value = list.description.getDefault();
  return Array.isArray(value) ? value : [];
}

/** Makes stale a row that is no longer where it was, and whatever read or named that place. */
function invalidateRow(store: Store, row: Node, removed: boolean): void {
  walk(row, (node) => {
    store.stale.add(node);
    invalidateReaders(store, node, 'value', 'deep', 'keys', 'blank', 'issue');
    if (!removed) return;
    clearNodeState(store, node);
    node.removed = true;
    node.validation.reached = false;
  });
}

/** Puts the rows' values and nodes in their new places, and gives new rows their defaults. */
function placeRows(store: Store, list: Node, rows: readonly Row[]): void {
  const newIndexes = new Map(rows.map(({ node }, index) => [node, index]));
  for (const child of list.children.values()) {
    if (newIndexes.get(child) !== child.key) invalidateRow(store, child, !newIndexes.has(child));
  }
  const segments = segmentsOf(list);
  const values = rows.map(({ value }) => value);
  writeDraft(store.draft, segments, values);
  list.children = new Map();
  for (const [index, row] of rows.entries()) {
    const node = row.node ?? createNode(list, index, undefined);
    node.key = index;
    list.children.set(String(index), node);
    if (row.node) continue;
    fillDefaults(store, [...segments, index]);
    node.record.initialValue = release(store.draft, valueAt(store, node));
  }
}

/** Adds, removes and reorders rows. Each row's state goes with it; rows that stay put cost nothing. */
export function rearrange(store: Store, list: FieldNode, change: (rows: Row[]) => void): void {
  if (list.removed) return;
  const items = itemsOf(store, list);
  const rows: Row[] = Array.from(items, (value, index) => ({
    node: childOf(list, index),
    value: release(store.draft, value),
  }));
  change(rows);
  const hasSameLength = rows.length === items.length;
  if (hasSameLength && rows.every(({ node }, index) => node?.key === index)) return;

  if (valueAt(store, list) !== items) writeValue(store, list, items);
  placeRows(store, list, rows);
  list.record.rearranged = true;
  list.validation.childKeys = undefined;
  store.cache.errors = undefined;
  store.cache.touched = undefined;
  // No control of its own can be left, so a change of rows is what shows a list's error.
  if (store.options.showErrors !== 'submit') list.feedback.showsErrors = true;
  store.stale.add(list);
  if (!hasSameLength) invalidateReaders(store, list, 'keys');
  markContentChanged(store, list);
  afterEdit(store, list);
}

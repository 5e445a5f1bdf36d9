import { isPlain, readKey } from '@fieldwise/core/binding';
import { type Store, valueAt } from '../store';
import { release, writeDraft } from '../tree/draft';
import { childOf, createNode, type FieldNode, type Node, segmentsOf, walk } from '../tree/node';
import { invalidateReaders } from '../tree/readers';
import { afterEdit } from './after-edit';
import { fillDefaults } from './defaults';
import { forgetInitialOutputs } from './dirty';
import { rowsOf } from './edited';
import { isAddedRow, isRowList, setInitialValueInPlace } from './initial-values';
import { idOf, rowKeyOf } from './match-rows';
import { clearNodeState, markContentChanged, writeValue } from './write';

/** A row during a rearrangement. A new one has no node yet. */
export interface Row {
  node?: Node | undefined;
  value: unknown;
  /** For a new row that comes with new initial values: its index there. */
  initialKey?: number;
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
    invalidateReaders(store, node, 'value', 'deep', 'keys', 'blank', 'issue', 'warning');
    if (!removed) return;
    clearNodeState(store, node);
    node.removed = true;
    node.validation.reached = false;
  });
}

/** Puts the rows' values and nodes in their new places. Rows that stay put cost nothing. */
export function placeRows(store: Store, list: Node, rows: readonly Row[]): void {
  const newIndexes = new Map(rows.map(({ node }, index) => [node, index]));
  for (const child of list.children.values()) {
    if (newIndexes.get(child) !== child.key) invalidateRow(store, child, !newIndexes.has(child));
  }
  const oldLength = readKey(valueAt(store, list), 'length');
  const values = rows.map(({ value }) => value);
  writeDraft(store.draft, segmentsOf(list), values);
  list.children = new Map();
  for (const [index, row] of rows.entries()) {
    const node = row.node ?? createNode(list, index, row.value);
    if (!row.node) node.record.initialKey = row.initialKey;
    node.key = index;
    list.children.set(String(index), node);
  }
  list.record.rearranged = true;
  list.validation.childKeys = undefined;
  store.cache.errors = undefined;
  store.cache.touched = undefined;
  store.cache.dirty = undefined;
  store.stale.add(list);
  if (rows.length !== oldLength) invalidateReaders(store, list, 'keys');
  markContentChanged(store, list);
}

/** As `placeRows`, for the user's change: a row that the server may hold is remembered as removed. */
function changeRows(store: Store, list: Node, rows: readonly Row[]): void {
  const before = rowsOf(store, list);
  placeRows(store, list, rows);
  const isOnServer = (row: Node): boolean =>
    !isAddedRow(row) || !!row.record.sent || !!row.record.saved;
  const removed = before.filter((row) => row.removed && isOnServer(row));
  list.record.removedRows = [...(list.record.removedRows ?? []), ...removed];
}

/** Adds, removes and reorders rows. Each row's state goes with it, and a new one gets its defaults. */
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
  changeRows(store, list, rows);
  for (const [index, row] of rows.entries()) {
    if (row.node) continue;
    const node = childOf(list, index);
    fillDefaults(store, segmentsOf(node));
    node.record.initialValue = release(store.draft, valueAt(store, node));
  }
  // No control of its own can be left, so a change of rows is what shows a list's error.
  if (store.options.showErrors !== 'submit') list.feedback.showsErrors = true;
  afterEdit(store, list);
}

/** For each of a list's new values, the row that it stands for: by id, as the same object, or by place. */
function rowsFor(store: Store, list: Node, values: readonly unknown[]): Row[] {
  const rowKey = rowKeyOf(list);
  const nodes = rowsOf(store, list);
  const identify = (value: unknown): unknown => idOf(value, rowKey) ?? value;
  const free = new Set(nodes);
  const claim = (node: Node | undefined): Node | undefined =>
    node && free.delete(node) ? node : undefined;
  const byIdentity = new Map(nodes.map((node) => [identify(valueAt(store, node)), node]));
  const identified = Array.from(values, (value, index) => {
    const inPlace = nodes[index];
    const isInPlace = inPlace && identify(valueAt(store, inPlace)) === identify(value);
    return claim(isInPlace ? inPlace : byIdentity.get(identify(value)));
  });
  return Array.from(values, (value, index) => {
    const inPlace = nodes[index];
    const hasOwnId = inPlace && idOf(valueAt(store, inPlace), rowKey) !== undefined;
    const node = identified[index] ?? (hasOwnId ? undefined : claim(inPlace));
    return { node, value: node ? release(store.draft, valueAt(store, node)) : value };
  });
}

/** Before `value` is set at a node: moves the rows under it to where that has them. */
export function followRows(store: Store, node: Node, value: unknown): void {
  const current = valueAt(store, node);
  if (current === value) return;
  if (isRowList(node)) {
    const values: unknown[] = Array.isArray(value) ? value : [];
    const items: unknown[] = Array.isArray(current) ? current : [];
    // Choices, tags and files have no identity: their list is one value.
    if (![...values, ...items].every(isPlain)) {
      node.record.setWhole = true;
      setInitialValueInPlace(node, node.record.initialValue);
      forgetInitialOutputs(store, node);
      return;
    }
    const rows = rowsFor(store, node, values);
    const isInPlace = rows.every((row, index) => row.node?.key === index);
    const isChanged = !isInPlace || rows.length !== items.length;
    if (isChanged && items === current) changeRows(store, node, rows);
  }
  for (const child of node.children.values()) followRows(store, child, readKey(value, child.key));
}

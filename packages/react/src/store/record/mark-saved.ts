import { writeKey } from '@fieldwise/core/binding';
import type { Store } from '../store';
import { isPlainObject } from '../tree/draft';
import type { Node } from '../tree/node';
import { withDefaults } from './defaults';
import { forgetInitialOutputs } from './dirty';
import { hasSameRows, rowsOf } from './edited';
import { isAddedRow, isRowList, setInitialValue, setInitialValueInPlace } from './initial-values';
import { mergeInitialValues } from './merge';
import { acceptSave, type Save, settleSave } from './saves';
import { unlessEvent } from './unless-event';

/** Rows that were added, removed or moved by a save now stand so in the initial values too. */
function adoptSavedRows(store: Store, list: Node, rows: readonly Node[]): unknown[] {
  for (const row of rows) row.record.hasProvisionalId ||= isAddedRow(row);
  for (const row of list.children.values()) row.record.initialKey = undefined;
  for (const [index, row] of rows.entries()) row.record.initialKey = index;
  list.record.rearranged = !hasSameRows(rowsOf(store, list), rows);
  return rows.map((row) => adoptSaved(store, row));
}

function adoptSavedItems(store: Store, list: Node, initialItems: unknown[]): unknown[] {
  const items = [...initialItems];
  for (const row of [...list.children.values(), ...(list.record.removedRows ?? [])]) {
    const index = Number(row.record.initialKey);
    if (index < items.length) items[index] = adoptSaved(store, row);
  }
  return items;
}

function adoptSavedKeys(store: Store, node: Node, initialObject: object): object {
  const object = { ...initialObject };
  for (const child of node.children.values()) {
    const value = adoptSaved(store, child);
    if (value === undefined) Reflect.deleteProperty(object, child.key);
    else writeKey(object, child.key, value);
  }
  return object;
}

/**
 * A node's initial value with the saved edits put in. This is what was sent, unless a record has
 * arrived since: what that brought, such as the id of a new row, must not be taken back.
 */
function adoptSaved(store: Store, node: Node): unknown {
  const { record, description } = node;
  const { saved, initialValue } = record;
  record.saved = undefined;
  record.removedRows &&= record.removedRows.filter((row) => !saved?.removedRows.includes(row));
  if (saved?.rows && isRowList(node)) return adoptSavedRows(store, node, saved.rows);
  if (!saved) {
    // It was not sent. As an initial value it would pass for one that was loaded.
    if (description?.isLeftOver) return undefined;
    if (!description?.holds) return initialValue;
    if (Array.isArray(initialValue)) return adoptSavedItems(store, node, initialValue);
    return isPlainObject(initialValue) ? adoptSavedKeys(store, node, initialValue) : initialValue;
  }
  if (description?.holds === 'keys' && !node.removed && isPlainObject(saved.value)) {
    return adoptSavedKeys(store, node, isPlainObject(initialValue) ? initialValue : saved.value);
  }
  for (const child of node.children.values()) adoptSaved(store, child);
  setInitialValueInPlace(node, saved.value);
  return saved.value;
}

/** Makes `record`, or else what `save` sent, the initial values. Edits made since then stay. */
export function markSaved(store: Store, save: Save | undefined, record?: unknown): void {
  if (save?.isOfOtherRecord) return;
  const given = unlessEvent(record);
  if (given) {
    if (save) acceptSave(store, save);
    mergeInitialValues(store, withDefaults(store.schema, store.options, given));
  } else if (save) {
    settleSave(store, save, true);
    setInitialValue(store.root, adoptSaved(store, store.root));
    forgetInitialOutputs(store);
  }
}

// What counts as the user's edit, which new initial values must leave alone.
import { isPlain, isSameContent } from '@fieldwise/core/binding';
import { type Store, valueAt } from '../store';
import { childOf, lineage, type Node } from '../tree/node';
import { holdsUnreadableText, isDirty } from './dirty';
import { isAddedRow, isRowList } from './initial-values';
import type { Carried } from './saves';

/** Whether a node is merged child by child, as opposed to being kept or replaced as one value. */
export function hasParts(store: Store, node: Node): boolean {
  if (!node.description?.holds || node.record.setWhole || node.computed) return false;
  const value = valueAt(store, node);
  return isPlain(value) && Array.isArray(value) === (node.description.holds === 'items');
}

/** A list's nodes, one for each row that it has now. */
export function rowsOf(store: Store, list: Node): Node[] {
  const value = valueAt(store, list);
  return Array.isArray(value) ? Array.from(value, (_, index) => childOf(list, index)) : [];
}

export function hasSameRows(a: readonly Node[], b: readonly Node[] | undefined): boolean {
  return a.length === b?.length && a.every((row, index) => row === b[index]);
}

/** Whether a node is as a submit carried it. For a list with parts, only its rows' places count. */
function isAsCarried(store: Store, node: Node, carried: Carried): boolean {
  if (hasParts(store, node)) return hasSameRows(rowsOf(store, node), carried.rows);
  return isSameContent(valueAt(store, node), carried.value);
}

function isUnsavedRow(node: Node): boolean {
  return isAddedRow(node) && !node.record.saved;
}

function isEditedSinceLoad(store: Store, node: Node): boolean {
  const { initialValue } = node.record;
  if (hasParts(store, node)) {
    const rows = rowsOf(store, node);
    const initialLength = Array.isArray(initialValue) ? initialValue.length : 0;
    const isInPlace = rows.every(({ record }, index) => record.initialKey === index);
    return rows.length !== initialLength || !isInPlace;
  }
  const value = valueAt(store, node);
  // All that an added row was given is the user's, though none of it is dirty.
  if (value != null && value !== '' && lineage(node).some(isUnsavedRow)) return true;
  if (isSameContent(value, initialValue)) return !!node.input && store.dirty.has(node);
  // Text in a field that is skipped or stripped is not dirty, but it was typed all the same.
  const { output, hasOutputChildren } = node.description ?? {};
  const isUnsentText = !!value && output === undefined && !hasOutputChildren;
  return isUnsentText || isDirty(store, node);
}

/** Whether a leaf's value, or the places of a list's rows, are the user's own and not yet saved. */
export function isEdited(store: Store, node: Node): boolean {
  if (node.computed) return !!node.computed.entered;
  if (hasParts(store, node) && !isRowList(node)) return false;
  // No save carries such text, not even a draft, which has `NaN` for it.
  if (holdsUnreadableText(node)) return true;
  const { sent, saved } = node.record;
  // An optimistic update makes an edit look clean, and may yet be rolled back.
  if (sent && (sent.save.state === 'pending' || isAsCarried(store, node, sent))) return true;
  return saved ? !isAsCarried(store, node, saved) : isEditedSinceLoad(store, node);
}

/** A node's children that hold something, or did. */
export function partsOf(store: Store, node: Node): Node[] {
  if (!hasParts(store, node)) return [];
  return isRowList(node) ? rowsOf(store, node) : [...node.children.values()];
}

/** Whether anything at or under a node is edited. */
export function hasEdits(store: Store, node: Node): boolean {
  return isEdited(store, node) || partsOf(store, node).some((part) => hasEdits(store, part));
}

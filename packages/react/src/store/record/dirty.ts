import { isPlain, isSameContent, readKey } from '@fieldwise/core/binding';
import { type Store, valueAt } from '../store';
import { type Node, readAt } from '../tree/node';

/** A user cannot tell absent from emptied or unticked. */
function looksEmpty(value: unknown, node: Node | undefined): boolean {
  if (value === false) return !node?.description?.options?.includes(false);
  return value == null || value === '';
}

function lengthOf(value: unknown): number {
  return Array.isArray(value) ? value.length : 0;
}

function childrenDiffer(a: unknown, b: unknown, node: Node): boolean {
  if (lengthOf(a) !== lengthOf(b)) return true;
  const differsAt = (key: string): boolean =>
    differs(readKey(a || null, key), readKey(b || null, key), node.children.get(key));
  return Object.keys(a ?? {}).some(differsAt) || Object.keys(b ?? {}).some(differsAt);
}

/** Whether two values differ to a user. */
function differs(a: unknown, b: unknown, node: Node | undefined): boolean {
  if (a === b) return false;
  if (looksEmpty(a, node) && looksEmpty(b, node)) return false;
  const isLeaf = !node || (node.description && !node.description.holds);
  const isContainer = (value: unknown): boolean => isPlain(value) || looksEmpty(value, node);
  if (isLeaf || !isContainer(a) || !isContainer(b)) return !isSameContent(a, b);
  return childrenDiffer(a, b, node);
}

export function isDirty(store: Store, node: Node): boolean {
  return differs(valueAt(store, node), node.record.initialValue, node);
}

/** The field edited last nearly always settles this without a look at the others. */
export function isFormDirty(store: Store): boolean {
  const { root, lastEdited = root } = store;
  const initialValue = readAt(root.record.initialValue, lastEdited);
  return differs(valueAt(store, lastEdited), initialValue, lastEdited) || isDirty(store, root);
}

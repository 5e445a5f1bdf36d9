import { isPlain, isSameContent, readKey } from '@fieldwise/core/binding';
import { type Store, valueAt } from '../store';
import { isPlainObject } from '../tree/draft';
import { childOf, type Node } from '../tree/node';
import { markChanged } from '../tree/subscriptions';
import { isDirty } from './dirty';
import { markReplaced } from './edits';
import { writeValue } from './write';

/** Makes a value the one that is not dirty, at and under a node. It changes no current value. */
export function setInitialValue(store: Store, node: Node, value: unknown): void {
  const { record } = node;
  record.initialValue = value;
  markChanged(store, node);
  // Rows that were moved keep their own initial values, unless the new list has them as they are now.
  if (record.rearranged && !isDirty(store, node)) record.rearranged = false;
  if (record.rearranged && Array.isArray(value)) return;
  for (const child of node.children.values()) {
    setInitialValue(store, child, readKey(value, child.key));
  }
}

/** Rows past the end of the new list go, back to the last one that was edited. */
function dropUneditedTail(store: Store, list: Node, rows: unknown[], newLength: number): void {
  let end = rows.length;
  while (end > newLength && !isDirty(store, childOf(list, end - 1))) end--;
  if (end < rows.length) writeValue(store, list, rows.slice(0, end));
}

function mergeChildren(store: Store, node: Node, keys: string[], next: unknown): void {
  for (const key of keys) mergeUnedited(store, childOf(node, key), readKey(next, key));
}

function mergeUnedited(store: Store, node: Node, next: unknown): void {
  if (isSameContent(node.record.initialValue, next)) return;
  const current = valueAt(store, node);
  const dirty = isDirty(store, node);
  const isContainer = !!node.description?.holds;
  if (isContainer && isPlainObject(current) && (isPlainObject(next) || dirty)) {
    mergeChildren(store, node, Object.keys({ ...current, ...(next as object) }), next);
  } else if (!dirty) {
    markReplaced(store, node, current, next);
    node.record.rearranged = false;
    writeValue(store, node, next);
  } else if (isContainer && isPlain(next) && !node.record.rearranged) {
    if (Array.isArray(current) && Array.isArray(next)) {
      dropUneditedTail(store, node, current, next.length);
    }
    mergeChildren(store, node, Object.keys(next), next);
  }
}

/** Makes `values` the initial ones, and takes them wherever the user has changed nothing. */
export function mergeInitialValues(store: Store, values: unknown): void {
  mergeUnedited(store, store.root, values);
  setInitialValue(store, store.root, values);
  store.cache.isDirty = undefined;
}

import { isPlain, isSameContent, readKey } from '@fieldwise/core';
import { isDirty } from './dirty';
import { isRecord } from './draft';
import { clearChanged, forget, write } from './edits';
import { childOf, type Node, walk } from './node';
import { markChanged, type Store, valueAt } from './store';
import { abandon } from './submit';

function setBase(store: Store, node: Node, base: unknown): void {
  node.base = base;
  markChanged(store, node);
  // Rows that were moved keep their own bases, unless the new list has them as they are now.
  node.rearranged &&= isDirty(store, node);
  if (node.rearranged && Array.isArray(base)) return;
  for (const kid of node.kids.values()) setBase(store, kid, readKey(base, kid.key));
}

/** Starts over from `values`. */
export function reset(store: Store, values: unknown): void {
  const { root } = store;
  abandon(store);
  walk(root, (node) => forget(store, node));
  write(store, root, values);
  setBase(store, root, values);
  store.submitCount = 0;
  store.submitError = store.failedSubmit = store.composing = undefined;
}

function fillUnedited(store: Store, node: Node, next: unknown): void {
  if (isSameContent(node.base, next)) return;
  const now = valueAt(store, node);
  const dirty = isDirty(store, node);
  let keys: string[] = [];
  if (node.info?.holds && isRecord(now) && (isRecord(next) || dirty)) {
    keys = Object.keys({ ...now, ...(next as object) });
  } else if (!dirty) {
    clearChanged(store, node, now, next);
    node.rearranged = false;
    write(store, node, next);
  } else if (node.info?.holds && isPlain(next) && !node.rearranged) {
    keys = Object.keys(next);
    if (Array.isArray(now) && Array.isArray(next)) {
      // Rows past the end of the new list go, back to the last one that was edited.
      let end = now.length;
      while (end > next.length && !isDirty(store, childOf(node, end - 1))) end--;
      if (end < now.length) write(store, node, now.slice(0, end));
    }
  }
  for (const key of keys) fillUnedited(store, childOf(node, key), readKey(next, key));
}

/** Makes `values` the initial ones, and takes them wherever the user has changed nothing. */
export function rebase(store: Store, values: unknown): void {
  fillUnedited(store, store.root, values);
  setBase(store, store.root, values);
  store.isDirty = undefined;
}

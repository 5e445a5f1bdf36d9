import { isPlain, isSameContent, readKey } from '@fieldwise/core';
import { type Node, readAt } from './node';
import { type Store, valueAt } from './store';

/** Whether two values differ to a user, who cannot tell absent from emptied or unticked. */
function differs(a: unknown, b: unknown, node: Node | undefined): boolean {
  if (a === b) return false;
  const info = node?.info;
  const isEmpty = (value: unknown): boolean =>
    value == null || value === '' || (value === false && !info?.options?.includes(false));
  if (isEmpty(a) && isEmpty(b)) return false;
  const opens = (value: unknown): boolean => isPlain(value) || isEmpty(value);
  if (!node || (info && !info.holds) || !opens(a) || !opens(b)) return !isSameContent(a, b);
  const length = (value: unknown): number => (Array.isArray(value) ? value.length : 0);
  const differsAt = (key: string): boolean =>
    differs(readKey(a || null, key), readKey(b || null, key), node.kids.get(key));
  return (
    length(a) !== length(b) ||
    Object.keys(a ?? {}).some(differsAt) ||
    Object.keys(b ?? {}).some(differsAt)
  );
}

export function isDirty(store: Store, node: Node): boolean {
  return differs(valueAt(store, node), node.base, node);
}

/** The field edited last nearly always settles this without a look at the others. */
export function isFormDirty(store: Store): boolean {
  const { root, lastEdited = root } = store;
  const base = readAt(root.base, lastEdited);
  return differs(valueAt(store, lastEdited), base, lastEdited) || isDirty(store, root);
}

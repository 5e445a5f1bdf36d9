import type { Segment } from '@fieldwise/core/binding';
import type { Store } from '../store';
import { findNode, type Node, nodeAt } from '../tree/node';
import { clearServerError, setServerError } from '../validation/errors';
import { readServerErrors } from './read-server-errors';

function hasField({ root }: Store, segments: Segment[], key: string): boolean {
  return !!findNode(root, segments)?.description?.members?.includes(key);
}

/**
 * Sets a server's errors. A key that the schema does not know is kept too: it is still an error.
 * `locate` gives the node that a path stands for now, or nothing if its error is out of date.
 */
export function addServerErrors(
  store: Store,
  errors: unknown,
  locate = (segments: Segment[]): Node | undefined => nodeAt(store.root, segments),
): void {
  const list = readServerErrors(errors, (segments, key) => hasField(store, segments, key));
  const named = new Set<Node>();
  for (const { segments, message } of list) {
    const node = locate(segments);
    if (!node || named.has(node)) continue;
    if (message) named.add(node);
    node.feedback.muted = list.length > 1;
    setServerError(store, node, message);
    if (!node.description || node.description.skipped) store.strayErrors.add(node);
  }
}

/** No edit can reach an error whose key is no field, so any edit clears it, as it does the root's. */
export function clearStrayErrors(store: Store): void {
  for (const node of store.strayErrors) clearServerError(store, node);
  store.strayErrors.clear();
}

import type { FieldState } from '../state/field-state';
import type { Store } from '../store';
import type { Node } from './node';

/** A store, a node's view or a page: anything that tells listeners of its changes. */
export interface Subscribable {
  readonly listeners: Set<() => void>;
}

/** What is kept for a node that something shows. */
export interface NodeView extends Subscribable {
  snapshot: FieldState | undefined;
  /** Nothing in `snapshot` can have changed since it was made. */
  isCurrent: boolean;
  /** A component has read the field's `issues`, so a change in their parameters renders it. */
  isIssuesRead?: boolean;
}

export function viewOf(node: Node): NodeView {
  node.view ??= { listeners: new Set(), snapshot: undefined, isCurrent: false };
  return node.view;
}

/** Adds a listener, and returns the function that removes it. */
export function subscribe({ listeners }: Subscribable, listener: () => void): () => void {
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
  };
}

export function notify({ listeners }: Subscribable): void {
  for (const listener of listeners) listener();
}

/** Notes that what a field shows may have changed. */
export function markChanged(store: Store, { view }: Node): void {
  if (!view) return;
  view.isCurrent = false;
  if (view.listeners.size) store.changed.add(view);
}

/** As `markChanged`, for errors and checks, which a list shows on behalf of its items. */
export function markErrorsChanged(store: Store, node: Node): void {
  markChanged(store, node);
  // An error at a node silences the warnings that it has for others.
  for (const named of node.validation.warnings.keys()) markChanged(store, named);
  if (node.parent?.description?.holds === 'items') markChanged(store, node.parent);
}

/** Tells the listeners of each field that changed, then those of the form. */
export function notifyChanged(store: Store): void {
  for (const view of store.changed) {
    store.changed.delete(view);
    notify(view);
  }
  notify(store);
}

// An edit whose value is still being read, as a file's text is. A submit waits for it.
import type { Store } from '../store';
import type { Node } from '../tree/node';

/** Calls `apply` with what `later` gives, unless the field was edited or reset meanwhile. */
export function applyLater<T>(
  store: Store,
  node: Node,
  later: Promise<T>,
  apply: (result: T) => void,
): void {
  store.laterEdits ??= new Map();
  const { laterEdits } = store;
  const applied = later.then((result) => {
    if (laterEdits.get(node) !== applied) return;
    laterEdits.delete(node);
    apply(result);
  });
  laterEdits.set(node, applied);
}

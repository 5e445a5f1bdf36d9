import type { Store } from './store';
import { abortSubmit } from './submit/abort-submit';
import { walk } from './tree/node';
import { stopChecks } from './validation/async-checks';

/** React forbids updates while it mounts and unmounts, so listeners are told just afterwards. */
function updateSoon(store: Store): void {
  queueMicrotask(() => {
    store.update(() => {
      for (const node of store.pending) store.stale.add(node);
    });
  });
}

/**
 * Marks the form as on the page, and returns the function that takes it off: that clears every
 * timer, aborts every signal and drops a waiting submit. Mounting again resumes pending checks.
 */
export function mount(store: Store): () => void {
  if (store.unmounted) updateSoon(store);
  store.unmounted = false;
  return () => {
    store.unmounted = true;
    if (store.waits.size || store.isAwaitingIds) updateSoon(store);
    // Nobody was asked to wait for an autosave, so it has to outlast the form.
    if (!store.hasAutosave) abortSubmit(store);
    walk(store.root, stopChecks);
  };
}

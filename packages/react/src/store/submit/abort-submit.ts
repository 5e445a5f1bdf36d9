import type { Store } from '../store';
import type { Submission } from './submission';

/** Cancels whatever is waiting, and disowns a running handler unless that is the `caller`. */
export function abortSubmit(store: Store, caller?: Submission): void {
  for (const wait of store.waits) wait.cancelled = true;
  for (const queued of store.queuedSubmissions.splice(0)) queued.resolve(false);
  const { submission } = store;
  if (submission === caller || submission?.isCallingHandler) return;
  store.submission = undefined;
  submission?.controller.abort();
}

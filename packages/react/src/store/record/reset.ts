import type { Store } from '../store';
import { abortSubmit } from '../submit/submit';
import { walk } from '../tree/node';
import { setInitialValue } from './initial-values';
import { clearNodeState, writeValue } from './write';

/** Starts over from `values`. */
export function reset(store: Store, values: unknown): void {
  const { root } = store;
  abortSubmit(store);
  walk(root, (node) => clearNodeState(store, node));
  writeValue(store, root, values);
  setInitialValue(store, root, values);
  store.submitCount = 0;
  store.submitError = undefined;
  store.failedSubmit = undefined;
  store.composing = undefined;
}

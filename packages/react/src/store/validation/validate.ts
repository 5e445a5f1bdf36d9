import type { Store } from '../store';
import { type Node, walk } from '../tree/node';
import { forgetUnavailable } from './async-checks';
import { delegatingAncestor } from './delegates';
import { revealErrors, setComposing } from './feedback';
import type { Wait } from './waits';

/**
 * Starts every check that lacks an answer at and under `targets`, and calls `done` when all have
 * one. The sync rules run again too, as one may read the clock or have thrown last time.
 */
export function awaitChecks(store: Store, targets: readonly Node[], done: Wait['done']): void {
  setComposing(store, false);
  store.waits.add({ targets, cancelled: false, done });
  const runAgain = (node: Node): void => {
    if (node.validation.reached) store.stale.add(node);
    forgetUnavailable(node);
  };
  for (const target of targets) {
    walk(target, runAgain);
    const owner = delegatingAncestor(target);
    if (owner) runAgain(owner);
  }
}

/** Checks everything at and under `targets`, shows the errors, and says whether there were none. */
export function validate(store: Store, targets: readonly Node[]): Promise<boolean> {
  store.host?.syncFromDom();
  return new Promise((resolve) => {
    const conclude = (cancelled: boolean): void => {
      store.update(() => resolve(cancelled ? false : revealErrors(store, targets)));
    };
    store.update(() => awaitChecks(store, targets, conclude));
  });
}

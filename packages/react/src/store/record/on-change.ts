import { type Store, valueAt } from '../store';
import { release } from '../tree/draft';
import { type Node, pathOf } from '../tree/node';
import type { FormActions } from '../types';

/** How many edits in a row `onChange` may answer with another. */
const MAX_CHAIN = 50;

/** Keeps an edit for `onChange`, which hears of it once the update is over. */
export function noteChange(store: Store, node: Node): void {
  if (!store.options.onChange) return;
  const value = release(store.draft, valueAt(store, node));
  store.unreportedChanges.push({ path: pathOf(node), value });
}

function endlessChain(path: string): Error {
  return new Error(
    `onChange keeps setting values: "${path}" changed after ${MAX_CHAIN} rounds. Check its path before you set one.`,
  );
}

/** Tells `onChange` of each edit, and then of those that it made. Throws the first error at the end. */
export function reportChanges(store: Store, actions: FormActions<unknown>): void {
  if (store.isReportingChanges || !store.unreportedChanges.length) return;
  const errors: unknown[] = [];
  // Depth first, so that a handler which answers each edit with several is stopped as soon.
  const report = (depth: number): void => {
    for (const change of store.unreportedChanges.splice(0)) {
      if (depth > MAX_CHAIN) throw endlessChain(change.path);
      try {
        store.options.onChange?.(change, actions);
      } catch (error) {
        errors.push(error);
      }
      report(depth + 1);
    }
  };
  store.isReportingChanges = true;
  try {
    report(0);
  } finally {
    store.isReportingChanges = false;
  }
  if (errors.length) throw errors[0];
}

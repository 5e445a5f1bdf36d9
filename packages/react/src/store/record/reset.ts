import type { Store } from '../store';
import { abortSubmit } from '../submit/abort-submit';
import type { Submission } from '../submit/submission';
import { lineage, type Node, walk } from '../tree/node';
import { clearServerError } from '../validation/errors';
import { cancelWaitsAt } from '../validation/waits';
import { withDefaults } from './defaults';
import { forgetInitialOutputs } from './dirty';
import { forgetEdits, isAddedRow, setInitialValueInPlace } from './initial-values';
import { followRows } from './rows';
import { unlessEvent } from './unless-event';
import { clearNodeState, writeValue } from './write';

/** What `reset(values)` starts over from. */
export function valuesForReset({ schema, options, root }: Store, values: unknown): unknown {
  return unlessEvent(values) ? withDefaults(schema, options, values) : root.record.initialValue;
}

function restore(store: Store, node: Node, value: unknown): void {
  walk(node, (inner) => clearNodeState(store, inner));
  writeValue(store, node, value);
  setInitialValueInPlace(node, value);
  forgetInitialOutputs(store, node);
}

/** Starts over from `values`. A submit whose handler is the `caller` goes on. */
export function reset(store: Store, values: unknown, caller?: Submission): void {
  abortSubmit(store, caller);
  restore(store, store.root, values);
  forgetEdits(store.root);
  store.editCount++;
  store.lastSave = undefined;
  store.submitCount = 0;
  store.submitError = undefined;
  store.isSubmitSuccessful = false;
  store.failedSubmit = undefined;
  store.composing = undefined;
}

/** Puts back the initial value at and under a node, untouched and with no error shown. */
export function resetField(store: Store, node: Node): void {
  if (node.removed) return;
  const { initialValue } = node.record;
  followRows(store, node, initialValue);
  restore(store, node, initialValue);
  // The rows that were loaded are back. One that a save has added still has to be kept out.
  walk(node, ({ record }) => {
    record.removedRows &&= record.removedRows.filter(isAddedRow);
  });
  for (const above of lineage(node)) clearServerError(store, above);
  store.editCount++;
  cancelWaitsAt(store, node);
}

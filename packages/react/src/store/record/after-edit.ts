import type { Store } from '../store';
import { clearStrayErrors } from '../submit/server-errors';
import { lineage, type Node } from '../tree/node';
import { clearServerError } from '../validation/errors';
import { showErrorsAfterEdit } from '../validation/feedback';
import { cancelWaitsAt } from '../validation/waits';
import { noteChange } from './on-change';

/** What any change by the user does besides: it cancels submits, and outdates a server's errors. */
export function afterEdit(store: Store, node: Node): void {
  store.editCount++;
  noteChange(store, node);
  clearStrayErrors(store);
  store.choosers?.holdAround(node);
  showErrorsAfterEdit(store, node);
  for (const above of lineage(node)) clearServerError(store, above);
  cancelWaitsAt(store, node);
}

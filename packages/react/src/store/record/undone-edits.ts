// An imported schema sends `false`, `null` and `[]` as they are, so an undone edit must not leave one behind.
import { isPlain } from '@fieldwise/core/binding';
import { type Store, valueAt } from '../store';
import { lineage, type Node } from '../tree/node';
import { writeValue } from './write';

/** Whether a value shows what its field shows when it has none. */
function looksUntouched({ description }: Node, value: unknown): boolean {
  if (!description) return false;
  const isCheckbox = description.type === 'boolean' && (description.options?.length ?? 0) < 2;
  const fallback = description.getDefault();
  if (isCheckbox) return value == null || value === (fallback ?? false);
  if (fallback != null) return value === undefined;
  if (!isPlain(value)) return value == null || value === '';
  const isRowList = Array.isArray(value) && value.length > description.members.length;
  return (
    !!description.holds && !isRowList && Object.values(value).every((item) => item === undefined)
  );
}

function wasNothing({ description, record }: Node): boolean {
  return !!description?.staysAbsent && record.initialValue == null;
}

/** After an edit: where a field looks again as it did without a value, puts back its lack of one. */
export function forgetUndoneEdit(store: Store, node: Node): void {
  const { parent, record } = node;
  if (!parent || record.initialValue != null || !lineage(node).some(wasNothing)) return;
  // A row or an entry is there for as long as it is on the page, and takes its container with it.
  if (!parent.description?.members.includes(node.key)) {
    if (valueAt(store, node) === undefined) forgetUndoneEdit(store, parent);
    return;
  }
  const value = valueAt(store, node);
  if (!looksUntouched(node, value)) return;
  if (value !== record.initialValue) writeValue(store, node, record.initialValue);
  forgetUndoneEdit(store, parent);
}

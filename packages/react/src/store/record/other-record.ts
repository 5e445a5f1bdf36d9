// New initial values are a newer version of the record, unless they are plainly another one. Its
// edits must then not be kept, as they would be saved into the wrong record.
import { isSameContent, readKey } from '@fieldwise/core/binding';
import type { Store } from '../store';
import { type Node, readAt } from '../tree/node';
import { isRowList } from './initial-values';
import { idOf } from './match-rows';
import { holdsNothing, resembles } from './resembles';
import { reset } from './reset';

/** A record's id. `0` and negative numbers stand in for one that is still to come. */
export function recordId(record: unknown): string | undefined {
  const id = idOf(record, 'id');
  return Number(id) <= 0 ? undefined : id;
}

/** Whether a field on the page is filled in by one record, and differently by the other. */
function showsDifferently(node: Node, before: unknown, after: unknown): boolean {
  const { description, view, key } = node;
  if (!description || key === 'id' || holdsNothing(before)) return false;
  if (description.holds) {
    if (isRowList(node) && readKey(before, 'length') !== readKey(after, 'length')) return true;
    return [...node.children.values()].some((child) =>
      showsDifferently(child, readKey(before, child.key), readKey(after, child.key)),
    );
  }
  // The time of day may be new at every render, as an id may.
  const isTime = description.type === 'date' || !!description.datetime;
  return !!view && !isTime && !isSameContent(before, after);
}

/** Whether the last save may have created `record`, which then has an id that the form had not. */
function isJustSaved({ lastSave, root }: Store, record: unknown): boolean {
  if (!lastSave || lastSave.state === 'failed') return false;
  const isAsSent = (field: Node): boolean =>
    !field.description || resembles(readAt(lastSave.values, field), readAt(record, field), 'id');
  return [...root.children.values()].every((field) => field.key === 'id' || isAsSent(field));
}

/** Whether new initial values have another id than the last that had one. */
export function hasOtherId(store: Store, record: unknown): boolean {
  const id = recordId(record);
  const knownIds = [store.identifiedRecord, store.root.record.initialValue].map(recordId);
  return !!id && !!knownIds[0] && !knownIds.includes(id) && !isJustSaved(store, record);
}

/**
 * An id alone does not tell, since `initialValues: { id: crypto.randomUUID() }` has a new one at every
 * render. With autosave it has to, as nobody looks before the edits are sent.
 */
export function isOtherRecord(store: Store, record: unknown): boolean {
  if (!hasOtherId(store, record)) return false;
  return !!store.hasAutosave || showsDifferently(store.root, store.identifiedRecord, record);
}

/** Starts over from another record. A save of the old one runs on, and no longer bears on the form. */
export function openOtherRecord(store: Store, values: unknown): void {
  if (store.lastSave) store.lastSave.isOfOtherRecord = true;
  store.submission = undefined;
  reset(store, values);
}

// New initial values are a three-way merge: what the user has not edited takes the new value.
import { isPlain, isSameContent, readKey, type Segment } from '@fieldwise/core/binding';
import { type Store, valueAt } from '../store';
import { childOf, type Node } from '../tree/node';
import { runStale } from '../validation/run-rules';
import { currentOutput, forgetInitialOutputs, outputAt, refreshDirty } from './dirty';
import { hasEdits, hasParts, isEdited } from './edited';
import { markReplaced } from './edits';
import { forgetEdits, isRowList, setInitialValueInPlace } from './initial-values';
import { mergeRows } from './merge-rows';
import { holdsNothing, resembles } from './resembles';
import { isSameOutput } from './same-output';
import type { Carried } from './saves';
import { asSent, isTidiedAway, noteTrimmedText } from './sent-text';
import { writeValue } from './write';

/** One merge of a new record into the form. */
export interface Merge {
  readonly store: Store;
  readonly record: unknown;
  /**
   * The record arrived before the last save was answered, so it may be older than that save. Where
   * it is as it was before the save, it says nothing of what became of the edit.
   */
  readonly isEarly: boolean;
}

/** Whether typed text would already be sent as the new value, as "Pen " is as "Pen". */
function keepsText({ store, record }: Merge, node: Node, segments: Segment[]): boolean {
  const hasText = typeof valueAt(store, node) === 'string' || !!node.input;
  if (!hasText || !node.validation.reached || node.description?.skipped) return false;
  const { value } = currentOutput(store, node);
  // A stripped field, such as a repeated password, is sent as nothing whatever it holds.
  if (value === undefined && String(valueAt(store, node)).trim()) return false;
  const next = outputAt(store, record, segments).value;
  noteTrimmedText(store, node, value, next);
  if (isSameOutput(asSent(node, value), next)) return true;
  return (
    !!store.root.validation.delegated && isTidiedAway(store, node, { values: record, segments })
  );
}

function take(merge: Merge, node: Node, next: unknown, segments: Segment[]): void {
  const { store } = merge;
  const current = valueAt(store, node);
  if (!node.computed && !isSameContent(current, next) && !keepsText(merge, node, segments)) {
    markReplaced(store, node, current, next);
    writeValue(store, node, next);
  }
  forgetEdits(node);
  setInitialValueInPlace(node, next);
}

/** Whether a record's value is one from before a save: as it was loaded, or as last sent. */
function predates({ initialValue, earlierValue }: Carried, next: unknown): boolean {
  if (isSameContent(initialValue, next)) return true;
  if (earlierValue === undefined) return false;
  return holdsNothing(earlierValue) ? holdsNothing(next) : resembles(earlierValue, next);
}

function mergeWhole(merge: Merge, node: Node, next: unknown, segments: Segment[]): void {
  const { store, isEarly } = merge;
  const { record } = node;
  const { saved } = record;
  const isStillAwaited = isEarly && !!saved && predates(saved, next);
  if (!isStillAwaited && !isEdited(store, node)) {
    take(merge, node, next, segments);
    return;
  }
  setInitialValueInPlace(node, next);
  // Once it differs from the record, an edit needs no help to be told from it.
  if (!isStillAwaited && !isSameContent(valueAt(store, node), next)) record.saved = undefined;
}

function mergeKeys(merge: Merge, node: Node, next: unknown, segments: Segment[]): void {
  const { members = [] } = node.description ?? {};
  const given = [valueAt(merge.store, node), next].flatMap((value) => Object.keys(value ?? {}));
  const keys = new Set([...members.map(String), ...node.children.keys(), ...given]);
  for (const key of keys) {
    const child = childOf(node, key);
    mergeNode(merge, child, readKey(next, key), [...segments, child.key]);
  }
}

function hasAwaitedSave(node: Node): boolean {
  return !!node.record.saved || [...node.children.values()].some(hasAwaitedSave);
}

/** Merges the part of the record that is at `segments` into a node, and makes it its initial value. */
function mergeNode(merge: Merge, node: Node, next: unknown, segments: Segment[]): void {
  const { store, isEarly } = merge;
  if (!hasParts(store, node)) {
    mergeWhole(merge, node, next, segments);
    return;
  }
  const isList = node.description?.holds === 'items';
  const fits = isPlain(next) && Array.isArray(next) === isList;
  if (!fits && !hasEdits(store, node) && !(isEarly && hasAwaitedSave(node))) {
    take(merge, node, next, segments);
    return;
  }
  // Text or a number where the edited fields should be says nothing about them.
  const parts = typeof next === 'object' && Array.isArray(next) === isList ? next : undefined;
  if (isRowList(node)) {
    const rows = (parts ?? []) as unknown[];
    mergeRows(merge, node, rows, (row, at) => mergeNode(merge, row, rows[at], [...segments, at]));
  } else {
    mergeKeys(merge, node, parts, segments);
  }
  node.record.initialValue = next;
  if (!isRowList(node) && !isEarly && fits) node.record.saved = undefined;
}

/** Makes `record` the initial values, and takes them wherever the user has no edit. */
export function mergeInitialValues(store: Store, record: unknown, { isEarly = false } = {}): void {
  runStale(store);
  refreshDirty(store);
  mergeNode({ store, record, isEarly }, store.root, record, []);
  forgetInitialOutputs(store);
}

// A computed field's value is written into the form's values after each of its runs. It is no edit.
import { type ComputedValue, isPlain, isSameContent } from '@fieldwise/core/binding';
import { type Store, valueAt } from '../store';
import type { Node } from '../tree/node';
import { invalidateReaders } from '../tree/readers';
import { isAsLoaded } from './initial-values';
import { writeValue } from './write';

/** What is kept for a node while it is computed. */
export interface NodeComputed {
  /** What its last run gave. */
  result: ComputedValue;
  /** What the user had entered before a `when` made it computed, and gets back afterwards. */
  entered: { value: unknown } | undefined;
}

function enteredAt(store: Store, node: Node): NodeComputed['entered'] {
  const value = valueAt(store, node);
  return isSameContent(value, node.record.initialValue) ? undefined : { value };
}

/** A write inside a container that stands for nothing, or is of the wrong type, would replace that. */
function canHold(store: Store, { parent, description }: Node): boolean {
  return !parent || !!description?.active || isPlain(valueAt(store, parent));
}

/** Returns whether it wrote. */
function write(store: Store, node: Node, value: unknown): boolean {
  if (isSameContent(valueAt(store, node), value) || !canHold(store, node)) return false;
  const wasAsLoaded = isAsLoaded(store);
  writeValue(store, node, value);
  if (wasAsLoaded) store.computedOver = store.root.record.initialValue;
  return true;
}

/** A field that is no longer computed holds what it would had it never been. */
export function endComputed(store: Store, node: Node, { entered }: NodeComputed): void {
  node.computed = undefined;
  if (node.removed || !node.parent?.validation.reached) return;
  write(store, node, entered ? entered.value : node.record.initialValue);
}

/** Takes what a run of a computed field gave. `wasEditable` says that a `when` has just made it one. */
export function setComputed(
  store: Store,
  node: Node,
  result: ComputedValue,
  wasEditable: boolean,
): void {
  const before = node.computed;
  const entered = wasEditable ? enteredAt(store, node) : before?.entered;
  node.computed = { result, entered };
  const hasWritten = write(store, node, result.value);
  // Its readers go by its result, which the values may have held already or be unable to hold.
  if (!hasWritten && before && !isSameContent(before.result.value, result.value)) {
    invalidateReaders(store, node, 'value');
  }
  // It has just run, and has no need to see its own value.
  if (result.isReusable) store.stale.delete(node);
}

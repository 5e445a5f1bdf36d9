import { readKey, type Segment } from '@fieldwise/core/binding';
import type { Store } from '../store';
import { createDraft, readDraft, writeDraft } from '../tree/draft';
import { lineage, type Node, walk } from '../tree/node';

/** Whether a node is a list whose rows can come, go and move, as a tuple's cannot. */
export function isRowList({ description }: Node): boolean {
  return description?.holds === 'items' && !description.members.length;
}

/** Whether the values are the very initial ones, but for what was computed from them. */
export function isAsLoaded({ draft, root, computedOver }: Store): boolean {
  const { initialValue } = root.record;
  return draft.value === initialValue || computedOver === initialValue;
}

function lengthOf(value: unknown): number {
  return Array.isArray(value) ? value.length : 0;
}

/** Whether a node is a row that the initial values do not have. */
export function isAddedRow({ parent, record }: Node): boolean {
  if (!parent || !isRowList(parent)) return false;
  const { initialKey } = record;
  return initialKey === undefined || Number(initialKey) >= lengthOf(parent.record.initialValue);
}

/** Makes a value the initial one, at and under a node. An added row keeps what it started as. */
export function setInitialValue(node: Node, value: unknown): void {
  node.record.initialValue = value;
  for (const child of node.children.values()) {
    const { initialKey } = child.record;
    if (initialKey !== undefined) setInitialValue(child, readKey(value, initialKey));
  }
}

/** As `setInitialValue`, where the rows stand just as `value` has them. */
export function setInitialValueInPlace(node: Node, value: unknown): void {
  const { record } = node;
  record.initialValue = value;
  record.rearranged = false;
  for (const child of node.children.values()) {
    child.record.initialKey = child.key;
    setInitialValueInPlace(child, readKey(value, child.key));
  }
}

/** Forgets what the user has done at and under a node, and what was saved of it. */
export function forgetEdits(node: Node): void {
  walk(node, ({ record }) => {
    record.setWhole = false;
    record.removedRows = undefined;
    record.hasProvisionalId = false;
    record.sent = undefined;
    record.saved = undefined;
  });
}

/** Where a node is in the initial values. An added row is put into a copy of them, as it started. */
export function locateInitial(store: Store, node: Node): { values: unknown; segments: Segment[] } {
  const draft = createDraft(store.root.record.initialValue);
  const segments: Segment[] = [];
  for (const { key, record } of lineage(node).slice(1)) {
    if (record.initialKey === undefined) {
      segments.push(Math.min(Number(key), lengthOf(readDraft(draft, segments))));
      writeDraft(draft, segments, record.initialValue);
    } else {
      segments.push(record.initialKey);
    }
  }
  return { values: draft.value, segments };
}

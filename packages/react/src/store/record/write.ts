import { describeField, isFilled, isPlain, readKey } from '@fieldwise/core/binding';
import { type Store, valueAt } from '../store';
import { readDraft, release, writeDraft } from '../tree/draft';
import { lineage, type Node, segmentsOf, walk } from '../tree/node';
import { invalidateReaders } from '../tree/readers';
import { markChanged } from '../tree/subscriptions';
import { stopChecks } from '../validation/async-checks';
import { clearServerError } from '../validation/errors';

/** Forgets what the user has done at a node, and its checks. */
export function clearNodeState(store: Store, node: Node): void {
  stopChecks(node);
  node.validation.checks = undefined;
  node.feedback.touched = false;
  node.feedback.showsErrors = false;
  node.feedback.validated = false;
  node.input = undefined;
  store.choosers?.forget(node);
  if (node.computed) node.computed.entered = undefined;
  store.laterEdits?.delete(node);
  store.cache.touched = undefined;
  clearServerError(store, node);
  store.stale.add(node);
}

/** Notes that something inside a node has changed. */
export function markContentChanged(store: Store, container: Node): void {
  store.computedOver = undefined;
  for (const node of lineage(container)) {
    invalidateReaders(store, node, 'deep');
    markChanged(store, node);
  }
}

function isEditableInPlace(store: Store, node: Node): boolean {
  const isLeaf = node.description && !node.description.holds;
  return !isLeaf && isPlain(valueAt(store, node));
}

/** What a write replaces: the node, or else the first thing above it that cannot be edited in place. */
function replacedBy(store: Store, node: Node): Node {
  return lineage(node).find((above) => above === node || !isEditableInPlace(store, above)) ?? node;
}

/** Before a write inside a container that is absent or an instance: keeps what it stood for. */
function materialize({ draft }: Store, container: Node, value: unknown): void {
  const { description } = container;
  const segments = segmentsOf(container);
  const standsForDefault = value === undefined || (!value && !!description?.children.length);
  if (standsForDefault && description?.active) {
    writeDraft(draft, segments, description.getDefault());
  }
  if (value && description?.holds === 'keys') {
    // A copy of an instance lacks what its getters gave.
    for (const key of description.members) {
      writeDraft(draft, [...segments, key], readKey(value, key));
    }
  }
}

/** A tuple that was made on the way to a node has only the items up to the one written. */
function completeTuples(store: Store, replaced: Node, node: Node): void {
  const { schema, draft, options } = store;
  const ancestry = lineage(node);
  for (const { parent, key } of ancestry.slice(ancestry.indexOf(replaced) + 1)) {
    if (!parent || typeof key !== 'number') continue;
    const segments = segmentsOf(parent);
    const { members } = parent.description ?? describeField(schema, segments, draft.value, options);
    const lastItem = [...segments, members?.at(-1) ?? key];
    writeDraft(draft, lastItem, readDraft(draft, lastItem));
  }
}

function isPastEndOfList(store: Store, { parent, key }: Node): boolean {
  if (!parent || typeof key !== 'number') return false;
  const length = readKey(valueAt(store, parent), 'length') ?? 0;
  return key >= (length as number);
}

/** Drops the text that no longer gives its value, and the state of rows that are gone. */
function dropOutdatedState(store: Store, written: Node): void {
  written.input = undefined;
  for (const child of written.children.values()) {
    walk(child, (node) => {
      // A list that is set anew, as with its totals, must not rewrite the number being typed in it.
      const keepsText = node.input?.text && Object.is(node.input.value, valueAt(store, node));
      if (!keepsText) node.input = undefined;
      if (isPastEndOfList(store, node)) walk(node, (gone) => clearNodeState(store, gone));
    });
  }
}

/** Writes a value and makes stale exactly what depended on the old one. */
export function writeValue(store: Store, node: Node, value: unknown): void {
  const replaced = replacedBy(store, node);
  const { parent } = replaced;
  const before = valueAt(store, replaced);
  const isNewKey = !!parent && !Object.hasOwn(valueAt(store, parent) as object, replaced.key);

  if (replaced !== node) materialize(store, replaced, before);
  writeDraft(store.draft, segmentsOf(node), value);
  if (replaced !== node) completeTuples(store, replaced, node);

  const after = release(store.draft, valueAt(store, replaced));
  const staysFilled = isFilled(before) && isFilled(after);
  walk(replaced, (inner) => {
    store.stale.add(inner);
    invalidateReaders(store, inner, 'value', 'deep', 'keys');
    if (!staysFilled) invalidateReaders(store, inner, 'blank');
  });
  dropOutdatedState(store, node);
  if (parent && (isNewKey || after === undefined)) invalidateReaders(store, parent, 'keys');
  markContentChanged(store, replaced);
}

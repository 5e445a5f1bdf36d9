import { isSameContent, printPath, readKey } from '@fieldwise/core/binding';
import { type Store, valueAt } from '../store';
import { isPlainObject } from '../tree/draft';
import { childOf, type Node, segmentsOf } from '../tree/node';
import { markChanged } from '../tree/subscriptions';
import { clearServerError } from '../validation/errors';
import { fieldAt } from '../validation/field-at';
import { afterEdit } from './after-edit';
import { applyLater } from './later-edits';
import { followRows } from './rows';
import { inInitialOrder } from './same-choices';
import type { TextSource, ValidationMessage } from './typed-text';
import { forgetUndoneEdit } from './undone-edits';
import { writeValue } from './write';

/** What the user entered in one field. */
export interface Edit {
  value: unknown;
  /** The text that the value was read from, if it was typed. */
  text?: string;
  source?: TextSource;
  /** Set where no value of the field's type can say that the text is unreadable. */
  validationMessage?: ValidationMessage;
  /** The value is a list whose order the user had no say in, as with checkboxes. */
  unordered?: boolean;
  /** It was picked among options, so `false` is an answer and not a tick that was undone. */
  isPicked?: boolean;
  /** The edit that follows this one, once the value has been read. */
  later?: Promise<Edit>;
}

/** Wherever a new value differs from the old one, a server's errors go. */
export function markReplaced(store: Store, node: Node, before: unknown, after: unknown): void {
  if (isSameContent(before, after)) return;
  clearServerError(store, node);
  if (node.description?.holds) store.choosers?.forget(node);
  for (const child of node.children.values()) {
    markReplaced(store, child, readKey(before, child.key), readKey(after, child.key));
  }
}

/** Makes one edit. Call it inside `store.update`. */
export function edit(store: Store, node: Node, change: Edit): void {
  if (node.removed) return;
  store.laterEdits?.delete(node);
  const { text, source, validationMessage } = change;
  const value = change.unordered ? inInitialOrder(store, node, change.value) : change.value;
  if (!Object.is(valueAt(store, node), value)) {
    followRows(store, node, value);
    const before = valueAt(store, node);
    writeValue(store, node, value);
    markReplaced(store, node, before, value);
    afterEdit(store, node);
  } else if (text !== undefined && text !== (node.input?.text ?? value)) {
    afterEdit(store, node);
  }
  if (validationMessage !== node.input?.validationMessage) store.stale.add(node);
  // Text that is still there was typed for this very value, and may be under the caret.
  const keptText = text ?? (node.input?.text || undefined);
  const typed = { value, validationMessage, source: source ?? node.input?.source };
  node.input = keptText === undefined ? undefined : { text: keptText, ...typed };
  store.maybeDirty.add(node);
  markChanged(store, node);
}

/** Makes one edit as an update of its own. */
export function commitEdit(store: Store, node: Node, change: Edit): void {
  store.update(() => {
    const { value, isPicked } = change;
    // Only a toggle can undo a tick.
    const isAnswer = typeof value === 'boolean' && (isPicked || valueAt(store, node) !== !value);
    edit(store, node, change);
    if (!change.validationMessage && !isAnswer) forgetUndoneEdit(store, node);
    if (change.later)
      applyLater(store, node, change.later, (next) => commitEdit(store, node, next));
  }, 'edit');
}

/** A key that the schema does not know, such as a record's `id`, is kept like an initial one. */
function memberOf(store: Store, parent: Node, key: string): Node {
  try {
    return fieldAt(store, printPath([...segmentsOf(parent), key]));
  } catch {
    return childOf(parent, key);
  }
}

/** Edits many fields, merging objects and replacing anything else. */
export function editMany(store: Store, partial: unknown, base: Node = store.root): void {
  const edits: { node: Node; value: unknown }[] = [];
  const collect = (node: Node, value: unknown): void => {
    if (isPlainObject(value) && node.description?.holds === 'keys') {
      for (const key of Object.keys(value)) collect(memberOf(store, node, key), value[key]);
    } else {
      edits.push({ node, value });
    }
  };
  collect(base, partial ?? {});
  for (const { node, value } of edits) edit(store, node, { value });
}

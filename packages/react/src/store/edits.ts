import {
  describeField,
  isFilled,
  isPlain,
  isSameContent,
  printPath,
  readKey,
} from '@fieldwise/core';
import { hurry, stopSlot } from './async-checks';
import { isRecord, readDraft, release, writeDraft } from './draft';
import { childOf, isWithin, lineage, type Node, segmentsOf, walk } from './node';
import { fieldAt } from './run-rules';
import {
  markChanged,
  markVerdict,
  setServerError,
  type Store,
  valueAt,
  wakeReaders,
} from './store';

/** `onClick={reset}` and `onClick={append}` hand over an event, which is not meant as a value. */
export function unlessEvent(value: unknown): unknown {
  return readKey(value, 'nativeEvent') ? undefined : value;
}

/** Forgets what the user has done at a node, and its checks. */
export function forget(store: Store, node: Node): void {
  node.slots?.forEach(stopSlot);
  node.touched = node.shown = node.judged = node.rearranged = false;
  node.slots = node.text = store.touched = undefined;
  setServerError(store, node);
  store.stale.add(node);
}

/** Notes that something inside a node has changed. */
export function changedInside(store: Store, holder: Node): void {
  store.isDirty = undefined;
  for (const node of lineage(holder)) {
    wakeReaders(store, node, 'deep');
    markChanged(store, node);
  }
}

/** Writes a value and makes stale exactly what depended on the old one. */
export function write(store: Store, node: Node, value: unknown): void {
  const { draft } = store;
  // What is replaced is the node, or else the first thing above it that cannot be edited in place.
  const isOpen = (above: Node): boolean =>
    above !== node && isPlain(valueAt(store, above)) && (!above.info || !!above.info.holds);
  const line = lineage(node);
  const depth = line.findIndex((above) => !isOpen(above));
  const top = line[depth]!;
  const before = valueAt(store, top);
  const isNewKey = !!top.parent && !Object.hasOwn(valueAt(store, top.parent) as object, top.key);
  const holder = top === node ? undefined : top.info;
  if (before === undefined && holder?.active)
    writeDraft(draft, segmentsOf(top), holder.getDefault());
  if (before && holder?.holds === 'keys') {
    // A copy of an instance lacks what its getters gave.
    for (const key of holder.members) {
      writeDraft(draft, [...segmentsOf(top), key], readKey(before, key));
    }
  }
  writeDraft(draft, segmentsOf(node), value);
  // A tuple that was made on the way has only the items up to the one written.
  for (const { parent, key } of line.slice(depth + 1)) {
    if (typeof key !== 'number') continue;
    const segments = segmentsOf(parent!);
    const { members } =
      parent!.info ?? describeField(store.schema, segments, draft.value, store.options);
    const last = [...segments, members?.at(-1) ?? key];
    writeDraft(draft, last, readDraft(draft, last));
  }
  const after = release(draft, valueAt(store, top));
  const staysFilled = isFilled(before) && isFilled(after);
  walk(top, (inner) => {
    store.stale.add(inner);
    wakeReaders(store, inner, 'value', 'deep', 'keys');
    if (!staysFilled) wakeReaders(store, inner, 'blank');
  });
  walk(node, (inner) => {
    // A list that is set anew, as with its totals, must not rewrite the number being typed in it.
    const stands = inner !== node && inner.text && Object.is(inner.typed, valueAt(store, inner));
    if (!stands) inner.text = undefined;
    if (inner === node || typeof inner.key !== 'number') return;
    const length = readKey(valueAt(store, inner.parent!), 'length') ?? 0;
    if (inner.key >= (length as number)) walk(inner, (gone) => forget(store, gone));
  });
  if (top.parent && (isNewKey || after === undefined)) wakeReaders(store, top.parent, 'keys');
  changedInside(store, top);
}

/** What any change by the user does besides: it ends submits, and outdates a server's errors. */
export function noteEdit(store: Store, node: Node): void {
  store.edits++;
  store.lastEdited = node;
  node.muted = false;
  node.shown ||= node.judged || store.options.showErrors === 'change';
  for (const above of lineage(node)) setServerError(store, above);
  for (const wait of store.waits) {
    wait.ended ||= isWithin(node, wait.tops) || wait.tops.some((top) => isWithin(top, [node]));
  }
}

/** Drops a server's errors wherever a new value differs from the old one. */
export function clearChanged(store: Store, node: Node, before: unknown, after: unknown): void {
  if (isSameContent(before, after)) return;
  setServerError(store, node);
  node.rearranged = true;
  for (const kid of node.kids.values()) {
    clearChanged(store, kid, readKey(before, kid.key), readKey(after, kid.key));
  }
}

/** One edit by the user. `text` is what a number or date was read from. */
export function edit(
  store: Store,
  node: Node,
  value: unknown,
  text?: string,
  complaint?: string,
): void {
  if (node.removed) return;
  const before = valueAt(store, node);
  if (!Object.is(before, value)) {
    write(store, node, value);
    clearChanged(store, node, before, value);
    noteEdit(store, node);
  } else if (text !== undefined && text !== node.text) noteEdit(store, node);
  if (complaint !== node.complaint) store.stale.add(node);
  // Text that is still there was typed for this very value, and may be under the caret.
  node.text = text ?? (node.text || undefined);
  node.typed = value;
  node.complaint = complaint;
  markChanged(store, node);
}

/** Edits many fields, merging objects and replacing anything else. */
export function editMany(store: Store, partial: unknown): void {
  const edits: [Node, unknown][] = [];
  const collect = (node: Node, value: unknown): void => {
    if (!isRecord(value) || node.info?.holds !== 'keys') return void edits.push([node, value]);
    for (const key of Object.keys(value)) collect(memberOf(store, node, key), value[key]);
  };
  collect(store.root, partial ?? {});
  for (const [node, value] of edits) edit(store, node, value);
}

/** A key that the schema does not know, such as a record's `id`, is kept like an initial one. */
function memberOf(store: Store, parent: Node, key: string): Node {
  try {
    return fieldAt(store, printPath([...segmentsOf(parent), key]));
  } catch {
    return childOf(parent, key);
  }
}

/** Starts or ends IME composition, during which new errors and requests are held back. */
export function compose(store: Store, composing: boolean): void {
  if (composing === !!store.composing) return;
  store.composing?.forEach((node) => markChanged(store, node));
  store.composing = composing ? new Set() : undefined;
  for (const node of store.pending) {
    node.slots?.forEach((slot) => slot.check ?? stopSlot(slot));
    if (!composing) store.stale.add(node);
  }
}

/** The user has left a field. */
export function leave(store: Store, node: Node): void {
  compose(store, false);
  if (!node.touched) store.touched = undefined;
  node.touched = true;
  if (!node.shown) node.muted = false;
  node.shown ||= node.judged || store.options.showErrors !== 'submit';
  markVerdict(store, node);
  walk(node, (inner) => inner.slots?.forEach((slot) => hurry(store, inner, slot)));
}

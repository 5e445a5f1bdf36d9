// What each submit carried, so that its answer and the record that follows find their fields.
import { isSameContent, readKey, type Segment } from '@fieldwise/core/binding';
import { type Store, valueAt } from '../store';
import { release } from '../tree/draft';
import { childOf, type Node, segmentsOf, walk } from '../tree/node';
import { hasParts, isEdited, partsOf, rowsOf } from './edited';
import { isRowList } from './initial-values';
import { mergeInitialValues } from './merge';

/** The values of one submit, on their way to the server. */
export interface Save {
  state: 'pending' | 'accepted' | 'failed';
  readonly isDraft: boolean;
  /** The form has gone on to another record since, so its answer is no news. */
  isOfOtherRecord?: boolean;
  readonly values: unknown;
  /** The initial values when it was sent. */
  readonly initialValues: unknown;
  /** The store's `editCount` when it was sent. */
  readonly editCount: number;
  /** Each list's rows, in the order in which they were sent. */
  readonly rows: Map<Node, readonly Node[]>;
  /** Where an earlier save has left it open whether the server holds the initial value. */
  readonly uncertainPaths: Segment[][];
}

/** What a save carried of one node that was edited, or had edits under it. */
export interface Carried {
  readonly save: Save;
  readonly value: unknown;
  /** The node's initial value at the time. */
  readonly initialValue: unknown;
  /** What the save before this one sent there. Its record may arrive while this one runs. */
  earlierValue?: unknown;
  /** A list's rows. */
  rows: readonly Node[] | undefined;
  /** The rows that had been removed from a list. */
  readonly removedRows: readonly Node[];
}

/** Notes what a save carries at and under a node, and says whether there is any edit among it. */
function noteCarried(store: Store, save: Save, node: Node, outerList?: Node): boolean {
  const { record, description } = node;
  if (description?.skipped && !save.isDraft) return false;
  const isList = hasParts(store, node) && description?.holds === 'items';
  const rows = isList ? rowsOf(store, node) : undefined;
  if (rows) save.rows.set(node, rows);

  const isOwnEdit = isEdited(store, node);
  // A patch holds a list whole or not at all.
  const patchedAt = outerList ?? (isList ? node : undefined);
  if (isOwnEdit && (record.sent || record.saved)) {
    save.uncertainPaths.push(segmentsOf(patchedAt ?? node));
  }
  const parts = partsOf(store, node).filter((part) => noteCarried(store, save, part, patchedAt));
  if (!isOwnEdit && !parts.length) return false;
  // A list that has edits only inside its rows must stay open to the server's new rows and order.
  if (isRowList(node) && !isOwnEdit) return true;
  const { initialValue, removedRows = [] } = record;
  record.sent = { save, value: valueAt(store, node), initialValue, rows, removedRows };
  return true;
}

function noteEarlierValues(save: Save, earlier: Save, node: Node, value: unknown): void {
  const { sent } = node.record;
  if (sent?.save === save) sent.earlierValue = value;
  for (const [key, child] of earlier.rows.get(node)?.entries() ?? node.children) {
    noteEarlierValues(save, earlier, child, readKey(value, key));
  }
}

export function startSave(store: Store, isDraft: boolean): Save {
  const { draft, root, editCount, lastSave } = store;
  const save: Save = {
    state: 'pending',
    isDraft,
    values: release(draft, draft.value),
    initialValues: root.record.initialValue,
    editCount,
    rows: new Map(),
    uncertainPaths: [],
  };
  noteCarried(store, save, root);
  if (lastSave) noteEarlierValues(save, lastSave, root, lastSave.values);
  store.lastSave = save;
  return save;
}

/** Visits the rows that the user has removed as well, since a save may have carried them. */
function walkWithRemoved(root: Node, visit: (node: Node) => void): void {
  walk(root, (node) => {
    visit(node);
    node.record.removedRows?.forEach((row) => walkWithRemoved(row, visit));
  });
}

/** From here on, what a save carried is no longer the user's to defend. */
export function acceptSave(store: Store, save: Save): void {
  save.state = 'accepted';
  walkWithRemoved(store.root, ({ record }) => {
    if (record.sent?.save !== save) return;
    record.saved = record.sent;
    record.sent = undefined;
  });
}

/** A save that seemed accepted was not, as a later answer says. Its edits are the user's again. */
export function revokeSave(store: Store, save: Save): void {
  save.state = 'failed';
  walkWithRemoved(store.root, ({ record }) => {
    if (record.saved?.save !== save) return;
    record.sent = record.saved;
    record.saved = undefined;
  });
}

/** Ends a save. A record that arrived meanwhile was merged around its edits, and is merged again. */
export function settleSave(store: Store, save: Save, isAccepted: boolean): void {
  if (save.state === 'accepted') return;
  if (isAccepted) acceptSave(store, save);
  else save.state = 'failed';
  const { initialValue } = store.root.record;
  if (store.lastSave === save && initialValue !== save.initialValues) {
    mergeInitialValues(store, initialValue, { isEarly: true });
  }
}

/** The node that was at a path when a save was sent, if it still holds what was sent. */
export function nodeAsSent(store: Store, save: Save, segments: Segment[]): Node | undefined {
  let node = store.root;
  for (const key of segments) node = save.rows.get(node)?.[Number(key)] ?? childOf(node, key);
  if (node.removed || save.isOfOtherRecord) return undefined;
  // An error about the whole form is why the save failed, whatever was typed meanwhile.
  if (store.editCount === save.editCount || !node.parent) return node;
  const sent = segments.reduce(readKey, save.values);
  return isSameContent(sent, valueAt(store, node)) ? node : undefined;
}

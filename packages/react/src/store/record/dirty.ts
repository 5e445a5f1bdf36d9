// A field is dirty when it would be sent differently from its initial value.
import {
  type ComputedValues,
  describeField,
  type FieldDescription,
  isPlain,
  printPath,
  readKey,
  writeKey,
} from '@fieldwise/core/binding';
import { isUnreadable } from '../state/shown-value';
import { type Store, valueAt } from '../store';
import { childOf, isWithin, lineage, type Node, pathOf, walk } from '../tree/node';
import { markChanged } from '../tree/subscriptions';
import { isAddedRow, isAsLoaded, locateInitial } from './initial-values';
import { isSameOutput } from './same-output';
import { asSent, isTidiedAway } from './sent-text';

/** What the output holds at one path, less what its children answer for. */
export interface OwnOutput {
  /** A leaf's cast value, or what stands in for a container that is not there. */
  readonly value?: unknown;
  /** Set for a container that is there: how many rows it has, or zero for an object. */
  readonly rowCount?: number;
}

function ownOutput(field: FieldDescription | undefined, raw: unknown): OwnOutput {
  // What no schema describes, such as a record's `id`, is sent as it is.
  if (!field || (!field.type && !field.skipped)) return { value: raw };
  if (!field.hasOutputChildren) return { value: field.output };
  return { rowCount: field.holds === 'items' ? field.children.length : 0 };
}

export function currentOutput(store: Store, node: Node): OwnOutput {
  // An unreached node has a description only if something shows it.
  if (!node.description && !isInOutput(node.parent)) return {};
  return ownOutput(node.description, valueAt(store, node));
}

function isInOutput(node: Node | undefined): boolean {
  if (!node) return true;
  const { description, parent } = node;
  return description ? description.hasOutputChildren || !!description.output : isInOutput(parent);
}

/** What a path would be sent as, were the form to hold `values`. */
export function outputAt(
  { schema, options }: Store,
  values: unknown,
  segments: FieldDescription['segments'],
  computedValues?: ComputedValues,
): OwnOutput {
  const raw = segments.reduce(readKey, values);
  try {
    const field = describeField(schema, segments, values, {
      context: options.context,
      computedValues,
    });
    return ownOutput(field, raw);
  } catch {
    // The schema does not name the path, or one of its callbacks threw.
    return { value: raw };
  }
}

/** Keeps what computed fields give, so that the rows which read a total do not each work it out. */
function rememberComputed(): ComputedValues {
  const byPath = new Map<string, { value: unknown }>();
  return {
    get: (segments) => byPath.get(printPath(segments)),
    set: (segments, value) => byPath.set(printPath(segments), { value }),
  };
}

function initialOutput(store: Store, node: Node, ofInitial: ComputedValues): OwnOutput {
  const { record } = node;
  if (!record.initialOutput) {
    const { values, segments } = locateInitial(store, node);
    const isInitial = values === store.root.record.initialValue;
    record.initialOutput = outputAt(store, values, segments, isInitial ? ofInitial : undefined);
  }
  return record.initialOutput;
}

export function holdsUnreadableText({ input, validation }: Node): boolean {
  if (!input || !validation.reached) return false;
  return !!input.validationMessage || isUnreadable(input.value);
}

function hasMovedRows(list: Node, rowCount: number): boolean {
  for (let index = 0; index < rowCount; index++) {
    if (childOf(list, index).record.initialKey !== index) return true;
  }
  return false;
}

/** The schema runs no node for a key that it does not name, so those are looked for here. */
function noteUnknownKeys(store: Store, node: Node): void {
  const value = valueAt(store, node);
  const { initialValue } = node.record;
  if (!isPlain(value) || value === initialValue) return;
  for (const key of Object.keys({ ...value, ...(initialValue as object) })) {
    const isNew = !node.children.has(key);
    if (isNew && readKey(value, key) !== readKey(initialValue, key))
      store.maybeDirty.add(childOf(node, key));
  }
}

/** The fields of a list's last row look up their path once more after that row has gone. */
function isPastLastRow(store: Store, node: Node): boolean {
  if (node.validation.reached) return false;
  return lineage(node).some((row) => isAddedRow(row) && valueAt(store, row) === undefined);
}

function differsFromInitial(store: Store, node: Node, ofInitial: ComputedValues): boolean {
  if (node.removed || isPastLastRow(store, node)) return false;
  if (node.description?.skipped !== true && holdsUnreadableText(node)) return true;
  if (isAsLoaded(store)) {
    // Its run has just found what the initial value is sent as, which spares the first edit that work.
    if (node.validation.reached) node.record.initialOutput ??= currentOutput(store, node);
    return false;
  }
  const now = currentOutput(store, node);
  if (now.rowCount === 0) noteUnknownKeys(store, node);
  // A value without a schema that nothing has changed can only come or go with its container.
  if (!node.description && valueAt(store, node) === node.record.initialValue) return false;
  const initial = initialOutput(store, node, ofInitial);
  if (now.rowCount !== initial.rowCount) return true;
  if (now.rowCount !== undefined) return node.record.rearranged && hasMovedRows(node, now.rowCount);
  if (isSameOutput(asSent(node, now.value), asSent(node, initial.value))) return false;
  return !store.root.validation.delegated || !isTidiedAway(store, node, locateInitial(store, node));
}

/** Compares the nodes that ran, or whose initial value changed. No other can have come to differ. */
export function refreshDirty(store: Store): void {
  const { dirty, maybeDirty } = store;
  if (!maybeDirty.size) return;
  const ofInitial = rememberComputed();
  for (const node of maybeDirty) {
    const differs = differsFromInitial(store, node, ofInitial);
    if (differs === dirty.has(node)) continue;
    if (differs) dirty.add(node);
    else dirty.delete(node);
    store.cache.dirty = undefined;
    for (const above of lineage(node)) markChanged(store, above);
  }
  maybeDirty.clear();
}

/** Whether anything at or under a node is dirty. */
export function isDirty(store: Store, node: Node): boolean {
  if (store.dirty.has(node)) return true;
  if (!node.children.size) return false;
  for (const other of store.dirty) {
    if (isWithin(other, node)) return true;
  }
  return false;
}

/** The node under whose path a dirty one is reported: for an item of a checkbox group, the group. */
function reportedAs(node: Node): Node {
  const { parent, description, view } = node;
  const isPartOfValue =
    parent?.record.setWhole || (parent?.description && !parent.description.holds);
  const isOwnField = !!view && node.validation.reached;
  return parent && isPartOfValue && !description?.holds && !isOwnField ? parent : node;
}

/** `true` at the path of each dirty field and list. */
export function collectDirty(store: Store): Record<string, boolean> {
  const reported = new Set<Node>();
  for (const node of store.dirty) {
    const isGroup = node.description?.holds === 'keys';
    const hasDirtyField = isGroup && [...node.children.values()].some((c) => isDirty(store, c));
    if (!hasDirtyField) reported.add(reportedAs(node));
  }
  const dirty = {};
  for (const node of reported) writeKey(dirty, pathOf(node), true);
  return dirty;
}

/** After the initial values, the schema or the context changed: compares anew what is under a node. */
export function forgetInitialOutputs(store: Store, under = store.root): void {
  walk(under, (node) => {
    node.record.initialOutput = undefined;
    if (node.description?.isLeftOver) store.stale.add(node);
    store.maybeDirty.add(node);
  });
}

import {
  type Alternatives,
  autoFieldsWord,
  describeField,
  type FieldDescription,
  isSameContent,
  readKey,
  type Segment,
} from '@fieldwise/core/binding';
import type { ReactNode } from 'react';
import { hintOf, withMetaDefaults } from '../../controls/field-meta';
import { fieldState } from '../../store/state/field-state';
import { listState } from '../../store/state/list-state';
import { type Store, valueAt } from '../../store/store';
import { type FieldNode, lineage, type Node, segmentsOf } from '../../store/tree/node';
import { shownError, shownWarning } from '../../store/validation/feedback';

interface Captions {
  type: string | undefined;
  label: string;
  hint: ReactNode;
  alternatives: Alternatives | undefined;
  /** It is read-only or disabled, so nothing can be added, moved, removed or chosen. */
  isLocked: boolean;
}

/** A group of named fields, a list's rows, or a record's entries. */
export interface ContainerShape extends Captions {
  layout: 'group' | 'rows' | 'entries';
  /** The children that the schema names. */
  keys: readonly Segment[];
  /** The keys of its entries, or the React keys of its rows. */
  others: readonly Segment[];
  /** The container's own message to show now. */
  error: string | undefined;
  warning: string | undefined;
  /** A group that is not there, so that nothing in it is checked, or that has no end. */
  absent?: boolean;
  /** A group that starts closed while it is absent, as opening all of its kind might never end. */
  onDemand?: boolean;
}

/** How a path is laid out. It keeps its identity while only the values inside it change. */
type Shape =
  | { layout: 'none' }
  | ({ layout: 'field' } & Captions)
  | ({ layout: 'empty' } & Captions)
  | ContainerShape;

const shapes = /* @__PURE__ */ new WeakMap<Node, { description: FieldDescription; shape: Shape }>();

/** Levels past which a group is taken to require itself without end. */
const ENDLESS = 100;

function nestsAtLeast(node: Node, levels: number): boolean {
  if (levels === 0) return true;
  return [...node.children.values()].some(
    (child) => child.validation.reached && nestsAtLeast(child, levels - 1),
  );
}

function isAbsent(node: Node): boolean {
  return !node.validation.childKeys?.length;
}

function isOnDemand({ parent, description }: FieldNode): boolean {
  if (!parent) return false;
  if (isAbsent(parent) && !description.required) return true;
  // A group with the keys of one around it is taken to be recursive.
  return lineage(parent).some((above) =>
    isSameContent(above.description?.members, description.members),
  );
}

/** The `type` of the schema for a key that an object does not name, if it has one. */
export function typeAt(store: Store, node: Node, key: Segment): string | undefined {
  const { schema, draft, options, choosers } = store;
  const settings = { context: options.context, chosenAlternative: choosers?.chosenAt };
  try {
    return describeField(schema, [...segmentsOf(node), key], draft.value, settings).type;
  } catch {
    return undefined;
  }
}

/** Goes by the value, as an entry that is still blank has its row but no place in the output. */
function entryKeys(store: Store, node: FieldNode): Segment[] {
  const { members, children, takesOthers } = node.description;
  const value = valueAt(store, node);
  const held = takesOthers && typeof value === 'object' ? Object.keys(value ?? {}) : [];
  const named = new Set(members);
  const reached = new Set(children);
  const keys = value === undefined ? children : held;
  return keys.filter((key) => !named.has(key) && (reached.has(key) || typeAt(store, node, key)));
}

/** The fields of the alternatives that are not taken stay out of sight, unless they hold something. */
function shownMembers(store: Store, node: FieldNode): readonly Segment[] {
  const { members, alternatives } = node.description;
  if (!alternatives) return members;
  const hidden = new Set<Segment>(alternatives.options.flatMap(({ keys }) => keys));
  for (const key of alternatives.options[alternatives.taken]?.keys ?? []) hidden.delete(key);
  const value = valueAt(store, node);
  return members.filter((key) => !hidden.has(key) || readKey(value, key) !== undefined);
}

function isLocked({ options }: Store, { description }: FieldNode): boolean {
  return description.readOnly || !!options.readOnly || !!options.disabled;
}

/** Whether the schema gives an object or a list one control for all of it. */
function hasOwnControl(store: Store, node: FieldNode): boolean {
  const { holds, members, options, meta } = node.description;
  if (options) return true;
  const isList = holds === 'items' && !members.length;
  if (!isList && !meta?.field) return false;
  const field = fieldState(store, node);
  const request = withMetaDefaults(field, {});
  return !!(request.as ?? request.type ?? request.options ?? (isList && field.options));
}

function captionsOf(store: Store, node: FieldNode): Captions {
  const { word, messages } = store.language;
  const { parent, description } = node;
  const { type, label, meta, alternatives } = description;
  const hint =
    (hintOf(meta) as ReactNode) ??
    (typeof meta?.description === 'string' ? meta.description : undefined);
  // "This", the root's name in messages, would make a button of "Add to This".
  const isUnnamedRoot = !parent && label === word('root');
  return {
    type,
    hint,
    alternatives,
    isLocked: isLocked(store, node),
    label: isUnnamedRoot ? autoFieldsWord('list', messages) : label,
  };
}

function computeShape(store: Store, node: FieldNode): Shape {
  const { type, holds, skipped, members, takesOthers } = node.description;
  // A ref is worked out from other fields, and there is nothing to enter.
  if (skipped || type === 'ref') return { layout: 'none' };
  const captions = captionsOf(store, node);
  const isList = holds === 'items' && !members.length;
  if (!holds || hasOwnControl(store, node)) return { ...captions, layout: 'field' };

  const error = shownError(node);
  const keys = shownMembers(store, node);
  const rowKeys = (): readonly Segment[] =>
    takesOthers || isList ? listState(store, node).keys.slice(members.length) : [];
  const others = holds === 'items' ? rowKeys() : entryKeys(store, node);
  const container = { ...captions, error, warning: shownWarning(node), keys, others };
  const isBare = !keys.length && !others.length && !error && !container.warning;
  if (isBare && node.description.readOnly) return { ...captions, layout: 'empty' };
  if (isList) return { ...container, layout: 'rows' };
  if (!members.length && takesOthers) return { ...container, layout: 'entries' };
  if (!keys.length && !takesOthers && !error) return { ...captions, layout: 'empty' };

  const onDemand = isOnDemand(node);
  const absent = isAbsent(node) || (onDemand && nestsAtLeast(node, ENDLESS));
  return { ...container, layout: 'group', absent, onDemand };
}

/** A field's shape. An edit inside a group costs nothing for its other fields. */
export function shapeOf(store: Store, node: FieldNode): Shape {
  const { description } = node;
  const last = shapes.get(node);
  const isSameGroup =
    last?.description === description &&
    last.shape.layout === 'group' &&
    !description.takesOthers &&
    !description.alternatives &&
    last.shape.isLocked === isLocked(store, node) &&
    last.shape.error === shownError(node) &&
    last.shape.warning === shownWarning(node);
  if (isSameGroup) return last.shape;
  const next = computeShape(store, node);
  const shape = last && isSameContent(last.shape, next) ? last.shape : next;
  shapes.set(node, { description, shape });
  return shape;
}

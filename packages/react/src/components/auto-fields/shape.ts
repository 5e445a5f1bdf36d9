import {
  describeField,
  type FieldDescription,
  isSameContent,
  type Segment,
} from '@fieldwise/core/binding';
import { fieldState } from '../../store/state/field-state';
import { listState } from '../../store/state/list-state';
import type { Store } from '../../store/store';
import { type FieldNode, lineage, type Node, segmentsOf } from '../../store/tree/node';
import { shownError } from '../../store/validation/feedback';

interface Captions {
  type: string | undefined;
  label: string;
  hint: string | undefined;
}

/** A group of named fields, a list's rows, or a record's entries. */
export interface ContainerShape extends Captions {
  layout: 'group' | 'rows' | 'entries';
  /** The keys of a group or a record, or the React keys of rows. */
  keys: readonly Segment[];
  /** The container's own message to show now. */
  error: string | undefined;
  /** A group that is not there, so that nothing in it is checked, or that has no end. */
  absent?: boolean;
  /** A group that starts closed while it is absent, as opening all of its kind might never end. */
  onDemand?: boolean;
}

/** How a path is laid out. It keeps its identity while only the values inside it change. */
type Shape = { layout: 'none' } | ({ layout: 'field' } & Captions) | ContainerShape;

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

/** Whether the schema has a rule for a key that it does not name. */
function hasRuleFor({ schema, draft, options }: Store, node: Node, key: Segment): boolean {
  try {
    const { context } = options;
    return !!describeField(schema, [...segmentsOf(node), key], draft.value, { context }).type;
  } catch {
    return false;
  }
}

function captionsOf({ parent, description }: FieldNode): Captions {
  const { type, label, meta } = description;
  const hint = typeof meta?.description === 'string' ? meta.description : undefined;
  // "This", the root's name in messages, would make a button of "Add to This".
  return { type, hint, label: !parent && label === 'This' ? 'the list' : label };
}

function computeShape(store: Store, node: FieldNode): Shape {
  const { type, holds, skipped, members, children, options } = node.description;
  // A ref is worked out from other fields, and there is nothing to enter.
  if (skipped || type === 'ref') return { layout: 'none' };
  const captions = captionsOf(node);
  const isList = holds === 'items' && !members.length;
  const hasOneControl = !holds || options || (isList && fieldState(store, node).options);
  if (hasOneControl) return { ...captions, layout: 'field' };

  const error = shownError(node);
  if (isList) return { ...captions, error, layout: 'rows', keys: listState(store, node).keys };
  const named = new Set(members);
  const others = children.filter((key) => !named.has(key) && hasRuleFor(store, node, key));
  const isRecord = !members.length && hasRuleFor(store, node, 'key');
  if (isRecord) return { ...captions, error, layout: 'entries', keys: others };

  const onDemand = isOnDemand(node);
  const absent = isAbsent(node) || (onDemand && nestsAtLeast(node, ENDLESS));
  return { ...captions, error, layout: 'group', keys: [...members, ...others], absent, onDemand };
}

/** A field's shape. An edit inside a group costs nothing for its other fields. */
export function shapeOf(store: Store, node: FieldNode): Shape {
  const { description } = node;
  const last = shapes.get(node);
  const isSameGroup =
    last?.description === description &&
    last.shape.layout === 'group' &&
    last.shape.error === shownError(node);
  if (isSameGroup) return last.shape;
  const next = computeShape(store, node);
  const shape = last && isSameContent(last.shape, next) ? last.shape : next;
  shapes.set(node, { description, shape });
  return shape;
}

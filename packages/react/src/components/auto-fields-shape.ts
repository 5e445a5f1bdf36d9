import { describeField, isSameContent, type Segment } from '@fieldwise/core';
import { fieldState, shownError } from '../store/field-state';
import { type Node, segmentsOf } from '../store/node';
import { listState } from '../store/rows';
import type { Store } from '../store/store';

/** How a path is laid out. It keeps its identity while only the values inside it change. */
export interface Shape {
  /** One control, a group of named fields, a list's rows, or a record's entries. */
  layout: 'none' | 'field' | 'group' | 'rows' | 'entries';
  type?: string | undefined;
  label?: string;
  hint?: string | undefined;
  /** The keys of a group or a record, or the React keys of rows. */
  keys?: readonly Segment[];
  /** The holder's own message to show now. */
  error?: string | undefined;
  /** A group that is not there, so that nothing in it is checked, or that has no end. */
  absent?: boolean;
  /** A group that starts closed while it is absent, as opening all of its kind might never end. */
  onDemand?: boolean;
}

const shapes = /* @__PURE__ */ new WeakMap<Node, { info: unknown; shape: Shape }>();

/** Levels past which a group is taken to require itself without end. */
const ENDLESS = 100;

function nests(node: Node, levels: number): boolean {
  return !levels || [...node.kids.values()].some((kid) => kid.reached && nests(kid, levels - 1));
}

function isOnDemand({ parent, info }: Node): boolean {
  if (!parent) return false;
  if (!parent.children?.length && !info!.required) return true;
  for (let above: Node | undefined = parent; above; above = above.parent) {
    if (isSameContent(above.info?.members, info!.members)) return true;
  }
  return false;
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

function computeShape(store: Store, node: Node): Shape {
  const { type, label, meta, holds, skipped, members, children, options } = node.info!;
  // A ref is worked out from other fields, and there is nothing to enter.
  if (skipped || type === 'ref') return { layout: 'none' };
  const hint = typeof meta?.description === 'string' ? meta.description : undefined;
  // "This", the root's name in messages, would make a button of "Add to This".
  const common = { type, hint, label: !node.parent && label === 'This' ? 'the list' : label };
  const isList = holds === 'items' && !members.length;
  if (!holds || options || (isList && fieldState(store, node).options)) {
    return { ...common, layout: 'field' };
  }
  const error = shownError(node);
  if (isList) return { ...common, error, layout: 'rows', keys: listState(store, node).keys };
  const named = new Set(members);
  const others = children.filter((key) => !named.has(key) && hasRuleFor(store, node, key));
  if (!members.length && hasRuleFor(store, node, 'key')) {
    return { ...common, error, layout: 'entries', keys: others };
  }
  const onDemand = isOnDemand(node);
  return {
    ...common,
    error,
    layout: 'group',
    keys: [...members, ...others],
    absent: !node.children?.length || (onDemand && nests(node, ENDLESS)),
    onDemand,
  };
}

/** A described node's shape. An edit inside a group costs nothing for its other fields. */
export function shapeOf(store: Store, node: Node): Shape {
  const last = shapes.get(node);
  const { info } = node;
  const isGroup = last?.shape.layout === 'group';
  if (isGroup && last.info === info && last.shape.error === shownError(node)) return last.shape;
  const next = computeShape(store, node);
  const shape = last && isSameContent(last.shape, next) ? last.shape : next;
  shapes.set(node, { info, shape });
  return shape;
}

import {
  type Answer,
  type Check,
  type CheckInputs,
  type FieldDescription,
  type Issue,
  type ReadKind,
  readKey,
  type Segment,
} from '@fieldwise/core';

/** How one node depends on another: by a read, or by having an issue that names it. */
export type Link = ReadKind | 'issue';

export type CheckState = 'waiting' | 'running' | 'aborted' | 'answered' | 'reused';

/** One async test of one field, for one set of inputs. */
export interface Slot {
  inputs: CheckInputs;
  /** It has a reason to run and no answer yet. */
  pending: boolean;
  /** Its pause is over. */
  ready?: boolean;
  timer?: ReturnType<typeof setTimeout> | undefined;
  check?: Check | undefined;
  answer?: Answer;
  /** Tells the store's observer. */
  report(state: CheckState): void;
}

/** All that the form knows about one path, but its value. A row's nodes move with the row. */
export interface Node {
  readonly parent: Node | undefined;
  key: Segment;
  /** By key as text, so that `0` and `'0'` are one child. */
  kids: Map<string, Node>;
  /** The schema's view of it. Absent for a path that has only been read or named. */
  info?: FieldDescription;
  /** The `children` that its kids were last brought in line with. */
  children?: readonly Segment[] | undefined;
  /** A whole run would check it. */
  reached: boolean;
  /** It belonged to a row that is gone. */
  removed?: boolean;
  /** The nodes that depend on this one. */
  readers: Partial<Record<Link, Set<Node>>>;
  /** The sets of readers that this node is in. */
  reads: Set<Set<Node>>;
  /** What its own rules found, by the node that each issue names. */
  issues: ReadonlyMap<Node, Issue[]>;
  serverError?: string | undefined;
  slots?: Map<string, Slot> | undefined;
  /** The ids of its tests that turned out to return a promise. */
  slowTests?: Set<string>;
  /** The value that is not dirty. */
  base: unknown;
  /** It is a list whose rows no longer line up with those of `base`. */
  rearranged?: boolean;
  /** The text that its number or date was read from. */
  text?: string | undefined;
  /** The value that `text` gave. */
  typed?: unknown;
  /** While `text` is empty: what the browser says of text that it will not hand over. */
  complaint?: string | undefined;
  touched?: boolean;
  /** Its errors are shown. */
  shown?: boolean;
  /** A submit or `validate` has been here, so an edit shows its errors at once. */
  judged?: boolean;
  /** Its error was revealed along with others, and is not to be announced. */
  muted?: boolean;
  rowKey?: string;
  /** Cached snapshot for its field, and whether that is still current. */
  snapshot?: unknown;
  current?: boolean;
  listeners?: Set<() => void>;
}

/** Shared by the nodes that have no kids or no issues, and never written to. */
const EMPTY = /* @__PURE__ */ new Map<never, never>();

export function createNode(parent: Node | undefined, key: Segment, base: unknown): Node {
  return {
    parent,
    key,
    kids: EMPTY,
    issues: EMPTY,
    reached: !parent,
    readers: {},
    reads: new Set(),
    base,
  };
}

/** A node's child, made if need be. */
export function childOf(parent: Node, key: Segment): Node {
  let child = parent.kids.get(String(key));
  if (!child) {
    if (parent.kids === EMPTY) parent.kids = new Map();
    parent.kids.set(String(key), (child = createNode(parent, key, readKey(parent.base, key))));
  }
  return child;
}

export function nodeAt(root: Node, segments: readonly Segment[]): Node {
  return segments.reduce(childOf, root);
}

/** The nodes from the root down to this one. */
export function lineage(node: Node): Node[] {
  const line = node.parent ? lineage(node.parent) : [];
  line.push(node);
  return line;
}

export function segmentsOf(node: Node): Segment[] {
  return lineage(node)
    .slice(1)
    .map(({ key }) => key);
}

/** What some values hold at a node's path. */
export function readAt(values: unknown, { parent, key }: Node): unknown {
  return parent ? readKey(readAt(values, parent), key) : values;
}

/** Whether a node is one of `tops` or under one. */
export function isWithin(node: Node, tops: readonly Node[]): boolean {
  return tops.includes(node) || (!!node.parent && isWithin(node.parent, tops));
}

/** Visits a node and everything under it, parents first. */
export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node);
  for (const kid of node.kids.values()) walk(kid, visit);
}

/** Records that `reader` belongs to a set of readers, until its next run. */
export function addReader(readers: Set<Node>, reader: Node): void {
  if (!reader.removed) reader.reads.add(readers.add(reader));
}

import {
  type FieldDescription,
  type FieldReport,
  printPath,
  readKey,
  type Segment,
} from '@fieldwise/core/binding';
import type { Issue } from '@fieldwise/core';
import type { NodeComputed } from '../record/computed';
import type { OwnOutput } from '../record/dirty';
import type { Carried } from '../record/saves';
import type { TextSource, ValidationMessage } from '../record/typed-text';
import type { AsyncCheck } from '../validation/async-checks';
import type { Readers, Reads } from './readers';
import type { NodeView } from './subscriptions';

/** All that the form knows about one path, but its value. A row's nodes move with the row. */
export interface Node {
  readonly parent: Node | undefined;
  key: Segment;
  /** By key as text, so that `0` and `'0'` are one child. */
  children: Map<string, Node>;
  /** It belonged to a row that is gone. */
  removed: boolean;
  /** The schema's view of it. A path that has only been read or named has none. */
  description: FieldDescription | undefined;
  readonly readers: Readers;
  /** For a long list: stands for all of its rows, to the rules that go through them. It is no child. */
  anyRow: Node | undefined;
  readonly validation: NodeValidation;
  readonly record: NodeRecord;
  readonly feedback: NodeFeedback;
  input: TypedInput | undefined;
  computed: NodeComputed | undefined;
  /** Made when something first shows the node. */
  view: NodeView | undefined;
}

/** A node that the schema has described. */
export interface FieldNode extends Node {
  description: FieldDescription;
}

/** What the last run of a node's own rules left. */
interface NodeValidation {
  /** A whole run would check it. */
  reached: boolean;
  /** The keys of the children that a whole run would check, in its order. */
  childKeys: readonly Segment[] | undefined;
  readonly reads: Reads;
  /** What its rules found, by the node that each issue names. */
  issues: ReadonlyMap<Node, Issue[]>;
  /** The same for its `warn` steps. */
  warnings: ReadonlyMap<Node, Issue[]>;
  /** By the id of the test. */
  checks: Map<string, AsyncCheck> | undefined;
  /** The ids of its tests that turned out to return a promise. */
  asyncTestIds: Set<string> | undefined;
  /** Set where another library judges all that is under it. */
  delegated: FieldReport['delegated'];
  /** The fields that go on showing that library's last error, while its next answer is pending. */
  keptErrors?: Set<Node>;
}

/** How a node stands to the initial values. */
interface NodeRecord {
  /** The value that is not dirty. For a row that was added, the value that it started as. */
  initialValue: unknown;
  /** Its key in its parent's initial value. A row that was added has none. */
  initialKey: Segment | undefined;
  /** What the initial value would be sent as, once that was asked for. */
  initialOutput: OwnOutput | undefined;
  /** The edit that a save is carrying, or failed to deliver. */
  sent: Carried | undefined;
  /** The edit that the server accepted, until the initial value catches up with it. */
  saved: Carried | undefined;
  /** What another library, or the server, made of the text that was last sent. */
  sentText: { typed: string; sent: string } | undefined;
  /** It is a list whose rows may no longer line up with those of `initialValue`. */
  rearranged: boolean;
  /** It is a list of choices, tags or files that was set as one value. */
  setWhole: boolean;
  /** A list's rows that the user removed, and that a new record must not bring back. */
  removedRows: readonly Node[] | undefined;
  /** It is a saved row whose id, if it has one, may not be the server's yet. */
  hasProvisionalId: boolean;
  /** Until when a save waits for the id of this row. */
  idDueAt?: number;
  /** React's key for it, if it is a row. */
  reactKey: string | undefined;
}

/** What the user has done at a node, and so what they are told of it. */
interface NodeFeedback {
  touched: boolean;
  showsErrors: boolean;
  /** A submit or `validate` has been here, so an edit shows its errors at once. */
  validated: boolean;
  /** Its error was revealed along with others, and is not to be announced. */
  muted: boolean;
  serverError: string | undefined;
  /** The server's error is about a value that is no longer here, and comes before the schema's. */
  leadsWithServerError?: boolean;
}

/** The text that a node's value was read from. */
interface TypedInput {
  readonly text: string;
  /** The value that `text` gave. */
  readonly value: unknown;
  /** While `text` is empty: what the browser says of text that it will not hand over. */
  readonly validationMessage: ValidationMessage | undefined;
  readonly source?: TextSource | undefined;
}

/** Shared by the nodes that have no children or no issues, and never written to. */
const EMPTY = /* @__PURE__ */ new Map<never, never>();

export function createNode(parent: Node | undefined, key: Segment, initialValue: unknown): Node {
  return {
    parent,
    key,
    children: EMPTY,
    removed: false,
    description: undefined,
    readers: {},
    anyRow: undefined,
    validation: {
      reached: !parent,
      childKeys: undefined,
      reads: { sets: [], count: 0, displaced: undefined },
      issues: EMPTY,
      warnings: EMPTY,
      checks: undefined,
      asyncTestIds: undefined,
      delegated: undefined,
    },
    record: {
      initialValue,
      initialKey: key,
      initialOutput: undefined,
      sent: undefined,
      saved: undefined,
      sentText: undefined,
      rearranged: false,
      setWhole: false,
      removedRows: undefined,
      hasProvisionalId: false,
      reactKey: undefined,
    },
    feedback: {
      touched: false,
      showsErrors: false,
      validated: false,
      muted: false,
      serverError: undefined,
    },
    input: undefined,
    computed: undefined,
    view: undefined,
  };
}

export function isDescribed(node: Node): node is FieldNode {
  return node.description !== undefined;
}

/** A node's child, made if need be. */
export function childOf(parent: Node, key: Segment): Node {
  const existing = parent.children.get(String(key));
  if (existing) return existing;
  const { initialValue, rearranged } = parent.record;
  const child = createNode(parent, key, rearranged ? undefined : readKey(initialValue, key));
  if (rearranged) child.record.initialKey = undefined;
  if (parent.children === EMPTY) parent.children = new Map();
  parent.children.set(String(key), child);
  return child;
}

/** A child under the key that the schema gave, which knows an index from a key that looks like one. */
export function canonicalChild(parent: Node, key: Segment): Node {
  const child = childOf(parent, key);
  if (child.record.initialKey === child.key) child.record.initialKey = key;
  child.key = key;
  return child;
}

export function nodeAt(root: Node, segments: readonly Segment[]): Node {
  return segments.reduce(childOf, root);
}

/** The node at a path, if one has been made. */
export function findNode(root: Node, segments: readonly Segment[]): Node | undefined {
  let node: Node | undefined = root;
  for (const key of segments) node = node?.children.get(String(key));
  return node;
}

/** The nodes from the root down to this one. */
export function lineage(node: Node): Node[] {
  const nodes = node.parent ? lineage(node.parent) : [];
  nodes.push(node);
  return nodes;
}

export function segmentsOf(node: Node): Segment[] {
  if (!node.parent) return [];
  const segments = segmentsOf(node.parent);
  segments.push(node.key);
  return segments;
}

export function pathOf(node: Node): string {
  return printPath(segmentsOf(node));
}

/** What some values hold at a node's path. */
export function readAt(values: unknown, { parent, key }: Node): unknown {
  return parent ? readKey(readAt(values, parent), key) : values;
}

/** Whether a node is `ancestor` or is under it. */
export function isWithin(node: Node, ancestor: Node): boolean {
  if (node === ancestor) return true;
  return !!node.parent && isWithin(node.parent, ancestor);
}

/** Visits a node and everything under it, parents first. */
export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node);
  for (const child of node.children.values()) walk(child, visit);
}

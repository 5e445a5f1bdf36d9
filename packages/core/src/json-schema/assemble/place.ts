import type { Segment } from '../../path/segments';
import type { AnySchema } from '../../schema/schema';
import type { Formats } from '../formats/format-rules';
import { ANY_TYPE, type Fork, type Kind, type Node, type Presence, TYPES } from '../node';
import type { Messages } from './messages';

/** What the schemas of one import share. */
export interface Workshop {
  formats: Formats;
  /** The schema of a place. The same place always gives the same one. */
  schemaAt(place: Place): AnySchema;
  /** A schema that only says whether a value satisfies a node. */
  judgeOf(node: Node): AnySchema;
}

/** A place in the data, with every subschema that is known to apply there. */
export interface Place {
  workshop: Workshop;
  roots: readonly Node[];
  presence: Presence;
  messages: Messages;
  /** It is only ever run strictly and for its verdict, so it has no defaults. */
  judging: boolean;
}

/** What applies to a value of one kind: for certain, and depending on the value. */
export interface Spread {
  nodes: Node[];
  forks: Fork[];
}

export function idsOf(nodes: readonly Node[]): string {
  return nodes.map(({ id }) => id).join();
}

export function cached<K, V>(
  cache: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = make()));
  return value;
}

export function allows(node: Node, kind: Kind): boolean {
  return !!(node.possible & TYPES[kind]);
}

export function possibleTypes(nodes: readonly Node[]): number {
  return nodes.reduce((types, node) => types & node.possible, ANY_TYPE);
}

/** The branches of a fork that a value of this kind could end up in. */
export function candidates(fork: Fork, kind: Kind): Node[] {
  if (fork.keyword !== 'if') return fork.branches.filter((branch) => allows(branch, kind));
  return allows(fork.test, kind) ? fork.branches : [fork.branches[1]];
}

/**
 * Gathers the nodes that apply with the given ones, each once. A fork that has one candidate is no
 * fork, and `choose` says which branches of the others to go into.
 */
export function spread(
  roots: readonly Node[],
  kind: Kind,
  choose?: (fork: Fork) => readonly Node[],
): Spread {
  const nodes = new Set<Node>();
  const forks: Fork[] = [];
  const gather = (node: Node): void => {
    if (nodes.has(node)) return;
    nodes.add(node);
    node.allOf.forEach(gather);
    for (const fork of node.forks) {
      const branches = candidates(fork, kind);
      if (branches.length < 2) branches.forEach(gather);
      else forks.push(fork);
    }
  };
  roots.forEach(gather);
  // What is certain comes first, so that its title and its default win.
  if (choose) for (const fork of forks) choose(fork).forEach(gather);
  return { nodes: [...nodes], forks };
}

/** Whether a node's `properties` or `patternProperties` speak of a key. */
export function describesKey(node: Node, key: string): boolean {
  return (
    node.properties.has(key) || node.patternProperties.some(({ pattern }) => pattern.test(key))
  );
}

export function isClosed(node: Node): boolean {
  return node.additionalProperties?.types === 0;
}

/** The subschemas that some nodes have for a child. A key that is not allowed is its object's error. */
export function childNodes(nodes: readonly Node[], key: Segment): Node[] {
  const found = new Set<Node | undefined>();
  for (const node of nodes) {
    if (typeof key === 'number') found.add(node.prefixItems[key] ?? node.items);
    else if (describesKey(node, key)) {
      found.add(node.properties.get(key));
      for (const entry of node.patternProperties)
        if (entry.pattern.test(key)) found.add(entry.node);
    } else if (!isClosed(node)) found.add(node.additionalProperties);
  }
  return [...found].filter((node) => !!node);
}

/** The place of a child, given the nodes that apply to its parent. */
export function childPlace(parent: Place, nodes: readonly Node[], key: Segment): Place {
  const required = (name: string): Presence =>
    nodes.some((node) => node.required.has(name)) ? 'required' : 'optional';
  return {
    ...parent,
    roots: childNodes(nodes, key),
    presence: typeof key === 'number' ? 'item' : required(key),
    messages: parent.messages.at(key),
  };
}

/** The keys that nodes name, those with a schema first. */
export function namedKeys(nodes: readonly Node[]): string[] {
  const keys = [
    ...nodes.flatMap((node) => [...node.properties.keys()]),
    ...nodes.flatMap((node) => [...node.required]),
  ];
  return [...new Set(keys)];
}

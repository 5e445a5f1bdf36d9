import type { Segment } from '../../path/segments';
import type { AnySchema } from '../../schema/schema';
import type { Formats } from '../formats/format-rules';
import { ANY_TYPE, type Branching, type Kind, type Node, type Presence, TYPES } from '../node';
import type { Messages } from './messages';

/** What the schemas of one import share. */
export interface ImportContext {
  formats: Formats;
  /** The schema of a location. The same location always gives the same one. */
  schemaAt(location: InstanceLocation): AnySchema;
  /** A schema that only says whether a value satisfies a node. */
  validatorOf(node: Node): AnySchema;
}

/** A location in the data, with every subschema that is known to apply there. */
export interface InstanceLocation {
  context: ImportContext;
  roots: readonly Node[];
  presence: Presence;
  messages: Messages;
  /** It is only ever run strictly and for its verdict, so it has no defaults. */
  validateOnly: boolean;
  /** At and under it no default is filled in, as that would break a rule above. */
  withoutDefaults?: boolean;
  /** A key or an `if` has picked the branch that it is in, so a form replaces another's constant. */
  isInPickedBranch?: boolean;
  /** A form's variant of a container that says nothing of its contents, and so takes any. */
  isOpen?: boolean;
  /**
   * - `entry`: a property that its object does not name.
   * - `deciding`: a key that picks a branch, which is for the user to fill in.
   * - `omitted`: a form leaves out the `null`, `false` or `[]` that it holds.
   * - `leftOver`, `stray`: only branches that are not taken name it. A form drops it, or keeps it.
   * - `misfit`: a stray that is shown, as its field is the only way to take such a branch.
   */
  role?: 'entry' | 'deciding' | 'omitted' | 'leftOver' | 'stray' | 'misfit' | undefined;
}

/** Equal for the locations that share a schema. */
export function locationKey(location: InstanceLocation): string {
  const { roots, presence, messages, role } = location;
  const { validateOnly, withoutDefaults, isInPickedBranch, isOpen } = location;
  const flags = [validateOnly, withoutDefaults, isInPickedBranch, isOpen].map((flag) => +!!flag);
  return `${idsOf(roots)} ${presence} ${role} ${flags.join('')} ${messages.id}`;
}

/** What applies to a value of one kind: for certain, and depending on the value. */
export interface Subschemas {
  nodes: Node[];
  branchings: Branching[];
}

export function idsOf(nodes: readonly Node[]): string {
  return nodes.map(({ id }) => id).join();
}

export function allows(node: Node, kind: Kind): boolean {
  return !!(node.possibleTypes & TYPES[kind]);
}

export function possibleTypes(nodes: readonly Node[]): number {
  return nodes.reduce((types, node) => types & node.possibleTypes, ANY_TYPE);
}

/** The branches of a branching that a value of this kind could end up in. */
export function candidates(branching: Branching, kind: Kind): Node[] {
  if (branching.keyword !== 'if')
    return branching.branches.filter((branch) => allows(branch, kind));
  return allows(branching.test, kind) ? branching.branches : [branching.otherwise];
}

/**
 * Gathers the nodes that apply with the given ones, each once. A branching that has one candidate is no
 * branching, and `choose` says which branches of the others to go into.
 */
export function collectSubschemas(
  roots: readonly Node[],
  kind: Kind,
  choose?: (branching: Branching) => readonly Node[],
): Subschemas {
  const nodes = new Set<Node>();
  const branchings: Branching[] = [];
  const gather = (node: Node): void => {
    if (nodes.has(node)) return;
    nodes.add(node);
    node.allOf.forEach(gather);
    for (const branching of node.branchings) {
      const branches = candidates(branching, kind);
      if (branches.length < 2) branches.forEach(gather);
      else branchings.push(branching);
    }
  };
  roots.forEach(gather);
  // What is certain comes first, so that its title and its default win.
  if (choose) for (const branching of branchings) choose(branching).forEach(gather);
  return { nodes: [...nodes], branchings };
}

/** Whether a node's `properties` or `patternProperties` speak of a key. */
export function describesKey(node: Node, key: string): boolean {
  return (
    node.properties.has(key) || node.patternProperties.some(({ pattern }) => pattern.test(key))
  );
}

/** Whether a property is marked `readOnly`, itself or through a reference. */
export function isReadOnly(roots: readonly Node[]): boolean {
  const [kind] = (['object', 'array', 'string', 'number', 'boolean'] as const).filter(
    (each) => possibleTypes(roots) & TYPES[each],
  );
  const { nodes } = collectSubschemas(roots, kind ?? 'mixed');
  return (
    nodes.find((node) => node.annotations?.readOnly !== undefined)?.annotations?.readOnly === true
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

/** The location of a child, given the nodes that apply to its parent. */
export function childLocation(
  parent: InstanceLocation,
  nodes: readonly Node[],
  key: Segment,
): InstanceLocation {
  const required = (name: string): Presence =>
    nodes.some((node) => node.required.has(name)) ? 'required' : 'optional';
  const roots = childNodes(nodes, key);
  const isEntry =
    typeof key === 'string' && roots.length > 0 && !nodes.some((node) => node.properties.has(key));
  return {
    ...parent,
    roots,
    isOpen: false,
    role: isEntry ? 'entry' : undefined,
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

import { JsonSchemaError } from '../document-error';
import {
  ANY_TYPE,
  below,
  commonValues,
  type Fork,
  inPlace,
  kindOf,
  type Node,
  TYPES,
} from '../node';
import { MAX_NESTING } from './nesting';

/** How many subschemas one may hold, counting each use of a shared one, before it is vast. */
const VAST = 10_000;

/** Walks depth first with a stack of its own, since references may chain without limit. */
function walk(
  roots: Iterable<Node>,
  edgesOf: (node: Node) => Node[],
  onLoop: (from: Node, to: Node) => void,
  onLeave?: (node: Node) => void,
): Iterable<Node> {
  const isOpen = new Map<Node, boolean>();
  const stack: [Node, Iterator<Node>][] = [];
  const enter = (node: Node): void => {
    isOpen.set(node, true);
    stack.push([node, edgesOf(node).values()]);
  };
  for (const root of roots) {
    if (!isOpen.has(root)) enter(root);
    while (stack.length) {
      const [node, edges] = stack.at(-1)!;
      const next: Node | undefined = edges.next().value;
      if (!next) {
        stack.pop();
        isOpen.set(node, false);
        onLeave?.(node);
      } else if (isOpen.get(next)) onLoop(node, next);
      else if (!isOpen.has(next)) enter(next);
    }
  }
  return isOpen.keys();
}

const takesNull = (node: Node): boolean => !!(node.possible & TYPES.null);

function typesOfFork(fork: Fork): number {
  const { branches } = fork;
  const reached =
    fork.keyword === 'if'
      ? (fork.test.possible & fork.branches[0].possible) | fork.branches[1].possible
      : branches.reduce((types, branch) => types | branch.possible, 0);
  const present = reached & ~TYPES.null;
  const passing =
    fork.keyword === 'if'
      ? Number(takesNull(branches[takesNull(fork.test) ? 0 : 1]!))
      : branches.filter(takesNull).length;
  return present | ((fork.keyword === 'oneOf' ? passing === 1 : passing) ? TYPES.null : 0);
}

function valuesOfFork({ branches }: Fork): unknown[] | undefined {
  const lists = branches.map(({ listed, possible }) => (possible === TYPES.null ? [null] : listed));
  return lists.every((list) => !!list) ? [...new Set(lists.flat())] : undefined;
}

/** Works out what a node could accept, from the nodes that apply in its place. */
export function summarize(node: Node): Node {
  const { allOf, forks, not, orNull } = node;
  const listed = commonValues([
    node.values,
    ...allOf.map((other) => other.listed),
    ...forks.map(valuesOfFork),
  ]);
  const types = [
    listed?.reduce<number>((all, value) => all | TYPES[value === null ? 'null' : kindOf(value)], 0),
    not && takesNull(not) ? ~TYPES.null : undefined,
    ...allOf.map((other) => other.possible),
    ...forks.map(typesOfFork),
  ];
  node.possible = types.reduce<number>((all, some) => all & (some ?? ANY_TYPE), node.types);
  if (orNull) node.possible |= TYPES.null;
  node.listed = listed && orNull ? [...listed, null] : listed;
  return node;
}

/** Finds where a document recurses, and refuses one that would never get to the next value. */
export function checkGraph(root: Node): void {
  const edgesOf = (node: Node): Node[] => [...inPlace(node), ...below(node)];
  const sizes = new Map<Node, number>();
  const measure = (node: Node): void => {
    const size = edgesOf(node).reduce((sum, other) => sum + (sizes.get(other) ?? 0), 1);
    sizes.set(node, size);
    node.vast = size > VAST;
  };
  const nodes = walk([root], edgesOf, (from) => (from.loops = true), measure);
  const depths = new Map<Node, number>();
  const refuseLoop = (from: Node, to: Node): never => {
    const problem = `leads back to ${to.pointer} without going into a property or an item, so it would never end.`;
    throw new JsonSchemaError(problem, from.pointer, '$ref');
  };
  walk(nodes, inPlace, refuseLoop, (node) => {
    const applied = inPlace(node);
    const depth = applied.reduce((deepest, other) => Math.max(deepest, depths.get(other)! + 1), 0);
    if (depth > MAX_NESTING) {
      const problem = `goes through more than ${MAX_NESTING} nested references and subschemas for one value.`;
      throw new JsonSchemaError(problem, node.pointer);
    }
    depths.set(node, depth);
    node.loops ||= applied.some((other) => other.loops);
    summarize(node);
  });
}

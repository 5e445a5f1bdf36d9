import { JsonSchemaError } from '../document-error';
import {
  ANY_TYPE,
  childSubschemas,
  commonValues,
  type Branching,
  inPlaceSubschemas,
  kindOf,
  type Node,
  TYPES,
} from '../node';
import { MAX_NESTING } from './nesting';

/** How many subschemas one may hold, counting each use of a shared one, before it is huge. */
const MAX_EXPANDED_SIZE = 10_000;

/** Walks depth first with a stack of its own, since references may chain without limit. */
function walk(
  roots: Iterable<Node>,
  edgesOf: (node: Node) => Node[],
  onLoop: (from: Node, to: Node) => void,
  onLeave?: (node: Node) => void,
): Iterable<Node> {
  const isOpen = new Map<Node, boolean>();
  const stack: { node: Node; edges: Iterator<Node> }[] = [];
  const enter = (node: Node): void => {
    isOpen.set(node, true);
    stack.push({ node, edges: edgesOf(node).values() });
  };
  for (const root of roots) {
    if (!isOpen.has(root)) enter(root);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { node, edges } = top;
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

const takesNull = (node: Node): boolean => !!(node.possibleTypes & TYPES.null);

function typesOfBranching(branching: Branching): number {
  if (branching.keyword === 'if') {
    const { test, then, otherwise } = branching;
    const present =
      ((test.possibleTypes & then.possibleTypes) | otherwise.possibleTypes) & ~TYPES.null;
    return takesNull(takesNull(test) ? then : otherwise) ? present | TYPES.null : present;
  }
  const present =
    branching.branches.reduce((types, branch) => types | branch.possibleTypes, 0) & ~TYPES.null;
  const takingNull = branching.branches.filter(takesNull).length;
  const passesNull = branching.keyword === 'oneOf' ? takingNull === 1 : takingNull > 0;
  return passesNull ? present | TYPES.null : present;
}

function valuesOfBranching({ branches }: Branching): unknown[] | undefined {
  const lists = branches.map(({ allowedValues, possibleTypes }) =>
    possibleTypes === TYPES.null ? [null] : allowedValues,
  );
  return lists.every((list) => !!list) ? [...new Set(lists.flat())] : undefined;
}

/** Works out what a node could accept, from the nodes that apply in its location. */
export function summarize(node: Node): Node {
  const { allOf, branchings, not, orNull } = node;
  const allowedValues = commonValues([
    node.values,
    ...allOf.map((other) => other.allowedValues),
    ...branchings.map(valuesOfBranching),
  ]);
  const types = [
    allowedValues?.reduce<number>(
      (all, value) => all | TYPES[value === null ? 'null' : kindOf(value)],
      0,
    ),
    not && takesNull(not) ? ~TYPES.null : undefined,
    ...allOf.map((other) => other.possibleTypes),
    ...branchings.map(typesOfBranching),
  ];
  node.possibleTypes = types.reduce<number>((all, some) => all & (some ?? ANY_TYPE), node.types);
  if (orNull) node.possibleTypes |= TYPES.null;
  node.allowedValues = allowedValues && orNull ? [...allowedValues, null] : allowedValues;
  return node;
}

/** Finds where a document recurses, and refuses one that would never get to the next value. */
export function checkGraph(root: Node): void {
  const edgesOf = (node: Node): Node[] => [...inPlaceSubschemas(node), ...childSubschemas(node)];
  const sizes = new Map<Node, number>();
  const measure = (node: Node): void => {
    const size = edgesOf(node).reduce((sum, other) => sum + (sizes.get(other) ?? 0), 1);
    sizes.set(node, size);
    node.isHuge = size > MAX_EXPANDED_SIZE;
  };
  const markRecursive = (node: Node): void => {
    node.isRecursive = true;
  };
  const nodes = walk([root], edgesOf, markRecursive, measure);
  const depths = new Map<Node, number>();
  const refuseLoop = (from: Node, to: Node): never => {
    const problem = `leads back to ${to.pointer} without going into a property or an item, so it would never end.`;
    throw new JsonSchemaError(problem, from.pointer, '$ref');
  };
  walk(nodes, inPlaceSubschemas, refuseLoop, (node) => {
    const applied = inPlaceSubschemas(node);
    const depth = applied.reduce(
      (deepest, other) => Math.max(deepest, (depths.get(other) ?? 0) + 1),
      0,
    );
    if (depth > MAX_NESTING) {
      const problem = `goes through more than ${MAX_NESTING} nested references and subschemas for one value.`;
      throw new JsonSchemaError(problem, node.pointer);
    }
    depths.set(node, depth);
    node.isRecursive ||= applied.some((other) => other.isRecursive);
    summarize(node);
  });
}

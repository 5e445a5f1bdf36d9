import { candidates } from '../assemble/location';
import { commonValues, type Kind, kindOf, type Node } from '../node';

/** The only values of one kind that all of some nodes could accept, where they are listed. */
export function listedValuesOf(nodes: readonly Node[], kind: Kind): readonly unknown[] | undefined {
  const known = new Map<Node, readonly unknown[] | undefined>();
  const valuesOf = (node: Node): readonly unknown[] | undefined => {
    if (known.has(node)) return known.get(node);
    const ofBranchings = node.branchings.map((branching) => {
      const lists = candidates(branching, kind).map(valuesOf);
      return lists.every((list) => !!list) ? [...new Set(lists.flat())] : undefined;
    });
    const values = commonValues([node.values, ...node.allOf.map(valuesOf), ...ofBranchings]);
    known.set(node, values);
    return values;
  };
  const all = commonValues([
    ...nodes.map(valuesOf),
    kind === 'boolean' ? [true, false] : undefined,
  ]);
  return all?.filter((value) => value !== null && kindOf(value) === kind);
}

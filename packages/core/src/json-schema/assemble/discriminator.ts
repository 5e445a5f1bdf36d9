import { cached } from '../cached';
import { commonValues, type Branching, newNode, type Node } from '../node';
import { summarize } from '../read/graph';
import { candidates, childNodes, collectSubschemas } from './location';

/** A key whose value tells the objects of an `anyOf` or `oneOf` apart. */
export interface Discriminator {
  key: string;
  branches: Map<unknown, Node>;
  /** Gives the key every branch's values as its options. */
  offering: Node;
  /** With no branch there is one thing to report: the key. */
  requiring: Node;
}

const known = /* @__PURE__ */ new WeakMap<Branching, Discriminator | null>();

/** The branch for each value of a key, if every branch lists its values and no two share one. */
function branchesByValue(
  branches: readonly { node: Node; nodes: Node[] }[],
  key: string,
): Map<unknown, Node> | undefined {
  const byValue = new Map<unknown, Node>();
  for (const { node, nodes } of branches) {
    const values = commonValues(childNodes(nodes, key).map(({ allowedValues }) => allowedValues));
    if (!values) return undefined;
    for (const value of values) {
      if (typeof value === 'object' || byValue.has(value)) return undefined;
      byValue.set(value, node);
    }
  }
  return byValue;
}

function find(branching: Branching): Discriminator | null {
  const branches = candidates(branching, 'object').map((node) => ({
    node,
    ...collectSubschemas([node], 'object'),
  }));
  const keys = branches[0]?.nodes.flatMap((node) => [...node.properties.keys()]) ?? [];
  for (const key of keys) {
    const byValue = branchesByValue(branches, key);
    if (!byValue) continue;
    const options = summarize(newNode('', { values: [...byValue.keys()], listsOptions: true }));
    return {
      key,
      branches: byValue,
      offering: newNode('', { properties: new Map([[key, options]]) }),
      requiring: newNode('', { required: new Set([key]) }),
    };
  }
  return null;
}

export function discriminatorOf(branching: Branching): Discriminator | null {
  return branching.keyword === 'if' ? null : cached(known, branching, () => find(branching));
}

import { commonValues, type Fork, newNode, type Node } from '../node';
import { summarize } from '../read/graph';
import { cached, candidates, childNodes, spread } from './place';

/** A key whose value tells the objects of an `anyOf` or `oneOf` apart. */
export interface Discriminator {
  key: string;
  branches: Map<unknown, Node>;
  /** Gives the key every branch's values as its options. */
  offering: Node;
  /** With no branch there is one thing to report: the key. */
  requiring: Node;
}

const known = /* @__PURE__ */ new WeakMap<Fork, Discriminator | null>();

function find(fork: Fork): Discriminator | null {
  const branches = candidates(fork, 'object').map((node) => ({
    node,
    ...spread([node], 'object'),
  }));
  for (const key of branches[0]!.nodes.flatMap((node) => [...node.properties.keys()])) {
    const byValue = new Map<unknown, Node>();
    const tellsApart = branches.every(({ node, nodes }) =>
      commonValues(childNodes(nodes, key).map(({ listed }) => listed))?.every(
        (value) => typeof value !== 'object' && !byValue.has(value) && byValue.set(value, node),
      ),
    );
    if (!tellsApart) continue;
    const options = summarize(newNode('', { values: [...byValue.keys()], offers: true }));
    return {
      key,
      branches: byValue,
      offering: newNode('', { properties: new Map([[key, options]]) }),
      requiring: newNode('', { required: new Set([key]) }),
    };
  }
  return null;
}

export function discriminatorOf(fork: Fork): Discriminator | null {
  return fork.keyword === 'if' ? null : cached(known, fork, () => find(fork));
}

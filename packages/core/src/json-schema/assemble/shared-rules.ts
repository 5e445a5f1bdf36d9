// The rules of a container that look at more than one child, and so can be broken by filling one in.
import type { Segment } from '../../path/segments';
import { cached } from '../cached';
import { inPlaceSubschemas, newNode, type Node } from '../node';
import { summarize } from '../read/graph';
import type { ApplicableSchemas } from './applicable-schemas';
import { childNodes, describesKey, isClosed } from './location';

const rulesByContainer = /* @__PURE__ */ new WeakMap<ApplicableSchemas, Node[]>();
const subschemasByRule = /* @__PURE__ */ new WeakMap<Node, Set<Node>>();

function readsEveryChild(node: Node): boolean {
  const { minProperties, maxProperties } = node.limits;
  const countsKeys = (minProperties ?? maxProperties) !== undefined;
  return countsKeys || !!(node.values || node.uniqueItems || node.contains || node.propertyNames);
}

/** A node's shared rules, each as a node of its own. */
function rulesOf(node: Node): Node[] {
  const { pointer, values, not, uniqueItems, contains, propertyNames, limits } = node;
  const { maxProperties, minContains, maxContains } = limits;
  const anything = newNode(pointer);
  const parts: (Partial<Node> | false | undefined)[] = [
    ...node.branchings.map((branching) => ({ branchings: [branching] })),
    values && { values },
    not && { not },
    uniqueItems && { uniqueItems },
    contains && { contains, limits: { minContains, maxContains } },
    propertyNames && { propertyNames },
    maxProperties !== undefined && { limits: { maxProperties } },
    isClosed(node) && {
      properties: new Map([...node.properties.keys()].map((key) => [key, anything])),
      patternProperties: node.patternProperties.map((entry) => ({ ...entry, node: anything })),
      additionalProperties: node.additionalProperties,
    },
  ];
  const rules = parts.flatMap((part) => (part ? summarize(newNode(pointer, part)) : []));
  return node.unevaluatedProperties || node.unevaluatedItems ? [...rules, node] : rules;
}

function concerns(applicable: ApplicableSchemas, rule: Node, key: Segment): boolean {
  if (isClosed(rule) && !rule.unevaluatedProperties) return !describesKey(rule, String(key));
  const nodes = cached(subschemasByRule, rule, () => {
    const all = new Set([rule]);
    for (const node of all) for (const other of inPlaceSubschemas(node)) all.add(other);
    return all;
  });
  // What always applies has been heeded in the child's own schema.
  const isNew = (node: Node): boolean => !applicable.certain.nodes.includes(node);
  const mentions = (node: Node): boolean =>
    readsEveryChild(node) ||
    isClosed(node) ||
    node.required.has(key as string) ||
    childNodes([node], key).length > 0;
  const evaluatesAll = (node: Node): boolean =>
    !!(node.unevaluatedProperties ?? node.unevaluatedItems) && !describesKey(node, String(key));
  return [...nodes].some((node) => (isNew(node) && mentions(node)) || evaluatesAll(node));
}

/** The shared rules whose verdict may depend on a child. */
export function sharedRulesFor(applicable: ApplicableSchemas, key: Segment): Node[] {
  const rules = cached(rulesByContainer, applicable, () =>
    applicable.certain.nodes.flatMap(rulesOf),
  );
  return rules.filter((rule) => concerns(applicable, rule, key));
}

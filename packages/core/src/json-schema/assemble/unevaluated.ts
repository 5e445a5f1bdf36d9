import type { Frame } from '../../engine';
import { readKey } from '../../path/access';
import type { Segment } from '../../path/segments';
import type { Node } from '../node';
import { describesKey, type ImportContext } from './location';
import { childSatisfies, satisfies } from './score-branch';

/** The keys of an object that have a value. */
export function presentKeys(value: object): string[] {
  return Object.keys(value).filter((key) => readKey(value, key) !== undefined);
}

/** The keys or indexes that a node's `unevaluatedProperties` or `unevaluatedItems` refuses. */
export function unevaluated(
  context: ImportContext,
  top: Node,
  value: object,
  frame: Frame,
): Segment[] {
  const isList = Array.isArray(value);
  const keyword = isList ? 'unevaluatedItems' : 'unevaluatedProperties';
  const schema = top[keyword];
  if (!schema) return [];
  const holds = (node: Node): boolean => satisfies(context, node, value, frame);
  const holdsAt = (node: Node, key: Segment): boolean =>
    childSatisfies(context, node, readKey(value, key), frame);

  const applied = new Set([top]);
  for (const node of applied) {
    node.allOf.forEach((other) => applied.add(other));
    for (const branching of node.branchings) {
      let taken: Node[];
      if (branching.keyword === 'if')
        taken = holds(branching.test) ? [branching.test, branching.then] : [branching.otherwise];
      else taken = branching.branches.filter(holds);
      // With no branch the value is refused anyway, and its keys are not what is wrong.
      (taken.length ? taken : branching.branches).forEach((other) => applied.add(other));
    }
  }

  const evaluates = (node: Node, key: Segment): boolean => {
    if (node !== top && node[keyword]) return true;
    if (typeof key === 'string') return !!node.additionalProperties || describesKey(node, key);
    if (node.items || key < node.prefixItems.length) return true;
    return !!node.containsEvaluates && !!node.contains && holdsAt(node.contains, key);
  };
  const nodes = [...applied];
  const keys: Segment[] = isList ? Array.from(value, (_item, index) => index) : presentKeys(value);
  return keys.filter((key) => !nodes.some((node) => evaluates(node, key)) && !holdsAt(schema, key));
}

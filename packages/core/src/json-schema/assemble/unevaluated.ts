import type { Frame } from '../../engine';
import { readKey } from '../../path/access';
import type { Segment } from '../../path/segments';
import type { Node } from '../node';
import { describesKey, type Workshop } from './place';
import { childSatisfies, satisfies } from './trial';

/** The keys of an object that have a value. */
export function presentKeys(value: object): string[] {
  return Object.keys(value).filter((key) => readKey(value, key) !== undefined);
}

/** The keys or indexes that a node's `unevaluatedProperties` or `unevaluatedItems` refuses. */
export function unevaluated(workshop: Workshop, top: Node, value: object, frame: Frame): Segment[] {
  const isList = Array.isArray(value);
  const keyword = isList ? 'unevaluatedItems' : 'unevaluatedProperties';
  const holds = (node: Node): boolean => satisfies(workshop, node, value, frame);
  const holdsAt = (node: Node, key: Segment): boolean =>
    childSatisfies(workshop, node, readKey(value, key), frame);

  const applied = new Set([top]);
  for (const node of applied) {
    node.allOf.forEach((other) => applied.add(other));
    for (const fork of node.forks) {
      let taken: Node[];
      if (fork.keyword === 'if')
        taken = holds(fork.test) ? [fork.test, fork.branches[0]] : [fork.branches[1]];
      else taken = fork.branches.filter(holds);
      // With no branch the value is refused anyway, and its keys are not what is wrong.
      (taken.length ? taken : fork.branches).forEach((other) => applied.add(other));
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
  return keys.filter(
    (key) => !nodes.some((node) => evaluates(node, key)) && !holdsAt(top[keyword]!, key),
  );
}

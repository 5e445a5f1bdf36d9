import { type Kind, LIMITS, type Node, TYPES } from '../node';
import { possibleTypes } from './location';

/** Each kind as a message names it, in the order that a form prefers them. */
export const NOUNS: Record<Kind, string> = {
  string: 'text',
  number: 'a number',
  boolean: 'yes or no',
  date: 'a date',
  object: 'an object',
  array: 'a list',
  mixed: 'a value',
};

export function kindsIn(types: number): Kind[] {
  return (Object.keys(NOUNS) as Kind[]).filter((kind) => types & TYPES[kind]);
}

/** The kind that a node's keywords speak of, which is what its author had in mind. */
export function impliedKind(node: Node): Kind | undefined {
  if (node.properties.size || node.required.size || node.patternProperties.length) return 'object';
  if (node.additionalProperties) return 'object';
  if (node.items || node.prefixItems.length || node.contains) return 'array';
  if (node.pattern || node.format) return 'string';
  const kinds = Object.keys(LIMITS) as (keyof typeof LIMITS)[];
  return kinds.find((kind) => LIMITS[kind].some((keyword) => node.limits[keyword] !== undefined));
}

/** The kinds that some nodes are meant for: those of their `type`, or else of their other keywords. */
export function intendedKinds(roots: readonly Node[]): Kind[] {
  const allowed = kindsIn(possibleTypes(roots));
  if (!allowed.includes('mixed')) return allowed;
  const all = new Set(roots);
  for (const node of all) {
    for (const other of [...node.allOf, ...node.branchings.flatMap(({ branches }) => branches)]) {
      all.add(other);
    }
  }
  const implied = [...all].map(impliedKind);
  const named = [...all].flatMap((node) =>
    node.possibleTypes & TYPES.mixed ? [] : kindsIn(node.possibleTypes),
  );
  return allowed.filter((kind) => implied.includes(kind) || named.includes(kind));
}

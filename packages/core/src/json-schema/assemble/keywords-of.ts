import { ANY_TYPE, type Fork, type Node, TYPES } from '../node';
import type { Workshop } from './place';

type Keywords = Record<string, unknown>;

function withoutEmpty(keywords: Keywords): Keywords {
  const isEmpty = ([keyword, value]: [string, unknown]): boolean =>
    value === undefined ||
    (keyword !== 'enum' && typeof value === 'object' && !!value && !Object.keys(value).length);
  return Object.fromEntries(Object.entries(keywords).filter((entry) => !isEmpty(entry)));
}

/** Keywords that must all hold, side by side where there is one group. */
export function allOf(groups: readonly object[]): object {
  return groups.length > 1 ? { allOf: groups } : (groups[0] ?? {});
}

/** A node where a subschema goes. The exporter writes a schema out, recursion included. */
export function subschema(workshop: Workshop, node: Node | undefined): unknown {
  return node && (node.types ? workshop.judgeOf(node) : false);
}

export function forkKeywords(workshop: Workshop, fork: Fork): Keywords {
  const branches = fork.branches.map((branch) => subschema(workshop, branch));
  if (fork.keyword !== 'if') return { [fork.keyword]: branches };
  return { if: subschema(workshop, fork.test), then: branches[0], else: branches[1] };
}

/** What a node says of the keys that it does not name, with the names that this depends on. */
export function otherKeysKeywords(workshop: Workshop, node: Node, withNames: boolean): Keywords {
  const names = withNames && node.additionalProperties ? [...node.properties.keys()] : [];
  return withoutEmpty({
    properties: Object.fromEntries(names.map((key) => [key, true])),
    patternProperties: Object.fromEntries(
      node.patternProperties.map((entry) => [entry.source, subschema(workshop, entry.node)]),
    ),
    additionalProperties: subschema(workshop, node.additionalProperties),
  });
}

function typeKeyword(types: number): unknown {
  const names = (
    ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'] as const
  ).filter((name) => (types & (name === 'integer' ? TYPES.number : TYPES[name])) === TYPES[name]);
  return types === ANY_TYPE ? undefined : names.length === 1 ? names[0] : names;
}

/** A node as the keywords of draft 2020-12. */
export function keywordsOf(workshop: Workshop, node: Node): Keywords {
  if (!node.types) return { not: {} };
  const sub = (other: Node | undefined): unknown => subschema(workshop, other);
  const forks = node.forks.map((fork) => forkKeywords(workshop, fork));
  const keywords = withoutEmpty({
    type: typeKeyword(node.types),
    enum: node.values,
    ...node.limits,
    pattern: node.pattern?.source,
    format: node.format,
    properties: Object.fromEntries([...node.properties].map(([key, child]) => [key, sub(child)])),
    ...otherKeysKeywords(workshop, node, false),
    unevaluatedProperties: sub(node.unevaluatedProperties),
    propertyNames: sub(node.propertyNames),
    required: [...node.required],
    prefixItems: node.prefixItems.map(sub),
    items: sub(node.items),
    unevaluatedItems: sub(node.unevaluatedItems),
    contains: sub(node.contains),
    uniqueItems: node.uniqueItems,
    not: sub(node.not),
    ...forks[0],
    allOf: [...node.allOf.map(sub), ...forks.slice(1)],
  });
  return node.orNull ? { anyOf: [keywords, { type: 'null' }] } : keywords;
}

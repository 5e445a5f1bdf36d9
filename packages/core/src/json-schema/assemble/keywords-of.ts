import { ANY_TYPE, type Branching, type Node, TYPES } from '../node';
import type { ImportContext } from './location';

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
export function subschema(context: ImportContext, node: Node | undefined): unknown {
  return node && (node.types ? context.validatorOf(node) : false);
}

export function branchingKeywords(context: ImportContext, branching: Branching): Keywords {
  const write = (node: Node): unknown => subschema(context, node);
  if (branching.keyword !== 'if') return { [branching.keyword]: branching.branches.map(write) };
  return {
    if: write(branching.test),
    then: write(branching.then),
    else: write(branching.otherwise),
  };
}

/** What a node says of the keys that it does not name, with the names that this depends on. */
export function otherKeysKeywords(
  context: ImportContext,
  node: Node,
  withNames: boolean,
): Keywords {
  const names = withNames && node.additionalProperties ? [...node.properties.keys()] : [];
  return withoutEmpty({
    properties: Object.fromEntries(names.map((key) => [key, true])),
    patternProperties: Object.fromEntries(
      node.patternProperties.map((entry) => [entry.source, subschema(context, entry.node)]),
    ),
    additionalProperties: subschema(context, node.additionalProperties),
  });
}

function typeKeyword(types: number): unknown {
  const names = (
    ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'] as const
  ).filter((name) => (types & (name === 'integer' ? TYPES.number : TYPES[name])) === TYPES[name]);
  return types === ANY_TYPE ? undefined : names.length === 1 ? names[0] : names;
}

/** A node as the keywords of draft 2020-12. */
export function keywordsOf(context: ImportContext, node: Node): Keywords {
  if (!node.types) return { not: {} };
  const sub = (other: Node | undefined): unknown => subschema(context, other);
  const branchings = node.branchings.map((branching) => branchingKeywords(context, branching));
  const keywords = withoutEmpty({
    type: typeKeyword(node.types),
    enum: node.values,
    ...node.limits,
    pattern: node.pattern?.source,
    format: node.format,
    properties: Object.fromEntries([...node.properties].map(([key, child]) => [key, sub(child)])),
    ...otherKeysKeywords(context, node, false),
    unevaluatedProperties: sub(node.unevaluatedProperties),
    propertyNames: sub(node.propertyNames),
    required: [...node.required],
    prefixItems: node.prefixItems.map(sub),
    items: sub(node.items),
    unevaluatedItems: sub(node.unevaluatedItems),
    contains: sub(node.contains),
    uniqueItems: node.uniqueItems,
    not: sub(node.not),
    ...branchings[0],
    allOf: [...node.allOf.map(sub), ...branchings.slice(1)],
  });
  return node.orNull ? { anyOf: [keywords, { type: 'null' }] } : keywords;
}

import type { Message } from '../errors/message';
import { isSameContent } from '../path/values';
import { isObject } from '../schema/object-keys';
import type { AnySchema } from '../schema/schema';

/** The types that a value can have, as bits. `date` and `mixed` are for what JSON cannot hold. */
export const TYPES = {
  null: 1,
  boolean: 2,
  integer: 4,
  number: 12,
  string: 16,
  array: 32,
  object: 64,
  date: 128,
  mixed: 256,
} as const;

export const ANY_TYPE = 511;

/** A kind of schema that the core has. */
export type Kind = Exclude<keyof typeof TYPES, 'null' | 'integer'>;

/** The keywords whose value is a number, by the kind that they speak of. */
export const LIMITS = {
  number: ['minimum', 'exclusiveMinimum', 'maximum', 'exclusiveMaximum', 'multipleOf'],
  string: ['minLength', 'maxLength'],
  array: ['minItems', 'maxItems', 'minContains', 'maxContains'],
  object: ['minProperties', 'maxProperties'],
} as const;

type Limit = (typeof LIMITS)[keyof typeof LIMITS][number];

/** `if`, `then` and `else`. A dependency is one too, whose test is that its key is there. */
interface Conditional {
  keyword: 'if';
  test: Node;
  then: Node;
  otherwise: Node;
  /** Both of them, in that order. */
  branches: Node[];
}

export interface Alternatives {
  keyword: 'anyOf' | 'oneOf';
  branches: Node[];
}

/** Subschemas of which the value decides which apply. */
export type Branching = Conditional | Alternatives;

/**
 * Why a value is at its location. An `offered` field belongs to an alternative that is not taken, and
 * a form shows it so that the user can take it.
 */
export type Presence = 'root' | 'required' | 'optional' | 'item' | 'offered';

/** What a dialect may use to add rules of its own to a schema. */
export interface Refinement {
  presence: Presence;
  /** The schema only gives a verdict for another, as the test of an `if` does. */
  validateOnly: boolean;
  message(...keywords: string[]): Message | undefined;
  schemaOf(node: Node): AnySchema;
}

/** A subschema that has been checked, with its references followed and no trace of its draft. */
export interface Node {
  readonly id: number;
  readonly pointer: string;
  /** What `type` allows. The schema `false` allows none. */
  types: number;
  /** It takes `null`, whatever else it says. */
  orNull?: boolean;
  /** From `enum` and `const`. */
  values?: readonly unknown[];
  /** Its values are what a form offers, although a later node narrows them. */
  listsOptions?: boolean;
  limits: Partial<Record<Limit, number>>;
  pattern?: RegExp;
  format?: string;
  properties: Map<string, Node>;
  patternProperties: { source: string; pattern: RegExp; node: Node }[];
  additionalProperties?: Node;
  unevaluatedProperties?: Node;
  propertyNames?: Node;
  required: Set<string>;
  prefixItems: Node[];
  items?: Node;
  unevaluatedItems?: Node;
  contains?: Node;
  /** From 2020-12 on, the items that `contains` matches count as evaluated. */
  containsEvaluates?: boolean;
  uniqueItems?: boolean;
  /** From `allOf` and from references. */
  allOf: Node[];
  /** The target of its `$ref`, which is also in `allOf`. */
  ref?: Node;
  not?: Node;
  branchings: Branching[];
  title?: string;
  default?: unknown;
  /** Its other annotations, such as `description`. */
  annotations?: Record<string, unknown>;
  refine?(schema: AnySchema, refinement: Refinement): AnySchema;
  /** The subschemas that `refine` uses. */
  refinementNodes?: Node[];

  /** The types that it could accept, given all that applies in place. Exact for `null`. */
  possibleTypes: number;
  /** The only values that it could accept, where they are listed. */
  allowedValues?: readonly unknown[];
  /** It leads back to a schema that holds it. */
  isRecursive?: boolean;
  /** Written out with no references it would be huge, so like a recursion it is not described. */
  isHuge?: boolean;
}

let count = 0;

export function newNode(pointer: string, given?: Partial<Node>): Node {
  return {
    id: count++,
    pointer,
    types: ANY_TYPE,
    limits: {},
    properties: new Map(),
    patternProperties: [],
    required: new Set(),
    prefixItems: [],
    allOf: [],
    branchings: [],
    possibleTypes: ANY_TYPE,
    ...given,
  };
}

/** What a form holds in an object or a list that says nothing of its contents. */
export const ANYTHING = /* @__PURE__ */ newNode('');

export function conditional(test: Node, then: Node, otherwise: Node): Conditional {
  return { keyword: 'if', test, then, otherwise, branches: [then, otherwise] };
}

/** The kind of a value that is present. */
export function kindOf(value: unknown): Kind {
  const type = typeof value;
  if (type === 'string' || type === 'number' || type === 'boolean') return type;
  if (Array.isArray(value)) return 'array';
  if (value instanceof Date) return 'date';
  return isObject(value) ? 'object' : 'mixed';
}

export function includesValue(values: readonly unknown[], value: unknown): boolean {
  if (typeof value !== 'object' || !value) return values.includes(value);
  return values.some((other) => isSameContent(other, value));
}

/** The values that every list holds, in the first one's order. A list that is absent holds all. */
export function commonValues(
  lists: readonly (readonly unknown[] | undefined)[],
): readonly unknown[] | undefined {
  return lists.reduce((common, list) => {
    if (!common || !list || common === list) return common ?? list;
    const same = new Set(list);
    return common.filter(
      (value) => same.has(value) || (typeof value === 'object' && includesValue(list, value)),
    );
  }, undefined);
}

/** The subschemas that apply to a node's own value. */
export function inPlaceSubschemas({ allOf, not, branchings }: Node): Node[] {
  const branched = branchings.flatMap((branching) =>
    branching.keyword === 'if' ? [branching.test, ...branching.branches] : branching.branches,
  );
  return [...allOf, ...(not ? [not] : []), ...branched];
}

/** The subschemas that apply to what a node's value holds. */
export function childSubschemas(node: Node): Node[] {
  return [
    ...node.properties.values(),
    ...node.patternProperties.map((entry) => entry.node),
    ...node.prefixItems,
    ...(node.refinementNodes ?? []),
    node.additionalProperties,
    node.unevaluatedProperties,
    node.propertyNames,
    node.items,
    node.unevaluatedItems,
    node.contains,
  ].filter((child) => !!child);
}

const defaultHolders = /* @__PURE__ */ new WeakMap<Node, boolean>();

/** Whether a node, or any subschema that it leads to, has a default. */
export function holdsDefaults(root: Node): boolean {
  const known = defaultHolders.get(root);
  if (known !== undefined) return known;
  const reached = new Set([root]);
  for (const node of reached) {
    if (node.default !== undefined || defaultHolders.get(node)) {
      defaultHolders.set(root, true);
      return true;
    }
    if (defaultHolders.has(node)) continue;
    for (const other of [...inPlaceSubschemas(node), ...childSubschemas(node)]) reached.add(other);
  }
  for (const node of reached) defaultHolders.set(node, false);
  return false;
}

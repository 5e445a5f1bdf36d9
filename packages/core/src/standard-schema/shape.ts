// Reads from a JSON Schema only what a form shows. What is valid is for the source to say.
import { isBlank } from '../engine';
import { readPath } from '../path/access';

/** A subschema, as far as it is read here. */
export interface JsonNode {
  $ref?: string | undefined;
  allOf?: JsonNode[] | undefined;
  anyOf?: JsonNode[] | undefined;
  oneOf?: JsonNode[] | undefined;
  type?: string | string[] | undefined;
  const?: unknown;
  enum?: unknown[] | undefined;
  properties?: Record<string, JsonNode> | undefined;
  required?: string[] | undefined;
  additionalProperties?: JsonNode | false;
  items?: JsonNode | false;
  prefixItems?: JsonNode[];
  title?: string;
  description?: string;
  format?: string;
  pattern?: string;
  default?: unknown;
  defaultIndex?: number;
  /** Its text becomes a number, and so would `''`. */
  coerces?: boolean | undefined;
  /** The source drops the keys that it does not name. */
  stripsUnknown?: boolean;
  field?: object;
  [keyword: string]: unknown;
}

/** One node that stands for all of a subschema's alternatives. `enum` holds its only values. */
export interface Shape extends JsonNode {
  type: string;
  nullable: boolean;
  /** Some alternative is exactly `''`, as in `z.email().or(z.literal(''))`. */
  takesEmptyText: boolean;
  /** Its alternatives other than `null`. */
  branches: JsonNode[];
}

function merge(base: JsonNode, over: JsonNode): JsonNode {
  return {
    ...base,
    ...over,
    properties: { ...base.properties, ...over.properties },
    required: [...(base.required ?? []), ...(over.required ?? [])],
  };
}

/** A subschema as alternatives that hold no reference and no combination, and have one type each. */
function alternativesOf(node: JsonNode, document: object): JsonNode[] {
  const { $ref, allOf = [], anyOf, oneOf, ...own } = node;
  if ('const' in own) own.enum = [own.const];
  const types = Array.isArray(own.type) ? own.type.map((type) => ({ type })) : undefined;
  if (types) delete own.type;
  const pointer = $ref?.split('/').slice(1);
  const keys = pointer?.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  const target = keys && [readPath(document, keys) as JsonNode];
  let alternatives: JsonNode[] = [{}];
  for (const choice of [target, ...allOf.map((part) => [part]), anyOf, oneOf, types]) {
    const added = choice?.flatMap((branch) => alternativesOf(branch, document)) ?? [{}];
    alternatives = alternatives.flatMap((before) => added.map((next) => merge(before, next)));
  }
  return alternatives.map((alternative) => merge(alternative, own));
}

function holdsSomething({ type, enum: values }: JsonNode): boolean {
  return type !== 'null' && type !== 'undefined' && values?.join() !== '';
}

function kindOf({ type, enum: values }: JsonNode): string {
  if (type === 'integer') return 'number';
  return (type as string | undefined) ?? (values ? typeof values[0] : 'mixed');
}

export function readShape(node: JsonNode, document: object): Shape {
  const all = alternativesOf(node, document);
  const values = all.flatMap((branch) => branch.enum ?? []);
  const branches = all.filter(holdsSomething);
  const open = branches.filter((branch) => !branch.enum);
  const kinds = new Set((open.length ? open : branches).map(kindOf));
  const [kind = 'mixed'] = kinds;
  return {
    ...(open[0] ?? Object.assign({}, ...branches)),
    type: kinds.size > 1 ? 'mixed' : kind,
    enum: open.length
      ? undefined
      : [...new Set(values)].filter((value) => !isBlank(value, 'string')),
    nullable: values.includes(null) || all.some(({ type }) => type === 'null'),
    takesEmptyText: values.includes(''),
    branches,
  };
}

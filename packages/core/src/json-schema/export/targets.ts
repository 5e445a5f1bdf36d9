import { isPlain, isSameContent } from '../../path/values';
import { POSITION } from './annotations';
import { allOf, asJson, holdsSchemas, type Keywords, mapSubschemas, NEVER } from './keywords';
import type { SchemaPosition } from './position';

/** The dialects that a schema can be exported in. */
export type JsonSchemaTarget = 'draft-2020-12' | 'draft-07' | 'openapi-3.0';

/** Reports a keyword that the target lacks. It returns only if such rules are to be left out. */
type Lack = (what: string) => void;

/** How a target differs from draft 2020-12. */
interface Dialect {
  uri?: string;
  definitions: string;
  /** Rewrites one schema. Its subschemas, those that it adds included, are rewritten afterwards. */
  rewrite(schema: Keywords, lack: Lack): Keywords;
}

function without(schema: Keywords, keywords: readonly string[], lack: Lack): Keywords {
  const kept = { ...schema };
  for (const keyword of keywords.filter((name) => name in schema)) {
    lack(`"${keyword}"`);
    delete kept[keyword];
  }
  return kept;
}

/** What both older targets need: they ignore whatever stands beside a `$ref`, and lack some keywords. */
function beforeDraft2019(given: Keywords, lack: Lack): Keywords {
  const { dependentRequired = {}, dependentSchemas = {}, $ref, ...rest } = given;
  if ($ref && Object.keys(given).length === 1) return given;
  const lacking = ['minContains', 'maxContains', 'unevaluatedItems', 'unevaluatedProperties'];
  const parts = [
    ...($ref ? [{ $ref }] : []),
    ...Object.entries({ ...(dependentSchemas as object) }),
    ...Object.entries(dependentRequired as object).map(([key, required]) => [key, { required }]),
  ].map((part) =>
    Array.isArray(part) ? { if: { type: 'object', required: [part[0]] }, then: part[1] } : part,
  );
  if (rest.minContains === 0) delete rest.contains;
  return allOf(without(rest, lacking, lack), parts.length ? { allOf: parts } : {});
}

function toDraft7(given: Keywords, lack: Lack): Keywords {
  const schema = beforeDraft2019(given, lack);
  const { prefixItems, items, ...rest } = schema;
  return prefixItems ? { ...rest, items: prefixItems, additionalItems: items } : schema;
}

/** OpenAPI 3.0 has one `type`, and `nullable` beside it. */
function openApiType(type: unknown): Keywords {
  const all = [type ?? []].flat();
  const types = all.filter((name) => name !== 'null');
  const nullable = types.length < all.length;
  if (types.length > 1) return { anyOf: all.map((name) => ({ type: name })) };
  if (types.length) return { type: types[0], ...(nullable && { nullable }) };
  return nullable ? { type: 'string', nullable, enum: [null] } : {};
}

/** OpenAPI 3.0 has one bound on each side, and a flag that makes it exclusive. */
function openApiBound(schema: Keywords, inclusive: string, exclusive: string, sign: number): void {
  const [closed, open] = [schema[inclusive], schema[exclusive]];
  if (typeof open !== 'number') return;
  if (typeof closed === 'number' && closed * sign > open * sign) delete schema[exclusive];
  else Object.assign(schema, { [inclusive]: open, [exclusive]: true });
}

function openApiItems(schema: Keywords, prefixItems: unknown[], lack: Lack): unknown {
  const isClosed = schema.items === false || Number(schema.maxItems) <= prefixItems.length;
  if (schema.items === false) schema.maxItems ??= prefixItems.length;
  const all = isClosed ? prefixItems : [...prefixItems, schema.items ?? {}];
  if (all.every((item) => isSameContent(item, all[0]))) return all[0];
  lack('a tuple whose items differ');
  return { anyOf: all };
}

function toOpenApi(given: Keywords, lack: Lack): Keywords {
  const older = without(beforeDraft2019(given, lack), ['patternProperties', 'propertyNames'], lack);
  const {
    type,
    if: test,
    then,
    else: otherwise,
    prefixItems,
    contains,
    examples,
    ...schema
  } = older;
  if (given.patternProperties) delete schema.additionalProperties;
  const more: Keywords[] = [];
  if ('const' in schema) more.push({ enum: [schema.const] });
  delete schema.const;
  if (test !== undefined) {
    if (then !== undefined) more.push({ anyOf: [{ not: test }, then] });
    if (otherwise !== undefined) more.push({ anyOf: [test, otherwise] });
  }
  if (contains !== undefined) more.push({ not: { type: 'array', items: { not: contains } } });
  if (Array.isArray(prefixItems)) schema.items = openApiItems(schema, prefixItems, lack);
  if (Array.isArray(examples)) schema.example ??= examples[0];
  openApiBound(schema, 'minimum', 'exclusiveMinimum', 1);
  openApiBound(schema, 'maximum', 'exclusiveMaximum', -1);
  for (const keyword of ['formatMinimum', 'formatMaximum']) {
    schema[`x-${keyword}`] = schema[keyword];
    delete schema[keyword];
  }
  const typed = openApiType(type);
  if (typed.type === 'array') schema.items ??= {};
  return allOf(typed, schema, ...more);
}

export const DIALECTS: Record<JsonSchemaTarget, Dialect> = {
  'draft-2020-12': {
    uri: 'https://json-schema.org/draft/2020-12/schema',
    definitions: '$defs',
    rewrite: (schema) => schema,
  },
  'draft-07': {
    uri: 'http://json-schema.org/draft-07/schema#',
    definitions: 'definitions',
    rewrite: toDraft7,
  },
  'openapi-3.0': { definitions: 'definitions', rewrite: toOpenApi },
};

/**
 * A converted schema in a target's own words, as fresh JSON.
 *
 * @param refs What each `$ref` that the converter wrote becomes.
 */
export function inTarget(
  schema: Keywords,
  target: JsonSchemaTarget,
  refs: ReadonlyMap<unknown, string>,
  around: SchemaPosition,
): Keywords {
  const position = (schema as { [POSITION]?: SchemaPosition })[POSITION] ?? around;
  const rewritten = DIALECTS[target].rewrite(schema, (what) => position.refuse(what, '', target));
  const hasBooleans = target !== 'openapi-3.0';
  const result = mapSubschemas(rewritten, (subschema) => {
    if (isPlain(subschema)) return inTarget(subschema as Keywords, target, refs, position);
    return hasBooleans ? subschema : subschema ? {} : inTarget(NEVER, target, refs, position);
  });
  // The one place where OpenAPI 3.0 has a boolean for a schema.
  if (typeof rewritten.additionalProperties === 'boolean') {
    result.additionalProperties = rewritten.additionalProperties;
  }
  if (refs.has(result.$ref)) result.$ref = refs.get(result.$ref);
  const entries = Object.entries(result).map(([keyword, value]) => [
    keyword,
    holdsSchemas(keyword) ? value : asJson(value),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

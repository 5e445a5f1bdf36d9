import { writeKey } from '../../path/access';
import { isPlain, isSameContent } from '../../path/values';

/** A JSON Schema. Inside the exporter it is in draft 2020-12, and is never changed once made. */
export type Keywords = Record<string, unknown>;

/** Refuses every value. */
export const NEVER: Keywords = { not: {} };

/** Keywords that read each other, and so have to stay in one schema. */
const GROUPS = [
  ['properties', 'patternProperties', 'additionalProperties'],
  ['prefixItems', 'items'],
  ['contains', 'minContains', 'maxContains'],
  ['if', 'then', 'else'],
];

const ANNOTATIONS = new Set(['title', 'description', 'default', 'examples', 'example']);

function groupOf(keyword: string): string[] {
  return GROUPS.find((group) => group.includes(keyword)) ?? [keyword];
}

function only(schema: Keywords, isKept: (keyword: string) => boolean): Keywords {
  const kept = { ...schema };
  for (const keyword of Object.keys(schema)) if (!isKept(keyword)) delete kept[keyword];
  return kept;
}

export const isEmpty = (schema: Keywords): boolean => !Object.keys(schema).length;

/** `enum`, which may not be empty. */
export function among(values: readonly unknown[]): Keywords {
  return values.length ? { enum: [...new Set(values)] } : NEVER;
}

function commonTypes(left: unknown, right: unknown): Keywords {
  const others: unknown[] = [right].flat();
  const types = [left].flat().flatMap((type) => {
    if (others.includes(type)) return [type];
    const related = type === 'number' ? 'integer' : type === 'integer' && 'number';
    return others.includes(related) ? ['integer'] : [];
  });
  return types.length ? { type: types.length > 1 ? types : types[0] } : NEVER;
}

/** One keyword that says what two uses of it say, where there is one. */
function combined(keyword: string, left: unknown, right: unknown): Keywords | undefined {
  if (ANNOTATIONS.has(keyword) || isSameContent(left, right)) return { [keyword]: left };
  if (keyword === 'type') return commonTypes(left, right);
  if (typeof left === 'number' && typeof right === 'number') {
    if (/^(?:min|exclusiveMin)/.test(keyword)) return { [keyword]: Math.max(left, right) };
    if (/^(?:max|exclusiveMax)/.test(keyword)) return { [keyword]: Math.min(left, right) };
  }
  if (keyword === 'properties') {
    const entries = [...Object.entries(left as Keywords), ...Object.entries(right as Keywords)];
    const properties = Object.fromEntries(entries);
    return Object.keys(properties).length === entries.length ? { properties } : undefined;
  }
  if (!Array.isArray(left) || !Array.isArray(right)) return undefined;
  if (keyword === 'enum') {
    return among(left.filter((value) => right.some((other) => isSameContent(value, other))));
  }
  const joins = keyword === 'required' || keyword === 'allOf';
  return joins ? { [keyword]: [...new Set([...left, ...right])] } : undefined;
}

/** A schema that demands what each of these does. What cannot share a keyword goes into `allOf`. */
export function allOf(...schemas: Keywords[]): Keywords {
  let result: Keywords = {};
  const apart: Keywords[] = [];
  for (const schema of schemas) {
    const clashes = (keyword: string): boolean =>
      groupOf(keyword).some((other) => Object.hasOwn(result, other));
    const clashing = Object.keys(schema).filter(clashes);
    const left = new Set<string>();
    result = { ...result, ...only(schema, (keyword) => !clashing.includes(keyword)) };
    for (const keyword of clashing) {
      const isAlone = groupOf(keyword).every(
        (other) => other === keyword || !(other in result || other in schema),
      );
      const one = isAlone && combined(keyword, result[keyword], schema[keyword]);
      if (one === NEVER) apart.push(NEVER);
      else if (one) Object.assign(result, one);
      else left.add(keyword);
    }
    if (left.size) apart.push(only(schema, (keyword) => left.has(keyword)));
  }
  if (apart.length) result.allOf = [...((result.allOf ?? []) as unknown[]), ...apart];
  return result;
}

/** Splits alternatives into what they all say and, for each, the rest. Annotations count as common. */
export function factor(schemas: readonly Keywords[]): { common: Keywords; rests: Keywords[] } {
  const first = schemas[0] ?? {};
  const isCommon = (keyword: string): boolean =>
    groupOf(keyword).every((member) =>
      schemas.every((schema) => isSameContent(schema[member], first[member])),
    );
  const common = only(first, isCommon);
  const rests = schemas.map((schema) => {
    const rest = only(schema, (keyword) => !Object.hasOwn(common, keyword));
    // Linters of schemas want a keyword's type beside it.
    return isEmpty(rest) || !schema.type ? rest : { type: schema.type, ...rest };
  });
  return { common, rests };
}

/** A value as JSON holds it: a date is its text, and what JSON cannot hold is `undefined`. */
export function asJson(value: unknown): unknown {
  const refuseOthers = (_key: string, item: unknown): unknown => {
    const isLost =
      typeof item === 'number'
        ? !isFinite(item)
        : typeof item === 'object' && item && !isPlain(item);
    if (isLost) throw new TypeError('Not JSON');
    return item;
  };
  try {
    return JSON.parse(JSON.stringify(value, refuseOthers));
  } catch {
    return undefined;
  }
}

type Change = (subschema: unknown) => unknown;

const HOLD_SCHEMAS = new Set(
  `allOf anyOf oneOf not if then else items prefixItems additionalItems contains unevaluatedItems
  additionalProperties propertyNames unevaluatedProperties`.split(/\s+/),
);
const HOLD_NAMED_SCHEMAS = new Set(
  'properties patternProperties dependentSchemas $defs definitions'.split(' '),
);

/** A copy with each direct subschema changed. */
export function mapSubschemas(schema: Keywords, change: Change): Keywords {
  const result = { ...schema };
  for (const [keyword, value] of Object.entries(schema)) {
    if (value === undefined) delete result[keyword];
    else if (HOLD_SCHEMAS.has(keyword)) {
      result[keyword] = Array.isArray(value) ? value.map((item) => change(item)) : change(value);
    } else if (HOLD_NAMED_SCHEMAS.has(keyword) && isPlain(value)) {
      const named = {};
      result[keyword] = named;
      for (const [name, item] of Object.entries(value)) writeKey(named, name, change(item));
    }
  }
  return result;
}

export const holdsSchemas = (keyword: string): boolean =>
  HOLD_SCHEMAS.has(keyword) || HOLD_NAMED_SCHEMAS.has(keyword);

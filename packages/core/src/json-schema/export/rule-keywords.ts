import type { Definition, SchemaLike, Test } from '../../engine';
import { array } from '../../schema/array';
import { boolean } from '../../schema/boolean';
import { date } from '../../schema/date';
import { mixed } from '../../schema/mixed';
import { number } from '../../schema/number';
import { object } from '../../schema/object';
import { string } from '../../schema/string';
import { MATCHES_OR_EMPTY } from '../../schema/string-rules';
import { among, type Keywords, NEVER } from './keywords';
import { patternOf } from './pattern';

/** Gives nothing where the rule has no equivalent with this limit. */
type Writer = (limit: never, test: Test) => Keywords | undefined;

function bound(keyword: string, isLower: boolean): (limit: unknown) => Keywords {
  return (given) => {
    const limit = Number(given);
    if (isFinite(limit)) return { [keyword]: limit };
    // A rule is about its own type, and lets `null` through.
    return limit === (isLower ? -Infinity : Infinity) ? {} : { type: 'null' };
  };
}

function sizeWriters(group: string, unit: string): Record<string, Writer> {
  const min = (limit: number): Keywords => bound(`min${unit}`, true)(Math.max(Math.ceil(limit), 0));
  const max = (limit: number): Keywords =>
    bound(`max${unit}`, false)(limit < 0 ? NaN : Math.floor(limit));
  return {
    [`${group}.min`]: min,
    [`${group}.max`]: max,
    [`${group}.length`]: (limit: number) => ({ ...min(limit), ...max(limit) }),
  };
}

function dateBound(keyword: string): Writer {
  return (limit) => {
    const cast = date().cast(limit, { assert: false });
    return cast && !isNaN(+cast) ? { [keyword]: cast.toISOString() } : undefined;
  };
}

function matches(regex: RegExp, { rule }: Test): Keywords | undefined {
  const pattern = patternOf(regex);
  if (pattern === undefined) return undefined;
  return { pattern: rule === MATCHES_OR_EMPTY ? `^$|${pattern}` : pattern };
}

/** By the key of the rule's message, which is its own where its name is not. */
const WRITERS: Record<string, Writer> = {
  ...sizeWriters('string', 'Length'),
  ...sizeWriters('array', 'Items'),
  'mixed.required': () => ({ minLength: 1 }),
  'string.matches': matches,
  'string.email': () => ({ format: 'email' }),
  'string.url': () => ({ format: 'uri' }),
  'string.uuid': () => ({ format: 'uuid' }),
  'string.datetime': () => ({ format: 'date-time' }),
  'string.datetime_offset': (allowOffset) => (allowOffset ? {} : { pattern: 'Z$' }),
  'string.datetime_precision': (digits: number | undefined) =>
    digits == null ? {} : { pattern: digits ? `\\.\\d{${digits}}[Z+-]` : '^[^.]*$' },
  'string.trim': () => ({ pattern: String.raw`^(?:\S(?:[\s\S]*\S)?)?$` }),
  'string.lowercase': () => ({ pattern: String.raw`^\P{Changes_When_Lowercased}*$` }),
  'string.uppercase': () => ({ pattern: String.raw`^\P{Changes_When_Uppercased}*$` }),
  'number.min': bound('minimum', true),
  'number.max': bound('maximum', false),
  'number.moreThan': bound('exclusiveMinimum', true),
  'number.positive': bound('exclusiveMinimum', true),
  'number.lessThan': bound('exclusiveMaximum', false),
  'number.negative': bound('exclusiveMaximum', false),
  'number.integer': () => ({ type: ['integer', 'null'] }),
  'date.min': dateBound('formatMinimum'),
  'date.max': dateBound('formatMaximum'),
  'boolean.isValue': (wanted: string) => ({ enum: [wanted === 'true', null] }),
};

export const ruleKey = ({ rule }: Test): string => `${rule.message.group}.${rule.message.key}`;

/** The keywords of a built-in test. */
export function ruleKeywords(test: Test, limit: unknown): Keywords | undefined {
  return test.custom ? undefined : WRITERS[ruleKey(test)]?.(limit as never, test);
}

/** Whether JSON has a value that is this one. */
export function isJsonScalar(value: unknown): boolean {
  return (
    value === null ||
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    Number.isFinite(value)
  );
}

/** The keywords of `oneOf` or `notOneOf`. Objects in those are compared by identity, so have none. */
export function choiceKeywords(name: unknown, given: readonly unknown[]): Keywords | undefined {
  const values = given.map((value) => (value instanceof Date ? value.toJSON() : value));
  if (values.some((value) => Object(value) === value)) return undefined;
  const scalars = values.filter(isJsonScalar);
  if (name === 'oneOf') return among([...scalars, null]);
  return scalars.length ? { not: among(scalars) } : {};
}

/** Whether a callback is written with no parameters. */
export function ignoresValue(callback: (...args: never[]) => unknown): boolean {
  // `length` leaves out parameters that have a default.
  return !callback.length && /^[\w\s$]*\(\s*\)/.test(String(callback));
}

let kinds: Map<unknown, Keywords> | undefined;

/** The keywords of a built-in type check, with `null` allowed. */
export function typeKeywords({ type, typeCheck }: Definition): Keywords | undefined {
  const kind = ({ _def }: SchemaLike, name?: string, more?: Keywords): [unknown, Keywords] => [
    _def.typeCheck,
    name ? { type: [name, 'null'], ...more } : {},
  ];
  kinds ??= new Map([
    kind(string(), 'string'),
    kind(number(), 'number'),
    kind(boolean(), 'boolean'),
    kind(date(), 'string', { format: 'date-time' }),
    kind(object(), 'object'),
    kind(array(), 'array'),
    kind(mixed()),
  ]);
  const known = kinds.get(type === 'tuple' ? Array.isArray : typeCheck);
  return known ?? (ignoresValue(typeCheck) && typeCheck(undefined) ? {} : undefined);
}

/** Takes `null` out of what a schema allows, in the keywords that it has where it can. */
export function withoutNull(schema: Keywords): Keywords | undefined {
  const result = { ...schema };
  for (const keyword of ['type', 'enum']) {
    if (!(keyword in schema)) continue;
    const nothing = keyword === 'type' ? 'null' : null;
    const left = [schema[keyword]].flat().filter((value) => value !== nothing);
    if (!left.length) return NEVER;
    result[keyword] = keyword === 'type' && left.length === 1 ? left[0] : left;
  }
  return 'type' in schema || 'enum' in schema ? result : undefined;
}

const JUDGE_ANY_TYPE = ['type', 'const', 'not', 'allOf', 'anyOf', 'oneOf', 'if', '$ref'];

/** Lets `null` through a test's keywords, as the engine lets it past the test. */
export function withNull(schema: Keywords): Keywords {
  if (JUDGE_ANY_TYPE.some((keyword) => keyword in schema)) {
    return { anyOf: [schema, { type: 'null' }] };
  }
  return Array.isArray(schema.enum) ? { ...schema, ...among([...schema.enum, null]) } : schema;
}

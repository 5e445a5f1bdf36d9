import { isRef } from '../../engine';
import { date } from '../../schema/date';
import { ref } from '../../schema/ref';
import type { AnySchema } from '../../schema/schema';
import type { Kind, Refinement } from '../node';
import type { KeywordReader } from '../read/keyword-reader';

/** One change that a keyword makes to a schema. */
export type BuilderCall = (schema: AnySchema, refinement: Refinement) => AnySchema;

/** Calls a builder method, on the kinds that have it. The first keyword with a message gives its last argument. */
function call(
  kinds: readonly Kind[],
  method: string,
  args: unknown[],
  ...keywords: string[]
): BuilderCall {
  return (schema, { message }) => {
    if (!kinds.includes(schema.type as Kind)) return schema;
    const allArgs = keywords.length ? [...args, message(...keywords)] : args;
    return Reflect.apply(Reflect.get(schema, method), schema, allArgs) as AnySchema;
  };
}

const SIZED = ['string', 'number', 'array', 'date'] as const;

/** Each keyword that holds a limit: its method, and the kinds that it is for. */
const LIMITS: Record<string, { method: string; kinds: readonly Kind[] }> = {
  min: { method: 'min', kinds: SIZED },
  max: { method: 'max', kinds: SIZED },
  length: { method: 'length', kinds: ['string', 'array'] },
  moreThan: { method: 'moreThan', kinds: ['number'] },
  lessThan: { method: 'lessThan', kinds: ['number'] },
  minDate: { method: 'min', kinds: ['date'] },
  maxDate: { method: 'max', kinds: ['date'] },
};

/** The standard keywords that may hold a sibling's name. With a number they keep their meaning. */
const STANDARD_LIMITS: typeof LIMITS = {
  minimum: { method: 'min', kinds: ['number', 'date'] },
  maximum: { method: 'max', kinds: ['number', 'date'] },
  exclusiveMinimum: { method: 'moreThan', kinds: ['number'] },
  exclusiveMaximum: { method: 'lessThan', kinds: ['number'] },
  minLength: { method: 'min', kinds: ['string'] },
  maxLength: { method: 'max', kinds: ['string'] },
  minItems: { method: 'min', kinds: ['array'] },
  maxItems: { method: 'max', kinds: ['array'] },
};

/** Each keyword that is `true` or `false`, named like its method: its kind, and whose message it takes. */
const FLAGS: Record<string, { kind: Kind; messages?: string[] }> = {
  email: { kind: 'string', messages: ['email', 'format'] },
  url: { kind: 'string', messages: ['url', 'format'] },
  trim: { kind: 'string', messages: ['trim'] },
  lowercase: { kind: 'string', messages: ['lowercase'] },
  uppercase: { kind: 'string', messages: ['uppercase'] },
  truncate: { kind: 'number' },
  integer: { kind: 'number', messages: ['integer'] },
  positive: { kind: 'number', messages: ['positive'] },
  negative: { kind: 'number', messages: ['negative'] },
  ensure: { kind: 'array' },
  compact: { kind: 'array' },
  camelCase: { kind: 'object' },
  constantCase: { kind: 'object' },
};

const SIBLING = /^(?:(?:\.\.\/)+|[$/])?[\p{L}_][\p{L}\p{N}_$.[\]-]*$/u;

/** A date as it is written in a document. Anything else gives an invalid one. */
export function toDate(value: unknown): Date {
  return date().cast(value, { assert: false }) ?? new Date(NaN);
}

function limitOf(reader: KeywordReader, keyword: string, isDate: boolean): unknown {
  const given = reader.any(keyword);
  if (typeof given === 'string' && SIBLING.test(given)) return ref(given);
  if (isDate) {
    // The message shows a date as it was written.
    return isNaN(+toDate(given))
      ? reader.expected("a date or a sibling's name", given, keyword)
      : given;
  }
  const limit = typeof given === 'string' && given.trim() ? Number(given) : given;
  return Number.isFinite(limit)
    ? limit
    : reader.expected("a number or a sibling's name", given, keyword);
}

function limitCalls(reader: KeywordReader, isDate: boolean): BuilderCall[] {
  const calls: BuilderCall[] = [];
  for (const [keyword, { method, kinds }] of Object.entries({ ...LIMITS, ...STANDARD_LIMITS })) {
    const given = reader.any(keyword);
    if (given == null || (keyword in STANDARD_LIMITS && typeof given !== 'string')) continue;
    const limit = limitOf(reader, keyword, isDate || keyword.endsWith('Date'));
    const fitting = kinds.filter(
      (kind) => isRef(limit) || kind === 'date' || typeof limit === 'number',
    );
    calls.push(call(fitting, method, [limit], keyword));
    delete reader.keywords[keyword];
  }
  return calls;
}

function patternCalls(reader: KeywordReader): BuilderCall[] {
  const flags = reader.text('flags');
  const excludeEmptyString = reader.flag('excludeEmptyString');
  return ['pattern', 'matches', 'regex'].flatMap((keyword): BuilderCall[] => {
    const given = reader.any(keyword);
    if (given === undefined) return [];
    const regex =
      given instanceof RegExp
        ? reader.regex(given.source, flags ?? given.flags, keyword)
        : reader.regex(reader.text(keyword) ?? '', flags, keyword);
    delete reader.keywords[keyword];
    return [
      (schema, refinement) => {
        const options = { excludeEmptyString, message: refinement.message(keyword) };
        return call(['string'], 'matches', [regex, options])(schema, refinement);
      },
    ];
  });
}

function roundCalls(reader: KeywordReader): BuilderCall[] {
  const given = reader.any('round');
  if (given === undefined || given === false) return [];
  if (given !== true && !['ceil', 'floor', 'round', 'trunc'].includes(given as string)) {
    reader.expected('true, "ceil", "floor", "round" or "trunc"', given, 'round');
  }
  return [call(['number'], 'round', given === true ? [] : [given])];
}

/** The keywords that stand for one builder call each. It takes them out of the reader. */
export function methodCalls(reader: KeywordReader, isDate: boolean): BuilderCall[] {
  const flags = Object.entries(FLAGS).filter(([keyword]) => reader.flag(keyword));
  return [
    ...roundCalls(reader),
    ...limitCalls(reader, isDate),
    ...patternCalls(reader),
    ...flags.map(([keyword, { kind, messages = [] }]) => call([kind], keyword, [], ...messages)),
  ];
}

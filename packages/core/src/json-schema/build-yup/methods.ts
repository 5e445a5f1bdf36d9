import { isRef } from '../../engine';
import { date } from '../../schema/date';
import { ref } from '../../schema/ref';
import type { AnySchema } from '../../schema/schema';
import type { Kind, Refinement } from '../node';
import type { Reading } from '../read/reading';

/** One change that a keyword makes to a schema. */
export type Step = (schema: AnySchema, refinement: Refinement) => AnySchema;

type Methods = Record<string, (...args: unknown[]) => AnySchema>;

/** Calls a builder method, on the kinds that have it. The first keyword with a message gives its last argument. */
function call(
  kinds: readonly Kind[],
  method: string,
  args: unknown[],
  ...keywords: string[]
): Step {
  return (schema, { message }) =>
    kinds.includes(schema.type as Kind)
      ? (schema as unknown as Methods)[method]!(
          ...args,
          ...(keywords.length ? [message(...keywords)] : []),
        )
      : schema;
}

const SIZED = ['string', 'number', 'array', 'date'] as const;

/** Each keyword that holds a limit: its method, and the kinds that it is for. */
const LIMITS: Record<string, [method: string, kinds: readonly Kind[]]> = {
  min: ['min', SIZED],
  max: ['max', SIZED],
  length: ['length', ['string', 'array']],
  moreThan: ['moreThan', ['number']],
  lessThan: ['lessThan', ['number']],
  minDate: ['min', ['date']],
  maxDate: ['max', ['date']],
};

/** The standard keywords that may hold a sibling's name. With a number they keep their meaning. */
const STANDARD_LIMITS: typeof LIMITS = {
  minimum: ['min', ['number', 'date']],
  maximum: ['max', ['number', 'date']],
  exclusiveMinimum: ['moreThan', ['number']],
  exclusiveMaximum: ['lessThan', ['number']],
  minLength: ['min', ['string']],
  maxLength: ['max', ['string']],
  minItems: ['min', ['array']],
  maxItems: ['max', ['array']],
};

/** Each keyword that is `true` or `false`, named like its method: its kind, and whose message it takes. */
const FLAGS: Record<string, [kind: Kind, ...messages: string[]]> = {
  email: ['string', 'email', 'format'],
  url: ['string', 'url', 'format'],
  trim: ['string', 'trim'],
  lowercase: ['string', 'lowercase'],
  uppercase: ['string', 'uppercase'],
  truncate: ['number'],
  integer: ['number', 'integer'],
  positive: ['number', 'positive'],
  negative: ['number', 'negative'],
  ensure: ['array'],
  compact: ['array'],
  camelCase: ['object'],
  constantCase: ['object'],
};

const SIBLING = /^(?:(?:\.\.\/)+|[$/])?[\p{L}_][\p{L}\p{N}_$.[\]-]*$/u;

/** A date as it is written in a document. Anything else gives an invalid one. */
export function toDate(value: unknown): Date {
  return date().cast(value, { assert: false }) ?? new Date(NaN);
}

function limitOf(reading: Reading, keyword: string, isDate: boolean): unknown {
  const given = reading.any(keyword);
  if (typeof given === 'string' && SIBLING.test(given)) return ref(given);
  if (isDate) {
    // The message shows a date as it was written.
    return isNaN(+toDate(given))
      ? reading.expected("a date or a sibling's name", given, keyword)
      : given;
  }
  const limit = typeof given === 'string' && given.trim() ? Number(given) : given;
  return Number.isFinite(limit)
    ? limit
    : reading.expected("a number or a sibling's name", given, keyword);
}

function limitSteps(reading: Reading, isDate: boolean): Step[] {
  const steps: Step[] = [];
  for (const [keyword, [method, kinds]] of Object.entries({ ...LIMITS, ...STANDARD_LIMITS })) {
    const given = reading.any(keyword);
    if (given == null || (keyword in STANDARD_LIMITS && typeof given !== 'string')) continue;
    const limit = limitOf(reading, keyword, isDate || keyword.endsWith('Date'));
    const fitting = kinds.filter(
      (kind) => isRef(limit) || kind === 'date' || typeof limit === 'number',
    );
    steps.push(call(fitting, method, [limit], keyword));
    delete reading.keywords[keyword];
  }
  return steps;
}

function patternSteps(reading: Reading): Step[] {
  const flags = reading.text('flags');
  const excludeEmptyString = reading.flag('excludeEmptyString');
  return ['pattern', 'matches', 'regex'].flatMap((keyword): Step[] => {
    const given = reading.any(keyword);
    if (given === undefined) return [];
    const regex =
      given instanceof RegExp
        ? reading.regex(given.source, flags ?? given.flags, keyword)
        : reading.regex(reading.text(keyword)!, flags, keyword);
    delete reading.keywords[keyword];
    return [
      (schema, refinement) => {
        const options = { excludeEmptyString, message: refinement.message(keyword) };
        return call(['string'], 'matches', [regex, options])(schema, refinement);
      },
    ];
  });
}

function roundSteps(reading: Reading): Step[] {
  const given = reading.any('round');
  if (given === undefined || given === false) return [];
  if (given !== true && !['ceil', 'floor', 'round', 'trunc'].includes(given as string)) {
    reading.expected('true, "ceil", "floor", "round" or "trunc"', given, 'round');
  }
  return [call(['number'], 'round', given === true ? [] : [given])];
}

/** The keywords that stand for one builder call each. It takes them out of the reading. */
export function methodSteps(reading: Reading, isDate: boolean): Step[] {
  const flags = Object.entries(FLAGS).filter(([keyword]) => reading.flag(keyword));
  return [
    ...roundSteps(reading),
    ...limitSteps(reading, isDate),
    ...patternSteps(reading),
    ...flags.map(([keyword, [kind, ...messages]]) => call([kind], keyword, [], ...messages)),
  ];
}

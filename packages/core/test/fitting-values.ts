// Schemas with values that mostly fit them, since the fast path and `compile` are for valid data.
import { inspect } from 'node:util';
import fc from 'fast-check';
import {
  array,
  boolean,
  computed,
  date,
  mixed,
  number,
  object,
  record,
  ref,
  string,
  tuple,
  union,
} from '@fieldwise/core';

/** What a schema is built with: `part` gets each of its parts, and `log` each call of a callback. */
interface Tools {
  part(schema: any): any;
  log(...seen: unknown[]): void;
}

export interface Case {
  build(tools: Tools): any;
  values: fc.Arbitrary<unknown>;
  /** The code that a failing run prints. */
  toString(): string;
}

const DAY = new Date(2021, 2, 4);
const TEXTS = ['ab', 'ab', 'abc', 'a', ' ab', 'AB'];
const NUMBERS = [2, 2, 3, 2.5, '2', -0];
const STRAYS = [undefined, undefined, null, '', 'x', 1, NaN, true, DAY, [], {}, new String('ab')];

const leaves: [(log: Tools['log']) => unknown, unknown[]][] = [
  [() => string(), TEXTS],
  [() => string().trim().min(2), TEXTS],
  [() => string().lowercase().trim().max(2).matches(/b/g), TEXTS],
  [() => string().oneOf(['ab', '"; throw 1; "']), TEXTS],
  [() => string().notOneOf(['a', null]), TEXTS],
  [() => string().oneOf([ref('b'), 'abc']), TEXTS],
  [() => string().notOneOf([ref('a')]), TEXTS],
  [() => string().min(ref('b')).matches(/c/), TEXTS],
  [() => string().default('ab'), TEXTS],
  [() => string().trim().default(' ab'), TEXTS],
  [() => string().ensure().readOnly(), TEXTS],
  [() => string().min(2, { key: 'short' }).label('Name'), TEXTS],
  [() => string().warn((text) => text.max(2)), TEXTS],
  [(log) => string().test((text) => (log('plain', text), text !== 'a')), TEXTS],
  [
    (log) =>
      string()
        .trim()
        .test('sibling', (text, { parent, path }) => (log(path, text), parent?.b !== text))
        .max(2),
    TEXTS,
  ],
  [
    (log) =>
      string()
        .test('truthy', (text) => (log('truthy', text), text?.length as never))
        .test('own error', (text, context) => {
          log('own error', text, { ...context.options, from: null });
          return text !== 'abc' || context.createError({ message: '${path} is long' });
        }),
    TEXTS,
  ],
  [(log) => string().unique('Taken', (text) => (log('unique', text), text !== 'a')), TEXTS],
  [() => number().truncate().min(1), NUMBERS],
  [() => number().round().max(ref('a')).integer(), NUMBERS],
  [() => number().lessThan(ref('$limit')), NUMBERS],
  [() => number().min(NaN), NUMBERS],
  [() => number().default(NaN), NUMBERS],
  [() => computed(number(), ({ context }: any) => context?.limit ?? 2), NUMBERS],
  [() => boolean().isTrue(), [true, true, 'true', false]],
  [() => date().min(new Date(2000, 0)), [DAY, '2021-03-04']],
  [() => date().min(ref('a')), [DAY, new Date(2022, 0)]],
  [() => mixed().oneOf([ref('a'), DAY]), [new Date(DAY), 'ab']],
];

const ODD_KEYS = ['constructor', '__proto__', '0', '', 'x"]; throw 1; //', '${`\n '];

class Model {}
const define = (holder: object, key: string, property: PropertyDescriptor) =>
  Object.defineProperty(holder, key, { enumerable: true, configurable: true, ...property });

type Entries = [string, unknown][];
const plain = (entries: Entries): object => Object.fromEntries(entries);
const spellings: ((entries: Entries) => unknown)[] = [
  (entries) => plain([...entries].reverse()),
  (entries) => plain(entries.slice(1)),
  (entries) => plain(entries.slice(0, -1)),
  (entries) => plain([['other', 1], ...entries]),
  (entries) => Object.freeze(plain(entries)),
  (entries) => Object.create(plain(entries)),
  (entries) => Object.setPrototypeOf(plain(entries), null),
  (entries) => Object.setPrototypeOf(plain(entries), Model.prototype),
  (entries) => entries.reduce((all, [key, value]) => define(all, key, { get: () => value }), {}),
  (entries) =>
    entries.reduce((all, [key, value]) => define(all, key, { value, enumerable: false }), {}),
  (entries) => entries.reduce((all, [key, value]) => define(all, key, { value }), [] as object),
  (entries) => Object.assign(plain(entries), { [Symbol.toStringTag]: 'Other' }),
];

const mostly = <T>(usual: fc.Arbitrary<T>, rare: fc.Arbitrary<T>, weight: number) =>
  fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });

function objects(fields: [string, fc.Arbitrary<unknown>][]): fc.Arbitrary<unknown> {
  const entries = fc.tuple(...fields.map(([key, values]) => fc.tuple(fc.constant(key), values)));
  const spelling = mostly(
    fc.constant<(typeof spellings)[0]>(plain),
    fc.constantFrom(...spellings),
    2,
  );
  return fc.tuple(spelling, entries).map(([spell, given]) => spell(given));
}

const tagged = (c: string, fields: object) => object({ c: string().oneOf([c]), ...fields });

type Values = fc.Arbitrary<unknown>;
type Container = [
  build: (a: any, b: any, key: string, log: Tools['log']) => unknown,
  values: (a: Values, b: Values, key: string) => Values,
];
const both = (a: Values, b: Values, key: string) =>
  objects([
    ['a', a],
    [key, b],
  ]);
const lists = (a: Values) => fc.array(a, { maxLength: 3 });
const containers: Container[] = [
  [(a, b, key) => object({ a, [key]: b }), both],
  [(a, b, key) => object({ [key]: b, a }), both],
  [(a, b, key) => object({ a, [key]: b }).noUnknown(), both],
  [(a, b, key) => object({ a, [key]: b }).exact(), both],
  [(a, b, key) => object({ a, [key]: b }).default(undefined), both],
  [(a, b, key) => object({ a, [key]: b }).default({ a: ' ab' }), both],
  [
    (a, b, key, log) => object({ a, [key]: b }).test((own) => (log('own', own?.a), own?.a !== 2)),
    both,
  ],
  [(a) => record(a), (a, _b, key) => both(a, a, key)],
  [(a) => array(a).max(2), lists],
  [(a) => array(a).min(1).distinct(), lists],
  [(a, b) => tuple([a, b]), (a, b) => fc.tuple(a, b)],
  [(a, b) => union([a, b]), (a, b) => fc.oneof(a, b)],
  [
    (a, b) => union('c', [tagged('a', { a }), tagged('ab', { b })]),
    (a, b) =>
      objects([
        ['c', fc.constantFrom('a', 'ab', 'a', 'ab', 'x')],
        ['a', a],
        ['b', b],
      ]),
  ],
];

const endings = mostly(
  fc.constantFrom('clone', 'required', 'nullable'),
  fc.constantFrom('defined', 'strict', 'strip', 'sequence'),
  4,
);

function withEnding(cases: fc.Arbitrary<Case>): fc.Arbitrary<Case> {
  return fc.tuple(cases, endings).map(([base, ending]) => ({
    build: (tools) => tools.part(base.build(tools)[ending]()),
    values: mostly(base.values, fc.constantFrom(...STRAYS), 8),
    toString: () => `(${base}).${ending}()`,
  }));
}

const leafCases = withEnding(
  fc.constantFrom(...leaves).map(([build, values]) => ({
    build: ({ log }) => build(log),
    values: fc.constantFrom(...values),
    toString: () => String(build),
  })),
);

function containerCases(depth: number): fc.Arbitrary<Case> {
  const inner = depth > 1 ? mostly(leafCases, containerCases(depth - 1), 2) : leafCases;
  const keys = mostly(fc.constant('b'), fc.constantFrom(...ODD_KEYS), 3);
  return withEnding(
    fc
      .tuple(fc.constantFrom(...containers), inner, inner, keys)
      .map(([[hold, fill], a, b, key]) => ({
        build: (tools) => hold(a.build(tools), b.build(tools), key, tools.log),
        values: fill(a.values, b.values, key),
        toString: () => `(${hold})(${a}, ${b}, ${JSON.stringify(key)})`,
      })),
  );
}

const options = fc.constantFrom<object>(
  {},
  {},
  { context: { limit: 3 } },
  { strict: true },
  { stripUnknown: true },
  { recursive: false },
  { abortEarly: false },
  { translate: (issue: any) => `${issue.type} at ${issue.path}` },
  { messages: { mixed: { required: '${path} fehlt', notType: '${path} ist falsch' } } },
);

/** A schema, with some values and options to run it on. */
export const cases = mostly(containerCases(3), leafCases, 9).chain((schema) =>
  fc.tuple(fc.constant(schema), fc.array(fc.tuple(schema.values, options), { minLength: 6 })),
);

/** Builds a case, and gives a function that tells all that can be seen of its runs. */
export function observe(
  { build }: Case,
  part: Tools['part'],
  finish: Tools['part'] = (schema) => schema,
) {
  let calls: unknown[] = [];
  const schema = finish(build({ part, log: (...seen) => calls.push(seen) }));
  return (value: unknown, given: object) => {
    calls = [];
    const { value: output, issues, warnings } = schema.safeValidateSync(value, given);
    let first: unknown;
    try {
      schema.validateSync(value, given);
    } catch (error: any) {
      first = [error.path, error.type, error.message];
    }
    const seen = {
      output,
      issues: issues?.map((issue: any) => ({ ...issue, params: { ...issue.params, spec: null } })),
      warnings,
      first,
      calls,
    };
    // As text, which shows the order of keys and the prototypes too.
    return { isInput: output === value, seen: inspect(seen, { depth: null, compact: true }) };
  };
}

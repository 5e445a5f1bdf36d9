import fc from 'fast-check';

/**
 * A schema as a recipe, so that one recipe can be built with yup and with Fieldwise. It prints as
 * the code that builds it.
 */
export interface Program {
  build(library: any): any;
  /** Values of roughly the shape that it wants, right and wrong. */
  values: fc.Arbitrary<unknown>;
  toString(): string;
}

type Step = (schema: any, library: any) => any;

const codeOf = (step: (...args: any[]) => unknown) => String(step).replace(/^.*?=> /, '');

const absent = [undefined, null];
const texts = ['', ' ', 'a', 'ab', ' Ab ', 'ABC', 'a@b.co', 'https://a.co/x', '${path}'];
const numbers = [0, -0, 1, 2, 2.5, -3.5, 7, '2', ' 1 0 ', '0xff', '1e1', '2px', NaN, Infinity];
const booleans = [true, false, 'true', 'FALSE', '1', 0, 'no'];
const dates = ['2020-05-03', '2021-01-01T10:00:00Z', '2019-02', 'jan 15 2014', 'soon', ''];
const others = [[], ['a'], {}, { a: 1 }];

const valuesFrom = (likely: unknown[], unlikely: unknown[]) =>
  fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...likely) },
    { weight: 2, arbitrary: fc.constantFrom(...absent) },
    fc.constantFrom(...unlikely),
  );

const common: Step[] = [
  (s) => s.required(),
  (s) => s.required('Give ${path}'),
  (s) => s.defined(),
  (s) => s.optional(),
  (s) => s.notRequired(),
  (s) => s.nullable(),
  (s) => s.nonNullable(),
  (s) => s.strict(),
  (s) => s.strip(),
  (s) => s.label('Label'),
  (s) => s.meta({ note: 1 }),
  (s) => s.default(undefined),
  (s) => s.nullable().default(null),
  (s) => s.typeError('${path} is no ${type}'),
  (s) => s.clone(),
  (s) => s.test('present', (value: unknown) => value != null),
  (s) => s.test({ name: 'never', skipAbsent: true, params: { n: 1 }, test: () => false }),
  (s) =>
    s.test('own', (v: unknown, c: any) => !v || c.createError({ type: 'made', params: { v } })),
  (s) => s.test('uncast', (v: unknown, c: any) => typeof v === typeof c.originalValue),
];

/** Steps that read the field `first` of their object, or the context. */
const reading: Step[] = [
  (s) => s.when('first', { is: 2, then: (t: any) => t.required() }),
  (s) => s.when('first', { is: (n: number) => n > 1, otherwise: (t: any) => t.nullable() }),
  (s) => s.when(['first', '$on'], ([n, on]: any, t: any) => (n && on ? t.defined() : undefined)),
  (s) => s.when('$on', { is: true, then: (t: any) => t.label('On').required() }),
  (s, y) => s.notOneOf([y.ref('first')]),
  (s) => s.test('sibling', (_: unknown, c: any) => c.parent?.first !== 1),
];

/** Numbers get one lower and one upper bound at most: in yup a second erases the first. */
const kinds: [factory: string, values: fc.Arbitrary<unknown>, steps: Step[]][] = [
  [
    'string',
    valuesFrom(texts, [1, true, '2021-01-01T10:00:00Z', '2021-01-01T10:00:00.12+01:00']),
    [
      (s) => s.min(2),
      (s) => s.max(2, ({ max }: any) => `Over ${max}`),
      (s) => s.length(2),
      (s) => s.matches(/^a/),
      (s) => s.matches(/b$/, { excludeEmptyString: true, name: 'ending' }),
      (s) => s.email(),
      (s) => s.datetime({ precision: 2 }),
      (s) => s.datetime({ allowOffset: true }),
      (s) => s.trim(),
      (s) => s.lowercase(),
      (s) => s.uppercase(),
      (s) => s.ensure(),
      (s) => s.default(' Ab '),
      (s) => s.oneOf(['a', 'ab']),
      (s) => s.notOneOf(['a', '']),
      (s) => s.transform((text: unknown) => (text === '' ? undefined : text)),
      (s, y) => s.concat(y.string().max(1).nullable()),
    ],
  ],
  [
    'number',
    valuesFrom(numbers, [...texts, true, ...others]),
    [
      (s) => s.min(2),
      (s, y) => s.min(y.ref('$limit')),
      (s) => s.lessThan(7),
      (s) => s.integer(),
      (s) => s.round('ceil'),
      (s) => s.default(() => 2),
      (s) => s.oneOf([1, 2]),
      (s) => s.transform((n: unknown, raw: unknown) => (raw === '' ? null : n)),
      (s, y) => s.concat(y.number().required().label('Sum')),
    ],
  ],
  [
    'number',
    valuesFrom(numbers, texts),
    [(s) => s.positive(), (s) => s.max(2), (s) => s.round(), (s) => s.notOneOf([2])],
  ],
  [
    'boolean',
    valuesFrom(booleans, [...texts, 2, ...others]),
    [(s) => s.isTrue(), (s) => s.isFalse(), (s) => s.oneOf([true]), (s) => s.default(false)],
  ],
  [
    'date',
    valuesFrom([...dates, new Date(2020, 5, 1), new Date(NaN)], [true, ...others]),
    [
      (s) => s.min('2020-01-01'),
      (s) => s.max(new Date(2020, 5, 1)),
      (s) => s.default(() => new Date(0)),
    ],
  ],
  [
    'mixed',
    valuesFrom([...texts, ...numbers], others),
    [(s) => s.oneOf(['a', 1, null]), (s) => s.notOneOf([2]), (s) => s.default({ a: [1] })],
  ],
];

const listSteps: Step[] = [
  (s) => s.min(1),
  (s) => s.max(1),
  (s) => s.length(2),
  (s) => s.ensure(),
  (s) => s.json(),
  (s) => s.default([]),
];

const objectSteps: Step[] = [
  (s) => s.noUnknown(),
  (s) => s.noUnknown(false),
  (s) => s.stripUnknown(),
  (s) => s.exact(),
  (s) => s.partial(),
  (s) => s.deepPartial(),
  (s) => s.pick(['first', 'b']),
  (s) => s.omit(['b']),
  (s) => s.json(),
  (s) => s.default({}),
  (s, y) => s.shape({ last: y.string().default('z') }),
  (s, y) => y.object({ last: y.boolean() }).concat(s),
];

function withSteps(base: Program, pool: Step[], maxLength = 4): fc.Arbitrary<Program> {
  return fc.array(fc.constantFrom(...pool), { maxLength }).map((steps) => ({
    build: (y) => steps.reduce((schema, step) => step(schema, y), base.build(y)),
    values: base.values,
    toString: () => base + steps.map((step) => codeOf(step).slice(1)).join(''),
  }));
}

const leaf = fc
  .constantFrom(...kinds)
  .chain(([name, values, steps]) =>
    withSteps({ build: (y) => y[name](), values, toString: () => `${name}()` }, [
      ...steps,
      ...steps,
      ...common,
    ]),
  );

const orWrong = (values: fc.Arbitrary<unknown>) =>
  fc.oneof({ weight: 7, arbitrary: values }, fc.constantFrom(...absent, 1, [], {}));

function objects(depth: number): fc.Arbitrary<Program> {
  // Conditions come last in a chain: yup's `concat` drops those on its left.
  const field = programs(depth - 1).chain((program) => withSteps(program, reading, 1));
  return fc.tuple(field, field).chain(([b, c]) => {
    const fields = { first: fc.constantFrom(1, 2, '2', 'x'), b: b.values, c: c.values };
    const values = fc.record(
      { ...fields, extra: fc.constant(1) },
      { requiredKeys: [], noNullPrototype: true },
    );
    const base: Program = {
      build: (y) => y.object({ first: y.number(), b: b.build(y), c: c.build(y) }),
      values: orWrong(values),
      toString: () => `object({ first: number(), b: ${b}, c: ${c} })`,
    };
    return withSteps(base, [...objectSteps, ...common], 2);
  });
}

function lists(depth: number): fc.Arbitrary<Program> {
  return programs(depth - 1).chain((item) =>
    withSteps(
      {
        build: (y) => y.array(item.build(y)),
        values: orWrong(fc.array(item.values, { maxLength: 3 })),
        toString: () => `array(${item})`,
      },
      [...listSteps, ...listSteps, ...common],
      2,
    ),
  );
}

function tuples(depth: number): fc.Arbitrary<Program> {
  return fc.tuple(programs(depth - 1), leaf).chain(([a, b]) =>
    withSteps(
      {
        build: (y) => y.tuple([a.build(y), b.build(y)]),
        values: orWrong(fc.tuple(a.values, b.values)),
        toString: () => `tuple([${a}, ${b}])`,
      },
      common,
      2,
    ),
  );
}

/** Schemas that use only what yup gets right, nested up to `depth` levels. */
export function programs(depth: number): fc.Arbitrary<Program> {
  if (!depth) return leaf;
  return fc.oneof(
    { weight: 3, arbitrary: leaf },
    { weight: 3, arbitrary: objects(depth) },
    { weight: 2, arbitrary: lists(depth) },
    tuples(depth),
  );
}

/** The options of a validate or cast call. */
export const options = fc.record(
  {
    strict: fc.boolean(),
    stripUnknown: fc.boolean(),
    recursive: fc.constantFrom(true, true, false),
    context: fc.record({ on: fc.boolean(), limit: fc.constant(2) }, { noNullPrototype: true }),
  },
  { requiredKeys: ['context'], noNullPrototype: true },
);

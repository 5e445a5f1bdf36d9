import fc from 'fast-check';
import {
  array,
  boolean,
  computed,
  date,
  lazy,
  mixed,
  number,
  object,
  record,
  ref,
  string,
  tuple,
  union,
} from '@fieldwise/core';

const KEYS = ['a', 'b', 'c', 'x.y'];
const REFS = ['a', 'b', 'c', '["x.y"]', 'a.b', '../a', '../b', '/c', '/a.b', '$flag'];

/** A schema with the code that would build it, which is what a failing run prints. */
const shown = (schema: any, code: string) => ({ schema, toString: () => code });
type Shown = ReturnType<typeof shown>;
type Step = [code: string, apply: (schema: any) => any];

const json = (value: unknown) => JSON.stringify(value) ?? '';

const plainSteps: Step[] = [
  ['.required()', (s) => s.required()],
  ['.defined()', (s) => s.defined()],
  ['.nullable()', (s) => s.nullable()],
  ['.strict()', (s) => s.strict()],
  ['.strip()', (s) => s.strip()],
  ['.default(undefined)', (s) => s.default(undefined)],
  ['.sequence()', (s) => s.sequence()],
  [
    '.test(parent.a)',
    (s) => s.test('reads a', (v: unknown, c: any) => json(c.parent?.a) !== json(v)),
  ],
  ['.test(from)', (s) => s.test('reads up', (_: unknown, c: any) => !c.from?.at(-1).value?.b)],
  [
    '.test(parent among from)',
    (s) =>
      s.test('finds its parent', (_: unknown, c: any) => {
        const around = Object.values(c.from?.[1]?.value ?? {}).flat();
        return !around.includes(c.parent);
      }),
  ],
  ['.test(own value)', (s) => s.test('short', (v: unknown) => json(v).length % 3 > 0)],
  [
    '.test(async)',
    (s) => s.test('slow', async (v: unknown, c: any) => json([v, c.parent?.b]).length % 2 > 0),
  ],
];

const simple = fc.constantFrom(...plainSteps);
const warning = simple.map(([code, apply]): Step => [`.warn(s${code})`, (s) => s.warn(apply)]);
const branch = fc.oneof(simple, warning, fc.constant<Step>(['.skip()', (s) => s.skip()]));
const step: fc.Arbitrary<Step> = fc.oneof(
  { weight: 4, arbitrary: simple },
  warning,
  {
    weight: 3,
    arbitrary: fc
      .tuple(fc.constantFrom(...REFS, '.'), branch, branch)
      .map(([key, then, otherwise]): Step => [
        `.when('${key}', s${then[0]}, s${otherwise[0]})`,
        (s) =>
          s.when(key, {
            is: (v: unknown) => json(v).length % 2 > 0,
            then: then[1],
            otherwise: otherwise[1],
          }),
      ]),
  },
  fc
    .constantFrom(...REFS)
    .map((key): Step => [
      `.notOneOf([ref('${key}')])`,
      (s) => s.notOneOf([ref(key, { map: (v) => (typeof v === 'object' ? 0 : v) })]),
    ]),
  fc
    .array(fc.oneof(simple, simple, warning), { minLength: 1, maxLength: 3 })
    .map((steps): Step => [
      `.sequence([${steps.map(([code]) => `s${code}`)}])`,
      (s) => s.sequence(steps.map(([, apply]) => apply)),
    ]),
);

const leaves = [
  shown(string(), 'string()'),
  shown(string().trim().min(2), 'string().trim().min(2)'),
  shown(string().default('x'), "string().default('x')"),
  shown(number().min(2), 'number().min(2)'),
  shown(
    number()
      .default(3)
      .max(ref('a', { map: Number })),
    "number().default(3).max(ref('a'))",
  ),
  shown(boolean(), 'boolean()'),
  shown(boolean().default(true), 'boolean().default(true)'),
  shown(date(), 'date()'),
  shown(mixed(), 'mixed()'),
];

function withSteps(base: fc.Arbitrary<Shown>): fc.Arbitrary<Shown> {
  return fc
    .tuple(base, fc.array(step, { maxLength: 3 }))
    .map(([first, steps]) =>
      steps.reduce((all, [code, apply]) => shown(apply(all.schema), all + code), first),
    );
}

/** `c` is computed from a leaf, as a cycle through a union's choice would be a programmer's error. */
const anyLeaf = withSteps(fc.constantFrom(...leaves));
const computedPair = fc.record({
  a: anyLeaf,
  c: anyLeaf.map((leaf) =>
    shown(
      computed(leaf.schema, ({ parent }) => parent.a),
      `computed(${leaf}, parent.a)`,
    ),
  ),
});

function objectOf(depth: number): fc.Arbitrary<Shown> {
  const field = fc.oneof(
    { weight: 12, arbitrary: anySchema(depth - 1) },
    fc.constantFrom('a', 'b', '$flag').map((key) => shown(ref(key), `ref('${key}')`)),
  );
  const given = fc.dictionary(fc.constantFrom(...KEYS), field, { minKeys: 1 });
  const pair = fc.oneof({ weight: 3, arbitrary: fc.constant({}) }, computedPair);
  return fc.tuple(given, pair).map(([fields, more]) => {
    const entries = Object.entries<Shown>({ ...fields, ...more });
    const shape = Object.fromEntries(entries.map(([key, { schema }]) => [key, schema]));
    return shown(
      object(shape),
      `object({ ${entries.map(([key, code]) => `'${key}': ${code}`).join(', ')} })`,
    );
  });
}

function anySchema(depth: number): fc.Arbitrary<Shown> {
  if (depth <= 0) return anyLeaf;
  const inner = anySchema(depth - 1);
  const pair = fc.tuple(inner, inner);
  // A cycle may not run through a branch that is tried, so these read no other field.
  const tried = fc
    .tuple(fc.constantFrom(...leaves.filter((plain) => !`${plain}`.includes('ref'))), fc.boolean())
    .map(([item, wrap]) =>
      wrap
        ? shown(object({ a: item.schema.required() }), `object({ a: ${item}.required() })`)
        : item,
    );
  const branches = fc.tuple(tried, tried);
  return fc.oneof(
    { weight: 5, arbitrary: anyLeaf },
    { weight: 3, arbitrary: withSteps(objectOf(depth)) },
    {
      weight: 2,
      arbitrary: withSteps(inner.map((item) => shown(array(item.schema), `array(${item})`))),
    },
    withSteps(inner.map((item) => shown(record(item.schema), `record(${item})`))),
    withSteps(pair.map(([a, b]) => shown(tuple([a.schema, b.schema]), `tuple([${a}, ${b}])`))),
    withSteps(branches.map(([a, b]) => shown(union([a.schema, b.schema]), `union([${a}, ${b}])`))),
    pair.map(([a, b]) =>
      shown(
        lazy((v) => (typeof v === 'object' ? a : b).schema),
        `lazy(${a}, ${b})`,
      ),
    ),
  );
}

/** Object schemas with conditions, refs, sequences and tests that read other fields. */
export const schemas = withSteps(objectOf(3));

const scalar = fc.constantFrom(
  undefined,
  null,
  '',
  ' ',
  'x',
  ' ab ',
  '1',
  '5',
  1,
  5,
  true,
  false,
  'true',
  '2020-05-03',
);

function valuesOf(depth: number): fc.Arbitrary<unknown> {
  if (!depth) return scalar;
  const inner = valuesOf(depth - 1);
  return fc.oneof(scalar, objectValues(depth), fc.array(inner, { maxLength: 2 }));
}

function objectValues(depth: number) {
  return fc.dictionary(fc.constantFrom(...KEYS), valuesOf(depth - 1), { noNullPrototype: true });
}

/** Values of roughly the shape that {@link schemas} want, right and wrong. */
export const values = objectValues(3);

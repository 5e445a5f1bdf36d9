import {
  array,
  boolean,
  computed,
  lazy,
  number,
  object,
  record,
  ref,
  string,
} from '@fieldwise/core';
import fc from 'fast-check';

/** Every generated schema has these leaves at the top, in `group`, and in each of `rows`. */
const keys = ['a', 'b', 'c'] as const;

type Ask = (verdict: boolean) => Promise<boolean>;

const key = fc.constantFrom(...keys);
const source = fc.oneof(key, fc.constantFrom('/a', '/group.b', '/rows[0].a', '/rows[1].b', '$x'));

const rule = fc.record({
  kind: fc.constantFrom(
    'required',
    'default',
    'nullable',
    'sameAs',
    'requiredWhen',
    'skipWhen',
    'defaultWhen',
    'readsParent',
    'readsRoot',
    'readsContext',
    'async',
    'asyncReadsLate',
    'asyncWhen',
    'sequence',
    'warn',
    'asyncWarn',
    'computed',
    'computedWhen',
  ),
  key,
  source,
});

const leaf = fc.record({
  type: fc.constantFrom('string', 'trimmed', 'number', 'boolean', 'lazy'),
  rules: fc.array(rule, { maxLength: 3 }),
});

const holder = fc.record({
  leaves: fc.tuple(leaf, leaf, leaf),
  test: fc.constantFrom('none', 'none', 'own', 'namesChild', 'warnsChild', 'async'),
});

export const schemaPlan = fc.record({
  root: holder,
  group: holder,
  row: holder,
  groupIs: fc.constantFrom('required', 'optional', 'optional', 'conditional'),
  rowsAre: fc.constantFrom('plain', 'min', 'optional', 'conditional', 'counted', 'distinct'),
});

type Plan<A> = A extends fc.Arbitrary<infer T> ? T : never;

const isOne = (value: unknown) => String(value) === '1' || value === true;

function withRule(
  schema: any,
  type: string,
  { kind, key, source }: Plan<typeof rule>,
  place: number,
  ask?: Ask,
) {
  // Computed from the leaf before it, so that there are chains but no cycles of computed fields.
  const derived = (s: any) =>
    computed(s, ({ parent, context }) => (place ? parent[keys[place - 1]] : context.x));
  const one = type === 'boolean' ? true : type === 'number' ? 1 : '1';
  const slow = (s: any, name: string, verdict: (value: unknown, context: any) => boolean) =>
    ask
      ? s.test(name, name, async (value: unknown, context: any) => ask(verdict(value, context)))
      : s;
  const when = (then: (s: any) => any) => schema.when(source, { is: isOne, then });
  switch (kind) {
    case 'required':
      return schema.required();
    case 'default':
      return schema.default(one);
    case 'nullable':
      return schema.nullable();
    case 'sameAs':
      return schema.notOneOf([ref(source)], 'same');
    case 'requiredWhen':
      return when((s) => s.required());
    case 'skipWhen':
      return when((s) => s.skip());
    case 'defaultWhen':
      return when((s) => s.default(one));
    case 'readsParent':
      return schema.test(kind, kind, (v: unknown, { parent }: any) => !v || !parent[key]);
    case 'readsRoot':
      return schema.test(
        kind,
        kind,
        (_: unknown, { from }: any) => from.at(-1).value.rows?.length !== 2,
      );
    case 'readsContext':
      return schema.test(
        kind,
        kind,
        (v: unknown, { options }: any) => isOne(v) !== isOne(options.context.x),
      );
    case 'async':
      return slow(schema, kind, (v) => !isOne(v));
    case 'asyncWhen':
      return when((s) => slow(s, kind, (v) => isOne(v)));
    case 'asyncReadsLate':
      return ask
        ? schema.test(
            kind,
            kind,
            async (_: unknown, { parent }: any) => (await ask(true)) && !isOne(parent[key]),
          )
        : schema;
    case 'warn':
      return schema.warn((s: any) => s.notOneOf([ref(source), one], kind));
    case 'asyncWarn':
      return schema.warn((s: any) => slow(s, kind, (v) => !isOne(v)));
    case 'computed':
      return derived(schema);
    case 'computedWhen':
      return schema.when('$x', { is: isOne, then: derived });
    case 'sequence':
      return schema.sequence([
        (s: any) => slow(s, 'first', (v, { parent }) => !v || !isOne(parent[key])),
        (s: any) => s.test('second', 'second', (v: unknown) => v !== 2),
        (s: any) => slow(s, 'third', (v) => !isOne(v)),
      ]);
  }
}

function leafOf({ type, rules }: Plan<typeof leaf>, place: number, ask?: Ask): any {
  const build = (type: string, bare: unknown) =>
    rules.reduce((schema, rule) => withRule(schema, type, rule, place, ask), bare as any);
  if (type === 'lazy') {
    const [text, count] = [build('string', string()), build('number', number())];
    return lazy((value) => (typeof value === 'number' ? count : text));
  }
  const bare = { string: string(), trimmed: string().trim(), number: number(), boolean: boolean() };
  return build(type, bare[type]);
}

function holderOf({ leaves, test }: Plan<typeof holder>, ask?: Ask, more = {}): any {
  const fields = Object.fromEntries(
    keys.map((key, index) => [key, leafOf(leaves[index], index, ask)]),
  );
  const schema: any = object({ ...fields, ...more });
  if (test === 'own') return schema.test('own', 'own', (v: any) => !v?.a || !v.b);
  if (test === 'async' && ask)
    return schema.test('slow', 'slow', async (v: any) => ask(!isOne(v?.c)));
  const namingChild = (s: any) =>
    s.test(
      'named',
      (v: any, { path, createError }: any) =>
        !v?.a || createError({ path: path ? `${path}.b` : 'b', message: 'named' }),
    );
  if (test === 'warnsChild') return schema.warn(namingChild);
  return test === 'namesChild' ? namingChild(schema) : schema;
}

/** Builds a planned schema. Its async tests get their verdicts through `ask`; without it there are none. */
export function schemaOf(plan: Plan<typeof schemaPlan>, ask?: Ask) {
  const skippable = (s: any) => s.when('c', { is: isOne, then: (s: any) => s.skip() });
  const group = holderOf(plan.group, ask);
  const rows: any = array(holderOf(plan.row, ask));
  return holderOf(plan.root, ask, {
    group: { required: group, optional: group.default(undefined), conditional: skippable(group) }[
      plan.groupIs
    ],
    rows: {
      plain: rows,
      min: rows.min(2),
      optional: rows.default(undefined),
      conditional: skippable(rows),
      counted: rows.test(
        'counted',
        'counted',
        (all: any[]) => all.filter((row) => row.a).length < 2,
      ),
      distinct: rows.distinct('a'),
    }[plan.rowsAre],
    extra: record(number().max(1)),
    count: computed(
      number().max(1),
      ({ parent }) => parent.rows?.filter((row: any) => row?.b).length,
    ),
  });
}

const value = fc.constantFrom('1', 1, true, '1', ' 1 ', 'x', 2, false, '', null, undefined, NaN);
const leaves = fc.record(
  { a: value, b: value, c: value },
  { requiredKeys: [], noNullPrototype: true },
);
const rows = fc.array(leaves, { maxLength: 3 });
const index = fc.nat(2);

export const values = fc
  .tuple(leaves, fc.record({ group: leaves, rows }, { requiredKeys: [] }))
  .map(([top, holders]) => ({ ...top, ...holders }));

export const leafPaths = ['', 'group.', 'rows[0].', 'rows[1].'].flatMap((prefix) =>
  keys.map((key) => prefix + key),
);

const step = <Name extends string>(name: Name, ...args: fc.Arbitrary<unknown>[]) =>
  fc.tuple(fc.constant(name), fc.tuple(...args)) as fc.Arbitrary<[Name, any[]]>;

/** One thing that can happen to a form. */
export const formStep = fc.oneof(
  {
    weight: 8,
    arbitrary: step('setValue', fc.constantFrom(...leafPaths, 'extra.k', 'extra.0'), value),
  },
  step('setValue', fc.constantFrom('group', 'rows[0]'), fc.option(leaves)),
  step('setValue', fc.constant('rows'), rows),
  step('setValues', values),
  step('setValues', fc.constantFrom({ group: { a: '', b: '', c: '' } }, { group: { a: '' } })),
  step('append', fc.option(leaves, { nil: undefined })),
  step('insert', index, leaves),
  step('remove', index),
  step('move', index, index),
  step('swap', index, index),
  step('replace', rows),
  step('reset', fc.option(values, { nil: undefined })),
  step('context', value),
  step('initialValues', values),
  { weight: 2, arbitrary: step('wait', fc.constantFrom(100, 300)) },
  { weight: 3, arbitrary: step('answer', fc.nat(5)) },
);

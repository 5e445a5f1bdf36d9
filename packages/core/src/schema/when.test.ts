import { describe, expect, test, vi } from 'vitest';
import {
  type AnySchema,
  array,
  boolean,
  lazy,
  number,
  object,
  ref,
  string,
  union,
} from '@fieldwise/core';

describe('skip', () => {
  const schema = object({
    ships: boolean(),
    address: object({ country: string().required() }).when('ships', {
      is: false,
      then: (s) => s.skip(),
    }),
    state: string().when('address.country', {
      is: 'US',
      then: (s) => s.required(),
      otherwise: (s) => s.skip(),
    }),
  });

  test('leaves a field unchecked, out of the output and undefined to other rules', () => {
    expect(schema.validateSync({ ships: false, address: { country: 'US' }, state: 'x' })).toEqual({
      ships: false,
    });
    expect(schema.validateSyncAt('address.country', { ships: false, address: {} })).toBeUndefined();
  });

  test('follows a chain of conditions', () => {
    expect(schema.safeValidateSync({ ships: true, address: { country: 'US' } }).errors).toEqual({
      state: 'state is a required field',
    });
  });
});

describe('refs', () => {
  test('../ is the sibling of the enclosing object and / is the root, with lists no level', () => {
    const line = object({ n: number().max(ref('../stock')).min(ref('/limits.low')) });
    const schema = object({
      limits: object({ low: number() }),
      order: object({ stock: number(), lines: array(line) }),
    });
    const input = {
      limits: { low: '2' },
      order: { stock: '5', lines: [{ n: 1 }, { n: 3 }, { n: 6 }] },
    };
    expect(schema.safeValidateSync(input).errors).toEqual({
      'order.lines[0].n': 'order.lines[0].n must be greater than or equal to 2',
      'order.lines[2].n': 'order.lines[2].n must be less than or equal to 5',
    });
  });

  test.each(['a.b', 'q[0]', '$set', '/x', '', 'say "x.y"', '45', 'constructor', '__proto__'])(
    'the printed path of the key %j works in validateAt and in a ref',
    (key) => {
      const fields = { [key]: number().max(1) };
      const [path] = Object.keys(object(fields).safeValidateSync({ [key]: 2 }).errors!);
      expect(() => object(fields).validateSyncAt(path!, { [key]: 2 })).toThrow(
        'less than or equal to 1',
      );
      expect(object({ ...fields, copy: ref(path!) }).cast({ [key]: '1' }).copy).toBe(1);
    },
  );
});

describe('mutual conditions', () => {
  const unless = (key: string) =>
    string().when(key, { is: (v: unknown) => !v, then: (s) => s.required() });

  test('need no list of exemptions', () => {
    const schema = object({ a: unless('b'), b: unless('a') });
    expect(Object.keys(schema.safeValidateSync({}).errors!)).toEqual(['a', 'b']);
    expect(schema.isValidSync({ b: 'x' })).toBe(true);
  });

  test('read each other without their conditions, whichever is asked first', () => {
    const yields = (key: string) => string().when(key, { is: 'x', then: (s) => s.skip() });
    const watcher = string().when('a', ([a], s) => s.default(`saw ${a}`));
    const input = { a: 'x', b: 'x' };
    const output = { c: 'saw undefined' };
    expect(object({ a: yields('b'), b: yields('a'), c: watcher }).cast(input)).toEqual(output);
    expect(object({ c: watcher, b: yields('a'), a: yields('b') }).cast(input)).toEqual(output);
  });

  test('a field may depend on its own cast value', () => {
    const schema = object({ n: number().when('n', { is: 1, then: (s) => s.min(2) }) });
    expect([schema.isValidSync({ n: '1' }), schema.isValidSync({ n: '0' })]).toEqual([false, true]);
  });
});

test('validateAt casts only what the field reads', () => {
  const unread = vi.fn((value) => value);
  const schema = object({
    a: number().test('same', (value, { parent }) => value === parent.b),
    b: number(),
    c: number().transform(unread),
  });
  expect(schema.validateSyncAt('a', { a: '1', b: '1', c: '1' })).toBe(1);
  expect(unread).not.toHaveBeenCalled();
});

test('a path that no branch could hold names the nearest real one', () => {
  const schema = object({ lines: array(object({ count: number() })) });
  expect(() => schema.validateSyncAt('line[2].cuont', {})).toThrow(
    /line\[2\]\.cuont.*"lines\[2\]\.count"/,
  );
});

test('in production an unknown path is named, with no suggestion', () => {
  vi.stubEnv('NODE_ENV', 'production');
  try {
    expect(() => object({ name: string() }).validateSyncAt('nmae', {})).toThrow(
      /^The schema does not contain the path: nmae\.$/,
    );
  } finally {
    vi.unstubAllEnvs();
  }
});

test.each([
  ['emain', 'email'],
  ['emial', 'email'],
  ['nam', 'name'],
  ['formm', 'form'],
  ['Stete', 'state'],
])('the nearest path to %s is %s', (wrong, right) => {
  const names = ['name', 'email', 'from', 'form', 'street', 'state'];
  const schema = object(Object.fromEntries(names.map((name) => [name, number()])));
  expect(() => schema.validateSyncAt(wrong, {})).toThrow(`The nearest path is "${right}"`);
});

test('a recursive union tries each branch once per level, not once per way down', () => {
  const tried = vi.fn(() => true);
  const branch = (tag: string) =>
    object({ tag: string().oneOf([tag]), next: lazy(() => node) }).test(tried);
  const node: AnySchema = union([branch('a'), branch('b')]).optional();
  let chain: unknown;
  for (let level = 0; level < 16; level++) chain = { tag: 'b', next: chain };
  expect(node.isValidSync(chain)).toBe(true);
  expect(tried.mock.calls.length).toBeLessThan(2 * 16 ** 2);
});

test("a form's output leaves out what was typed into another branch of a union", () => {
  const payment = union('kind', [
    object({ kind: string().oneOf(['card']), card: string().min(5) }),
    object({ kind: string().oneOf(['bank']), iban: string() }),
  ]);
  const typed = { kind: 'bank', card: '41', iban: 'x' };
  expect(payment.validateSync(typed, { mode: 'form' })).toEqual({ kind: 'bank', iban: 'x' });
  expect(payment.validateSync(typed)).toEqual(typed);
});

describe('a condition on the list that holds its row', () => {
  const listOf = (is: (rows: { name?: string }[]) => boolean) =>
    object({
      rows: array(object({ name: string().when('../rows', { is, then: (s) => s.required() }) })),
    });
  const blank = (length: number) => ({ rows: Array.from({ length }, () => ({})) });

  test.each([{}, { mode: 'form' as const }])('takes a list of any length, with %j', (options) => {
    const schema = listOf((rows) => rows.length > 1);
    expect(schema.isValidSync(blank(1), options)).toBe(true);
    expect(schema.safeValidateSync(blank(5000), options).issues).toHaveLength(5000);
  });

  test('may read the same field of every row, and gives a verdict where that goes too deep', () => {
    const schema = listOf((rows) => !rows.some((row) => row.name));
    expect(schema.isValidSync({ rows: [{}, { name: 'a' }, {}] })).toBe(true);
    expect(schema.safeValidateSync(blank(3)).issues).toHaveLength(3);
    expect(schema.safeValidateSync(blank(20_000)).issues).toMatchObject([{ type: 'depth' }]);
  });
});

test('a cycle through the children of a tree does not double the work at each level', () => {
  const node: AnySchema = object({
    rows: array(lazy(() => node)).when('size', { is: undefined, then: (s) => s.required() }),
    size: number().when('rows', {
      is: (rows?: unknown[]) => !rows?.length,
      then: (s) => s.required(),
    }),
  });
  const nest = (levels: number, leaf: object): object =>
    levels ? { rows: [nest(levels - 1, leaf)] } : leaf;
  expect(node.isValidSync(nest(60, { size: '1' }))).toBe(true);
  expect(node.safeValidateSync(nest(60, {})).issues).toHaveLength(2);
});

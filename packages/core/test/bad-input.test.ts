import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  array,
  boolean,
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
  ValidationError,
} from '@fieldwise/core';

const tagged = (kind: string) => object({ a: string().oneOf([kind]), b: number() });
const leaves = [
  string().required().trim().lowercase().min(1).matches(/a/g).email().url().uuid(),
  string().ensure().datetime({ precision: 3 }),
  number().integer().positive().round().truncate().max(ref('b')),
  string().length(ref('b')),
  boolean().isTrue(),
  date().min(ref('b')).max(new Date(0)),
  mixed()
    .oneOf([1, ref('b')])
    .notOneOf([ref('b.a')]),
  array().json().ensure().compact().distinct().min(ref('b')),
  array(object()).distinct('a'),
  tuple([string(), date()]),
  object({ a: number(), toString: string() }).json().from('b.a', 'a').camelCase().exact(),
  object({ a: ref('b.toString') }).noUnknown(),
  record(number()),
  union([number(), date(), array(string())]),
  union('a', [tagged('x'), tagged('y')]),
  string()
    .when('b', { is: 1, then: (s) => s.required() })
    .sequence([(s) => s.min(2)]),
];
const schemas = leaves.flatMap((a) => [a, object({ a, b: mixed() }), array(a)]);

const cyclic: any = { b: [] };
cyclic.a = cyclic.b[0] = cyclic;
const odd = fc.constantFrom<unknown>(
  Symbol('a'),
  10n,
  cyclic,
  () => 1,
  Object.create(null),
  { toString: 1, valueOf: 1 },
  { toJSON: 1, length: -1 },
  [Symbol('a')],
  [Object.create(null)],
  JSON.parse('{"__proto__":{"polluted":1}}'),
  '{"__proto__":{"polluted":1}}',
  Object.create(Date.prototype),
  Object.create(String.prototype),
  Object.create(Number.prototype),
  new Error('a'),
);
const key = fc.constantFrom(
  'a',
  'b',
  '__proto__',
  'constructor',
  'toString',
  'length',
  '0',
  'a.b',
  '',
);
const anything = fc.anything({
  key,
  values: [odd, fc.string(), fc.double(), fc.boolean(), fc.constantFrom(null, undefined)],
  maxDepth: 2,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
});
const values = fc.oneof(
  odd,
  anything,
  fc.record({ a: anything, b: fc.oneof(odd, anything) }),
  fc.record({ a: fc.constantFrom(1, 'a', [1], new Date(0)), b: odd }),
);
const modes = fc.constantFrom<object>(
  {},
  { strict: true },
  { stripUnknown: true },
  { mode: 'form' },
);

describe('any value', () => {
  it('gets a verdict from every kind, the same from each method, and changes no prototype', () => {
    const property = fc.property(
      fc.nat(schemas.length - 1),
      values,
      modes,
      (index, value, options) => {
        const schema = schemas[index]!;
        const { ok } = schema.safeValidateSync(value, options);
        expect(schema.isValidSync(value, options)).toBe(ok);
        if (!ok) expect(() => schema.validateSync(value, options)).toThrow(ValidationError);
        schema.cast(value, { assert: false });
      },
    );
    fc.assert(property, { seed: 171, numRuns: 8000 });
    expect({}).not.toHaveProperty('polluted');
  });

  it('keeps a key named __proto__ as a key', () => {
    const output = object({ a: number() }).cast(JSON.parse('{"a":"1","__proto__":{"admin":true}}'));
    expect(Object.keys(output)).toEqual(['a', '__proto__']);
    expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
  });

  it('checks the holes of a sparse list', () => {
    expect(array(number().required()).safeValidateSync(Array(2))).toHaveProperty(
      'issues.length',
      2,
    );
  });
});

describe('depth', () => {
  const node: any = object({ next: lazy(() => node.default(undefined)) });
  const list: any = array(lazy(() => list));
  const json: any = union([number(), array(lazy(() => json))]);
  const nest = (levels: number, wrap: (inner: unknown) => unknown, core: unknown) =>
    Array.from({ length: levels }).reduce(wrap, core);
  const kinds: [string, any, (inner: unknown) => unknown, unknown][] = [
    ['objects', node, (next) => ({ next }), {}],
    ['lists', list, (item) => [item], []],
    ['unions', json, (item) => [item], '1'],
  ];

  it.each(kinds)('takes 390 levels of %s, and refuses 100,000', async (_, schema, wrap, core) => {
    expect(await schema.isValid(nest(390, wrap, core))).toBe(true);
    await expect(schema.validate(nest(100_000, wrap, core))).rejects.toMatchObject({
      name: 'ValidationError',
      type: 'depth',
      message: 'this is cyclic, or nested more than 520 levels deep',
    });
  });

  it('refuses cyclic data at once, however it branches', () => {
    const loop: unknown[] = [];
    loop.push(loop, loop, loop);
    for (const schema of [list, json]) {
      expect(schema.safeValidateSync(loop)).toMatchObject({ issues: [{ type: 'depth' }] });
    }
  });

  it('gives a verdict on deep data where a plain value belongs', () => {
    const deep = nest(100_000, (item) => [item], 1);
    for (const schema of leaves) expect(typeof schema.isValidSync(deep)).toBe('boolean');
    expect(number().safeValidateSync({ deep })).toMatchObject({ issues: [{ type: 'typeError' }] });
  });
});

describe('between calls', () => {
  it('a default is fresh each time', () => {
    const schema = object({
      tags: array().default([]),
      at: date().default(new Date(0)),
      more: mixed().default({ a: [] }),
    });
    const first: any = schema.validateSync({});
    first.tags.push(1);
    first.at.setTime(5);
    first.more.a.push(1);
    expect(schema.validateSync({})).toEqual({ tags: [], at: new Date(0), more: { a: [] } });
  });

  it('a global or sticky pattern keeps no position', () => {
    for (const schema of [string().matches(/a/g), string().matches(/a/y)]) {
      expect(['a', 'a', 'a'].map((text) => schema.isValidSync(text))).toEqual([true, true, true]);
    }
  });

  it('a value that looks like a placeholder stays text', () => {
    const schema = string().label('${value}').max(1, '${path}: ${value} $& ${max}');
    expect(() => schema.validateSync('${max} $&')).toThrow('${value}: ${max} $& $& 1');
  });
});

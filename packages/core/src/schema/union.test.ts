import { describe, expect, it, vi } from 'vitest';
import {
  array,
  boolean,
  date,
  lazy,
  number,
  object,
  record,
  ref,
  string,
  union,
} from '@fieldwise/core';

const errorsOf = (schema: any, value: unknown) => schema.safeValidateSync(value).errors ?? {};

describe('a union with a key', () => {
  const card = object({
    kind: string().oneOf(['card']).required(),
    pan: string().required().length(4),
  });
  const cash = object({
    kind: string().trim().oneOf(['cash', 'coins']).required(),
    change: number().min(0),
  });
  const payment = union('kind', [card, cash]);
  const order = object({ payments: array(payment) });

  it("casts by its branch, and reports that branch's errors alone", () => {
    expect(payment.validateSync({ kind: ' coins', change: '2' })).toEqual({
      kind: 'coins',
      change: 2,
    });
    expect(Object.keys(errorsOf(payment, { kind: 'cash', change: -1 }))).toEqual(['change']);
  });

  it('runs no other branch', () => {
    const test = vi.fn(() => true);
    union('kind', [card.test(test), cash]).validateSync({ kind: 'cash' });
    expect(test).not.toHaveBeenCalled();
  });

  it('reports an unknown or missing key at the key', () => {
    expect(errorsOf(payment, { kind: 'cheque' })).toEqual({
      kind: 'kind must be one of the following values: card, cash, coins',
    });
    expect(errorsOf(payment, {})).toEqual({ kind: 'kind is a required field' });
    expect(Object.keys(errorsOf(payment, 5))).toEqual(['']);
  });

  it('has a presence of its own', () => {
    expect(payment.nullable().validateSync(null)).toBeNull();
    expect(payment.optional().validateSync(undefined)).toBeUndefined();
    expect(payment.required().isValidSync(undefined)).toBe(false);
  });

  it('validates at a path of the active branch, and passes over one of another', () => {
    const values = { payments: [{ kind: 'card', pan: '1' }] };
    expect(() => order.validateSyncAt('payments[0].pan', values)).toThrow('exactly 4');
    expect(order.validateSyncAt('payments[0].change', values)).toBeUndefined();
    expect(() => order.validateSyncAt('payments[0].iban', values)).toThrow('does not contain');
  });

  it('describes every branch, or with a value the one that applies', () => {
    expect(payment.describe()).toMatchObject({
      type: 'union',
      innerType: [card.describe(), cash.describe()],
    });
    expect(payment.describe({ value: { kind: 'card' } })).toHaveProperty(
      'fields.pan.optional',
      false,
    );
  });

  it('says what is wrong with its branches', () => {
    expect(() => union('kind', [card, object()])).toThrow('Branch 2');
    expect(() => union('kind', [card, card])).toThrow('Two branches');
    expect(() => union([])).toThrow('takes a list of schemas');
  });
});

describe('a union without a key', () => {
  it("prefers a branch of the value's own type, then the first that it can be cast to", () => {
    const schema = union([string().min(3), number(), boolean()]);
    expect([5, 'abc', '5', true].map((value) => schema.validateSync(value))).toEqual([
      5,
      'abc',
      5,
      true,
    ]);
  });

  it('reports the errors of the nearest branch', () => {
    const schema = union([
      date(),
      object({ a: number().required(), b: number().required() }),
      object({ c: number().required() }),
    ]);
    expect(errorsOf(schema, {})).toEqual({ c: 'c is a required field' });
  });

  it('runs the async tests of the branch that it took', async () => {
    const schema = union([number(), string().test('free', 'Taken', async () => false)]);
    await expect(schema.validate('a')).rejects.toThrow('Taken');
    await expect(schema.validate(1)).resolves.toBe(1);
  });

  it('may hold itself', () => {
    const json: any = union([number(), array(lazy(() => json)), record(lazy(() => json))]);
    expect(json.validateSync({ a: [1, { b: '2' }] })).toEqual({ a: [1, { b: 2 }] });
    expect(Object.keys(errorsOf(json, { a: [1, { b: 'x' }] }))).toEqual(['a[1].b']);
  });
});

describe.each([{}, { mode: 'form' as const }])('a union that holds itself, with %j', (options) => {
  const self = lazy(() => sum);
  const sum: any = union([object({ left: self, right: self }), object({ n: number().required() })]);
  const pathsOf = (value: unknown) => Object.keys(sum.safeValidateSync(value, options).errors);

  it('passes a valid value, though its first branch could be built without end', () => {
    expect(sum.validateSync({ left: { n: '1' }, right: { n: 2 } }, options)).toEqual({
      left: { n: 1 },
      right: { n: 2 },
    });
  });

  it('reports what is wrong or missing where it is', () => {
    expect(pathsOf({ n: 'x' })).toEqual(['n']);
    expect(pathsOf({})).toEqual(['n']);
    expect(pathsOf({ left: { n: 1 } })).toEqual(['right.n']);
  });
});

describe('a union whose branches both lead back to it', () => {
  function treeOf(size: any) {
    const branch = (key: string) =>
      object({ rows: array(lazy(() => node)), size, [key]: string().required() });
    const node: any = union([branch('a'), branch('b')]);
    return object({ b: number(), rows: array(node) });
  }
  const nest = (levels: number): object => ({
    b: '5',
    size: '1',
    rows: levels ? [nest(levels - 1)] : [],
  });

  it.each([
    ['a sibling', number().max(ref('b'))],
    ['the root', number().max(ref('/b'))],
    ['its parent', number().test((size, { parent }) => size! < parent.b)],
    ['a condition', number().when('b', { is: '5', then: (s) => s.required() })],
  ])('does not double its work at each level for a field that reads %s', (_, size) => {
    expect(treeOf(size).isValidSync(nest(60))).toBe(true);
  });

  it('follows reads from outside a branch, and refuses where they multiply the work', () => {
    const tree = treeOf(number().max(ref('../b')));
    expect(tree.isValidSync(nest(6))).toBe(true);
    expect(tree.safeValidateSync(nest(60)).issues).toMatchObject([{ type: 'depth' }]);
  });
});

it.each([2, 20])('a key picks its branch among %i, however it is typed', (count) => {
  const codes = Array.from({ length: count }, (_, code) => code);
  const schema = union(
    'code',
    codes.map((code) => object({ code: number().oneOf([code]), size: number().min(code) })),
  );
  for (const code of codes) {
    expect(schema.validateSync({ code, size: code })).toEqual({ code, size: code });
    expect(schema.validateSync({ code: `${code}`, size: code })).toEqual({ code, size: code });
    expect(schema.safeValidateSync({ code, size: code - 1 }).issues).toMatchObject([
      { path: 'size', params: { min: code } },
    ]);
  }
  expect(schema.safeValidateSync({ code: count }).issues).toMatchObject([{ path: 'code' }]);
});

it('an absent union with a key takes the branch of its default', () => {
  const shape = (kind: string) => object({ kind: string().oneOf([kind]), size: number() });
  const schema = object({ box: union('kind', [shape('a'), shape('b')]).default({ kind: 'b' }) });
  expect(schema.validateSync({})).toEqual({ box: { kind: 'b' } });
});

import { expect, test, vi } from 'vitest';
import {
  array,
  boolean,
  computed,
  number,
  object,
  ref,
  string,
  validateFormData,
} from '@fieldwise/core';

const line = object({
  amount: computed(number(), ({ parent }) => (parent.qty ?? 0) * (parent.price ?? 0)),
  qty: number(),
  price: number(),
});
const invoice = object({
  total: computed(number().max(100), ({ parent }) =>
    parent.lines.reduce((sum: number, row: any) => sum + row.amount, 0),
  ),
  lines: array(line).default([]),
  paid: number().max(ref('total')),
});

test('a computed value replaces what was given, whatever the order of the fields', () => {
  const input = { total: 1, lines: [{ qty: '2', price: '3', amount: 'x' }] };
  const output = { total: 6, lines: [{ qty: 2, price: 3, amount: 6 }] };
  expect(invoice.cast(input)).toEqual(output);
  expect(invoice.validateSync(input)).toEqual(output);
  expect(invoice.validateSyncAt('total', input)).toBe(6);
  expect(input.total).toBe(1);
});

test('its schema checks it, and other rules read it', () => {
  const { errors } = invoice.safeValidateSync({ lines: [{ qty: 20, price: 6 }], paid: 121 });
  expect(errors).toEqual({
    total: 'total must be less than or equal to 100',
    paid: 'paid must be less than or equal to 120',
  });
});

test('a posted value is ignored', async () => {
  const data = new FormData();
  const posted = { total: '0.01', 'lines[0].qty': '2', 'lines[0].price': '5' };
  for (const [name, value] of Object.entries(posted)) data.append(name, value);
  data.append('lines[0].amount', 'free');
  const post = await validateFormData(invoice, data);
  expect(post.value).toEqual({ total: 10, lines: [{ qty: 2, price: 5, amount: 10 }] });
});

test('it reads the context and refs, and is worked out once in a run', () => {
  const compute = vi.fn(({ context, resolve }: any) => context.rate * resolve(ref('/net')));
  const schema = object({
    net: number(),
    taxes: object({ vat: computed(number(), compute), paid: number().min(ref('vat')) }),
  });
  const value = schema.validateSync({ net: '10', taxes: { paid: 5 } }, { context: { rate: 0.2 } });
  expect(value.taxes.vat).toBe(2);
  expect(compute).toHaveBeenCalledTimes(1);
});

test('a branch of when can compute a field', () => {
  const schema = object({
    same: boolean(),
    billing: string(),
    shipping: string().when('same', {
      is: true,
      then: (s) => computed(s, ({ parent }) => parent.billing),
    }),
  });
  expect(schema.cast({ same: true, billing: 'a', shipping: 'b' }).shipping).toBe('a');
  expect(schema.cast({ same: false, billing: 'a', shipping: 'b' }).shipping).toBe('b');
});

test('a field may have a condition on the total that it is part of', () => {
  const schema = object({
    discount: number().when('total', { is: (total: number) => total < 0, then: (s) => s.max(0) }),
    total: computed(number(), ({ parent }) => 10 - parent.discount),
  });
  expect(schema.validateSync({ discount: 4 }).total).toBe(6);
  expect(Object.keys(schema.safeValidateSync({ discount: 11 }).errors!)).toEqual(['discount']);
});

test('a cycle of computed fields is an error that names them', () => {
  const schema = object({
    net: computed(number(), ({ parent }) => parent.gross - parent.tax),
    gross: computed(number(), ({ parent }) => parent.net * 1.2),
    tax: number(),
  });
  expect(() => schema.safeValidateSync({})).toThrow('"net" reads "gross" reads "net"');
  expect(() => schema.cast({})).toThrow(TypeError);
});

test('a function that throws on bad data fails its field, and the given value is not used', () => {
  const schema = object({
    name: string(),
    initial: computed(string(), ({ parent }) => parent.name[0]),
  });
  expect(schema.safeValidateSync({ initial: 'x' }).issues).toMatchObject([
    { path: 'initial', params: { cause: expect.any(TypeError) } },
  ]);
});

test('a computed field does not keep an optional group from being empty', () => {
  const schema = object({ extra: line.default(undefined) });
  expect(schema.cast({ extra: { qty: '', amount: 5 } }, { mode: 'form' })).toEqual({});
});

test('a computed step of a sequence computes its field', () => {
  const double = computed(number().max(10), ({ parent }) => parent.n * 2);
  const schema = object({ n: number(), x: number().sequence([(s) => s.required(), double]) });
  expect(schema.validateSync({ n: 2, x: 1 })).toEqual({ n: 2, x: 4 });
  expect(schema.isValidSync({ n: 6, x: 1 })).toBe(false);
});

test('a step that is computed only sometimes is refused, and not ignored', () => {
  const step = number().when('n', { is: 2, then: (s) => computed(s, () => 4) });
  const schema = object({ n: number(), x: number().sequence([step]) });
  expect(() => schema.validateSync({ n: 2, x: 1 })).toThrow(/"x" is computed.*when\(\)/);
});

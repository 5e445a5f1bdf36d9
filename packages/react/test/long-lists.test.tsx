import { array, computed, number, object, ref, string } from '@fieldwise/core';
import { useFieldArray } from '@fieldwise/react';
import { inspectForm } from '@fieldwise/react/devtools';
import { act, cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { manualCheck, renderForm, submit } from './render-form';

const LENGTH = 24;
const rowsOf = (length: number) =>
  Array.from({ length }, (_, id) => ({ id, sku: `s${id}`, qty: 1, price: 2 }));

/** Fails with all that it sees of the rows, so that any difference is in the message. */
const printing = (keys: string[]) => (rows: any[], context: any) => {
  const seen = rows.map((row) => keys.map((key) => row?.[key]));
  return context.createError({ message: JSON.stringify(seen) });
};

const line = object({
  sku: string().trim().lowercase(),
  qty: number().default(7),
  price: number().when('qty', { is: 0, then: (s) => s.skip() }),
  amount: computed(number(), ({ parent }) => parent.qty * 2),
  first: number().notOneOf([ref('/lines[0].qty')]),
  place: string().test('place', (_, { options, createError }: any) => {
    return options.index !== 20 || createError({ message: `row of ${options.parent.id}` });
  }),
});
const schema = object({
  lines: array(line.nullable())
    .distinct('sku')
    .test('print', printing(['sku', 'qty', 'price', 'amount', 'id'])),
  tags: array(number()).distinct(),
  total: computed(number().max(50), ({ parent }) =>
    parent.lines.reduce((sum: number, row: any) => sum + (row?.amount ?? 0), 0),
  ),
});

const index = fc.oneof(fc.nat(LENGTH), fc.integer({ min: 17, max: LENGTH }), fc.constant(0));
const value = fc.constantFrom(' S1 ', 's20', '3', 0, 1, 20, '', ' ', null, undefined, true, {});
const row = fc.option(
  fc.record({ sku: value, qty: value, first: value }, { noNullPrototype: true }),
);
const key = fc.constantFrom('sku', 'qty', 'price', 'first');
const step = fc.oneof(
  fc.tuple(index, key, value).map(([at, name, to]) => ['setValue', `lines[${at}].${name}`, to]),
  fc.tuple(index, key, value).map(([at, name, to]) => ['setValue', `lines[${at}].${name}`, to]),
  fc.tuple(index, row).map(([at, to]) => ['setValue', `lines[${at}]`, to]),
  fc.tuple(index, value).map(([at, to]) => ['setValue', `tags[${at}]`, to]),
  fc.tuple(fc.constant('insert'), index, row),
  fc.tuple(fc.constant('remove'), index),
  fc.tuple(fc.constantFrom('move', 'swap'), index, index),
);

test('the form agrees with the schema when rules go through a long list', () => {
  const initialValues = { lines: rowsOf(LENGTH), tags: rowsOf(LENGTH).map(({ id }) => id) };
  const property = fc.property(fc.array(step, { minLength: 6, maxLength: 12 }), (steps) => {
    let list: any;
    const expose = (latest: unknown) => void (list = latest);
    const Rows = ({ form }: any) => void expose(useFieldArray(form, 'lines'));
    const { form, state } = renderForm(schema, { initialValues }, (own) => <Rows form={own} />);
    for (const [name, ...args] of steps as [string, ...unknown[]][]) {
      act(() => ((form as any)[name] ?? list[name])(...args));
      const { values, errors } = state();
      expect(errors).toEqual(schema.safeValidateSync(values, { mode: 'form' }).errors);
      expect(values.total).toBe(schema.cast(values, { mode: 'form', assert: false }).total);
    }
  });
  fc.assert(property.afterEach(cleanup), { seed: 5, numRuns: Number(process.env.RUNS ?? 20) });
});

test('a rule on a long list runs only for the fields that it reads', () => {
  const sum = vi.fn((rows?: any[]) => rows!.reduce((all, { qty }) => all + qty, 0) < 500);
  const lines = array(object({ sku: string(), qty: number() })).test('sum', 'Too many', sum);
  const { form, state } = renderForm(object({ lines }), { initialValues: { lines: rowsOf(100) } });
  sum.mockClear();
  act(() => form.setValue('lines[80].sku', 'other'));
  expect(sum).not.toHaveBeenCalled();
  act(() => form.setValue('lines[80].qty', 500));
  expect([sum.mock.calls.length, state().errors]).toEqual([1, { lines: 'Too many' }]);
  expect(inspectForm(form).reads).toContainEqual({ reader: 'lines', source: 'lines[80].qty' });
});

test('a row finds itself in a long list', () => {
  const place = string().test('place', (_, { parent, from, createError }: any) =>
    createError({ message: `row ${from[1].value.lines.indexOf(parent)}` }),
  );
  const numbered = object({ lines: array(object({ place })) });
  const { state } = renderForm(numbered, { initialValues: { lines: rowsOf(40) } });
  expect(Object.values(state().errors)).toEqual(rowsOf(40).map(({ id }) => `row ${id}`));
});

test('an async test on a long list is asked again only when a value that it read changes', async () => {
  const { check, requests } = manualCheck();
  const lines = array(object({ sku: string().trim() })).test('stock', 'Sold out', (rows, context) =>
    check(rows!.map(({ sku }) => sku).join(), context),
  );
  const { form } = renderForm(object({ lines }), { initialValues: { lines: rowsOf(40) } });
  await requests.at(-1)!.answer(true);
  const asked = requests.length;
  act(() => form.setValue('lines[30].sku', 's30 '));
  await submit();
  expect(requests).toHaveLength(asked);
  act(() => form.setValue('lines[30].sku', 'other'));
  await submit();
  expect(requests.at(-1)!.value).toContain('s29,other,s31');
});

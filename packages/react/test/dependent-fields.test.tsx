import { array, boolean, lazy, number, object, record, ref, string, union } from '@fieldwise/core';
import { Field } from '@fieldwise/react';
import { act, fireEvent, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import {
  control,
  description,
  leave,
  renderForm,
  submit,
  type,
  withoutWarnings,
} from './render-form';

withoutWarnings();

const fields = (...names: string[]) => names.map((name) => <Field key={name} name={name} />);

const person = object({
  age: number(),
  name: string().when('age', { is: (age: number) => age > 3, then: (s) => s.required() }),
});

test('an error and aria-required clear in the same update as their condition', () => {
  renderForm(person, { initialValues: { age: 5 } }, fields('age', 'name'));
  leave('Name');
  expect(description('Name')).toBe('Name is a required field');
  type('Age', '2');
  expect([description('Name'), control('Name').getAttribute('aria-required')]).toEqual(['', null]);
});

test('re-checking never reveals an error on an untouched field, even after a submit', async () => {
  const { state } = renderForm(person, { showErrors: 'change' }, fields('age', 'name'));
  await submit();
  type('Age', '5');
  expect([Object.keys(state().errors), description('Name')]).toEqual([['name'], '']);
});

test('custom tests that read parent follow their siblings', () => {
  const either = string().test(
    'either',
    'Fill A or B',
    (_, { parent }) => !!(parent.a || parent.b),
  );
  const { state } = renderForm(object({ a: either, b: either }), {}, fields('a', 'b'));
  expect(state().errors).toEqual({ a: 'Fill A or B', b: 'Fill A or B' });
  type('A', 'x');
  expect(state().errors).toEqual({});
});

test('a touched confirmation shows the mismatch when the password changes', () => {
  const schema = object({
    password: string(),
    confirm: string().oneOf([ref('password')], 'No match'),
  });
  renderForm(schema, {}, fields('password', 'confirm'));
  type('Password', 'one');
  type('Confirm', 'one');
  leave('Confirm');
  type('Password', 'two');
  expect(description('Confirm')).toBe('No match');
});

test('a failing test on the root blocks the submit', async () => {
  const { state, onSubmit } = renderForm(object({ a: string() }).test('no', 'Never', () => false));
  await submit();
  expect(state().errors).toEqual({ '': 'Never' });
  expect(onSubmit).not.toHaveBeenCalled();
});

test("a path's own rules come before an ancestor's test that names it", () => {
  const schema = object({ end: number().min(0, 'Own'), start: number() }).test(
    'order',
    ({ start, end }: any, { createError }) =>
      end > start || createError({ path: 'end', message: 'Named' }),
  );
  renderForm(schema, { initialValues: { start: 5, end: -1 } }, fields('start', 'end'));
  leave('End');
  expect(description('End')).toBe('Own');
  type('End', '3');
  expect(description('End')).toBe('Named');
  type('Start', '1');
  expect(description('End')).toBe('');
});

const chain = object({
  business: boolean(),
  company: string().when('business', { is: true, otherwise: (s) => s.skip() }),
  vat: string().when('company', {
    is: Boolean,
    then: (s) => s.required(),
    otherwise: (s) => s.skip(),
  }),
});

test('a skipped field is out of the output and the page, down a chain, and keeps its text', async () => {
  const { sent } = renderForm(
    chain,
    { initialValues: { business: true } },
    fields('business', 'company', 'vat'),
  );
  type('Company', 'Acme');
  type('Vat', '12');
  fireEvent.click(control('Business'));
  expect(screen.queryAllByRole('textbox')).toEqual([]);
  await submit();
  expect(sent()).toEqual({ business: false });
  fireEvent.click(control('Business'));
  expect([control('Company').value, control('Vat').value]).toEqual(['Acme', '12']);
});

test('options follow a sibling, and a choice that is no longer on offer is shown as it is', () => {
  const cities: Record<string, string[]> = { fr: ['Paris'], de: ['Bonn', 'Ulm'] };
  const schema = object({
    country: string().oneOf(['fr', 'de']),
    city: string().when('country', ([country], s) => s.oneOf(cities[country])),
  });
  const { state } = renderForm(
    schema,
    { initialValues: { country: 'fr', city: 'Paris' } },
    fields('country', 'city'),
  );
  type('Country', 'de');
  expect([...control('City').children].map((o) => o.textContent)).toEqual([
    '',
    'Paris',
    'Bonn',
    'Ulm',
  ]);
  expect(state().errors).toHaveProperty('city');
});

const card = object({ kind: string().oneOf(['card']).required(), number: string().required() });
const bank = object({ kind: string().oneOf(['bank']).required(), iban: string().required() });

test.each([
  ['lazy', lazy((value) => (value?.kind === 'bank' ? bank : card))],
  ['union', union([card, bank])],
])('a %s branch that goes takes its errors with it', async (_, pay) => {
  const { form, state, sent } = renderForm(
    object({ pay }),
    { initialValues: { pay: { kind: 'card' } } },
    <>
      <Field name="pay.kind" options={['card', 'bank']} />
      {fields('pay.number', 'pay.iban')}
    </>,
  );
  await submit();
  act(() => form.setErrors({ 'pay.number': 'Declined' }));
  expect(screen.queryByLabelText('Iban')).toBeNull();
  type('Kind', 'bank');
  expect(state().errors).toEqual({ 'pay.iban': 'Iban is a required field' });
  expect(screen.queryByLabelText('Number')).toBeNull();
  type('Iban', 'DE1');
  await submit();
  expect(sent()).toEqual({ pay: { kind: 'bank', iban: 'DE1' } });
});

test("a record's entries are checked as they come and go", () => {
  const { form, state } = renderForm(
    object({ stock: record(number().min(0)) }),
    {},
    fields('stock.pears'),
  );
  type('Pears', '-1');
  act(() => form.setValue('stock.figs', -2));
  expect(Object.keys(state().errors)).toEqual(['stock.pears', 'stock.figs']);
  act(() => form.setValue('stock.figs', undefined));
  expect([state().values, Object.keys(state().errors)]).toEqual([
    { stock: { pears: -1 } },
    ['stock.pears'],
  ]);
});

test('a recursive schema is checked as deep as its values go', () => {
  const tree: any = object({ name: string().required(), kids: array(lazy(() => tree)) });
  const { state } = renderForm(tree, {
    initialValues: { name: 'a', kids: [{ name: 'b', kids: [{}] }] },
  });
  expect(Object.keys(state().errors)).toEqual(['kids[0].kids[0].name']);
});

test('a schema that nests for ever is refused rather than followed', () => {
  const tree: any = object({ left: lazy(() => tree), right: lazy(() => tree) });
  const { state } = renderForm(tree);
  expect(state().isValid).toBe(false);
});

test('a wizard validates one step, and keeps the values of the others', async () => {
  const schema = object({
    who: object({ name: string().required() }),
    city: string().required().min(3),
  });
  const { form, state } = renderForm(schema, {}, (form) =>
    fields(form.values.step ? 'city' : 'who.name'),
  );
  const goTo = (step: number) => act(() => form.setValues({ step }));
  expect(await act(() => form.validate(['who']))).toBe(false);
  expect(description('Name')).toBe('Name is a required field');
  type('Name', 'Ann');
  goTo(1);
  expect(description('City')).toBe('');
  type('City', 'X');
  expect(await act(() => form.validate(['city']))).toBe(false);
  goTo(0);
  expect(await act(() => form.validate(['who']))).toBe(true);
  goTo(1);
  expect(state().values).toMatchObject({ who: { name: 'Ann' }, city: 'X' });
  expect(description('City')).toMatch(/at least 3/);
});

test('a context that arrives late, or goes, re-runs the rules that looked for it and no others', () => {
  const other = vi.fn(() => true);
  const schema = object({
    count: number().default(5).max(ref('$max'), 'Many'),
    open: string().test('open', 'Closed', (_value, { options }) => !options.context?.closed),
    other: string().test(other),
  });
  const { state, setOptions } = renderForm(schema);
  expect(state().errors).toEqual({});
  other.mockClear();
  setOptions({ context: { max: 3, closed: true } });
  expect(state().errors).toEqual({ count: 'Many', open: 'Closed' });
  setOptions({ context: undefined });
  expect(state().errors).toEqual({});
  expect(other).not.toHaveBeenCalled();
});

test('a context that is an instance is read as a whole', () => {
  const name = string().test('free', 'Taken', (value, { options }) => !options.context!.has(value));
  const { state, setOptions } = renderForm(object({ name: name.default('ann') }), {
    context: new Set(),
  });
  expect(state().errors).toEqual({});
  setOptions({ context: new Set(['ann']) });
  expect(state().errors).toEqual({ name: 'Taken' });
});

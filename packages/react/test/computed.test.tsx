import { array, boolean, computed, number, object, ref, string } from '@fieldwise/core';
import { Field, useFieldArray, useFormContext } from '@fieldwise/react';
import { inspectForm } from '@fieldwise/react/devtools';
import { act, fireEvent, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { control, renderForm, submit, type, withoutWarnings } from './render-form';

withoutWarnings();

function Lines() {
  const { rows, remove } = useFieldArray(useFormContext(), 'lines');
  return rows.map(({ key, name, index }) => (
    <div key={key}>
      <Field name={`${name}.qty`} label={`Qty ${index}`} />
      <Field name={`${name}.amount`} label={`Amount ${index}`} />
      <button type="button" onClick={() => remove(index)}>
        Remove {index}
      </button>
    </div>
  ));
}

const lines = [
  { id: 1, qty: 1, price: 10 },
  { id: 2, qty: 2, price: 5 },
];

function renderInvoice(initialValues: object = { lines }) {
  const amount = vi.fn(({ parent }) => (parent.qty ?? 0) * parent.price);
  const total = vi.fn(({ parent }) =>
    parent.lines.reduce((sum: number, line: any) => sum + line.amount, 0),
  );
  const schema = object({
    total: computed(number().max(100, 'Over budget'), total),
    note: string(),
    lines: array(object({ qty: number(), price: number(), amount: computed(number(), amount) })),
    paid: number().max(ref('total'), 'Overpaid'),
  });
  const fields = ['total', 'note', 'paid'].map((name) => <Field key={name} name={name} />);
  return { amount, total, ...renderForm(schema, { initialValues }, [...fields, <Lines key="" />]) };
}

test('computed values are shown, held and sent, and follow edits and rows', async () => {
  const { state, sent } = renderInvoice();
  expect([control('Amount 1').value, control('Total').value]).toEqual(['10', '20']);
  type('Qty 1', '4');
  expect([control('Amount 1').value, control('Total').value]).toEqual(['20', '30']);
  fireEvent.click(screen.getByText('Remove 0'));
  expect(state().values.total).toBe(20);
  await submit();
  expect(sent()).toEqual({ total: 20, lines: [{ id: 2, qty: 4, price: 5, amount: 20 }] });
});

test('a function runs once when what it read changes, and not otherwise', () => {
  const { amount, total } = renderInvoice();
  const calls = () => [amount.mock.calls.length, total.mock.calls.length];
  vi.clearAllMocks();
  type('Note', 'x');
  type('Paid', '5');
  expect(calls()).toEqual([0, 0]);
  type('Qty 0', '3');
  expect(calls()).toEqual([1, 1]);
});

test('its own rules and those that read it follow its value', () => {
  const { state } = renderInvoice({ lines, paid: 25 });
  expect(state().errors).toEqual({ paid: 'Overpaid' });
  type('Qty 0', '20');
  expect(state().errors).toEqual({ total: 'Over budget' });
});

test('what is loaded or set at its path gives way, and does not make the form dirty', () => {
  const { form, state } = renderInvoice({ lines, total: 999 });
  act(() => form.setValue('total', 5));
  expect(state()).toMatchObject({ values: { total: 20 }, isDirty: false });
  type('Qty 0', '2');
  act(() => form.reset());
  expect(state()).toMatchObject({ values: { total: 20 }, isDirty: false });
});

test('a changed total is among the changes, and follows a refetch', async () => {
  const { onSubmit, setOptions } = renderInvoice();
  type('Qty 0', '2');
  setOptions({ initialValues: { lines: [lines[0], { ...lines[1], price: 6 }] } });
  expect(control('Total').value).toBe('32');
  await submit();
  expect(onSubmit.mock.lastCall?.[1].changes.total).toBe(32);
});

test('what was typed comes back when a field stops being computed', () => {
  const schema = object({
    same: boolean(),
    billing: string(),
    shipping: string().when('same', {
      is: true,
      then: (s) => computed(s, ({ parent }) => parent.billing),
    }),
  });
  const fields = ['same', 'billing', 'shipping'].map((name) => <Field key={name} name={name} />);
  const { setOptions } = renderForm(schema, { initialValues: { billing: 'Home' } }, fields);
  type('Shipping', 'Work');
  fireEvent.click(control('Same'));
  setOptions({ initialValues: { billing: 'New home', shipping: 'Depot' } });
  expect(control('Shipping').value).toBe('New home');
  fireEvent.click(control('Same'));
  expect(control('Shipping').value).toBe('Work');
});

test('a computed object fills its fields, and a changed context computes it again', () => {
  const schema = object({
    net: number(),
    sums: computed(object({ gross: number().max(15) }), ({ parent, context }) => ({
      gross: parent.net * context.rate,
    })),
  });
  const options = { initialValues: { net: 10 }, context: { rate: 1.5 } };
  const { form, state, setOptions } = renderForm(schema, options, <Field name="sums.gross" />);
  expect(control('Gross').value).toBe('15');
  setOptions({ context: { rate: 2 } });
  expect(control('Gross').value).toBe('20');
  expect(Object.keys(state().errors)).toEqual(['sums.gross']);
  expect(inspectForm(form).computed).toEqual(['sums']);
});

test('rows that all read a total do not each work it out', () => {
  const total = vi.fn(({ parent }) => parent.rows.reduce((sum: number, r: any) => sum + r.n, 0));
  const share = computed(number(), ({ parent, resolve }) => parent.n / resolve(ref('/total')));
  const schema = object({
    rows: array(object({ n: number(), share })),
    total: computed(number(), total),
  });
  const rows = Array.from({ length: 200 }, (_, id) => ({ id, n: 1 }));
  const { state, setOptions } = renderForm(schema, { initialValues: { rows } });
  setOptions({ initialValues: { rows: rows.slice(100) } });
  expect(state().values.rows[0].share).toBe(0.01);
  expect(total.mock.calls.length).toBeLessThan(20);
});

test('a cycle that an edit closes is reported by name, and ends with the next edit', async () => {
  const logged = vi.mocked(console.error).mockImplementation(() => {});
  const schema = object({
    loop: boolean(),
    a: computed(number(), ({ parent }) => (parent.loop ? parent.b + 1 : 1)),
    b: computed(number(), ({ parent }) => parent.a + 1),
  });
  const { state, onSubmit } = renderForm(schema, {}, <Field name="loop" />);
  fireEvent.click(control('Loop'));
  expect(String(logged.mock.calls[0]?.[0])).toContain('"a" reads "b" reads "a"');
  await submit();
  expect(onSubmit).not.toHaveBeenCalled();
  expect(String(state().submitError)).toContain('"a" reads "b" reads "a"');
  fireEvent.click(control('Loop'));
  expect(state()).toMatchObject({ values: { a: 1, b: 2 }, isValid: true });
});

test('a computed step of a sequence is shown, read-only and sent', async () => {
  const double = computed(number(), ({ parent }) => parent.count * 2);
  const schema = object({ count: number(), pairs: number().sequence([double]) });
  const { sent } = renderForm(
    schema,
    { initialValues: { count: 1, pairs: 9 } },
    <>
      <Field name="count" />
      <Field name="pairs" />
    </>,
  );
  type('Count', '3');
  expect([control('Pairs').value, control('Pairs').readOnly]).toEqual(['6', true]);
  await submit();
  expect(sent()).toEqual({ count: 3, pairs: 6 });
});

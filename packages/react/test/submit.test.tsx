import { array, number, object, string } from '@fieldwise/core';
import { Field } from '@fieldwise/react';
import { act, fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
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

const contact = object({ name: string().trim(), email: string().email() });
const fields = (
  <>
    <Field name="name" />
    <Field name="email" />
  </>
);

function slowly() {
  let finish!: (result?: unknown) => void;
  const onSubmit = () => new Promise((resolve) => (finish = resolve));
  return { onSubmit, finish: (result?: unknown) => act(async () => finish(result)) };
}

test('onSubmit gets the cast output, while values hold what was typed', async () => {
  const { sent, state } = renderForm(contact, {}, fields);
  type('Name', ' Ann ');
  await submit();
  expect(sent()).toEqual({ name: 'Ann' });
  expect(state()).toMatchObject({ values: { name: ' Ann ' }, submitCount: 1, isSubmitting: false });
});

test('two submits run a slow onSubmit once', async () => {
  const slow = slowly();
  const { onSubmit, form, state } = renderForm(contact, slow, fields);
  await submit();
  const second = form.submit();
  expect(state().isSubmitting).toBe(true);
  await slow.finish();
  expect(await second).toBe(true);
  expect(onSubmit).toHaveBeenCalledOnce();
  expect(state()).toMatchObject({ isSubmitting: false, submitCount: 1 });
});

test("a server's error stays until its own field changes", async () => {
  const { state } = renderForm(
    contact,
    { onSubmit: () => ({ errors: { email: 'In use' } }) },
    fields,
  );
  await submit();
  expect(document.activeElement).toBe(control('Email'));
  leave('Email');
  type('Name', 'Ann');
  expect([description('Email'), state().isValid]).toEqual(['In use', false]);
  type('Email', 'a@b.c');
  expect(state().errors).toEqual({});
});

test("a server's error comes after the field's own, and never blocks the next submit", async () => {
  const { form, state, onSubmit } = renderForm(contact, { initialValues: { email: 'x' } }, fields);
  act(() => form.setErrors({ email: 'In use', '': 'Try later', unknown: 'Odd' }));
  expect(state().errors).toEqual({
    email: 'Email must be a valid email',
    '': 'Try later',
    unknown: 'Odd',
  });
  type('Email', '');
  await submit();
  expect(onSubmit).toHaveBeenCalledOnce();
  expect(state().errors).toEqual({});
});

test("a server's error for a field that changed meanwhile is dropped", async () => {
  const slow = slowly();
  const { state } = renderForm(contact, slow, fields);
  await submit();
  type('Email', 'new@b.c');
  await slow.finish({ errors: { email: 'In use', name: 'Needed' } });
  expect(state().errors).toEqual({ name: 'Needed' });
});

test("a server's dotted index reaches the row", () => {
  const schema = object({ rows: array(object({ n: number() })) });
  const { form, state } = renderForm(
    schema,
    { initialValues: { rows: [{}] } },
    <Field name="rows[0].n" />,
  );
  act(() => form.setErrors({ 'rows.0.n': 'Sold out' }));
  expect([state().errors, description('N')]).toEqual([{ 'rows[0].n': 'Sold out' }, 'Sold out']);
});

test('what onSubmit throws goes to submitError, until the next submit', async () => {
  const error = new Error('offline');
  const { form, state, onSubmit } = renderForm(contact, {}, fields);
  onSubmit.mockRejectedValueOnce(error);
  type('Name', 'Ann');
  expect(await act(() => form.submit())).toBe(false);
  expect(state()).toMatchObject({
    submitError: error,
    isSubmitting: false,
    values: { name: 'Ann' },
  });
  expect(await act(() => form.submit())).toBe(true);
  expect(state().submitError).toBeUndefined();
});

test("a reset aborts onSubmit's signal and ignores its errors", async () => {
  const slow = slowly();
  const { form, state, onSubmit } = renderForm(contact, slow, fields);
  await submit();
  act(() => form.reset());
  expect(onSubmit.mock.lastCall![1].signal.aborted).toBe(true);
  await slow.finish({ errors: { email: 'In use' } });
  expect(state()).toMatchObject({ isSubmitting: false, isValid: true, submitCount: 0 });
});

test('onSubmit may clear the form before it sends', async () => {
  const { form, onSubmit } = renderForm(contact, { onSubmit: () => form.reset() }, fields);
  type('Name', 'Ann');
  expect(await act(() => form.submit())).toBe(true);
  expect([control('Name').value, onSubmit.mock.lastCall![1].signal.aborted]).toEqual(['', false]);
});

test('a reset button goes back to the values last given to reset', () => {
  const { form, state } = renderForm(
    contact,
    {},
    <>
      {fields}
      <button type="reset">Undo</button>
    </>,
  );
  act(() => form.reset({ name: 'Saved' }));
  type('Name', 'Changed');
  leave('Name');
  expect(state()).toMatchObject({ isDirty: true, touched: { name: true } });
  fireEvent.click(screen.getByText('Undo'));
  expect([control('Name').value, state().isDirty, state().touched]).toEqual(['Saved', false, {}]);
});

test.each([
  ['change', [true, true, true]],
  ['blur', [false, true, true]],
  ['submit', [false, false, true]],
] as const)(
  'showErrors %s decides what is shown, never what is known',
  async (showErrors, expected) => {
    const { state } = renderForm(contact, { showErrors }, fields);
    const shown = [];
    for (const step of [() => type('Email', 'x'), () => leave('Email'), submit]) {
      await step();
      expect(state().errors).toHaveProperty('email');
      shown.push(!!description('Email'));
    }
    expect(shown).toEqual(expected);
    type('Email', 'a@b.c');
    expect(description('Email')).toBe('');
    type('Email', 'a@');
    expect(description('Email')).toMatch(/valid email/);
  },
);

test('a value that the browser filled in silently is validated and sent', async () => {
  const { sent } = renderForm(contact, {}, fields);
  control('Email').value = 'ann@example.com';
  await submit();
  expect(sent()).toEqual({ email: 'ann@example.com' });
});

test('a value set just before a submit is not overwritten by what the page still shows', async () => {
  const { form, sent } = renderForm(contact, { initialValues: { name: 'Old' } }, fields);
  await act(() => (form.setValue('name', 'New'), form.submit()));
  expect(sent()).toEqual({ name: 'New' });
});

test('no message appears between the pointer going down and the click', () => {
  renderForm(contact, {}, fields);
  type('Email', 'x');
  fireEvent.pointerDown(document.body);
  leave('Email');
  expect(description('Email')).toBe('');
  fireEvent.click(document.body);
  expect(description('Email')).toMatch(/valid email/);
});

test('snapshots never change, and what the caller gave is never written to', () => {
  const schema = object({ a: object({ x: string(), y: string() }), b: object({ z: string() }) });
  const initialValues = Object.freeze({ a: Object.freeze({ x: '1' }) });
  const { form, state } = renderForm(schema, { initialValues });
  act(() => form.setValue('a.x', '2'));
  const before = state();
  expect(state()).toBe(before);
  act(() => form.setValues({ a: { y: '3' } }));
  expect(before.values).toEqual({ a: { x: '2' }, b: {} });
  expect(state().values).toEqual({ a: { x: '2', y: '3' }, b: {} });
  expect(state().values.b).toBe(before.values.b);
});

test.each([
  [{ email: ['First', 'Second'] }, { email: 'First' }],
  [{ email: { message: 'In use' } }, { email: 'In use' }],
  [[{ message: 'Down' }], { '': 'Down' }],
  [
    { to: { city: ['Far'] }, rows: [{}, { n: 'Low' }] },
    { 'to.city': 'Far', 'rows[1].n': 'Low' },
  ],
  [{ message: 'Too long' }, { message: 'Too long' }],
  ['Down', { '': 'Down' }],
  [{ email: [] }, {}],
  [[], {}],
])("a server's errors may come as %j", async (errors, expected) => {
  const { form, state } = renderForm(contact, { onSubmit: () => ({ errors }) });
  expect(await act(() => form.submit())).toBe(!Object.keys(expected).length);
  expect(state().errors).toEqual(expected);
});

test('reset may be a click handler', () => {
  const { state } = renderForm(contact, { initialValues: { name: 'Ann' } }, (form) => (
    <>
      {fields}
      <button type="button" onClick={form.reset}>
        Undo
      </button>
    </>
  ));
  type('Name', 'Bob');
  fireEvent.click(screen.getByText('Undo'));
  expect(state().values).toEqual({ name: 'Ann' });
});

test("an instance's getters are values too, and survive an edit beside them", async () => {
  class Account {
    name = 'ann';
    get city() {
      return 'Oslo';
    }
  }
  const schema = object({ name: string(), city: string() });
  const { sent } = renderForm(schema, { initialValues: new Account() }, <Field name="name" />);
  type('Name', 'anna');
  await submit();
  expect(sent()).toEqual({ name: 'anna', city: 'Oslo' });
});

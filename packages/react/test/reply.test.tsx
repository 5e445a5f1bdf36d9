import {
  array,
  boolean,
  computed,
  date,
  mixed,
  number,
  object,
  ref,
  string,
  validateFormData,
} from '@fieldwise/core';
import { ErrorSummary, Field, Form, useSchemaForm } from '@fieldwise/react';
import { act, cleanup, screen } from '@testing-library/react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { overTheWire } from './render-action-form';
import { control, description, renderForm, submit, type, withoutWarnings } from './render-form';

withoutWarnings();

const person = object({
  name: string().required(),
  age: number(),
  news: boolean(),
  password: string()
    .required()
    .min(8)
    .meta({ field: { type: 'password' } }),
});
const initialValues = { name: 'Ann', age: 30, news: true, password: 'long enough' };
const fields = ['name', 'age', 'news', 'password'].map((name) => <Field key={name} name={name} />);

async function replyTo(query: string, options = {}, schema: any = person) {
  const post = await validateFormData(schema, new URLSearchParams(query));
  return overTheWire(post.reply(options));
}

test('a server renders the text and the errors of a reply, and the page hydrates to the same', async () => {
  const markup = '"><img src=x>';
  const reply = await replyTo(`name=${markup}&age=3O&password=short`, { errors: { '': 'Down' } });
  const onChange = vi.fn();
  function App() {
    return (
      <Form form={useSchemaForm(person, { initialValues: { news: true }, reply, onChange })}>
        {fields}
        <ErrorSummary />
      </Form>
    );
  }
  const container = document.body.appendChild(document.createElement('div'));
  vi.stubGlobal('document', undefined);
  container.innerHTML = renderToString(<App />);
  vi.unstubAllGlobals();
  const expectReply = () => {
    expect(['Name', 'Age', 'Password'].map((label) => control(label).value)).toEqual([
      markup,
      '3O',
      '',
    ]);
    expect([control('News').checked, container.querySelector('img')]).toEqual([false, null]);
    expect([description('Age'), description('Password')]).toEqual([
      'Age must be a number',
      'Password must be at least 8 characters',
    ]);
    expect(screen.getByRole('group').textContent).toContain('Down');
  };
  expectReply();
  expect(screen.getByRole('group').hasAttribute('autofocus')).toBe(true);

  const root = await act(async () => hydrateRoot(container, <App />));
  onTestFinished(() => (act(() => root.unmount()), container.remove()));
  expectReply();
  expect(document.activeElement).toBe(screen.getByRole('group'));
  expect([screen.getAllByRole('link').length, onChange.mock.calls]).toEqual([2, []]);
});

test('with no summary, a form that starts from a refused reply focuses its first error', async () => {
  const reply = await replyTo('name=Bo&age=x&password=long+enough');
  const { state } = renderForm(person, { initialValues, reply }, fields);
  expect([document.activeElement, state().isDirty]).toEqual([control('Age'), true]);
});

test('an error of the schema in a reply goes when another field mends it', async () => {
  const range = object({ from: number(), to: number().min(ref('from')) });
  const reply = await replyTo('from=5&to=2', {}, range);
  const { state } = renderForm(range, { reply }, [
    <Field key="f" name="from" />,
    <Field key="t" name="to" />,
  ]);
  expect(description('To')).toMatch(/5/);
  type('From', '1');
  expect(state().errors).toEqual({});
});

test('what a post does not hold stays as it was loaded, in the row that has its id', async () => {
  const schema = object({
    owner: string(),
    rows: array(object({ id: string(), n: number(), note: string() })),
  });
  const rows = [
    { id: 'a', n: 1, note: 'first' },
    { id: 'b', n: 2, note: 'second' },
  ];
  const reply = await replyTo('rows[0].id=b&rows[0].n=3&rows[1].id=&rows[1].n=4', {}, schema);
  const { state } = renderForm(schema, { initialValues: { owner: 'Ann', rows }, reply });
  expect(state().values).toEqual({
    owner: 'Ann',
    rows: [
      { id: 'b', n: 3, note: 'second' },
      { id: '', n: 4 },
    ],
  });
});

test('a saved record comes back with its dates and options as the form holds them', async () => {
  const plans = [{ id: 1 }, { id: 2 }];
  const schema = object({ day: date(), plan: mixed().oneOf(plans) });
  const post = await validateFormData(schema, new URLSearchParams('day=2024-05-03&plan=1'));
  const { state } = renderForm(schema, { reply: overTheWire(post.reply({ saved: post.value })) });
  expect(state()).toMatchObject({
    isDirty: false,
    isValid: true,
    values: { day: new Date(2024, 4, 3) },
  });
  expect(state().values.plan).toBe(plans[1]);
});

test('a date that its control shows a part of comes back whole', async () => {
  const schema = object({ at: date() });
  const field = <Field name="at" type="time" />;
  renderForm(schema, { initialValues: { at: new Date(2024, 4, 3, 9, 30) } }, field);
  const data = new FormData(document.forms[0]);
  data.set('at', '10:15');
  cleanup();
  const reply = overTheWire((await validateFormData(schema, data)).reply());
  const { state } = renderForm(schema, { reply }, field);
  expect([control('At').value, state().values.at]).toEqual(['10:15', new Date(2024, 4, 3, 10, 15)]);
});

test('a reply is applied once, also as a copy, while an equal one is applied again', async () => {
  const refuse = () => replyTo('name=Ann&password=long+enough', { errors: { name: 'Taken' } });
  const [first, second] = [await refuse(), await refuse()];
  const { setOptions } = renderForm(person, { initialValues, reply: first }, fields);
  type('Name', 'Bo');
  setOptions({ reply: overTheWire(first) });
  expect([control('Name').value, description('Name')]).toEqual(['Bo', '']);
  type('Name', 'Ann');
  setOptions({ reply: second });
  expect(description('Name')).toBe('Taken');
  type('Name', 'Anna');
  type('Name', 'Ann');
  setOptions({ reply: first });
  expect(description('Name')).toBe('');
});

test('a reply that comes after onSubmit has ended keeps what was typed since', async () => {
  const { setOptions, state } = renderForm(person, { initialValues }, fields);
  type('Name', 'Bo');
  await submit();
  type('Age', '31');
  const errors = { name: 'Taken', age: 'Outdated' };
  setOptions({ reply: await replyTo('name=Bo&age=30&password=long+enough', { errors }) });
  expect([control('Age').value, document.activeElement]).toEqual(['31', control('Name')]);
  expect([state().errors, state().isSubmitSuccessful]).toEqual([{ name: 'Taken' }, false]);
  setOptions({ initialValues: { ...initialValues, name: 'Refetched' } });
  expect(control('Name').value).toBe('Bo');
});

test('a reply that was stored before the schema changed gives back what still fits', async () => {
  const before = object({ name: string(), age: number(), gone: array(object({ n: number() })) });
  const reply = await replyTo('name=Bo&age=3O&gone[0].n=1x', { errors: null }, before);
  renderForm(person, { initialValues, reply }, fields);
  expect([control('Name').value, control('Age').value]).toEqual(['Bo', '3O']);
});

test('a computed field is worked out from the text of a reply, whatever was posted for it', async () => {
  const schema = object({ n: number(), twice: computed(number(), ({ parent }) => parent.n * 2) });
  const reply = await replyTo('n=4&twice=1', {}, schema);
  const { state } = renderForm(schema, { reply }, <Field name="twice" />);
  expect([control('Twice').value, state().values]).toEqual(['8', { n: 4, twice: 8 }]);
});

test('what a reply omits of a saved record stays as it was sent, also in a new row', async () => {
  const schema = object({ iban: string(), keys: array(object({ id: string(), pin: string() })) });
  const { form, state, setOptions } = renderForm(schema, { initialValues: { iban: 'NO93' } });
  act(() => form.setValue('keys', [{ pin: '1234' }]));
  await submit();
  const saved = { iban: 'NO93', keys: [{ id: 'k', pin: '1234' }] };
  const reply = await replyTo('', { saved, omit: ['iban', 'keys[].pin'] }, schema);
  expect(JSON.stringify(reply)).not.toMatch(/iban|NO93|"pin|"1234/);
  setOptions({ reply });
  expect([state().values, state().isDirty]).toEqual([saved, false]);
});

test('onSubmit may return a reply', async () => {
  const reply = await replyTo('', { saved: { name: 'Stored' } });
  const { state } = renderForm(person, { initialValues, onSubmit: () => reply }, fields);
  type('Name', 'Bo');
  await submit();
  expect([control('Name').value, state().isDirty]).toEqual(['Stored', false]);
});

test.each([
  ['Saved'],
  [{ errors: { name: 'No' } }],
  [[]],
  [{ replyId: 'a', errors: {}, texts: [1] }],
  [{ replyId: 'a', errors: {}, texts: [], posted: 'text' }],
])('%j is no reply, and is ignored with one warning', (reply: any) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { state } = renderForm(person, { initialValues, reply }, fields);
  type('Age', '31');
  expect([state().errors, state().submitCount]).toEqual([{}, 0]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('post.reply()')]]);
});

import { array, boolean, date, mixed, number, object, string, tuple } from '@fieldwise/core';
import { fromJsonSchema } from '@fieldwise/core/json-schema';
import { Field, useField, useFormContext } from '@fieldwise/react';
import { act, fireEvent, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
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

/** A form of one field, labelled "X". */
function renderField(x: any, props = {}, { initial, ...options }: any = {}) {
  const view = renderForm(
    object({ x }),
    { initialValues: { x: initial }, ...options },
    <Field name="x" {...props} />,
  );
  return { ...view, value: () => view.state().values.x };
}

const click = (label: string) => fireEvent.click(control(label));

test.each([
  ['text', string()],
  ['email', string().email()],
  ['url', string().url()],
  ['text', number()],
  ['date', date()],
  ['checkbox', boolean()],
  ['select-one', string().oneOf(['a'])],
])('the schema picks the control: %s', (expected, schema) => {
  renderField(schema);
  expect([control('X').type, control('X').name]).toEqual([expected, 'x']);
  expect(document.querySelectorAll('[name]')).toHaveLength(1);
});

describe.each([
  ['number', number(), '1'],
  ['date', date(), '2024-05-03'],
])('an emptied %s', (_, schema: any, text) => {
  test.each([
    ['absent', schema, {}],
    ['null if nullable', schema.nullable(), { x: null }],
    ['required', schema.required(), undefined],
  ])('is %s', async (_, x, output) => {
    const { value, sent } = renderField(x);
    type('X', text);
    type('X', '');
    await submit();
    expect([value(), sent()]).toEqual([null, output]);
    expect(description('X')).toBe(output ? '' : 'X is a required field');
  });
});

describe('a number', () => {
  afterEach(() => document.documentElement.removeAttribute('lang'));

  test('is never rewritten as it is typed', async () => {
    const { value } = renderField(number());
    const seen = [];
    for (const key of '-2.030') {
      await userEvent.type(control('X'), key);
      seen.push([control('X').value, value()]);
    }
    expect(seen).toEqual([
      ['-', NaN],
      ['-2', -2],
      ['-2.', -2],
      ['-2.0', -2],
      ['-2.03', -2.03],
      ['-2.030', -2.03],
    ]);
  });

  test.each([
    ['de', '1.234,5'],
    ['fr', '1 234,5'],
    ['en', '1,234.5'],
    ['de-CH', "1'234.5"],
    ['de-CH', '1’234.5'],
    ['en', ' １２３４.５ '],
  ])('is read in %s from %j', async (locale, text) => {
    const { sent } = renderField(number(), {}, { locale });
    type('X', text);
    await submit();
    expect([sent(), control('X').value]).toEqual([{ x: 1234.5 }, text]);
  });

  test.each(['-', '250,45', '2 11', '0x10'])('is not read from %j', (text) => {
    renderField(number());
    type('X', text);
    leave('X');
    expect([control('X').value, description('X')]).toEqual([text, 'X must be a number']);
  });

  test("is shown as the page's language writes it, and follows a new locale", () => {
    document.documentElement.lang = 'de';
    const { setOptions, form } = renderField(number(), {}, { initial: 1234.5 });
    expect(control('X').value).toBe('1234,5');
    type('X', '1,50');
    setOptions({ locale: 'en' });
    expect(control('X').value).toBe('1.5');
    act(() => form.setValue('x', 2));
    expect(control('X').value).toBe('2');
  });

  test('comes from a slider as a plain decimal, and an untouched slider gives nothing', async () => {
    const { value, sent } = renderField(number(), { type: 'range', step: 0.125 }, { locale: 'de' });
    await submit();
    expect(sent()).toEqual({});
    type('X', '1.125');
    expect(value()).toBe(1.125);
  });
});

describe.each(['America/New_York', 'Asia/Tokyo'])('in %s', (zone) => {
  afterEach(() => vi.unstubAllEnvs());

  test('a picked day is that day when it is submitted and loaded again', async () => {
    vi.stubEnv('TZ', zone);
    expect(new Date(2024, 4, 3).getUTCHours()).toBe(zone === 'Asia/Tokyo' ? 15 : 4);
    const { sent, form } = renderField(date().min('2024-05-03'));
    type('X', '2024-05-03');
    await submit();
    expect(sent()).toEqual({ x: new Date(2024, 4, 3) });
    for (const loaded of [sent(), JSON.parse(JSON.stringify(sent())), { x: '2024-05-03' }]) {
      act(() => form.reset(loaded));
      expect(control('X').value).toBe('2024-05-03');
    }
  });

  test('a date and time is on the local clock', () => {
    vi.stubEnv('TZ', zone);
    const { value } = renderField(
      date(),
      { type: 'datetime-local' },
      { initial: new Date(2024, 4, 3, 9, 30) },
    );
    expect(control('X').value).toBe('2024-05-03T09:30');
    type('X', '2024-05-04T23:15');
    expect(value()).toEqual(new Date(2024, 4, 4, 23, 15));
  });
});

test.each(['2023-02-31', '05/03/2024', '5'])('%j typed as text is not a date', (text) => {
  const { state } = renderField(date(), { type: 'text' });
  type('X', text);
  expect([control('X').value, state().errors]).toEqual([text, { x: 'X must be a date' }]);
});

test.each([
  ['date', '2024-05-03'],
  ['time', '09:30'],
  ['password', ' a '],
])('a string keeps the text of a %s input', (kind, text) => {
  const { value } = renderField(string(), { type: kind });
  type('X', text);
  expect([control('X').type, value()]).toEqual([kind, text]);
});

test('an untouched box that must be ticked blocks the submit', async () => {
  const { sent } = renderField(boolean().oneOf([true], 'Agree first'));
  await submit();
  expect([sent(), description('X')]).toEqual([undefined, 'Agree first']);
  click('X');
  expect(new FormData(screen.getByRole<HTMLFormElement>('form')).get('x')).toBe('true');
  await submit();
  expect(sent()).toEqual({ x: true });
});

test.each([boolean(), boolean().required()])(
  'a plain untouched box is sent as false',
  async (x) => {
    const { sent } = renderField(x);
    await submit();
    expect(sent()).toEqual({ x: false });
  },
);

test('a yes/no question starts unanswered, and "no" is an answer', async () => {
  const { sent, state } = renderField(boolean().oneOf([true, false]).required());
  await submit();
  expect(description(screen.getByRole('radiogroup', { name: 'X' }))).toBe('X is a required field');
  expect(document.activeElement).toBe(control('Yes'));
  click('No');
  await submit();
  expect([sent(), state().isDirty]).toEqual([{ x: false }, true]);
});

test('ticked choices are always an array, in the order of the options', async () => {
  const { value, sent } = renderField(array(number().oneOf([1, 2, 3])).min(1, 'Pick one'));
  await submit();
  expect([sent(), description(screen.getByRole('group', { name: 'X' }))]).toEqual([
    undefined,
    'Pick one',
  ]);
  const seen = ['3', '1', '3', '1'].map((label) => (click(label), value()));
  expect(seen).toEqual([[3], [1, 3], [1], []]);
});

test('a multiple select holds a typed list', async () => {
  const { value } = renderField(array(number().oneOf([1, 2, 3])), { as: 'select' });
  await userEvent.selectOptions(control('X'), ['1', '3']);
  expect(value()).toEqual([1, 3]);
});

test.each([
  [number().oneOf([1.5, 2]), '1.5', 1.5],
  [boolean().oneOf([true, false]), 'false', false],
  [date().oneOf([new Date(0)]), '1970-01-01T00:00:00.000Z', new Date(0)],
  [mixed().oneOf([1, 'a']), '1', 1],
])('a chosen option keeps its type', (schema, key, expected) => {
  const { value } = renderField(schema, { as: 'select' }, { locale: 'de' });
  type('X', key);
  expect([value(), control('X').value]).toEqual([expected, key]);
  type('X', '');
  expect(value()).toBeNull();
});

test('options may have labels, and objects as their values', async () => {
  const plans = [{ id: 1 }, { id: 2 }];
  const options = plans.map((plan) => ({ value: plan, label: `Plan ${plan.id}` }));
  const { value, sent } = renderField(mixed().oneOf(plans), { as: 'radio', options });
  click('Plan 2');
  await submit();
  expect(value()).toBe(plans[1]);
  expect([sent(), control('Plan 2').checked]).toEqual([{ x: plans[1] }, true]);
});

test('an optional address is absent again once it is cleared', async () => {
  const address = object({ street: string().required(), zip: string() }).default(undefined);
  const { sent, state } = renderForm(object({ address }), {}, <Field name="address.zip" />);
  type('Zip', '1');
  expect(Object.keys(state().errors)).toEqual(['address.street']);
  type('Zip', '');
  expect(state().errors).toEqual({});
  await submit();
  expect([sent(), state().isDirty]).toEqual([{}, false]);
});

test('one file replaces another, and a reset empties the control', async () => {
  const [first, second] = [new File(['1'], 'a.txt'), new File(['2'], 'a.txt')];
  const { sent, state, form } = renderField(mixed(), { type: 'file' }, { initial: first });
  await userEvent.upload(control('X'), second);
  await submit();
  expect(sent().x).toBe(second);
  expect(state().isDirty).toBe(true);
  act(() => form.reset({}));
  expect(control('X').files).toHaveLength(0);
});

test("a control for many files shows an item's error", async () => {
  const small = mixed<File>().test('small', 'Too big', (file) => file!.size < 2);
  const files = [new File(['1'], 'a'), new File(['22'], 'b')];
  const { value } = renderField(array(small), { type: 'file' });
  await userEvent.upload(control('X'), files);
  await submit();
  expect([value(), description('X')]).toEqual([files, 'Too big']);
});

test('a default is a value at the start, and the placeholder once that is emptied', async () => {
  const { sent } = renderField(number().default(2.5), {}, { locale: 'de' });
  expect([control('X').value, control('X').placeholder]).toEqual(['2,5', '']);
  type('X', '');
  await submit();
  expect([control('X').value, control('X').placeholder, sent()]).toEqual(['', '2,5', { x: 2.5 }]);
});

test('an initial null that is typed into and emptied again is not dirty', () => {
  const { state } = renderField(string().nullable(), {}, { initial: null });
  type('X', 'a');
  expect(state().isDirty).toBe(true);
  type('X', '');
  expect([state().isDirty, state().values]).toEqual([false, { x: '' }]);
});

test("other props go to the control, and handlers run beside the field's own", () => {
  const [onChange, ref] = [vi.fn(), createRef()];
  const { value } = renderField(string().trim().lowercase(), {
    as: 'textarea',
    id: 'bio',
    className: 'wide',
    hint: 'Short',
    onChange,
    ref,
  });
  type('X', ' Ab');
  expect(control('X')).toMatchObject({ tagName: 'TEXTAREA', id: 'bio', className: 'wide' });
  expect([value(), description('X'), onChange.mock.calls.length]).toEqual([' Ab', 'Short', 1]);
  expect(ref.current).toBe(control('X'));
});

test('useField wires up markup of your own', async () => {
  function Age() {
    const { label, error, inputProps, labelProps, errorProps } = useField(useFormContext(), 'age');
    return (
      <>
        <label {...labelProps}>{label}</label>
        <input {...inputProps} />
        <p {...errorProps}>{error}</p>
      </>
    );
  }
  const { state } = renderForm(object({ age: number().min(18, 'Too young') }), {}, <Age />);
  type('Age', '7');
  await submit();
  expect([state().values, description('Age')]).toEqual([{ age: 7 }, 'Too young']);
  expect(document.activeElement).toBe(control('Age'));
});

test.each(['45345345', 'a.b', 'constructor', '__proto__'])('the key %j is a plain key', (key) => {
  const name = `outer[${JSON.stringify(key)}]`;
  const schema = object({ outer: object({ [key]: string().min(2, 'Short') }) });
  const { state } = renderForm(schema, {}, <Field name={name} label="X" />);
  expect(control('X').value).toBe('');
  type('X', 'a');
  leave('X');
  expect(Object.entries(state().values.outer)).toEqual([[key, 'a']]);
  expect(Object.getPrototypeOf(state().values.outer)).toBe(Object.prototype);
  expect([description('X'), state().errors]).toEqual(['Short', { [control('X').name]: 'Short' }]);
});

test('a select offers a blank only where choosing it would empty the field', () => {
  const plan = string().oneOf(['a', 'b']).default('a');
  const schema = object({ plain: plan, nullable: plan.nullable() });
  renderForm(
    schema,
    {},
    ['plain', 'nullable'].map((name) => <Field key={name} name={name} />),
  );
  expect([control('Plain').children.length, control('Nullable').children.length]).toEqual([2, 3]);
});

test('a tuple keeps its length when only its first item is filled in', async () => {
  const pair = tuple([string(), string()]);
  const schema = object({ pair, inner: object({ pair }).default(undefined) });
  const names = ['pair[0]', 'inner.pair[0]'];
  const { sent } = renderForm(
    schema,
    {},
    names.map((name) => <Field key={name} name={name} label={name} />),
  );
  for (const name of names) type(name, 'x');
  await submit();
  expect(sent()).toEqual({ pair: ['x', undefined], inner: { pair: ['x', undefined] } });
});

test.each([
  ['en', ['x']],
  ['de', ['x', '$plain']],
])('a slider in %s posts the names %j', (locale, names) => {
  renderField(number().default(1.5), { type: 'range' }, { locale });
  expect([...document.querySelectorAll('input')].map(({ name }) => name)).toEqual(names);
});

test('an imported day is picked as a date and stays text, but a test named date picks nothing', async () => {
  const day = fromJsonSchema({ type: 'string', format: 'date' });
  const schema = object({ day, own: string().test('date', () => true) });
  const { sent } = renderForm(
    schema,
    {},
    ['day', 'own'].map((name) => <Field key={name} name={name} />),
  );
  expect([control('Day').type, control('Own').type]).toEqual(['date', 'text']);
  type('Day', '2024-05-03');
  await submit();
  expect(sent()).toEqual({ day: '2024-05-03' });
});

test('a time is set on the day that its date already has', () => {
  const initialValues = { x: new Date(2024, 4, 3, 9, 30) };
  const { state } = renderField(date(), { type: 'time' }, { initialValues });
  type('X', '14:05');
  expect(state().values.x).toEqual(new Date(2024, 4, 3, 14, 5));
});

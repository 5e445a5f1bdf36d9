import {
  array,
  boolean,
  date,
  fromFormData,
  lazy,
  mixed,
  number,
  object,
  record,
  string,
} from '@fieldwise/core';
import { Field, Form, useSchemaForm } from '@fieldwise/react';
import { act, fireEvent, screen } from '@testing-library/react';
import dayjs from 'dayjs';
import type { ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import {
  control,
  description,
  leave,
  postedEntries,
  renderForm,
  submit,
  type,
  withoutWarnings,
} from './render-form';

withoutWarnings();
beforeEach(() => void vi.stubEnv('TZ', 'Europe/Berlin'));
afterEach(() => void vi.unstubAllEnvs());

const tick = (label: string) => fireEvent.click(control(label));

/** A form whose field `x` was loaded with a value. */
function load(x: any, initial: unknown, fields: ReactNode = <Field name="x" />) {
  const schema = object({ x });
  const view = renderForm(schema, { initialValues: { x: initial } }, fields);
  const output = async () => (await submit(), view.sent()?.x);
  const posted = (entries = postedEntries()) =>
    schema.cast(fromFormData(schema, entries), { mode: 'form' }).x;
  return { ...view, output, posted };
}

test('a transform is not applied to what is shown, and so not twice', async () => {
  const { output } = load(
    number().transform((euros) => euros * 100),
    '12.50',
  );
  expect([control('X').value, await output()]).toEqual(['12.5', 1250]);
});

test('a list that is stored as text has its choices ticked', () => {
  load(array(string().oneOf(['a', 'b'])).json(), '["b"]');
  expect([control('a').checked, control('b').checked]).toEqual([false, true]);
});

describe('when a branch changes the type of a field', () => {
  const branching = (first: any, second: any) =>
    renderForm(
      object({ other: boolean(), x: mixed().when('other', ([other]) => (other ? second : first)) }),
      { locale: 'de' },
      ['other', 'x'].map((name) => <Field key={name} name={name} />),
    );

  test.each([
    [number(), string(), 'X-9', 'X-9'],
    [number(), string(), '007', '007'],
    [string(), number(), '1.234', 1234],
    [date(), string(), '2024-05-03', '2024-05-03'],
  ])('its text stays, and is read anew', async (first, second, text, output) => {
    const { sent } = branching(first, second);
    type('X', text);
    for (let times = 0; times < 3; times++) tick('Other');
    await submit();
    expect([control('X').value, sent().x]).toEqual([text, output]);
  });

  test('a text input that becomes a checkbox can be ticked', () => {
    const { state } = branching(string(), boolean());
    type('X', 'a');
    ['Other', 'X'].forEach(tick);
    expect(state().values.x).toBe(true);
  });

  test('a value that keeps choosing the other type does not hang the form', () => {
    load(
      lazy((value) => (typeof value === 'string' ? number() : string())),
      undefined,
    );
    type('X', '5');
    expect(control('X').value).toBe('5');
  });
});

describe('a date with a day control and a time control', () => {
  const fields = (
    <>
      <Field name="x" label="Day" />
      <Field name="x" label="Time" type="time" />
    </>
  );

  test('keeps the part that is not being changed, even while the other is cleared', async () => {
    const { output, posted } = load(date(), '2024-05-03T09:30', fields);
    type('Day', '2024-06-01');
    expect(control('Time').value).toBe('09:30');
    type('Time', '');
    type('Time', '14:05');
    const expected = new Date(2024, 5, 1, 14, 5);
    expect([control('Day').value, await output(), posted()]).toEqual([
      '2024-06-01',
      expected,
      expected,
    ]);
  });

  test('is read from a page with no JavaScript', () => {
    const { posted } = load(date(), '2024-05-03T09:30', fields);
    control('Day').value = '2024-06-01';
    expect(posted()).toEqual(new Date(2024, 5, 1, 9, 30));
    control('Time').value = '14:05';
    expect(posted()).toEqual(new Date(2024, 5, 1, 14, 5));
  });
});

test.each([
  ['date', date(), '2024-05-03T10:00:00.123Z', '2024-05-04'],
  ['time', date(), '2024-10-27T01:30:00.123Z', '09:00'],
  ['month', date(), '2024-05-03', '2024-06'],
  ['week', date(), '2024-05-03', '2024-W20'],
  ['datetime-local', string().datetime({ allowOffset: true }), '2024-05-03T10:00:00+09:00', ''],
  ['date', string(), '2024-05-03T23:30:00Z', '2024-05-04'],
  [undefined, mixed(), 1, '12'],
  [undefined, string().max(3), 'a\r\nb', 'a\nbc'],
])(
  'an edit that is undone in a control of type %s loses nothing',
  async (kind, x, initial, other) => {
    const { state, output } = load(x, initial, <Field name="x" type={kind} />);
    const shown = control('X').value;
    type('X', other);
    expect(state().isDirty).toBe(true);
    type('X', shown);
    expect([state().isDirty, await output()]).toEqual([false, x.cast(initial)]);
  },
);

test.each([[['3', 1]], [['3.0', ' 1']], [[3, 3, 1]]])(
  'ticking again what was unticked gives the list as it was loaded: %j',
  async (initial) => {
    const { state, output } = load(array(number().oneOf([1, 2, 3])), initial);
    ['3', '3'].forEach(tick);
    expect([state().isDirty, await output()]).toEqual([false, initial.map(Number)]);
  },
);

test.each([
  ['date', '2024-05-03'],
  ['month', '2024-05'],
  ['datetime-local', '2024-05-04T01:30'],
  ['time', '01:30'],
])('a string that holds ISO text shows in a %s control, and is posted whole', (kind, shown) => {
  const { posted } = load(string(), '2024-05-03T23:30:00Z', <Field name="x" type={kind} />);
  expect([control('X').value, posted()]).toEqual([shown, '2024-05-03T23:30:00Z']);
});

const person = object({ firstName: string().default('Nobody'), age: number() });

test.each([
  ['json', person.json(), '{"firstName":"Ann","age":"1e1","id":7}'],
  ['camelCase', person.camelCase(), { first_name: 'Ann', age: 10, id: 7 }],
  ['from', person.from('name', 'firstName'), { name: 'Ann', firstName: 'Old', age: 10, id: 7 }],
  ['from', person.from('name', 'firstName'), { name: 'Ann', age: 10, id: 7 }],
])('an object that %s() reshapes is shown and edited in its own shape', async (_, x, initial) => {
  const { state, output } = load(x, initial, <Field name="x.firstName" label="Name" />);
  expect([control('Name').value, state().isDirty]).toEqual(['Ann', false]);
  type('Name', 'Bo');
  expect(await output()).toEqual({ firstName: 'Bo', age: 10, id: 7 });
});

test.each([
  [person.from('name', 'firstName', true), { name: 'Ann' }],
  [person.from('name', 'firstName', true), { name: 'Ann', firstName: 'Old' }],
  [person.from('user.name', 'firstName'), { user: { name: 'Ann' } }],
])('a key that from() copies does not undo an edit of its copy', async (x, initial) => {
  const { output } = load(x, initial, <Field name="x.firstName" label="Name" />);
  expect([control('Name').value, await output()]).toEqual(['Ann', x.cast(initial)]);
  type('Name', 'Bo');
  expect(await output()).toEqual({ ...initial, firstName: 'Bo' });
});

test('an object in oneOf is sent whole, even if it looks like an option', async () => {
  const sizes = [
    { value: 's', label: 'Small' },
    { value: 'l', label: 'Large' },
  ];
  const { output, posted } = load(mixed().oneOf(sizes), { ...sizes[1] });
  expect(screen.getByRole('option', { selected: true }).textContent).toBe('Large');
  type('X', screen.getByRole<HTMLOptionElement>('option', { name: 'Small' }).value);
  expect([await output(), posted()]).toEqual([sizes[0], sizes[0]]);
});

test.each([date(), string().datetime()])('a time that the clocks skip says so', async (x) => {
  const { output } = load(x, undefined, <Field name="x" type="datetime-local" />);
  type('X', '2024-03-31T02:30');
  expect(await output()).toBeUndefined();
  expect(description('X')).toMatch(/clocks go forward/);
  type('X', '2024-03-31T03:30');
  expect(new Date(await output())).toEqual(new Date('2024-03-31T01:30Z'));
});

test.each([
  [undefined, '2024-05-04T07:30:00.000Z'],
  [0, '2024-05-04T07:30:00Z'],
  [6, '2024-05-04T07:30:00.000000Z'],
])('ISO text of precision %s is picked in local time', async (precision, expected) => {
  const field = <Field name="x" type="datetime-local" />;
  const { output, posted } = load(string().datetime({ precision }), '2024-05-03T10:00:00Z', field);
  expect(control('X').value).toBe('2024-05-03T12:00');
  type('X', '2024-05-04T09:30');
  expect(await output()).toBe(expected);
  vi.stubEnv('TZ', 'Asia/Tokyo');
  expect(posted()).toBe(expected);
});

test('a week is its Monday', async () => {
  const { output, posted } = load(date(), '2021-01-03', <Field name="x" type="week" />);
  expect(control('X').value).toBe('2020-W53');
  type('X', '2025-W01');
  expect([await output(), posted()]).toEqual([new Date(2024, 11, 30), new Date(2024, 11, 30)]);
});

test.each([
  [date(), new Date('2024-05-03T10:00:00.123Z')],
  [string().datetime(), '2024-05-03T10:00:00.123Z'],
])('a picker may hand over a dayjs value', async (x, expected) => {
  const Picker = ({ onChange }: any) => (
    <input aria-label="Pick" onClick={() => onChange(dayjs('2024-05-03T10:00:00.123Z'))} />
  );
  const { output } = load(x, undefined, <Field name="x" as={Picker} />);
  tick('Pick');
  expect(await output()).toEqual(expected);
});

test('text with a line break gets a textarea, which stays when the break goes', () => {
  load(string(), 'a\nb', [
    <Field key="1" name="x" />,
    <Field key="2" name="x" type="text" label="Own" />,
  ]);
  const textarea = control('X');
  expect([textarea.tagName, control('Own').tagName]).toEqual(['TEXTAREA', 'INPUT']);
  type('X', 'ab');
  expect(control('X')).toBe(textarea);
});

describe('an optional object', () => {
  const alerts = object({ email: boolean().default(true), note: string() }).default(undefined);
  const fields = ['x.email', 'x.note'].map((name) => <Field key={name} name={name} />);

  test('is absent while its checkbox shows its default, and sent once that is unticked', async () => {
    const { output, posted } = load(alerts, undefined, fields);
    expect([control('Email').checked, await output(), posted()]).toEqual([
      true,
      undefined,
      undefined,
    ]);
    tick('Email');
    expect([await output(), posted()]).toEqual([{ email: false }, { email: false }]);
    tick('Email');
    expect([await output(), posted()]).toEqual([undefined, undefined]);
  });

  test('keeps the entries of a record', async () => {
    const { output } = load(record(boolean()).default(undefined), { dark: false }, null);
    expect(await output()).toEqual({ dark: false });
  });
});

describe('a number or a string as a single checkbox', () => {
  const checkbox = <Field name="x" type="checkbox" />;

  test.each([
    [number(), 1, 0],
    [number().oneOf([0, 5]), 5, 0],
    [string(), 'true', 'false'],
    [string(), 'Y', 'N'],
    [string(), '1', '0'],
    [string().oneOf(['no', 'agreed']), 'agreed', 'no'],
  ])('shows, sends and posts its own yes and no (%#)', async (schema, yes, no) => {
    for (const [loaded, other] of [
      [yes, no],
      [no, yes],
    ]) {
      const { output, posted, state, unmount } = load(schema, loaded, checkbox);
      const seen = async () => [control('X').checked, await output(), posted()];
      expect(await seen()).toEqual([loaded === yes, loaded, loaded]);
      tick('X');
      expect(await seen()).toEqual([other === yes, other, other]);
      tick('X');
      expect(state().isDirty).toBe(false);
      unmount();
    }
  });

  test('keeps a loaded value of any other spelling', async () => {
    const { output, posted } = load(number(), 2, checkbox);
    expect([control('X').checked, posted()]).toEqual([true, 2]);
    tick('X');
    tick('X');
    expect(await output()).toBe(2);
  });

  test('takes the value prop when it is ticked', async () => {
    const { output, posted } = load(
      string(),
      undefined,
      <Field name="x" type="checkbox" value="ok" />,
    );
    expect(posted()).toBeUndefined();
    tick('X');
    expect([control('X').checked, await output(), posted()]).toEqual([true, 'ok', 'ok']);
  });

  test('is a select if no choice of the schema reads as no', () => {
    load(string().oneOf(['closed', 'open']), 'open', checkbox);
    expect([control('X').tagName, control('X').value]).toEqual(['SELECT', 'open']);
  });
});

describe('a choice that is not on offer', () => {
  const plans = [
    { id: 1, name: 'Free' },
    { id: 2, name: 'Pro' },
  ];

  test('stays ticked until it is unticked, if the schema has withdrawn it', async () => {
    const { output } = load(array(string().oneOf(['a', 'b'])), ['old', 'b']);
    tick('a');
    expect([control('old').checked, await output()]).toEqual([true, undefined]);
    tick('old');
    expect([screen.queryByLabelText('old'), await output()]).toEqual([null, ['a', 'b']]);
  });

  test('is not dropped by a change to a multiple select', async () => {
    const { output } = load(
      array(string()),
      ['old'],
      <Field name="x" as="select" options={['a']} />,
    );
    screen.getByRole<HTMLOptionElement>('option', { name: 'a' }).selected = true;
    fireEvent.change(control('X'));
    expect(await output()).toEqual(['old', 'a']);
  });

  test.each([string(), string().oneOf(['a', 'b', 'old'])])(
    'is drawn and posted if it is valid and the options prop leaves it out',
    async (item) => {
      const field = <Field name="x" options={['a', 'b']} />;
      const { output, posted } = load(array(item), ['b', 'old'], field);
      expect([control('old').checked, posted()]).toEqual([true, ['b', 'old']]);
      tick('old');
      expect([await output(), posted()]).toEqual([['b'], ['b']]);
    },
  );

  test('has a radio button until another is chosen', async () => {
    const { output, posted } = load(number(), 9, <Field name="x" as="radio" options={[1, 2]} />);
    expect([control('9').checked, posted()]).toEqual([true, 9]);
    tick('2');
    expect([screen.queryByLabelText('9'), await output()]).toEqual([null, 2]);
  });

  const groups = (as?: 'radio') =>
    [['a'], ['b']].map((options) => <Field key={options[0]} name="x" as={as} options={options} />);

  test('is drawn once if another group offers it', () => {
    const { posted, unmount } = load(array(string()), ['a', 'b'], groups());
    expect([screen.getAllByRole('checkbox').length, posted()]).toEqual([2, ['a', 'b']]);
    unmount();
    const radios = load(string(), 'a', groups('radio'));
    expect([screen.getAllByRole('radio').length, radios.posted()]).toEqual([2, 'a']);
  });

  test('is posted once by a page of two groups that has no JavaScript', () => {
    const schema = object({ x: array(string()) });
    function Page() {
      const form = useSchemaForm(schema, { initialValues: { x: ['a', 'old'] } });
      return <Form form={form}>{groups()}</Form>;
    }
    const page = document.body.appendChild(document.createElement('div'));
    vi.stubGlobal('document', undefined);
    const html = renderToString(<Page />);
    vi.unstubAllGlobals();
    page.innerHTML = html;
    const values = fromFormData(schema, postedEntries());
    page.remove();
    expect(values).toEqual({ x: ['a', 'old'] });
  });

  test('is posted as itself if it is an object, and so is one that the options prop has moved', () => {
    const field = <Field name="x" as="radio" options={[{ value: plans[1], label: 'Pro' }]} />;
    const { posted } = load(mixed().oneOf(plans), plans[0], field);
    expect(posted()).toBe(plans[0]);
    tick('Pro');
    expect(posted()).toBe(plans[1]);
  });

  test('is named in words if it is an object', async () => {
    load(mixed().oneOf(plans), { ...plans[0], legacy: true });
    await submit();
    expect(description('X')).toBe('X must be one of the following values: Free, Pro');
    expect(document.body.innerHTML).not.toContain('[object');
  });

  test('is on offer after all if it equals an option', async () => {
    expect(await load(mixed().oneOf(plans), { ...plans[1] }).output()).toBe(plans[1]);
  });
});

test('a field that is removed during IME input holds nothing back', () => {
  const schema = object({
    hide: boolean(),
    name: string().when('hide', { is: true, then: (name) => name.skip() }),
    code: string().max(1, 'Too long'),
  });
  const fields = ['name', 'code'].map((name) => <Field key={name} name={name} />);
  const { form } = renderForm(schema, {}, fields);
  leave('Code');
  fireEvent.compositionStart(control('Name'));
  act(() => form.setValues({ hide: true, code: 'ab' }));
  expect(description('Code')).toBe('Too long');
});

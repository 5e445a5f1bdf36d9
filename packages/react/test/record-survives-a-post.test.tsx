import {
  array,
  boolean,
  date,
  fromFormData,
  mixed,
  number,
  object,
  string,
  validateFormData,
} from '@fieldwise/core';
import { fromStandardSchema } from '@fieldwise/core/standard-schema';
import { Field, type FieldControlProps, FieldwiseProvider } from '@fieldwise/react';
import { screen } from '@testing-library/react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { overTheWire } from './render-action-form';
import { control, postedEntries, renderForm, type, withoutWarnings } from './render-form';

withoutWarnings();
afterEach(() => void vi.unstubAllEnvs());

describe.each([
  ['date()', object({ x: date() })],
  ['z.date()', fromStandardSchema(z.object({ x: z.date() }))],
])('a %s that is saved by a server in another time zone', (_, schema: any) => {
  const loaded = new Date('1990-05-03T01:30:00.123Z');

  function open() {
    vi.stubEnv('TZ', 'America/New_York');
    const view = renderForm(schema, { initialValues: { x: loaded } }, <Field name="x" />);
    async function save(store = (value: any) => value) {
      const entries = postedEntries();
      vi.stubEnv('TZ', 'UTC');
      const saved = store(((await validateFormData(schema, entries)) as any).value);
      const reply = overTheWire((await validateFormData(schema, entries)).reply({ saved }));
      vi.stubEnv('TZ', 'America/New_York');
      view.setOptions({ reply });
      return saved.x;
    }
    return { ...view, save };
  }

  test('does not move if it is left alone', async () => {
    const { save } = open();
    expect([await save(), await save(), control('X').value]).toEqual([
      loaded,
      loaded,
      '1990-05-02',
    ]);
  });

  test('has the day that was picked, and stays there at the next save', async () => {
    const { save } = open();
    type('X', '1991-01-01');
    const picked = new Date('1991-01-01T21:30:00.123Z');
    expect([await save(), await save(), control('X').value]).toEqual([
      picked,
      picked,
      '1991-01-01',
    ]);
  });

  test('is a date again if the server has set it', async () => {
    const { save, state } = open();
    const x = new Date('2000-01-01T12:00:00Z');
    await save(() => ({ x }));
    expect([state().values, state().isValid, await save()]).toEqual([{ x }, true, x]);
  });
});

describe('a control with no native element', () => {
  const Buttons = ({ field }: FieldControlProps) => <div id={field.inputProps.id} role="group" />;
  const schema = object({
    size: number().oneOf([1.5, 2]),
    tags: array(string().oneOf(['a', 'b'])),
    isOn: boolean(),
    price: number(),
  });
  const initialValues = { size: 1.5, tags: ['a', 'b'], isOn: true, price: 1234.5 };
  const open = () =>
    renderForm(
      schema,
      { initialValues, locale: 'de' },
      <FieldwiseProvider controls={{ select: Buttons, checkbox: Buttons, text: Buttons }}>
        {Object.keys(initialValues).map((name) => (
          <Field key={name} name={name} />
        ))}
      </FieldwiseProvider>,
    );

  test('is posted', () => {
    open();
    const formData = new FormData();
    for (const [name, value] of postedEntries()) formData.append(name, value);
    screen.getByRole('form').dispatchEvent(Object.assign(new Event('formdata'), { formData }));
    expect(fromFormData(schema, formData, { locale: 'de' })).toEqual(initialValues);
  });

  test('has its one choice in the HTML, for a post before JavaScript runs', () => {
    open();
    expect(fromFormData(schema, postedEntries(), { locale: 'de' }).size).toBe(1.5);
  });
});

describe.each([
  ['mixed()', object({ x: mixed() })],
  ['z.unknown()', fromStandardSchema(z.object({ x: z.unknown() }))],
])('a %s in a text input', (_, schema: any) => {
  const posted = async () => ((await validateFormData(schema, postedEntries())) as any).value;

  test.each([[5], [false], ['5'], [{ a: 1, b: [null, 'c'] }], [[1, 2]], [{}]])(
    'is posted as %j until it is edited',
    async (x) => {
      renderForm(schema, { initialValues: { x } }, <Field name="x" />);
      expect(await posted()).toEqual({ x });
      type('X', 'other');
      expect(await posted()).toEqual({ x: 'other' });
    },
  );

  test.each(['{"__proto__":{"a":1}}', '['.repeat(40) + ']'.repeat(40)])(
    'does not take %s, which no field writes',
    (whole) => {
      const held = `{"path":"x","shown":"1","whole":${whole}}`;
      expect(fromFormData(schema, new URLSearchParams({ x: '1', $held: held }))).toEqual({});
    },
  );
});

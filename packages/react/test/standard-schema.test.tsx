import { validateFormData } from '@fieldwise/core';
import { fromStandardSchema } from '@fieldwise/core/standard-schema';
import { AutoFields, Field, useField, useSchemaForm } from '@fieldwise/react';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { act, fireEvent, renderHook, screen } from '@testing-library/react';
import { type as ark } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as yup from 'yup';
import * as z from 'zod';
import {
  control,
  description,
  leave,
  manualCheck,
  pass,
  renderForm,
  submit,
  type,
  withFakeClock,
  withoutWarnings,
} from './render-form';

withoutWarnings();

const rendered = new Set<string>();
const note = (name: string) => void rendered.add(name);

function Spy({ form, name }: { form: any; name: string }) {
  note(name);
  return <input aria-label={name} {...useField(form, name).inputProps} />;
}

test('<AutoFields> draws a zod schema, and onSubmit gets its output', async () => {
  const schema = fromStandardSchema(
    z.object({
      email: z.email('Not an email').meta({ title: 'Work email', description: 'For receipts' }),
      tags: z.string().transform((text) => text.split(',')),
      plan: z.enum(['free', 'pro']).default('free'),
      start: z.date(),
      photo: z.instanceof(File).optional(),
      scans: z.array(z.file()).optional(),
      news: z.boolean(),
      pay: z.discriminatedUnion('by', [
        z.object({ by: z.literal('card'), number: z.string().min(4) }),
        z.object({ by: z.literal('bank'), days: z.number() }),
      ]),
      lines: z.array(z.object({ count: z.coerce.number().default(1) })).min(1, 'Add a line'),
    }),
  );
  const { state, sent } = renderForm(schema, {}, <AutoFields />);
  expect(
    ['Work email', 'Start', 'Photo', 'Scans', 'News'].map((label) => control(label).type),
  ).toEqual(['email', 'date', 'file', 'file', 'checkbox']);
  expect(description('Work email')).toContain('For receipts');
  expect(control('Plan').value).toBe('free');
  await submit();
  expect(state().errors).toEqual({
    email: 'Not an email',
    start: 'Start is a required field',
    'pay.by': 'By is a required field',
    lines: 'Add a line',
  });
  expect(document.activeElement).toBe(control('Work email'));

  type('Work email', 'ann@example.com');
  type('Tags', 'a,b');
  type('Start', '2030-01-02');
  type('By', 'card');
  type('Number', '12');
  type('By', 'bank');
  expect(screen.queryByLabelText('Number')).toBeNull();
  type('Days', '14');
  fireEvent.click(screen.getByRole('button', { name: /^Add/ }));
  await submit();
  expect(state().values.tags).toBe('a,b');
  expect(sent()).toStrictEqual({
    email: 'ann@example.com',
    tags: ['a', 'b'],
    plan: 'free',
    start: new Date(2030, 0, 2),
    news: false,
    pay: { by: 'bank', days: 14 },
    lines: [{ count: 1 }],
  });
});

test('an edit runs the source once, on plain values, and renders only what changed', () => {
  const seen: unknown[] = [];
  const source = z
    .object({ password: z.string(), repeat: z.string(), name: z.string() })
    .refine(({ password, repeat }) => password === repeat, { path: ['repeat'], error: 'Differs' });
  const validate = (value: unknown) => {
    // A proxy cannot be cloned.
    seen.push(structuredClone(value));
    return source['~standard'].validate(value);
  };
  const schema = fromStandardSchema(
    { '~standard': { vendor: 'spy', validate } },
    {
      jsonSchema: z.toJSONSchema(source),
      fields: { name: (s) => s.unique('Taken', async () => true) },
    },
  );
  const names = ['password', 'repeat', 'name'];
  renderForm(schema, { showErrors: 'change' }, (form) =>
    names.map((name) => <Spy key={name} form={form} name={name} />),
  );
  type('password', 'a');
  seen.length = 0;
  rendered.clear();
  type('password', 'ab');
  expect(seen).toEqual([{ password: 'ab', repeat: '', name: '' }]);
  expect([...rendered]).toEqual(['password']);
});

test.each<[string, unknown]>([
  ['zod', z.object({ a: z.string(), b: z.string().min(1), c: z.number() })],
  [
    'valibot',
    toStandardJsonSchema(
      v.object({ a: v.string(), b: v.pipe(v.string(), v.nonEmpty()), c: v.number() }),
    ),
  ],
  ['ArkType', ark({ a: 'string', b: 'string > 0', c: 'number' })],
])('a field whose error from %s stays the same does not render', async (_name, source) => {
  const { state } = renderForm(fromStandardSchema(source as z.ZodType), {}, (form) =>
    ['a', 'b', 'c'].map((name) => <Spy key={name} form={form} name={name} />),
  );
  await submit();
  expect(Object.keys(state().errors)).toEqual(['b', 'c']);
  type('a', 'x');
  rendered.clear();
  type('a', 'xy');
  expect([...rendered]).toEqual(['a']);
});

describe('async checks', () => {
  withFakeClock();
  const fields = (
    <>
      <Field name="name" />
      <Field name="city" />
    </>
  );

  test("a field's own check waits until the source has no error there", async () => {
    const { check, requests, asked } = manualCheck();
    const schema = fromStandardSchema(
      z.object({ name: z.string().min(3, 'Too short'), city: z.string().min(1) }),
      { fields: { name: (s) => s.unique('Taken', check) } },
    );
    const { state } = renderForm(schema, {}, fields);
    type('Name', 'An');
    await pass(1000);
    expect(state().isValidating).toBe(false);
    type('Name', 'Ann');
    await pass(300);
    type('City', 'Oslo');
    await requests[0]!.answer(false);
    await pass(1000);
    expect(asked()).toEqual(['Ann']);
    expect(state().errors).toEqual({ name: 'Taken' });
  });

  /** A source whose answers the test gives by hand. */
  function slowSource(options = {}) {
    const { check, requests } = manualCheck();
    const shape = z.object({ name: z.string(), city: z.string() });
    const validate = async (value: any) =>
      (await check(value.name, {} as never))
        ? { value: { ...value, checked: true } }
        : { issues: [{ message: 'Refused', path: ['name'] }] };
    const jsonSchema = z.toJSONSchema(shape);
    const source = { '~standard': { vendor: 'slow', validate } };
    const view = renderForm(fromStandardSchema(source, { jsonSchema, ...options }), {}, fields);
    // The first call is how a form learns that the source is async.
    requests.length = 0;
    return { ...view, requests };
  }

  test('an async source is one debounced check, whose late answers are dropped', async () => {
    const { state, requests, sent } = slowSource();
    type('Name', 'A');
    type('Name', 'An');
    await pass(300);
    type('Name', 'Ann');
    leave('Name');
    expect(requests.map(({ value }) => value)).toEqual(['An', 'Ann']);
    await requests[1]!.answer(true);
    await requests[0]!.answer(false);
    expect(state()).toMatchObject({ isValid: true, isValidating: false });
    await submit();
    expect(sent()).toEqual({ name: 'Ann', city: '', checked: true });
    expect(requests).toHaveLength(2);
  });

  test('a field shows its last error until the next answer, or a reset', async () => {
    const { form, requests } = slowSource();
    type('Name', 'No');
    leave('Name');
    await requests[0]!.answer(false);
    for (const city of ['O', 'Os']) type('City', city);
    await pass(300);
    expect(description('Name')).toBe('Refused');
    await requests[1]!.answer(true);
    expect(description('Name')).toBe('');

    type('Name', 'Nor');
    await pass(300);
    await requests[2]!.answer(false);
    type('City', 'Oslo');
    act(() => form.reset());
    expect(description('Name')).toBe('');
  });

  test('an error that was not on the page does not appear while the answer is pending', async () => {
    const { requests } = slowSource();
    type('Name', 'No');
    await pass(300);
    await requests[0]!.answer(false);
    type('Name', 'Ann');
    leave('Name');
    expect(description('Name')).toBe('');
  });

  test('its rejection could not be checked, and the next submit asks again', async () => {
    const { state, requests, onSubmit } = slowSource();
    type('Name', 'Ann');
    await submit();
    await requests[0]!.fail();
    expect(state().errors['']).toMatch('could not be checked');
    expect(onSubmit).not.toHaveBeenCalled();
    await submit();
    await requests[1]!.answer(true);
    expect(onSubmit).toHaveBeenCalledTimes(1);
  });

  test("validating one field waits for it, and then for the field's own check", async () => {
    const isFree = vi.fn(async () => false);
    const { form, state, requests } = slowSource({
      fields: { name: (s: any) => s.unique('Taken', isFree) },
    });
    const verdicts: boolean[] = [];
    for (const [index, name] of ['No', 'Ann'].entries()) {
      type('Name', name);
      await act(async () => void form.validate('name').then((ok) => verdicts.push(ok)));
      expect(isFree).not.toHaveBeenCalled();
      await requests[index]!.answer(name === 'Ann');
    }
    expect(verdicts).toEqual([false, false]);
    expect(state().errors).toEqual({ name: 'Taken' });
  });
});

describe('changes', () => {
  const source = z.object({
    name: z.string().min(1),
    price: z.string().transform(Number),
    note: z.string().optional(),
  });
  const record = { id: 7, name: 'Ann', price: '2', note: 'Old' };

  async function changesOf(schema: z.ZodType, initialValues: object) {
    const { form, onSubmit } = renderForm(fromStandardSchema(schema), { initialValues });
    await act(async () => {
      form.setValues({ name: 'Bo', note: '' });
      await form.submit();
    });
    return onSubmit.mock.lastCall![1].changes;
  }

  test.each([
    ['valid', source, record],
    ['that the source refuses', source, { ...record, name: '' }],
    ['of an async source', source.refine(async () => true), record],
  ])('hold only what was edited, from initial values %s', async (_name, schema, initial) => {
    expect(await changesOf(schema, initial)).toEqual({ name: 'Bo', note: null });
  });

  test('hold an edit that a transform moved to another key', async () => {
    const renamed = source.transform(({ name, price }) => ({ title: name, price }));
    expect(await changesOf(renamed, record)).toEqual({ title: 'Bo' });
    expect(await changesOf(renamed, { ...record, name: '' })).toEqual({ title: 'Bo', price: 2 });
  });
});

test("another library's schema is refused with what to write", () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const mount = (schema: unknown) => () => renderHook(() => useSchemaForm(schema as never));
  expect(mount(z.object({}))).toThrow('Write fromStandardSchema(schema)');
  expect(mount(yup.object({}))).toThrow("from '@fieldwise/core' instead");
});

test.each<[string, any]>([
  ['zod', z.object({ home: z.object({ street: z.string().min(1) }).optional() })],
  [
    'valibot',
    toStandardJsonSchema(
      v.object({ home: v.optional(v.object({ street: v.pipe(v.string(), v.minLength(1)) })) }),
    ),
  ],
])(
  'a key that %s drops does not keep an optional object from being cleared',
  async (_name, source) => {
    const initialValues = { home: { id: 7, street: 'High St' } };
    const { sent } = renderForm(fromStandardSchema(source), { initialValues }, <AutoFields />);
    type('Street', '');
    await submit();
    expect(sent()).toStrictEqual({});
  },
);

test('a key that would be sent keeps its optional object', async () => {
  const source = z.object({ home: z.looseObject({ street: z.string().optional() }).optional() });
  const initialValues = { home: { id: 7, street: 'High St' } };
  const { sent } = renderForm(fromStandardSchema(source), { initialValues }, <AutoFields />);
  type('Street', '');
  await submit();
  expect(sent()).toStrictEqual({ home: { id: 7 } });
});

test('an optional checkbox that is ticked and unticked is as it was loaded', async () => {
  const source = z.object({
    news: z.boolean().optional(),
    wiki: z.boolean().optional(),
    theme: z.object({ dark: z.boolean().optional() }).optional(),
  });
  const initialValues = { wiki: false };
  const { sent, state } = renderForm(fromStandardSchema(source), { initialValues }, <AutoFields />);
  for (const label of ['News', 'Wiki', 'Dark']) {
    fireEvent.click(control(label));
    expect(state().isDirty).toBe(true);
    fireEvent.click(control(label));
    expect(state().isDirty).toBe(false);
  }
  await submit();
  expect(sent()).toStrictEqual(initialValues);
});

test("ArkType's default for a date is shown, and is made anew for each row", async () => {
  let day = 2;
  const row = ark({ on: ark('Date').default(() => new Date(2030, 0, day)) });
  const schema = fromStandardSchema(ark({ rows: row.array() }));
  const { sent } = renderForm(schema, {}, <AutoFields />);
  for (day of [3, 4]) fireEvent.click(screen.getByRole('button', { name: /^Add/ }));
  const shown = screen.getAllByLabelText<HTMLInputElement>('On').map(({ value }) => value);
  expect(shown).toEqual(['2030-01-03', '2030-01-04']);
  await submit();
  expect(sent()).toEqual({ rows: [{ on: new Date(2030, 0, 3) }, { on: new Date(2030, 0, 4) }] });
});

test("ArkType's default for a date does not go to another key of that name", async () => {
  const start = ark({ on: ark('Date').default(() => new Date(2030, 0, 2)) });
  const schema = fromStandardSchema(ark({ start, end: { 'on?': 'Date' } }));
  const { sent } = renderForm(schema, {}, <AutoFields />);
  await submit();
  expect(sent()).toEqual({ start: { on: new Date(2030, 0, 2) }, end: {} });
});

test("valibot's isoDateTime gets the time as typed, and its isoTimestamp an instant", async () => {
  const source = v.object({
    local: v.pipe(v.string(), v.isoDateTime()),
    instant: v.pipe(v.string(), v.isoTimestamp()),
  });
  const schema = fromStandardSchema(toStandardJsonSchema(source));
  const { sent } = renderForm(schema, {}, <AutoFields />);
  expect(control('Local').type).toBe('datetime-local');
  for (const label of ['Local', 'Instant']) type(label, '2030-01-02T03:04');
  await submit();
  const instant = new Date(2030, 0, 2, 3, 4).toISOString();
  expect(sent()).toEqual({ local: '2030-01-02T03:04', instant });
});

test('a password that is marked in fields has its control, and stays out of a reply', async () => {
  const schema = fromStandardSchema(ark({ password: 'string' }), {
    fields: { password: (s) => s.meta({ field: { type: 'password' } }) },
  });
  renderForm(schema, {}, <AutoFields />);
  expect(control('Password').type).toBe('password');
  const post = await validateFormData(schema, new URLSearchParams('password=secret'));
  expect(JSON.stringify(post.reply())).not.toContain('secret');
});

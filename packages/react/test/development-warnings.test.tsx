import { array, object, string } from '@fieldwise/core';
import { fromStandardSchema } from '@fieldwise/core/standard-schema';
import {
  type AnyForm,
  AutoFields,
  Field,
  Form,
  useFormState,
  useSchemaForm,
} from '@fieldwise/react';
import { render } from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { hasActions, press, renderActionForm } from './render-action-form';
import { pass, renderForm, submit, withFakeClock } from './render-form';

const schema = object({ home: object({ city: string() }), tags: array(string()) });
const warnings: string[] = [];

withFakeClock();
beforeEach(() => {
  warnings.length = 0;
  vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

async function submitTwice() {
  for (const _ of [1, 2]) {
    await submit();
    await pass(1);
  }
}

const failing = { onSubmit: () => Promise.reject(new Error('offline')) };

function Nowhere() {
  const form = useSchemaForm(schema);
  return <Form form={form} aria-label="form" />;
}

test('a thrown error that nothing reads is warned of once', async () => {
  renderForm(schema, failing);
  await submitTwice();
  expect(warnings).toEqual([expect.stringContaining('nothing reads form.submitError')]);
});

function Failure({ form }: { form: AnyForm }) {
  return useFormState(form, ({ submitError }) => !!submitError) && 'Failed';
}

test.each([
  ['the form', (form: AnyForm) => !!form.submitError && 'Failed'],
  ['a selector', (form: AnyForm) => <Failure form={form} />],
])('one that is read through %s is not', async (_, children) => {
  renderForm(schema, failing, children);
  await submitTwice();
  expect(warnings).toEqual([]);
});

test('a valid submit with nowhere to go is warned of once', async () => {
  render(<Nowhere />);
  await submitTwice();
  expect(warnings).toEqual([expect.stringMatching(/nowhere to go.*onSubmit/)]);
});

test('a <Field> with no control for an object or a list is warned of once', () => {
  const { setOptions } = renderForm(schema, {}, () => (
    <>
      <Field name="home" label={<i />} />
      <Field name="tags" />
    </>
  ));
  setOptions({});
  expect(warnings).toEqual([
    expect.stringMatching(/"home"> names an object.*<AutoFields name="home" \/>/),
    expect.stringContaining('"tags"> names a list'),
  ]);
});

test('one that has a control is not', () => {
  renderForm(
    schema,
    {},
    <>
      <Field name="home" as={() => null} />
      <Field name="home">{() => null}</Field>
      <Field name="tags" options={['a']} />
      <AutoFields />
    </>,
  );
  expect(warnings).toEqual([]);
});

test('production warns of nothing', async () => {
  vi.stubEnv('NODE_ENV', 'production');
  const { unmount } = renderForm(schema, failing, <Field name="home" />);
  await submitTwice();
  unmount();
  render(<Nowhere />);
  await submitTwice();
  expect(warnings).toEqual([]);
});

const withRows = { initialValues: { lines: [{ id: 1, item: 'Pen' }] } };

test.each([
  [z.object({ item: z.string() }), 1],
  [z.looseObject({ item: z.string() }), 0],
  [z.object({ id: z.number().optional(), item: z.string() }), 0],
])('rows whose ids the schema strips are warned of (%#)', async (line, count) => {
  renderForm(fromStandardSchema(z.object({ lines: z.array(line) })), withRows);
  await submitTwice();
  expect(warnings).toEqual(Array(count).fill(expect.stringMatching(/"lines".*"id".*strips/)));
});

test.runIf(hasActions).each([false, true])(
  'rows that an action gets with no id are warned of (id posted: %s)',
  async (hasId) => {
    const order = object({ lines: array(object({ id: string(), item: string() })) });
    const { posts } = renderActionForm(order, withRows, () => (
      <>
        <Field name="lines[0].item" />
        {hasId && <Field name="lines[0].id" type="hidden" />}
      </>
    ));
    await press('Save');
    await posts[0]!.answer((post) => post.reply());
    expect(warnings).toEqual(hasId ? [] : [expect.stringMatching(/"lines".*"id".*hidden/)]);
  },
);

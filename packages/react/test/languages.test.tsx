import { array, boolean, defaultLocale, number, object, setLocale, string } from '@fieldwise/core';
import { de, fr } from '@fieldwise/core/locales';
import { AutoFields, ErrorSummary, Field, Form, useSchemaForm } from '@fieldwise/react';
import { act, render, screen } from '@testing-library/react';
import { createInstance } from 'i18next';
import { I18nextProvider, useTranslation } from 'react-i18next';
import { afterEach, expect, test, vi } from 'vitest';
import {
  control,
  description,
  manualCheck,
  pass,
  renderForm,
  submit,
  type,
  withFakeClock,
  withoutWarnings,
} from './render-form';

withFakeClock();
withoutWarnings();
afterEach(() => setLocale(defaultLocale));

const texts = (role: string) => screen.getAllByRole(role).map((element) => element.textContent);
const button = (name: string) => screen.queryByRole('button', { name });

test('a new pack words every message and every word of the interface again', async () => {
  const schema = object({
    amount: number().max(1000),
    tags: array(string()).min(2),
    paid: boolean().required().oneOf([true, false]),
  });
  const { setOptions, state } = renderForm(
    schema,
    { initialValues: { amount: 1234.5, tags: ['a'] } },
    <>
      <ErrorSummary />
      <AutoFields name="tags" />
      <Field name="amount" />
      <Field name="paid" as="select" />
    </>,
  );
  await submit();
  expect(texts('heading')).toEqual(['There is a problem']);
  expect(button('Remove Tags 1')).not.toBeNull();

  setOptions({ locale: 'de', messages: de });
  expect(texts('heading')).toEqual(['Es gibt ein Problem']);
  expect(description('Amount')).toBe('Amount darf höchstens 1.000 sein');
  expect(screen.getAllByText('Tags muss mindestens 2 Einträge haben')).toHaveLength(2);
  expect(button('Tags 1 entfernen')).not.toBeNull();
  expect(texts('option')).toEqual(['', 'Ja', 'Nein']);
  expect(control('Amount').value).toBe('1234,5');
  expect(state().values).toMatchObject({ amount: 1234.5, tags: ['a'] });
});

test('a number that is being typed keeps its value through a change of locale', async () => {
  const { setOptions, sent } = renderForm(
    object({ amount: number() }),
    { locale: 'de', messages: de },
    <Field name="amount" />,
  );
  type('Amount', '1.250');
  setOptions({ locale: 'en', messages: undefined });
  expect(control('Amount').value).toBe('1250');
  await submit();
  expect(sent()).toEqual({ amount: 1250 });
});

test('an answer from a server is worded again, and not asked for again', async () => {
  const server = manualCheck();
  const schema = object({ name: string().unique(undefined, server.check) });
  const { setOptions } = renderForm(schema, { messages: de }, <Field name="name" />);
  type('Name', 'ada');
  await pass(1000);
  expect(screen.queryByText('Wird geprüft…')).not.toBeNull();
  await server.requests[0]!.answer(false);
  await submit();
  expect(description('Name')).toBe('Name ist bereits vergeben');

  setOptions({ messages: fr });
  await pass(1000);
  expect(description('Name')).toBe('Name existe déjà');
  expect(server.asked()).toEqual(['ada']);
});

test('setLocale reaches a form at its next render', async () => {
  const { setOptions } = renderForm(object({ name: string().required() }), {}, <AutoFields />);
  await submit();
  setLocale(de);
  setOptions({});
  expect(description('Name')).toBe('Name ist ein Pflichtfeld');
});

test('react-i18next translates object messages and labels through a live switch', async () => {
  const i18n = createInstance();
  await i18n.init({
    lng: 'en',
    showSupportNotice: false,
    interpolation: { escapeValue: false },
    resources: {
      en: { translation: { short: '{{label}} needs {{min}} letters', fields: { name: 'Name' } } },
      de: {
        translation: {
          short: '{{label}} braucht {{min}} Buchstaben',
          fields: { name: 'Vorname', city: 'Stadt' },
        },
      },
    },
  });
  const schema = object({ name: string().min(3, { key: 'short' }), city: string().required() });
  function Profile() {
    const { t, i18n } = useTranslation();
    const form = useSchemaForm(schema, {
      locale: i18n.language,
      messages: i18n.language === 'de' ? de : undefined,
      translate: ({ message, params: { label, min } }) =>
        message.key && t(message.key, { label, min }),
      label: (path, label) => t(`fields.${path}`, label),
      onSubmit() {},
    });
    return (
      <Form form={form} aria-label="form">
        <AutoFields />
      </Form>
    );
  }
  render(
    <I18nextProvider i18n={i18n}>
      <Profile />
    </I18nextProvider>,
  );
  type('Name', 'Al');
  await submit();
  expect(description('Name')).toBe('Name needs 3 letters');
  expect(description('City')).toBe('City is a required field');

  await act(() => i18n.changeLanguage('de'));
  expect(description('Vorname')).toBe('Vorname braucht 3 Buchstaben');
  expect(description('Stadt')).toBe('Stadt ist ein Pflichtfeld');
  expect(control('Vorname').value).toBe('Al');
});

test('an object message with no translate shows the default message, and warns once', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const schema = object({ motto: string().min(3, { key: 'short' }) });
  renderForm(schema, {}, <Field name="motto" />);
  type('Motto', 'a');
  type('Motto', 'ab');
  await submit();
  expect(description('Motto')).toBe('Motto must be at least 3 characters');
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"motto".*`translate`/)]]);
});

test('text that was no number is read in the new locale', async () => {
  const { setOptions, sent } = renderForm(object({ amount: number() }), {}, <AutoFields />);
  type('Amount', '1.234,5');
  await submit();
  expect(description('Amount')).toBe('Amount must be a number');
  setOptions({ locale: 'de', messages: de });
  expect(control('Amount').value).toBe('1.234,5');
  await submit();
  expect(sent()).toEqual({ amount: 1234.5 });
});

test('rows are named after the label that their list is given', async () => {
  renderForm(
    object({ tags: array(string().required()) }),
    {
      initialValues: { tags: ['a', ''] },
      messages: de,
      label: (path) => (path === 'tags' ? 'Marken' : undefined),
    },
    <AutoFields />,
  );
  await submit();
  expect(description('Marken 2')).toBe('Marken 2 ist ein Pflichtfeld');
  expect(button('Marken 1 entfernen')).not.toBeNull();
});

test('warnings are worded again, and an async one is not asked for again', async () => {
  const server = manualCheck();
  const schema = object({
    count: number().warn((s) => s.max(1000)),
    name: string().warn((s) => s.unique(undefined, server.check)),
  });
  const { setOptions, state } = renderForm(
    schema,
    { initialValues: { count: 2000 } },
    <AutoFields />,
  );
  type('Name', 'ada');
  await pass(1000);
  await server.requests[0]!.answer(false);
  setOptions({ locale: 'de', messages: de });
  await pass(1000);
  expect(state().warnings).toEqual({
    count: 'Count darf höchstens 1.000 sein',
    name: 'Name ist bereits vergeben',
  });
  expect(server.asked()).toEqual(['ada']);
});

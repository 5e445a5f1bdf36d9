import {
  date,
  type InferType,
  number,
  object,
  string,
} from '@fieldwise/core';
import {
  ErrorSummary,
  Field,
  Form,
  useSchemaForm,
} from '@fieldwise/react';
import { type ReactElement, useState } from 'react';
import { Inspect } from '../inspector/inspect.tsx';
import { languages } from './language-texts.ts';

const transfer = object({
  payee: string().required().min(3),
  amount: number().required().positive().max(50_000),
  day: date().min(new Date(2025, 0, 31)),
});

type Props = { onSubmit(order: InferType<typeof transfer>): void };

export function Transfer({ onSubmit }: Props): ReactElement {
  const [locale, setLocale] = useState('de');
  const { dir, messages, words } = languages[locale]!;
  const form = useSchemaForm(transfer, {
    // How numbers are shown and read, and how limits are written.
    locale,
    messages,
    label: (path) => words[path],
    initialValues: { amount: 1234.5 },
    onSubmit,
  });
  return (
    <Form form={form} lang={locale} dir={dir}>
      <ErrorSummary />
      <div data-field="">
        <label htmlFor="language" lang="en">
          Language
        </label>
        <select
          id="language"
          value={locale}
          onChange={(event) => setLocale(event.target.value)}
        >
          {Object.entries(languages).map(([code, { name }]) => (
            <option key={code} value={code} lang={code}>
              {name}
            </option>
          ))}
        </select>
      </div>
      <Field name="payee" />
      <Field name="amount" />
      <Field name="day" />
      <button>{words.send}</button>
      <Inspect />
    </Form>
  );
}

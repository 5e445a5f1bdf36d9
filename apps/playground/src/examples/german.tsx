import {
  type InferType,
  type LocaleObject,
  number,
  object,
  string,
} from '@fieldwise/core';
import { Field, Form, useSchemaForm } from '@fieldwise/react';
import type { ReactElement } from 'react';
import { Inspect } from '../inspector/inspect.tsx';

const transfer = object({
  payee: string().required().label('Empfänger'),
  amount: number().required().positive().max(50_000).label('Betrag'),
  reference: string().max(35).label('Verwendungszweck'),
});

const messages: LocaleObject = {
  mixed: {
    required: '${path} fehlt noch',
    notType: '${path} muss eine Zahl sein, etwa 1.234,50',
  },
  string: { max: '${path} hat höchstens ${max} Zeichen' },
  number: {
    positive: '${path} muss größer als 0 sein',
    max: ({ path, max }) =>
      `${path} ist auf ${max.toLocaleString('de')} begrenzt`,
  },
};

type Props = { onSubmit(order: InferType<typeof transfer>): void };

export function Transfer({ onSubmit }: Props): ReactElement {
  const form = useSchemaForm(transfer, {
    // How numbers are shown and read.
    locale: 'de',
    messages,
    initialValues: { amount: 1234.5 },
    onSubmit,
  });
  return (
    <Form form={form} lang="de">
      <Field name="payee" />
      <Field name="amount" hint="In Euro" />
      <Field name="reference" />
      <button>Überweisen</button>
      <Inspect />
    </Form>
  );
}

import {
  boolean,
  type InferType,
  object,
  string,
} from '@fieldwise/core';
import { Field, Form, useSchemaForm } from '@fieldwise/react';
import type { ReactElement } from 'react';
import { Inspect } from '../inspector/inspect.tsx';

const checkout = object({
  email: string().required().email(),
  delivery: string().oneOf(['Pick up', 'Ship']).default('Ship'),
  country: string()
    .oneOf(['Germany', 'Japan', 'United States'])
    .when('delivery', {
      is: 'Ship',
      then: (s) => s.required(),
      otherwise: (s) => s.skip(),
    }),
  // A skipped country is undefined here, so the chain follows.
  state: string()
    .oneOf(['California', 'New York', 'Texas'])
    .when('country', {
      is: 'United States',
      then: (s) => s.required(),
      otherwise: (s) => s.skip(),
    }),
  notice: boolean()
    .label('I have read the California privacy notice')
    .when('state', {
      is: 'California',
      then: (s) => s.isTrue('Please read the notice'),
      otherwise: (s) => s.skip(),
    }),
});

type Props = { onSubmit(order: InferType<typeof checkout>): void };

export function Checkout({ onSubmit }: Props): ReactElement {
  const form = useSchemaForm(checkout, { onSubmit });
  return (
    <Form form={form}>
      <Field name="email" autoComplete="email" />
      <Field name="delivery" as="radio" />
      <Field name="country" />
      <Field name="state" />
      <Field name="notice" />
      <button>Place order</button>
      <Inspect />
    </Form>
  );
}

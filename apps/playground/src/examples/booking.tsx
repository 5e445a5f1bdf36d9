import {
  ErrorSummary,
  Field,
  Form,
  useSchemaForm,
} from '@fieldwise/react';
import { type ReactElement, useRef } from 'react';
import { Inspect } from '../inspector/inspect.tsx';
import { booking } from './booking-schema.ts';

type Props = { onSubmit(booked: unknown): void };

export function Booking({ onSubmit }: Props): ReactElement {
  const element = useRef<HTMLFormElement>(null);
  const form = useSchemaForm(booking, {
    locale: 'en',
    async onSubmit(_output, { signal }) {
      const response = await fetch('/api/bookings', {
        method: 'POST',
        body: new FormData(element.current!),
        signal,
      });
      // What is thrown here becomes form.submitError.
      if (!response.ok) throw new Error(`Status ${response.status}`);
      const { errors, booked } = await response.json();
      // Each stays on its field until that field changes.
      if (errors) return { errors };
      onSubmit(booked);
    },
  });
  return (
    <Form form={form} ref={element}>
      <ErrorSummary />
      <Field name="name" autoComplete="name" />
      <Field name="guests" />
      <Field name="time" as="radio" />
      <Field name="voucher" hint="Optional. WELCOME works." />
      <p role="alert">
        {!!form.submitError && 'The booking was not sent. Try again.'}
      </p>
      <button disabled={form.isSubmitting}>Book a table</button>
      <Inspect />
    </Form>
  );
}

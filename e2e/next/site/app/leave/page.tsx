'use client';

import { object, string } from '@fieldwise/core';
import { Field, Form, useSchemaForm } from '@fieldwise/react';
import { leave } from './actions';

const farewell = object({ reason: string().required() });

export default function Page() {
  const form = useSchemaForm(farewell, { onSubmit: (output) => leave(output) });
  return (
    <Form form={form}>
      <Field form={form} name="reason" />
      <button>Leave</button>
      {!!form.submitError && <p role="alert">That did not work</p>}
    </Form>
  );
}

import { object, string } from '@fieldwise/core';
import { Form, useSchemaForm } from '@fieldwise/react';
import { byName, namesOf, REQUIRED } from './harness.jsx';

export const text = () => string().required(REQUIRED);

export function SchemaForm({ schema, initialValues, render }) {
  const form = useSchemaForm(schema, { initialValues, showErrors: 'change' });
  return <Form form={form}>{render(form)}</Form>;
}

export function flatForm(size, Text) {
  const names = namesOf(size);
  const render = (form) => names.map((name) => <Text key={name} form={form} name={name} />);
  return (
    <SchemaForm
      schema={object(byName(names, text))}
      initialValues={byName(names, () => 'x')}
      render={render}
    />
  );
}

import { object, string } from '@fieldwise/core';
import { Form, useField, useSchemaForm } from '@fieldwise/react';
import { byName, namesOf, REQUIRED, Row } from './harness.jsx';

export const text = () => string().required(REQUIRED);

export function SchemaForm({ schema, initialValues, render }) {
  const form = useSchemaForm(schema, { initialValues, showErrors: 'change' });
  return <Form form={form}>{render(form)}</Form>;
}

export function Text({ form, name }) {
  const { error, inputProps } = useField(form, name, { id: name });
  return <Row name={name} error={error} input={inputProps} />;
}

export function flatForm(size, Control, schemaOf = (names) => object(byName(names, text))) {
  const names = namesOf(size);
  const render = (form) => names.map((name) => <Control key={name} form={form} name={name} />);
  return (
    <SchemaForm schema={schemaOf(names)} initialValues={byName(names, () => 'x')} render={render} />
  );
}

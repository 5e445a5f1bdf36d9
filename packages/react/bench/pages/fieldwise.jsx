import { useField } from '@fieldwise/react';
import { flatForm } from './fieldwise-form.jsx';
import { expose, Row } from './harness.jsx';

function Text({ form, name }) {
  const { error, inputProps } = useField(form, name, { id: name });
  return <Row name={name} error={error} input={inputProps} />;
}

expose((size) => flatForm(size, Text));

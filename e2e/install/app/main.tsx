import { object, string } from '@fieldwise/core';
import { Field, Form, useSchemaForm } from '@fieldwise/react';
import { useState, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';

const schema = object({ nickname: string().trim().required().min(3) });

function App(): ReactElement {
  const [saved, setSaved] = useState('');
  const form = useSchemaForm(schema, { onSubmit: ({ nickname }) => setSaved(nickname) });
  return (
    <Form form={form}>
      <Field name="nickname" />
      <button>Save</button>
      <p data-testid="saved">{saved}</p>
    </Form>
  );
}

createRoot(document.getElementById('root')!).render(<App />);

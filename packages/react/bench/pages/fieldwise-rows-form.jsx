import { array, number, object, string } from '@fieldwise/core';
import { Form, useFieldArray, useSchemaForm } from '@fieldwise/react';
import { useEffect, useState } from 'react';
import { REQUIRED } from './harness.jsx';
import { BUDGET, COLUMNS, linesOf, totalOf } from './rows-harness.jsx';

const line = object({
  sku: string().required(REQUIRED),
  qty: number().required(REQUIRED).min(1),
  price: number().required(REQUIRED).min(0),
});
const schema = object({
  lines: array(line)
    .distinct('sku')
    .test('budget', 'Over budget', (lines) => totalOf(lines) < BUDGET),
});

export function Grid({ Text, size, onRender }) {
  const [initialValues, load] = useState(() => ({ lines: linesOf(size) }));
  const form = useSchemaForm(schema, { initialValues, showErrors: 'change' });
  const { rows, remove, move } = useFieldArray(form, 'lines');
  useEffect(() => void onRender({ remove, move, load }), [onRender, remove, move]);
  return (
    <Form form={form}>
      {rows.map(({ key, name }) => (
        <div key={key}>
          {COLUMNS.map((column) => (
            <Text key={column} form={form} name={`${name}.${column}`} />
          ))}
        </div>
      ))}
    </Form>
  );
}

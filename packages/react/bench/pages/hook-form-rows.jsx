import { zodResolver } from '@hookform/resolvers/zod';
import { useEffect, useState } from 'react';
import { useController, useFieldArray, useForm } from 'react-hook-form';
import { z } from 'zod';
import { REQUIRED, Row } from './harness.jsx';
import { BUDGET, COLUMNS, exposeRows, linesOf, totalOf } from './rows-harness.jsx';

const line = z.object({
  sku: z.string().min(1, REQUIRED),
  qty: z.coerce.number().min(1, REQUIRED),
  price: z.coerce.number().min(0),
});
const resolver = zodResolver(
  z.object({
    lines: z
      .array(line)
      .refine((lines) => new Set(lines.map(({ sku }) => sku)).size === lines.length)
      .refine((lines) => totalOf(lines) < BUDGET, 'Over budget'),
  }),
);

function Text({ control, name }) {
  const { field, fieldState } = useController({ control, name });
  return <Row name={name} error={fieldState.error?.message} input={field} />;
}

function Grid({ size, onRender }) {
  const [values, load] = useState(() => ({ lines: linesOf(size) }));
  // A refetch keeps the user's edits, as it does in Fieldwise.
  const resetOptions = { keepDirtyValues: true };
  const { control } = useForm({ mode: 'onChange', resolver, values, resetOptions });
  const { fields, remove, move } = useFieldArray({ control, name: 'lines' });
  useEffect(() => void onRender({ remove, move, load }), [onRender, remove, move]);
  return (
    <form>
      {fields.map(({ id }, index) => (
        <div key={id}>
          {COLUMNS.map((column) => (
            <Text key={column} control={control} name={`lines.${index}.${column}`} />
          ))}
        </div>
      ))}
    </form>
  );
}

exposeRows(Grid);

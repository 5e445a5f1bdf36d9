import {
  array,
  computed,
  type InferType,
  number,
  object,
  string,
} from '@fieldwise/core';
import {
  Field,
  Form,
  type FormApi,
  useFieldArray,
  useFormState,
  useSchemaForm,
} from '@fieldwise/react';
import type { ReactElement } from 'react';
import { Inspect } from '../inspector/inspect.tsx';

// Absent and unreadable numbers count as nothing.
const cents = (value: number): number =>
  Math.round(value * 100) / 100 || 0;

const line = object({
  item: string().trim().required(),
  quantity: number().required().integer().min(1).default(1),
  price: number()
    .required()
    .min(0)
    .warn((s) => s.positive('This line is free')),
  amount: computed(number(), ({ parent }) =>
    cents(parent.quantity * parent.price),
  ),
});

const sum = (lines: { amount: number }[]): number =>
  lines.reduce((total, { amount }) => total + amount, 0);

const invoice = object({
  lines: array(line)
    .required()
    .min(1, 'Add at least one line')
    .distinct('item', 'This item is already listed'),
  total: computed(number(), ({ parent }) => cents(sum(parent.lines))),
});

type Invoice = InferType<typeof invoice>;
type Props = { onSubmit(invoice: Invoice): void };

const lines = [
  { item: 'Design', quantity: 3, price: 400 },
  { item: 'Hosting', quantity: 12, price: 19.5 },
];

export function InvoiceForm({ onSubmit }: Props): ReactElement {
  const form = useSchemaForm(invoice, {
    initialValues: { lines },
    onSubmit,
  });
  const { rows, append, move, remove, error } = useFieldArray(
    form,
    'lines',
  );

  function drop(index: number): void {
    remove(index);
    // The pressed button goes with its row.
    form.focus('lines');
  }

  return (
    <Form form={form}>
      {rows.map(({ key, name, index }) => (
        <fieldset key={key} className="line">
          <legend>Line {index + 1}</legend>
          <Field name={`${name}.item`} />
          <Field name={`${name}.quantity`} />
          <Field name={`${name}.price`} />
          <Field name={`${name}.amount`} />
          <div className="actions">
            <button
              type="button"
              onClick={() => move(index, index - 1)}
            >
              Up
            </button>
            <button
              type="button"
              onClick={() => move(index, index + 1)}
            >
              Down
            </button>
            <button type="button" onClick={() => drop(index)}>
              Remove
            </button>
          </div>
        </fieldset>
      ))}
      <p role="alert">{error}</p>
      <button type="button" onClick={() => append()}>
        Add a line
      </button>
      <Total form={form} />
      <button>Send invoice</button>
      <Inspect />
    </Form>
  );
}

// Renders when the sum changes, and takes no field with it.
function Total({ form }: { form: FormApi<Invoice> }): ReactElement {
  const total = useFormState(form, ({ values }) => values.total);
  return (
    <p className="total">
      Total <b>{total?.toFixed(2)}</b>
    </p>
  );
}

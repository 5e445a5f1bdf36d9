import { number, object, ref } from '@fieldwise/core';
import { Field, Form, useSchemaForm } from '@fieldwise/react';
import type { ReactElement } from 'react';
import { Inspect } from '../inspector/inspect.tsx';

const days = Array.from({ length: 1000 }, (_, i) => `day${i + 1}`);

function byDay<T>(make: (index: number) => T): Record<string, T> {
  return Object.fromEntries(days.map((day, i) => [day, make(i)]));
}

// A meter never runs backwards: each day reads the one before.
const meter = object(
  byDay((i) =>
    number()
      .required('Required')
      .typeError('Not a number')
      .min(i ? ref<number>(`day${i}`) : 0, 'Below ${min}'),
  ),
);

const initialValues = byDay((i) => 100 + i * 10);

type Props = { onSubmit(readings: Record<string, number>): void };

// No memo, no virtual list and no list of dependencies.
export function Meter({ onSubmit }: Props): ReactElement {
  const form = useSchemaForm(meter, {
    initialValues,
    showErrors: 'change',
    onSubmit,
  });
  return (
    <Form form={form}>
      <button>Save readings</button>
      <div className="sheet">
        {days.map((day) => (
          <Field key={day} name={day} />
        ))}
      </div>
      <Inspect />
    </Form>
  );
}

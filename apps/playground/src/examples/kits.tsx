import {
  array,
  boolean,
  date,
  type InferType,
  number,
  object,
  string,
} from '@fieldwise/core';
import {
  AutoFields,
  FieldwiseProvider,
  Form,
  useSchemaForm,
} from '@fieldwise/react';
import { lazy, type ReactElement, Suspense, useState } from 'react';
import { Inspect } from '../inspector/inspect.tsx';

const ticket = object({
  name: string()
    .required()
    .meta({ field: { autoComplete: 'name' } }),
  email: string()
    .required()
    .email()
    .meta({ field: { hint: 'Your ticket goes here' } }),
  day: date().min('2030-06-03').max('2030-06-07'),
  track: string().oneOf(['Design', 'Platform', 'Data']).required(),
  seat: string()
    .oneOf(['Front', 'Back'])
    .required()
    .meta({ field: { as: 'radio' } }),
  meals: array(string().oneOf(['Lunch', 'Dinner'])),
  guests: number()
    .min(0)
    .max(4)
    .default(0)
    .meta({ field: { type: 'range' } }),
  terms: boolean()
    .label('I accept the terms')
    .isTrue('Accept the terms to go on'),
});

// Each is a <FieldwiseProvider> with controls and a layout.
const kits = {
  Plain: FieldwiseProvider,
  Radix: lazy(async () => ({
    default: (await import('./radix-kit.tsx')).RadixKit,
  })),
  MUI: lazy(async () => ({
    default: (await import('./mui-theme.tsx')).ThemedMuiKit,
  })),
};
type KitName = keyof typeof kits;

type Props = { onSubmit(output: InferType<typeof ticket>): void };

export function Ticket({ onSubmit }: Props): ReactElement {
  const form = useSchemaForm(ticket, { onSubmit });
  const [chosen, choose] = useState<KitName>('Plain');
  const Kit = kits[chosen];
  return (
    <Form form={form}>
      <div className="kits" role="group" aria-label="Components">
        {(Object.keys(kits) as KitName[]).map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={name === chosen}
            onClick={() => choose(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <Suspense>
        <Kit>
          <AutoFields />
        </Kit>
      </Suspense>
      <button>Get a ticket</button>
      <Inspect />
    </Form>
  );
}

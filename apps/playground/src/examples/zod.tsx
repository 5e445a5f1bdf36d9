import { fromStandardSchema } from '@fieldwise/core/standard-schema';
import { AutoFields, Form, useSchemaForm } from '@fieldwise/react';
import type { ReactElement } from 'react';
import * as z from 'zod';
import { Inspect } from '../inspector/inspect.tsx';
import { isFree } from './is-free.ts';

// For a Content Security Policy that forbids eval.
z.config({ jitless: true });

const source = z.object({
  name: z
    .string()
    .min(3, 'Use 3 characters or more')
    .meta({ title: 'Team name' }),
  email: z.email('That is no email address').optional(),
  seats: z.int().min(1, 'Take a seat').default(5),
  starts: z.date().optional(),
  tags: z
    .string()
    .describe('With commas between them')
    .transform((text) => text.match(/[^,\s]+/g) ?? []),
  billing: z.discriminatedUnion('method', [
    z.object({
      method: z.literal('card'),
      number: z.string().regex(/^\d{16}$/, 'Enter 16 digits'),
    }),
    z.object({
      method: z.literal('invoice'),
      days: z.int().max(60).meta({ title: 'Days to pay' }),
    }),
  ]),
});

const team = fromStandardSchema(source, {
  fields: {
    // Debounced, and not asked while zod has an error here.
    name: (s) => s.unique('That name is taken', isFree),
  },
});

type Props = { onSubmit(team: z.output<typeof source>): void };

export function Team({ onSubmit }: Props): ReactElement {
  const form = useSchemaForm(team, { onSubmit });
  return (
    <Form form={form}>
      <AutoFields />
      <button disabled={form.isSubmitting}>Create team</button>
      <Inspect />
    </Form>
  );
}

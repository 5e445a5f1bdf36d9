import type { InferType } from '@fieldwise/core';
import { fromJsonSchema } from '@fieldwise/core/json-schema';
import { AutoFields, Form, useSchemaForm } from '@fieldwise/react';
import type { ReactElement } from 'react';
import { Inspect } from '../inspector/inspect.tsx';

// A literal document gives its TypeScript type too.
const service = fromJsonSchema({
  type: 'object',
  required: ['name', 'replicas'],
  properties: {
    name: { type: 'string', title: 'Service name', minLength: 3 },
    replicas: { type: 'integer', minimum: 1, maximum: 9, default: 2 },
    access: { enum: ['private', 'public'], default: 'private' },
    domain: {
      type: 'string',
      description: 'Needed for public access',
    },
    ports: {
      type: 'array',
      uniqueItems: true,
      items: {
        type: 'integer',
        title: 'Port',
        minimum: 1,
        maximum: 65535,
      },
    },
  },
  if: {
    properties: { access: { const: 'public' } },
    required: ['access'],
  },
  then: { required: ['domain'] },
});

type Props = { onSubmit(spec: InferType<typeof service>): void };

export function Service({ onSubmit }: Props): ReactElement {
  const form = useSchemaForm(service, { onSubmit });
  return (
    <Form form={form}>
      <AutoFields />
      <button>Deploy</button>
      <Inspect />
    </Form>
  );
}

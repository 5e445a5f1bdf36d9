import { date } from '@fieldwise/core';
import { fromGraphQL } from '@fieldwise/core/graphql';
import {
  AutoFields,
  Field,
  Form,
  useSchemaForm,
} from '@fieldwise/react';
import type { ReactElement } from 'react';
import { Inspect } from '../inspector/inspect.tsx';

const sdl = `
  scalar Date

  enum Priority { LOW, NORMAL, URGENT }

  input TaskInput {
    title: String! @constraint(minLength: 3, maxLength: 60)
    priority: Priority! = NORMAL
    due: Date
    blockedBy: TaskInput
  }
`;

const task = fromGraphQL(sdl, 'TaskInput', {
  scalars: { Date: date() },
});

function Radios({ name }: { name: string }): ReactElement {
  return <Field name={name} as="radio" />;
}

type Props = { onSubmit(input: unknown): void };

export function Task({ onSubmit }: Props): ReactElement {
  const form = useSchemaForm(task, { onSubmit });
  return (
    <Form form={form}>
      <AutoFields byPath={{ priority: Radios }} />
      <button>Create task</button>
      <Inspect />
    </Form>
  );
}

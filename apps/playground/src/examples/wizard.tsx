import {
  boolean,
  type InferType,
  number,
  object,
  string,
} from '@fieldwise/core';
import { AutoFields, Form, useSchemaForm } from '@fieldwise/react';
import { type FormEvent, type ReactElement, useState } from 'react';
import { Inspect } from '../inspector/inspect.tsx';

const workspace = object({
  owner: object({
    name: string().required(),
    email: string().required().email(),
  }),
  team: object({
    plan: string().required().oneOf(['Free', 'Pro']),
    seats: number()
      .required()
      .integer()
      .min(1)
      .when('plan', {
        is: 'Free',
        then: (s) => s.max(3, 'Free has up to 3 seats'),
      }),
  }),
  finish: object({
    newsletter: boolean().label('Send me product news'),
    terms: boolean()
      .label('I accept the terms')
      .isTrue('Please accept the terms'),
  }),
});

const steps = ['owner', 'team', 'finish'] as const;

type Props = { onSubmit(all: InferType<typeof workspace>): void };

export function Wizard({ onSubmit }: Props): ReactElement {
  const form = useSchemaForm(workspace, { onSubmit });
  const [at, setAt] = useState(0);
  const step = steps[at]!;
  const isLast = at === steps.length - 1;

  function show(index: number): void {
    setAt(index);
    form.focus(steps[index]!);
  }

  // Values live in the form, so a step may unmount freely.
  async function next(event: FormEvent): Promise<void> {
    event.preventDefault();
    show((await form.validate(step)) ? at + 1 : at);
  }

  return (
    <Form form={form} onSubmit={isLast ? undefined : next}>
      <label className="progress">
        Step {at + 1} of {steps.length}
        <progress value={at + 1} max={steps.length} />
      </label>
      <AutoFields key={step} name={step} />
      <div className="buttons">
        {at > 0 && (
          <button type="button" onClick={() => show(at - 1)}>
            Back
          </button>
        )}
        <button>{isLast ? 'Create workspace' : 'Next'}</button>
      </div>
      <Inspect />
    </Form>
  );
}

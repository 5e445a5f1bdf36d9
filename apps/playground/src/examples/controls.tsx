import {
  array,
  boolean,
  date,
  type InferType,
  mixed,
  number,
  object,
  string,
} from '@fieldwise/core';
import { Field, Form, useSchemaForm } from '@fieldwise/react';
import type { ReactElement } from 'react';
import { Inspect } from '../inspector/inspect.tsx';

const talk = object({
  title: string().trim().required(),
  email: string().email(),
  slides: string().url(),
  summary: string().max(280),
  fee: number().min(0),
  level: number().min(1).max(5).default(3),
  day: date(),
  start: string(),
  minutes: number().oneOf([15, 30, 45]),
  room: string().oneOf(['Hall', 'Studio', 'Online']),
  firstTalk: boolean().oneOf([true, false]).required(),
  topics: array()
    .of(string().oneOf(['React', 'Types', 'Forms']))
    .min(1, 'Pick a topic'),
  languages: array(string().oneOf(['English', 'Deutsch', 'Polski'])),
  colour: string().default('#0f766e'),
  photo: mixed((value) => value instanceof File),
  record: boolean().label('You may record it'),
});

type Props = { onSubmit(output: InferType<typeof talk>): void };

// The schema picks each control, unless `as` or `type` does.
export function Controls({ onSubmit }: Props): ReactElement {
  const form = useSchemaForm(talk, { onSubmit });
  return (
    <Form form={form} className="columns">
      <Field name="title" />
      <Field name="email" />
      <Field name="slides" />
      <Field name="fee" />
      <Field name="summary" as="textarea" />
      <Field name="day" />
      <Field name="start" type="time" />
      <Field name="minutes" />
      <Field name="level" type="range" />
      <Field name="room" as="radio" />
      <Field name="firstTalk" />
      <Field name="topics" />
      <Field name="languages" as="select" size={3} />
      <Field name="colour" type="color" />
      <Field name="photo" type="file" accept="image/*" />
      <Field name="record" />
      <div className="buttons">
        <button type="reset">Reset</button>
        <button>Propose talk</button>
      </div>
      <Inspect />
    </Form>
  );
}

import { type InferType, object, ref, string } from '@fieldwise/core';
import { Field, Form, useSchemaForm } from '@fieldwise/react';
import type { ReactElement } from 'react';
import { Inspect } from '../inspector/inspect.tsx';
import { isFree } from './is-free.ts';

const signUp = object({
  // The server is asked only once the first step passes.
  username: string().sequence([
    (s) => s.required().min(3),
    (s) => s.unique('That name is taken', isFree),
  ]),
  password: string().required().min(8),
  confirm: string()
    .required()
    .oneOf([ref('password')], 'Passwords must match'),
  account: string()
    .oneOf(['personal', 'business'])
    .default('personal'),
  company: string().when('account', {
    is: 'business',
    then: (s) => s.required(),
    otherwise: (s) => s.skip(),
  }),
});

const secret = { type: 'password', autoComplete: 'new-password' };

type Props = { onSubmit(user: InferType<typeof signUp>): void };

export function SignUp({ onSubmit }: Props): ReactElement {
  const form = useSchemaForm(signUp, {
    showErrors: 'change',
    onSubmit,
  });
  return (
    <Form form={form}>
      <Field name="username" autoComplete="username" />
      <Field name="password" {...secret} />
      <Field name="confirm" {...secret} />
      <Field name="account" />
      <Field name="company" autoComplete="organization" />
      <button disabled={form.isSubmitting}>Sign up</button>
      <Inspect />
    </Form>
  );
}

import { object, ref, string, type InferType } from '@fieldwise/core';
import { Field, Form, useSchemaForm } from '@fieldwise/react';
import { useState, type ReactElement } from 'react';
import { isFree } from '../api.ts';
import { Inspector } from '../inspector.tsx';

const signUp = object({
  username: string().sequence([
    (s) => s.required().min(3),
    (s) => s.unique('That name is taken', (name, { signal }) => isFree(name, signal)),
  ]),
  password: string().required().min(8),
  confirm: string()
    .required()
    .oneOf([ref('password')], 'Passwords must match'),
  account: string().oneOf(['personal', 'business']).default('personal'),
  company: string().when('account', {
    is: 'business',
    then: (s) => s.required(),
    otherwise: (s) => s.skip(),
  }),
});

export function SignUp(): ReactElement {
  const [user, setUser] = useState<InferType<typeof signUp>>();
  const form = useSchemaForm(signUp, { onSubmit: (output) => setUser(output) });
  return (
    <>
      <Form form={form}>
        <Field name="username" autoComplete="username" />
        <Field name="password" type="password" autoComplete="new-password" />
        <Field name="confirm" type="password" autoComplete="new-password" />
        <Field name="account" />
        <Field name="company" autoComplete="organization" />
        <button disabled={form.isSubmitting}>Sign up</button>
        <output>{user && `Welcome, ${user.username}!`}</output>
      </Form>
      <Inspector form={form} submitted={user} />
    </>
  );
}

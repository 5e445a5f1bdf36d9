import { type FormReply, validateFormData } from '@fieldwise/core';
import { type AnyForm, ErrorSummary, Form, useSchemaForm } from '@fieldwise/react';
import { act, fireEvent, render, screen } from '@testing-library/react';
import * as React from 'react';
import { pass } from './render-form';

type Post = Awaited<ReturnType<typeof validateFormData<any>>>;

export const hasActions = 'useActionState' in React;

/** As a reply arrives from a server. */
export const overTheWire = (reply: FormReply): FormReply => JSON.parse(JSON.stringify(reply));

/** Presses a button, and lets the form be handed to its action. Needs the fake clock. */
export async function press(name: string) {
  await act(async () => void fireEvent.click(screen.getByRole('button', { name })));
  await pass(1);
}

/** Renders a form whose action waits until the test answers it. */
export function renderActionForm(
  schema: any,
  options: object,
  children: (form: AnyForm) => React.ReactNode,
) {
  const posts: { data: FormData; answer(respond: (post: Post) => FormReply): Promise<void> }[] = [];
  const save = (_: unknown, data: FormData) =>
    new Promise<FormReply | undefined>((resolve) => {
      const answer = async (respond: (post: Post) => FormReply) => {
        const post = await validateFormData(schema, data);
        await act(async () => resolve(overTheWire(respond(post))));
        await pass(1);
      };
      posts.push({ data, answer });
    });
  let latest!: AnyForm;
  const expose = (form: AnyForm) => void (latest = form);
  let setOverrides!: (overrides: object) => void;
  const exposeSetter = (setter: typeof setOverrides) => void (setOverrides = setter);
  function App(props: object) {
    const [overrides, setter] = React.useState({});
    exposeSetter(setter);
    const [reply, action] = React.useActionState(save, undefined);
    const form = useSchemaForm(schema, { ...options, ...props, ...overrides, reply }) as AnyForm;
    expose(form);
    return (
      <Form form={form} action={action} aria-label="form">
        <ErrorSummary />
        {children(form)}
        <button>Save</button>
        <button type="reset">Reset</button>
      </Form>
    );
  }
  const view = render(<App />, { wrapper: React.StrictMode });
  return {
    form: latest,
    state: () => latest.getState(),
    posts,
    setOptions: (next: object) => view.rerender(<App {...next} />),
    /** As Next.js does it: the new record is rendered with the end of the action. */
    revalidate: (initialValues: object) =>
      React.startTransition(() => setOverrides({ initialValues })),
    unmount: view.unmount,
  };
}

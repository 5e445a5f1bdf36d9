import { array, boolean, fromFormData, object, string } from '@fieldwise/core';
import {
  type AnyForm,
  AutoFields,
  ErrorSummary,
  Field,
  Form,
  useField,
  useFieldArray,
  useFormContext,
  useFormState,
  useSchemaForm,
} from '@fieldwise/react';
import { act, fireEvent, render, screen } from '@testing-library/react';
import * as React from 'react';
import { createPortal } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { control, renderForm, submit, type, withoutWarnings } from './render-form';

withoutWarnings();

type Part = React.ComponentType<{ form: AnyForm }>;

describe('a Suspense boundary that hydrates after edits and a failed submit', () => {
  const schema = object({ name: string().max(3), tags: array(string()) });

  /** Hydrates a form, changes it, and only then lets the part inside it hydrate. */
  async function hydrateLate(Part: Part, meanwhile?: () => void) {
    let load!: (module: { default: Part }) => void;
    const Late = React.lazy(() => new Promise<{ default: Part }>((done) => (load = done)));
    let latest!: AnyForm;
    const expose = (form: AnyForm) => void (latest = form);
    function App({ Inner }: { Inner: Part }) {
      const form = useSchemaForm(schema, { initialValues: { name: 'Ann', tags: ['a'] } });
      expose(form);
      return (
        <Form form={form}>
          <React.Suspense>
            <Inner form={form} />
          </React.Suspense>
        </Form>
      );
    }
    const container = document.body.appendChild(document.createElement('div'));
    vi.stubGlobal('document', undefined);
    const html = renderToString(<App Inner={Part} />);
    vi.unstubAllGlobals();
    container.innerHTML = html;
    const served = [...container.querySelectorAll('form *')];
    const onRecoverableError = vi.fn();
    const root = await act(async () =>
      hydrateRoot(container, <App Inner={Late} />, { onRecoverableError }),
    );
    onTestFinished(() => {
      act(() => root.unmount());
      container.remove();
    });
    await act(async () => {
      latest.setValue('name', 'Annabel');
      latest.setValue('tags[1]', 'b');
      await latest.submit();
    });
    meanwhile?.();
    await act(async () => load({ default: Part }));
    expect(onRecoverableError.mock.calls).toEqual([]);
    expect(served.filter((element) => !element.isConnected)).toEqual([]);
    return { text: container.textContent, form: latest };
  }

  const parts: Record<string, [Part, string]> = {
    useFormState: [
      function Name({ form }) {
        return <p>{useFormState(form, (state) => ({ name: state.values.name })).name}</p>;
      },
      'Annabel',
    ],
    useFormContext: [
      function Count() {
        const { submitCount, isDirty } = useFormContext();
        return <p>{`${submitCount} ${isDirty}`}</p>;
      },
      '1 true',
    ],
    useField: [
      function Name({ form }) {
        return <p>{useField(form, 'name').value}</p>;
      },
      'Annabel',
    ],
    ErrorSummary: [() => <ErrorSummary />, 'Name must be at most 3 characters'],
    AutoFields: [() => <AutoFields />, 'Tags 2'],
  };

  test.each(Object.entries(parts))('keeps its elements with %s', async (_, [Part, now]) => {
    expect((await hydrateLate(Part)).text).toContain(now);
  });

  test('keeps the rows of useFieldArray, and what was typed into them', async () => {
    function Tags({ form }: { form: AnyForm }) {
      const { rows } = useFieldArray(form, 'tags');
      return rows.map(({ key, name }) => <Field key={key} name={name} label={name} />);
    }
    const { form } = await hydrateLate(Tags, () => (control('tags[0]').value = 'typed'));
    expect(form.getState().values.tags).toEqual(['typed', 'b']);
    expect(control('tags[1]').value).toBe('b');
  });
});

test.runIf('useActionState' in React)('an action gets the fields in a portal', async () => {
  const action = vi.fn();
  const schema = object({ near: string(), far: string(), gift: boolean() });
  const far = (
    <>
      <Field name="far" />
      <Field name="gift" />
    </>
  );
  function App() {
    const form = useSchemaForm(schema, { initialValues: { near: 'a', far: 'b', gift: true } });
    return (
      <Form form={form} action={action} aria-label="form">
        <Field name="near" />
        {createPortal(far, document.body)}
        <button>Send</button>
      </Form>
    );
  }
  render(<App />);
  await act(async () => fireEvent.click(screen.getByText('Send')));
  await act(() => new Promise((done) => setTimeout(done, 10)));
  expect(fromFormData(schema, action.mock.lastCall![0])).toEqual({
    near: 'a',
    far: 'b',
    gift: true,
  });
});

test("the user's reset also resets the controls that belong to no field", () => {
  renderForm(
    object({ name: string() }),
    { initialValues: { name: 'Ann' } },
    <>
      <Field name="name" />
      <input aria-label="Text" defaultValue="start" />
      <textarea aria-label="Lines" />
      <input aria-label="Box" type="checkbox" defaultChecked />
      <select aria-label="Size" defaultValue="M">
        <option>S</option>
        <option>M</option>
      </select>
    </>,
  );
  const labels = ['Name', 'Text', 'Lines', 'Size'];
  for (const label of labels) type(label, 'S');
  fireEvent.click(control('Box'));
  fireEvent.reset(screen.getByRole('form'));
  expect(labels.map((label) => control(label).value)).toEqual(['Ann', 'start', '', 'M']);
  expect(control('Box').checked).toBe(true);
});

test('a name that would hide what React needs of the <form> is refused', () => {
  function App({ name }: { name: string }) {
    const form = useSchemaForm(object({ [name]: string() }));
    return <Field form={form} name={name} />;
  }
  vi.stubGlobal('document', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  for (const name of ['nodeName', 'firstChild']) {
    expect(() => renderToString(<App name={name} />)).toThrow(`A control named "${name}" hides`);
  }
  vi.unstubAllGlobals();
  render(<App name="firstChild" />);
  expect(control('First child').name).toBe('firstChild');
});

test('an international domain has one value on the page and in a post', async () => {
  const schema = object({ email: string().email() });
  const { state } = renderForm(schema, {}, <Field name="email" />);
  for (const [text, email] of Object.entries({
    'Kim@münchen.example': 'Kim@xn--mnchen-3ya.example',
    'kim@例え.jp': 'kim@xn--r8jz45g.jp',
    'kim@１２３': 'kim@123',
    'Kim@Example.com': 'Kim@Example.com',
    'kim@ü.example/x': 'kim@ü.example/x',
    'zoë@example.com': 'zoë@example.com',
  })) {
    type('Email', text);
    expect(control('Email').value).toBe(text);
    expect(state().values).toEqual({ email });
    expect(fromFormData(schema, new URLSearchParams({ email: text }))).toEqual({ email });
  }
});

test('a form that Suspense hides goes on submitting, and aborts when it unmounts', async () => {
  const never = new Promise<never>(() => {});
  const Loading = React.lazy(() => never);
  const onSubmit = vi.fn((_: unknown, __: { signal: AbortSignal }) => never);
  const schema = object({});
  function App() {
    return <Form form={useSchemaForm(schema, { onSubmit })} aria-label="form" />;
  }
  const page = (isLoading: boolean) => (
    <React.Suspense>
      <App />
      {isLoading && <Loading />}
    </React.Suspense>
  );
  const view = render(page(false), { wrapper: React.StrictMode });
  await submit();
  const { signal } = onSubmit.mock.lastCall![1];
  await act(async () => view.rerender(page(true)));
  expect(signal.aborted).toBe(false);
  await act(async () => view.unmount());
  expect(signal.aborted).toBe(true);
});

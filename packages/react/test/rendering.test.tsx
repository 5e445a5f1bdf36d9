import { array, boolean, number, object, ref, string } from '@fieldwise/core';
import {
  type AnyForm,
  Field,
  Form,
  useField,
  useFormContext,
  useFormState,
  useSchemaForm,
} from '@fieldwise/react';
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import * as React from 'react';
import { StrictMode, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import {
  control,
  description,
  manualCheck,
  pass,
  renderForm,
  submit,
  type,
  withFakeClock,
  withoutWarnings,
} from './render-form';

withFakeClock();
withoutWarnings();

const place = object({
  name: string().required(),
  city: string(),
  country: string().default('NO'),
});
const fields = (
  <>
    <Field name="name" />
    <Field name="city" />
  </>
);

describe('a component', () => {
  test('re-renders, with a new form, only for the state that it reads', () => {
    const forms: AnyForm[] = [];
    renderHook(() => {
      const form = useSchemaForm(place);
      forms.push(form);
      return form.isValid;
    });
    const [form] = forms;
    act(() => form.setValue('city', 'Oslo'));
    expect(forms.length).toBe(1);
    act(() => form.setValue('name', 'A'));
    act(() => form.setValue('name', 'An'));
    expect(forms.length).toBe(2);
    expect(forms[1]).not.toBe(form);
    expect(forms[1].setValue).toBe(form.setValue);
  });

  test('does not re-render its fields when it does, though they take the form as a prop', () => {
    const city = vi.fn(() => null);
    function App() {
      const form = useSchemaForm(place);
      return (
        <>
          <Field form={form} name="name" />
          <Field form={form} name="city">
            {city}
          </Field>
          <output>{form.values.name}</output>
        </>
      );
    }
    render(<App />);
    type('Name', 'Ann');
    expect([screen.getByRole('status').textContent, city.mock.calls.length]).toEqual(['Ann', 1]);
  });

  test('follows one slice, even one that is built anew each time', () => {
    const slices = new Set();
    function Slice() {
      slices.add(useFormState(useFormContext(), ({ values }) => ({ city: values.city })));
      return null;
    }
    renderForm(
      place,
      {},
      <>
        {fields}
        <Slice />
      </>,
    );
    slices.clear();
    type('Name', 'Ann');
    type('City', 'Oslo');
    expect([...slices]).toEqual([{ city: 'Oslo' }]);
  });
});

describe('options written inline', () => {
  test('restart no pause and ask nothing twice, and a changed limit takes effect', async () => {
    const { check, asked, requests } = manualCheck();
    const called: number[] = [];
    function App({ max, turn }: { max: number; turn: number }) {
      const name = string()
        .max(max)
        .unique('Taken', (value, extras) => (called.push(turn), check(value, extras)));
      const form = useSchemaForm(object({ name }), {
        initialValues: { name: '' },
        context: { at: [1], log: () => {} },
        showErrors: 'change',
      });
      return (
        <Form form={form} data-errors={form.errors.name}>
          <Field name="name" />
        </Form>
      );
    }
    const { rerender } = render(<App max={5} turn={0} />, { wrapper: StrictMode });
    type('Name', 'anna');
    await pass(200);
    rerender(<App max={5} turn={1} />);
    await pass(100);
    rerender(<App max={5} turn={2} />);
    await requests[0].answer(false);
    rerender(<App max={5} turn={3} />);
    await pass(1000);
    expect([asked(), called, description('Name')]).toEqual([['anna'], [1], 'Taken']);
    rerender(<App max={3} turn={4} />);
    expect(description('Name')).toMatch(/at most 3/);
  });

  test.each([
    ['the form', (form: AnyForm) => form.values.id],
    [
      'a field',
      function useId(form: AnyForm) {
        return useField(form, 'id').value;
      },
    ],
    [
      'a slice',
      function useId(form: AnyForm) {
        return useFormState(form, ({ values }) => values.id);
      },
    ],
  ])('do not loop on a value that is new each time, read through %s', async (_, useId) => {
    const onSubmit = vi.fn();
    const schema = object({ id: string(), name: string() });
    const { result, rerender } = renderHook(
      () => {
        const form = useSchemaForm(schema, {
          initialValues: { id: crypto.randomUUID() },
          onSubmit,
        });
        return { form, id: useId(form), busy: form.isSubmitting };
      },
      { wrapper: StrictMode },
    );
    for (let turn = 0; turn < 3; turn++) {
      const { id } = result.current;
      rerender();
      expect(result.current.id).not.toBe(id);
    }
    expect(await act(() => result.current.form.submit())).toBe(true);
  });

  test('are not missed when they change in the same event as an edit', () => {
    const schema = object({ n: number().max(ref('$max')) });
    function App() {
      const [max, setMax] = useState(9);
      const form = useSchemaForm(schema, { context: { max } });
      return (
        <>
          <Field form={form} name="n" onChange={() => setMax(max - 4)} />
          <output>{form.errors.n}</output>
        </>
      );
    }
    render(<App />, { wrapper: StrictMode });
    type('N', '6');
    expect(screen.getByRole('status').textContent).toMatch(/equal to 5/);
    type('N', '4');
    expect(screen.getByRole('status').textContent).toMatch(/equal to 1/);
  });

  test('are not missed when an effect changes them in answer to other new options', () => {
    const schema = object({
      id: string(),
      n: number().min(ref('$min')),
      m: number().max(ref('$max')),
    });
    function App({ min }: { min: number }) {
      const [max, setMax] = useState(9);
      React.useEffect(() => setMax(9 - min), [min]);
      const form = useSchemaForm(schema, {
        context: { min, max },
        initialValues: { id: crypto.randomUUID(), n: 1, m: 6, ...{ max } },
      });
      return <output>{JSON.stringify([Object.keys(form.errors), form.values])}</output>;
    }
    const { rerender } = render(<App min={0} />, { wrapper: StrictMode });
    rerender(<App min={5} />);
    expect(JSON.parse(screen.getByRole('status').textContent)).toMatchObject([
      ['n', 'm'],
      { max: 4 },
    ]);
  });

  test('may bring a new field along with its schema', () => {
    function App({ name }: { name: string }) {
      const form = useSchemaForm(object({ [name]: string().required() }));
      return (
        <Form form={form} aria-label="form">
          <Field name={name} />
          <output>{Object.keys(form.errors)}</output>
        </Form>
      );
    }
    const { rerender } = render(<App name="old" />, { wrapper: StrictMode });
    rerender(<App name="fresh" />);
    expect([control('Fresh').name, screen.getByRole('status').textContent]).toEqual([
      'fresh',
      'fresh',
    ]);
  });

  test('may change the language of the messages', () => {
    const { state, setOptions } = renderForm(place, { messages: { mixed: { required: 'Fehlt' } } });
    expect(state().errors).toEqual({ name: 'Fehlt' });
    setOptions({ messages: { mixed: { required: 'Manque' } } });
    expect(state().errors).toEqual({ name: 'Manque' });
  });
});

describe('initial values', () => {
  test('are merged over the defaults, and mounting a field changes none', () => {
    const schema = object({
      home: object({ a: string(), b: string() }).default({ a: '1', b: '2' }),
      on: boolean(),
      text: string(),
    });
    const { state } = renderForm(
      schema,
      { initialValues: { home: { a: 'given' } } },
      <Field name="text" />,
    );
    expect(state().values).toStrictEqual({ home: { a: 'given', b: '2' }, on: false });
    expect(state().isDirty).toBe(false);
  });

  test('that arrive late fill what was not edited, and become the baseline', () => {
    const { state, setOptions, form } = renderForm(place, {}, fields);
    type('Name', 'Mine');
    setOptions({ initialValues: { name: 'Ann', city: 'Oslo' } });
    expect(state().values).toEqual({ name: 'Mine', city: 'Oslo', country: 'NO' });
    type('Name', 'Ann');
    expect(state().isDirty).toBe(false);
    type('City', 'Rome');
    act(() => form.reset());
    expect(control('City').value).toBe('Oslo');
  });

  test.each([
    [0, ['edited', 'y']],
    [2, ['x', 'y', 'edited']],
  ])('that arrive late with fewer rows drop the unedited ones after row %i', (index, rows) => {
    const { form, state, setOptions } = renderForm(object({ rows: array(string()) }), {
      initialValues: { rows: ['a', 'b', 'c', 'd'] },
    });
    act(() => form.setValue(`rows[${index}]`, 'edited'));
    setOptions({ initialValues: { rows: ['x', 'y'] } });
    expect(state().values).toEqual({ rows });
  });

  test("that arrive late take away a server's error along with the value that it was for", () => {
    const { form, state, setOptions } = renderForm(object({ a: string(), b: string() }), {
      initialValues: { a: '1', b: '1' },
    });
    act(() => form.setErrors({ a: 'No', b: 'No' }));
    setOptions({ initialValues: { a: '2', b: '1' } });
    expect(state().errors).toEqual({ b: 'No' });
  });

  test('that arrive late fill the rest of an edited row, and ask nothing', async () => {
    const { check, asked } = manualCheck();
    const schema = object({
      rows: array(object({ a: string(), b: string().unique('Taken', check) })),
    });
    const { state, setOptions, form } = renderForm(schema, { initialValues: { rows: [{}] } });
    act(() => form.setValue('rows[0].a', 'mine'));
    setOptions({ initialValues: { rows: [{ a: '1', b: '2' }, { a: '3' }] } });
    await pass(1000);
    expect([state().values.rows, asked()]).toEqual([[{ a: 'mine', b: '2' }, { a: '3' }], []]);
  });
});

const order = object({
  name: string().required(),
  note: string(),
  gift: boolean(),
  size: string().oneOf(['S', 'M']),
});
const orderFields = (
  <>
    <Field name="name" />
    <Field name="note" as="textarea" />
    <Field name="gift" />
    <Field name="size" />
  </>
);
const shown = () => [control('Name').value, control('Gift').checked, control('Size').value];

test('what was entered before hydration survives and is submitted', async () => {
  const onSubmit = vi.fn();
  function App() {
    const form = useSchemaForm(order, { initialValues: { name: 'A', note: 'N' }, onSubmit });
    return (
      <Form form={form} aria-label="form">
        {orderFields}
      </Form>
    );
  }
  const container = document.body.appendChild(document.createElement('div'));
  vi.stubGlobal('document', undefined);
  const html = renderToString(<App />);
  vi.unstubAllGlobals();
  container.innerHTML = html;
  expect(screen.getByRole<HTMLFormElement>('form').method).toBe('post');
  control('Name').value = 'Ann';
  control('Note').value = 'Note';
  control('Gift').checked = true;
  control('Size').value = 'M';
  const root = await act(async () =>
    hydrateRoot(
      container,
      <StrictMode>
        <App />
      </StrictMode>,
    ),
  );
  expect([...shown(), control('Note').value]).toEqual(['Ann', true, 'M', 'Note']);
  await submit();
  expect(onSubmit.mock.lastCall![0]).toEqual({ name: 'Ann', note: 'Note', gift: true, size: 'M' });
  act(() => root.unmount());
  container.remove();
});

test('a boundary that hydrates after the values have changed undoes none of them', async () => {
  const Fields = () => orderFields;
  let load!: (module: { default: typeof Fields }) => void;
  const Late = React.lazy(() => new Promise<{ default: typeof Fields }>((done) => (load = done)));
  function App({ children }: React.PropsWithChildren) {
    const form = useSchemaForm(order);
    const { reset } = form;
    React.useEffect(() => reset({ name: 'Draft', gift: true, size: 'M' }), [reset]);
    return <Form form={form}>{children}</Form>;
  }
  const page = (Part: React.ComponentType) => (
    <App>
      <React.Suspense>
        <Part />
      </React.Suspense>
    </App>
  );
  const container = document.body.appendChild(document.createElement('div'));
  vi.stubGlobal('document', undefined);
  const html = renderToString(page(Fields));
  vi.unstubAllGlobals();
  container.innerHTML = html;
  const root = await act(async () => hydrateRoot(container, page(Late)));
  control('Note').value = 'Typed';
  await act(async () => load({ default: Fields }));
  expect([...shown(), control('Note').value]).toEqual(['Draft', true, 'M', 'Typed']);
  act(() => root.unmount());
  container.remove();
});

test.runIf('useActionState' in React)(
  'an action gets only data that passed, and the form keeps it',
  async () => {
    const action = vi.fn(async (_: FormData) => {});
    function App() {
      return (
        <Form form={useSchemaForm(order)} action={action} aria-label="form">
          {orderFields}
          <button>Send</button>
        </Form>
      );
    }
    render(<App />, { wrapper: StrictMode });
    fireEvent.click(screen.getByText('Send'));
    await pass(1);
    expect(action).not.toHaveBeenCalled();
    type('Name', 'Ann');
    fireEvent.click(control('Gift'));
    type('Size', 'M');
    fireEvent.click(screen.getByText('Send'));
    await pass(1);
    expect(action.mock.calls.map(([data]) => data.get('name'))).toEqual(['Ann']);
    expect(shown()).toEqual(['Ann', true, 'M']);
    act(() => screen.getByRole<HTMLFormElement>('form').reset());
    expect(shown()).toEqual(['', false, '']);
  },
);

test.runIf('Activity' in React)(
  'fields that were hidden during a reset show the current values',
  () => {
    const { form } = renderForm(place, {}, (form) => (
      <React.Activity mode={form.values.country === 'NO' ? 'visible' : 'hidden'}>
        {fields}
      </React.Activity>
    ));
    type('Name', 'Ann');
    act(() => form.setValue('country', 'SE'));
    act(() => form.reset({ name: 'Bob', country: 'SE' }));
    act(() => form.setValue('country', 'NO'));
    expect(control('Name').value).toBe('Bob');
  },
);

test('an edit made in a transition shows at once', () => {
  const { form } = renderForm(place, {}, fields);
  act(() => React.startTransition(() => form.setValue('name', 'Ann')));
  expect(control('Name').value).toBe('Ann');
});

test.runIf('useActionState' in React)(
  'a formNoValidate button reaches the action unchecked, and the form keeps its text',
  async () => {
    const action = vi.fn(async (_: FormData) => {});
    const schema = object({ name: string().min(3) });
    function App() {
      return (
        <Form form={useSchemaForm(schema)} action={action}>
          <Field name="name" />
          <button formNoValidate>Save draft</button>
        </Form>
      );
    }
    render(<App />);
    type('Name', 'A');
    fireEvent.click(screen.getByText('Save draft'));
    await act(() => vi.waitFor(() => expect(action).toHaveBeenCalledOnce()));
    expect(action.mock.lastCall![0].get('name')).toBe('A');
    expect([control('Name').value, description('Name')]).toEqual(['A', '']);
  },
);

import { array, number, object, string } from '@fieldwise/core';
import {
  type AnyForm,
  ErrorSummary,
  Field,
  Form,
  useAutosave,
  useSchemaForm,
} from '@fieldwise/react';
import * as Select from '@radix-ui/react-select';
import { act, fireEvent, render, screen } from '@testing-library/react';
import * as React from 'react';
import { describe, expect, test, vi } from 'vitest';
import { hasActions, press, renderActionForm } from './render-action-form';
import {
  control,
  description,
  pass,
  renderForm,
  type,
  withFakeClock,
  withoutWarnings,
} from './render-form';

withoutWarnings();
withFakeClock();

const person = object({ name: string().trim().min(2), age: number() });
const loaded = { initialValues: { name: 'Ann', age: 30 } };
const fields = (
  <>
    <Field name="name" />
    <Field name="age" />
  </>
);
const summary = () => document.querySelector('[data-error-summary]');
const entries = (data: FormData) => Object.fromEntries(data);

/** Renders a form with the props of `<Form>` that the test gives. */
function renderWith(props: object, options: object, children: React.ReactNode = fields) {
  let latest!: AnyForm;
  const expose = (form: AnyForm) => void (latest = form);
  function App() {
    const form = useSchemaForm(person, { ...loaded, ...options }) as AnyForm;
    expose(form);
    return (
      <Form form={form} aria-label="form" {...props}>
        <ErrorSummary />
        {children}
      </Form>
    );
  }
  render(<App />);
  return latest;
}

/** Starts `form.submit()`, and gives its result so far. */
async function startSubmit(form: AnyForm, options?: { intent: string }) {
  const result = vi.fn();
  await act(async () => void form.submit(options).then(result));
  await pass(1);
  return () => result.mock.lastCall?.[0];
}

describe.runIf(hasActions)('an action', () => {
  test('does not hang a test that awaits form.submit() inside act()', async () => {
    vi.useRealTimers();
    const action = vi.fn(async (_data: FormData) => {});
    const form = renderWith({ action }, {});
    expect(await act(() => form.submit())).toBe(true);
    await act(async () => {});
    expect(entries(action.mock.lastCall![0])).toEqual({ name: 'Ann', age: '30' });
    expect(form.getState()).toMatchObject({ isSubmitting: false, isSubmitSuccessful: true });
  });

  test('is run by form.submit(), which lasts until it has ended', async () => {
    const { form, state, posts } = renderActionForm(person, loaded, () => fields);
    act(() => form.setValue('name', ' Bo '));
    const result = await startSubmit(form);
    expect([entries(posts[0]!.data), state().isSubmitting, result()]).toEqual([
      { name: ' Bo ', age: '30' },
      true,
      undefined,
    ]);
    await posts[0]!.answer((post) => post.reply({ saved: { ...post.value, age: 31 } }));
    expect([result(), control('Age').value]).toEqual([true, '31']);
    expect(state()).toMatchObject({
      isSubmitting: false,
      isDirty: false,
      isSubmitSuccessful: true,
    });
  });

  test('runs once for two presses, and once more if there was an edit between them', async () => {
    const { posts } = renderActionForm(person, loaded, () => fields);
    await press('Save');
    await press('Save');
    await posts[0]!.answer((post) => post.reply());
    expect(posts).toHaveLength(1);
    await press('Save');
    type('Age', '31');
    await press('Save');
    await posts[1]!.answer((post) => post.reply({ saved: post.value }));
    expect(posts.map(({ data }) => data.get('age'))).toEqual(['30', '30', '31']);
    await posts[2]!.answer((post) => post.reply());
  });

  test('that refuses leads to the summary, and leaves the form dirty', async () => {
    const onInvalid = vi.fn();
    const { form, state, posts } = renderActionForm(person, { ...loaded, onInvalid }, () => fields);
    type('Name', 'Bo');
    const result = await startSubmit(form);
    type('Age', '31');
    const errors = { name: 'Taken', '': 'Try later' };
    await posts[0]!.answer((post) => post.reply({ errors: { ...errors, age: 'Outdated' } }));
    expect([result(), description('Name'), control('Age').value]).toEqual([false, 'Taken', '31']);
    expect(document.activeElement).toBe(summary());
    expect(summary()!.textContent).toContain('Try later');
    expect(onInvalid.mock.calls).toEqual([[errors]]);
    expect(state()).toMatchObject({ isDirty: true, isSubmitSuccessful: false });
  });

  test.each(['in an effect', 'inside it'])(
    'may call setErrors %s, to the same end',
    async (where) => {
      const errors = { name: 'Taken', '': 'Try later' };
      let latest!: AnyForm;
      const expose = (form: AnyForm) => void (latest = form);
      function App() {
        const form = useSchemaForm(person, loaded) as AnyForm;
        const { setErrors } = form;
        const [answer, action] = React.useActionState(
          async () => (where === 'in an effect' ? errors : void setErrors(errors)),
          undefined,
        );
        React.useEffect(() => setErrors(answer ?? {}), [answer, setErrors]);
        expose(form);
        return (
          <Form form={form} action={action}>
            <ErrorSummary />
            {fields}
          </Form>
        );
      }
      render(<App />);
      const result = await startSubmit(latest);
      await pass(1);
      expect([result(), document.activeElement]).toEqual([false, summary()]);
      expect(summary()!.textContent).toContain('TakenTry later');
    },
  );

  test("ends with no reset that a control can hear, while the user's is heard", async () => {
    const schema = object({ size: string().oneOf(['S', 'M']) });
    const { state, posts } = renderActionForm(schema, {}, () => (
      <Field name="size">
        {({ inputProps: { name, value, onChange } }) => (
          <Select.Root name={name} value={value} onValueChange={onChange}>
            <Select.Trigger />
            <Select.Content>
              <Select.Item value="M">
                <Select.ItemText>M</Select.ItemText>
              </Select.Item>
            </Select.Content>
          </Select.Root>
        )}
      </Field>
    ));
    const heard = vi.fn();
    screen.getByRole('form').addEventListener('reset', heard);
    fireEvent.change(document.querySelector('select')!, { target: { value: 'M' } });
    await press('Save');
    await posts[0]!.answer((post) => post.reply());
    expect([state().values, heard.mock.calls.length]).toEqual([{ size: 'M' }, 0]);
    await press('Reset');
    expect([state().isDirty, heard.mock.calls.length]).toEqual([false, 1]);
  });

  test('does not hold up a reset, and its end neither wipes new text nor shows its errors', async () => {
    const { form, state, posts } = renderActionForm(person, loaded, () => fields);
    type('Name', 'Bo');
    const result = await startSubmit(form);
    await press('Reset');
    expect([control('Name').value, state().isSubmitting]).toEqual(['Ann', false]);
    type('Age', '44');
    await posts[0]!.answer((post) => post.reply({ errors: { '': 'Down' } }));
    expect([result(), state().errors, state().values]).toEqual([
      false,
      {},
      { name: 'Ann', age: 44 },
    ]);
  });

  test('gets what is disabled only while the form submits, with the button that was pressed', async () => {
    const { posts } = renderActionForm(person, loaded, (form) => (
      <fieldset disabled={form.isSubmitting}>
        <Field name="name" disabled={form.isSubmitting} />
        <input name="never" disabled />
        <button name="do" value="send" disabled={form.isSubmitting}>
          Send
        </button>
      </fieldset>
    ));
    await press('Send');
    expect(entries(posts[0]!.data)).toMatchObject({ name: 'Ann' });
    expect([posts[0]!.data.has('never'), control('Name').disabled]).toEqual([false, true]);
    await posts[0]!.answer((post) => post.reply());
  });

  test('is not given an empty form when a spinner has taken the place of the fields', async () => {
    const { state, posts } = renderActionForm(
      person,
      loaded,
      (form) => !form.submitError && !form.isSubmitting && fields,
    );
    await press('Save');
    expect([posts, String(state().submitError)]).toEqual([[], expect.stringMatching(/not posted/)]);
  });

  test('gets the intent that form.submit() was given', async () => {
    const { form, posts } = renderActionForm(person, loaded, () => fields);
    await startSubmit(form, { intent: 'publish' });
    expect([posts[0]!.data.get('intent'), document.querySelector('[name=intent]')]).toEqual([
      'publish',
      null,
    ]);
    await posts[0]!.answer((post) => post.reply());
  });

  test('runs after onSubmit, unless that refuses', async () => {
    const order: string[] = [];
    const onSubmit = vi.fn((): unknown => void order.push('onSubmit'));
    const form = renderWith({ action: () => void order.push('action') }, { onSubmit });
    expect((await startSubmit(form))()).toBe(true);
    onSubmit.mockReturnValue({ errors: { name: 'No' } });
    expect((await startSubmit(form))()).toBe(false);
    expect(order).toEqual(['onSubmit', 'action']);
  });

  test("of a button's own runs in place of the form's, whatever the attribute holds", async () => {
    const [own, general] = [vi.fn(), vi.fn()];
    renderWith({ action: general }, {}, <button formAction={own}>Own</button>);
    // As React renders a server function.
    screen.getByText('Own').setAttribute('formaction', '');
    await press('Own');
    expect([own.mock.calls.length, general.mock.calls.length]).toEqual([1, 0]);
  });

  test('that gets unchecked values has not saved them, so a refetch leaves them', async () => {
    const { posts, setOptions } = renderActionForm(person, loaded, () => (
      <>
        {fields}
        <button formNoValidate>Draft</button>
      </>
    ));
    type('Name', 'B');
    await press('Draft');
    await posts[0]!.answer((post) => post.reply({ errors: null }));
    setOptions({ initialValues: { name: 'Anna', age: 31 } });
    expect([control('Name').value, control('Age').value]).toEqual(['B', '31']);
  });

  test('gets no value unchecked that was typed while onSubmit ran', async () => {
    const action = vi.fn();
    const onSubmit = () => new Promise((resolve) => setTimeout(resolve, 100));
    const form = renderWith({ action }, { onSubmit });
    for (const name of ['B', 'Bo']) {
      type('Name', 'Cy');
      const result = await startSubmit(form);
      type('Name', name);
      await pass(200);
      await pass(1);
      expect(result()).toBe(name === 'Bo');
    }
    expect(action.mock.calls.map(([data]) => data.get('name'))).toEqual(['Bo']);
  });

  test('is not run once the form has been reset while onSubmit ran', async () => {
    const action = vi.fn();
    const form = renderWith({ action }, { onSubmit: (_: unknown, { reset }: any) => reset() });
    type('Name', 'Bo');
    expect([(await startSubmit(form))(), action.mock.calls]).toEqual([false, []]);
  });

  test('has not saved an edit that no control posted, so that edit stays', async () => {
    const { form, state, posts } = renderActionForm(person, loaded, () => <Field name="name" />);
    act(() => form.setValues({ name: 'Bo', age: 44 }));
    await press('Save');
    await posts[0]!.answer((post) => post.reply({ saved: { age: 30, ...post.value } }));
    expect([state().values, state().dirty]).toEqual([{ name: 'Bo', age: 44 }, { age: true }]);
  });

  test('is run by useAutosave, with no move of the focus when it refuses', async () => {
    function Autosave({ form }: { form: AnyForm }) {
      return <p role="status">{useAutosave(form, { debounce: 50 })}</p>;
    }
    const { state, posts } = renderActionForm(person, loaded, (form) => (
      <>
        {fields}
        <Autosave form={form} />
      </>
    ));
    const answerEdit = async (name: string, options: object) => {
      type('Name', name);
      await pass(60);
      await posts.at(-1)!.answer((post) => post.reply(options));
      return [screen.getByRole('status').textContent, state().isDirty, document.activeElement];
    };
    expect(await answerEdit('Bo', { errors: { name: 'Taken' } })).toEqual([
      'failed',
      true,
      document.body,
    ]);
    expect(await answerEdit('Cy', {})).toEqual(['saved', false, document.body]);
  });

  test('whose form leaves the page has not been seen to succeed', async () => {
    const { form, posts, unmount } = renderActionForm(person, loaded, () => fields);
    const result = await startSubmit(form);
    unmount();
    await posts[0]!.answer((post) => post.reply());
    expect(result()).toBe(false);
  });

  test('gives its errors to the rows that were posted, wherever they are now', async () => {
    const schema = object({ rows: array(object({ id: string(), n: number() })) });
    const rows = [
      { id: 'a', n: 1 },
      { id: 'b', n: 2 },
    ];
    const { form, state, posts } = renderActionForm(
      schema,
      { initialValues: { rows } },
      () => null,
    );
    await press('Save');
    act(() => form.setValue('rows', [rows[1], rows[0]]));
    await posts[0]!.answer((post) => post.reply({ errors: { 'rows[0].n': 'Sold out' } }));
    expect(state().errors).toEqual({ 'rows[1].n': 'Sold out' });
  });
});

describe('a URL as action', () => {
  /** Counts the submits that the browser would carry out, and stops them. */
  function countPosts() {
    const posts: unknown[] = [];
    document.body.onsubmit = (event) => {
      if (!event.defaultPrevented) posts.push(event.submitter?.textContent);
      event.preventDefault();
    };
    return posts;
  }

  test('is posted to by form.submit(), once the values have passed', async () => {
    const posts = countPosts();
    const form = renderWith({ action: '/people' }, {});
    type('Name', 'B');
    expect([(await startSubmit(form))(), posts.length]).toEqual([false, 0]);
    type('Name', 'Bo');
    expect([(await startSubmit(form))(), posts.length]).toEqual([true, 1]);
  });

  test('yields to onSubmit, but for a formNoValidate button, which posts unchecked', async () => {
    const [posts, onSubmit] = [countPosts(), vi.fn()];
    const buttons = [
      <button key="s">Save</button>,
      <button key="d" formNoValidate>
        Draft
      </button>,
    ];
    renderWith(
      { action: '/people' },
      { onSubmit },
      <>
        {fields}
        {buttons}
      </>,
    );
    await press('Save');
    type('Name', 'B');
    await press('Draft');
    expect([posts, onSubmit.mock.calls.length, description('Name')]).toEqual([['Draft'], 1, '']);
  });
});

test('a redirect that Next.js throws through onSubmit is no failure', async () => {
  const redirect = Object.assign(new Error('NEXT_REDIRECT'), {
    digest: 'NEXT_REDIRECT;push;/done;307;',
    handled: true,
  });
  const { form, state } = renderForm(person, { onSubmit: () => Promise.reject(redirect) });
  expect([await act(() => form.submit()), state().submitError]).toEqual([true, undefined]);
});

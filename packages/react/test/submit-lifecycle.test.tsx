import { array, boolean, number, object, string } from '@fieldwise/core';
import { ErrorSummary, Field } from '@fieldwise/react';
import { act, fireEvent, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { manualSaves } from './manual-saves';
import { control, description, renderForm, submit, type, withoutWarnings } from './render-form';

withoutWarnings();

const post = object({ title: string().trim().required(), words: number(), tags: array(string()) });
const initialValues = { title: 'Old' };
const fields = (
  <>
    <Field name="title" />
    <Field name="words" />
    <button value="publish">Publish</button>
    <button formNoValidate>Draft</button>
  </>
);
const press = (label: string) => act(async () => void fireEvent.click(screen.getByText(label)));

function renderPost(options = {}) {
  const { saves, handler } = manualSaves();
  return { saves, ...renderForm(post, { initialValues, onSubmit: handler, ...options }, fields) };
}

test('the intent is the value of the button, or what submit was given, and never an event', async () => {
  const { form, onSubmit } = renderForm(post, { initialValues }, fields);
  await press('Publish');
  await press('Submit');
  await act(() => form.submit({ intent: 'later' }));
  await act(() => form.submit(Object.assign(new Event('click'), { intent: 'no' })));
  const intents = onSubmit.mock.calls.map(([, { intent }]) => intent);
  expect(intents).toEqual(['publish', undefined, 'later', undefined]);
});

test('a quiet submit that is refused shows nothing and leaves the focus', async () => {
  const onInvalid = vi.fn();
  const { form } = renderForm(post, { onInvalid }, [
    <ErrorSummary key="" />,
    <Field key="t" name="title" />,
  ]);
  expect(await act(() => form.submit({ quiet: true }))).toBe(false);
  expect([description('Title'), document.activeElement]).toEqual(['', document.body]);
  expect(screen.queryByText('There is a problem')).toBeNull();
  expect(onInvalid.mock.calls).toEqual([[{ title: 'Title is a required field' }]]);
});

test('onInvalid follows a refusal and isSubmitSuccessful an acceptance, until the next submit', async () => {
  const onInvalid = vi.fn();
  const { saves, state, form } = renderPost({ onInvalid });
  const seen: boolean[] = [];
  for (const answer of [undefined, { errors: { title: 'Taken' } }, undefined]) {
    await submit();
    seen.push(state().isSubmitSuccessful);
    await saves.at(-1)!.succeed(answer);
    seen.push(state().isSubmitSuccessful);
  }
  expect(seen).toEqual([false, true, false, false, false, true]);
  expect(onInvalid.mock.calls).toEqual([[{ title: 'Taken' }]]);
  act(() => form.reset());
  expect(state().isSubmitSuccessful).toBe(false);
});

test('a draft is sent unchecked and uncast, with the flags and errors of a submit', async () => {
  const drafts = manualSaves();
  const { saves, state } = renderPost({ onSaveDraft: drafts.handler });
  type('Title', ' ');
  await press('Draft');
  expect(drafts.saves[0]).toMatchObject({ sent: { title: ' ' }, changes: { title: ' ' } });
  expect([saves, state().isSubmitting, description('Title')]).toEqual([[], true, '']);
  await drafts.saves[0].fail();
  expect([state().submitError, description('Title')]).toEqual([new Error('Down'), '']);
  await press('Draft');
  await drafts.saves[1].succeed({ errors: { words: 'Needed' } });
  expect([description('Words'), state().isSubmitSuccessful]).toEqual(['Needed', false]);
});

test('with no onSaveDraft, saveDraft fails and says why', async () => {
  const { form, state } = renderPost();
  expect(await act(() => form.saveDraft())).toBe(false);
  expect(String(state().submitError)).toMatch(/needs the option onSaveDraft/);
});

test('submits after edits during a save become one more save, with the newest values', async () => {
  const { saves, form, state } = renderPost();
  await submit();
  type('Title', 'A');
  await submit();
  type('Title', 'AB');
  const last = form.submit();
  await saves[0].fail();
  expect([saves.map(({ sent }) => sent.title), state().isSubmitting]).toEqual([
    ['Old', 'AB'],
    true,
  ]);
  await saves[1].succeed();
  expect([await last, saves.length, state().isSubmitting]).toEqual([true, 2, false]);
});

test('a submit joins neither a draft nor a save with another intent', async () => {
  const drafts = manualSaves();
  const { saves } = renderPost({ onSaveDraft: drafts.handler });
  await press('Draft');
  await press('Submit');
  await press('Publish');
  await press('Publish');
  await drafts.saves[0].succeed();
  await saves[0].succeed();
  await saves[1].succeed();
  expect(saves.map(({ intent }) => intent)).toEqual([undefined, 'publish']);
});

test('a reset drops the submit that was to follow', async () => {
  const { saves, form } = renderPost();
  await submit();
  type('Title', 'A');
  const following = form.submit();
  act(() => form.reset());
  await saves[0].succeed();
  expect([await following, saves.length]).toEqual([false, 1]);
});

test("a handler's own reset aborts nothing, and what it throws afterwards is kept", async () => {
  const { saves, state } = renderPost();
  type('Title', 'A');
  await submit();
  act(() => saves[0].reset());
  await saves[0].fail();
  expect([control('Title').value, saves[0].signal.aborted]).toEqual(['Old', false]);
  expect(state().submitError).toEqual(new Error('Down'));
});

test.each([
  [new Error('Down'), new Error('Down')],
  [new DOMException('Stopped', 'AbortError'), undefined],
])('after form.reset(), a handler that throws %s leaves the error %s', async (thrown, kept) => {
  const { saves, state, form } = renderPost();
  await submit();
  act(() => form.reset());
  await saves[0].fail(thrown);
  expect(state().submitError).toEqual(kept);
});

test.each([
  [{ tags: [null, 'No'] }, { 'tags[1]': 'No' }],
  [{ tags: [[], ['No', 'Never']] }, { 'tags[1]': 'No' }],
  [{ tags: { 1: ['No'] } }, { 'tags[1]': 'No' }],
  [{ title: [{ code: 7, message: 'No' }] }, { title: 'No' }],
  [
    [
      { path: 'tags.0', message: 'A' },
      { path: ['title'], message: 'B' },
      { path: 'title', message: 'C' },
      { message: 'D' },
    ],
    { 'tags[0]': 'A', title: 'B', '': 'D' },
  ],
  [
    [
      { pointer: '#/tags/1', detail: 'A' },
      { pointer: '/a~1b', detail: 'B' },
      { pointer: '#/a%20b', detail: 'C' },
      { pointer: '#', detail: 'D' },
    ],
    { 'tags[1]': 'A', 'a/b': 'B', 'a b': 'C', '': 'D' },
  ],
  [[{ path: '/tags/1', message: 'A' }], { 'tags[1]': 'A' }],
  [[{ field: 'title', msg: 'A' }, { detail: 'B' }], { title: 'A', '': 'B' }],
  [{ _errors: [], title: { _errors: ['No'] } }, { title: 'No' }],
  [
    { formErrors: ['A'], fieldErrors: { title: ['B'] } },
    { '': 'A', title: 'B' },
  ],
  [new Map([['title', 'No']]), { title: 'No' }],
  [{ tags: [null, ''], title: null }, {}],
])("a server's errors as %j are each at their path", async (errors, expected) => {
  const { form, state } = renderForm(post, {
    initialValues: { title: 'A', tags: ['a', 'b'] },
    onSubmit: () => ({ errors }),
  });
  expect(await act(() => form.submit())).toBe(!Object.keys(expected).length);
  expect(state().errors).toEqual(expected);
});

test('a nested field named message gets its own error, and so do its siblings', () => {
  const note = object({ to: string(), message: string() });
  const { form, state } = renderForm(object({ note, notes: array(note) }), {
    initialValues: { notes: [{}, {}] },
  });
  act(() =>
    form.setErrors({
      note: { to: 'A', message: 'B' },
      notes: [{ message: 'C' }, { message: 'D' }],
    }),
  );
  expect(state().errors).toEqual({
    'note.to': 'A',
    'note.message': 'B',
    'notes[0].message': 'C',
    'notes[1].message': 'D',
  });
});

test('text that cannot be read outlives the draft that could not carry it', async () => {
  const { saves, handler } = manualSaves();
  const { setOptions, state } = renderPost({ initialValues: { words: 1 }, onSaveDraft: handler });
  type('Words', 'about 90');
  await press('Draft');
  await saves[0].succeed();
  setOptions({ initialValues: { words: null } });
  expect([control('Words').value, state().dirty]).toEqual(['about 90', { words: true }]);
});

test("a server's error whose key is no field goes at any edit", async () => {
  const { saves, state } = renderPost();
  await submit();
  await saves[0].succeed({ errors: { non_field_errors: ['No'] } });
  expect(state().isValid).toBe(false);
  type('Words', '1');
  expect(state().isValid).toBe(true);
});

test('changes is a merge patch of the output', async () => {
  const schema = object({
    name: string().trim(),
    note: string(),
    price: number(),
    home: object({ city: string(), zip: string() }),
    rows: array(object({ n: number() })),
    same: array(string()),
  });
  const home = { city: 'Oslo', zip: '1' };
  const rows = [
    { id: 1, n: 1 },
    { id: 2, n: 2 },
  ];
  const { form, onSubmit } = renderForm(schema, {
    initialValues: { id: 7, name: 'A', note: 'x', price: '1.50', home, rows, same: ['a'] },
  });
  await submit();
  act(() => form.setValues({ name: 'A ', note: '', price: 1.5, home: { zip: '2' } }));
  act(() => form.setValue('rows[1].n', 3));
  await submit();
  expect(onSubmit.mock.calls.map(([, { changes }]) => changes)).toStrictEqual([
    {},
    { note: null, home: { zip: '2' }, rows: [rows[0], { id: 2, n: 3 }] },
  ]);
});

test('changes holds an edit that undoes a saved one, or that only an optimistic update has', async () => {
  const { saves, handler } = manualSaves();
  const { form, setOptions } = renderForm(object({ on: boolean(), name: string() }), {
    onSubmit: handler,
  });
  act(() => form.setValue('on', true));
  await submit();
  act(() => form.setValue('on', false));
  await submit();
  await saves[0].succeed();
  expect(saves[1].changes).toEqual({ on: false });
  await saves[1].succeed();

  act(() => form.setValue('name', 'A'));
  await submit();
  setOptions({ initialValues: { name: 'A' } });
  act(() => form.setValue('on', true));
  await submit();
  await saves[2].fail();
  expect(saves[3].changes).toEqual({ name: 'A', on: true });
});

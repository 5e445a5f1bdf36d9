import { array, number, object, string } from '@fieldwise/core';
import { Field, useAutosave, useFormContext } from '@fieldwise/react';
import { act, fireEvent, screen } from '@testing-library/react';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { manualSaves } from './manual-saves';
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

function Autosave() {
  return <output>{useAutosave(useFormContext(), { debounce: 500 })}</output>;
}

function renderNote(schema = string().max(5), autosave = () => <Autosave />) {
  const { saves, handler } = manualSaves();
  const view = renderForm(
    object({ text: schema }),
    { initialValues: { text: 'a' }, onSubmit: handler },
    () => (
      <>
        <Field name="text" />
        {autosave()}
      </>
    ),
  );
  return { ...view, saves, texts: () => saves.map(({ sent }) => sent.text) };
}

const status = () => screen.getByRole('status').textContent;

test('a burst of edits is saved once it pauses, and the form is then clean', async () => {
  const { saves, texts, state } = renderNote();
  await pass(5000);
  expect(status()).toBe('idle');
  for (const text of ['ab', 'abc']) {
    type('Text', text);
    await pass(499);
  }
  expect([status(), texts()]).toEqual(['waiting', []]);
  await pass(1);
  expect([status(), texts()]).toEqual(['saving', ['abc']]);
  await saves[0].succeed();
  await pass(5000);
  expect([status(), texts(), state().isDirty]).toEqual(['saved', ['abc'], false]);
});

test('an edit during a save is saved next, even one that goes back to what was loaded', async () => {
  const { saves, texts } = renderNote();
  type('Text', 'ab');
  await pass(500);
  type('Text', 'a');
  await pass(5000);
  await saves[0].succeed();
  expect(status()).toBe('waiting');
  await pass(500);
  expect(texts()).toEqual(['ab', 'a']);
});

test('an invalid form is not saved, and its error is not revealed', async () => {
  const { texts } = renderNote();
  type('Text', 'too long');
  await pass(5000);
  expect([status(), texts(), description('Text')]).toEqual(['idle', [], '']);
});

test('a failed save keeps the edit, and is tried again only after the next one', async () => {
  const { saves, texts, state } = renderNote();
  type('Text', 'ab');
  await pass(500);
  await saves[0].fail();
  await pass(5000);
  expect([status(), texts(), state().isDirty]).toEqual(['failed', ['ab'], true]);
  type('Text', 'abc');
  await pass(500);
  expect(texts()).toEqual(['ab', 'abc']);
});

test('what a submit has sent is not sent again, and nothing is sent during IME input', async () => {
  const { saves, texts } = renderNote();
  type('Text', 'ab');
  await submit();
  await saves[0].succeed();
  await pass(5000);
  fireEvent.compositionStart(control('Text'));
  type('Text', 'abに');
  await pass(5000);
  expect(texts()).toEqual(['ab']);
  fireEvent.compositionEnd(control('Text'));
  await pass(500);
  expect(texts()).toEqual(['ab', 'abに']);
});

test('a Save button beside the autosave leaves the form clean, so an undo is saved too', async () => {
  const { saves, texts, state } = renderNote();
  type('Text', 'ab');
  await submit();
  await saves[0].succeed();
  expect(state().isDirty).toBe(false);
  type('Text', 'a');
  await pass(500);
  expect(texts()).toEqual(['ab', 'a']);
});

test('the record of one save, arriving during the next, does not bring back the older text', async () => {
  const { saves, setOptions } = renderNote();
  type('Text', 'ab');
  await pass(500);
  await saves[0].succeed();
  type('Text', 'abc');
  await pass(500);
  setOptions({ initialValues: { text: 'ab' } });
  await saves[1].succeed();
  expect([control('Text').value, status()]).toEqual(['abc', 'saved']);
});

test('an unmount sends the edits that wait, and leaves no timer', async () => {
  const { unmount, texts } = renderNote();
  type('Text', 'ab');
  await pass(1);
  unmount();
  expect(vi.getTimerCount()).toBe(0);
  await pass(0);
  expect([texts(), vi.getTimerCount()]).toEqual([['ab'], 0]);
});

test('an unmount lets a save end, and then sends what was typed during it', async () => {
  const { unmount, saves } = renderNote();
  type('Text', 'ab');
  await pass(500);
  type('Text', 'a');
  unmount();
  await pass(0);
  expect([saves.length, saves[0].signal.aborted]).toEqual([1, false]);
  await saves[0].succeed();
  expect(saves[1].changes).toEqual({ text: 'a' });
});

test('an unmount tries a failed save once more', async () => {
  const { unmount, saves, texts } = renderNote();
  type('Text', 'ab');
  await pass(500);
  await saves[0].fail();
  unmount();
  await pass(0);
  await saves[1].fail();
  await pass(5000);
  expect(texts()).toEqual(['ab', 'ab']);
});

test('a draft that leaves the form dirty does not stand in for the autosave', async () => {
  const { form, setOptions, texts } = renderNote();
  setOptions({ onSaveDraft() {} });
  type('Text', 'ab');
  await act(() => form.saveDraft());
  expect(status()).toBe('waiting');
  await pass(500);
  expect(texts()).toEqual(['ab']);
});

test('edits that an unmount sends are checked first', async () => {
  const { check, requests } = manualCheck();
  const { unmount, texts } = renderNote(string().unique('Taken', check));
  type('Text', 'ab');
  unmount();
  await pass(0);
  expect(texts()).toEqual([]);
  await requests.at(-1)!.answer(true);
  expect(texts()).toEqual(['ab']);
});

test.each([
  ['pagehide', window],
  ['visibilitychange', document],
])('%s sends the edits that wait, once', async (name, target) => {
  vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden');
  const { saves, texts } = renderNote();
  type('Text', 'ab');
  fireEvent(target, new Event(name));
  expect(texts()).toEqual(['ab']);
  await saves[0].succeed();
  fireEvent(target, new Event(name));
  await pass(5000);
  expect(texts()).toEqual(['ab']);
});

test('turning autosave off sends nothing', async () => {
  function Switch() {
    const [isOn, setOn] = useState(true);
    return isOn ? (
      <button type="button" aria-label="Turn off" onClick={() => setOn(false)}>
        <Autosave />
      </button>
    ) : null;
  }
  const { texts } = renderNote(string(), () => <Switch />);
  type('Text', 'ab');
  fireEvent.click(screen.getByRole('button', { name: 'Turn off' }));
  await pass(5000);
  expect(texts()).toEqual([]);
});

test('edits are not saved into another record, nor while that loads', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { texts, setOptions } = renderNote();
  setOptions({ initialValues: { id: 1, text: '' } });
  type('Text', 'ab');
  setOptions({ initialValues: undefined });
  await pass(5000);
  setOptions({ initialValues: { id: 2, text: '' } });
  await pass(5000);
  expect([texts(), control('Text').value]).toEqual([[], '']);
});

test('a new row is not saved again before a slow refetch has brought its id', async () => {
  const { saves, handler } = manualSaves();
  const schema = object({ rows: array(object({ id: number(), item: string() })) });
  const { form, setOptions } = renderForm(schema, { onSubmit: handler }, <Autosave />);
  act(() => form.setValue('rows', [{ item: 'a' }]));
  await pass(500);
  await saves[0].succeed();
  act(() => form.setValue('rows[0].item', 'ab'));
  await pass(3000);
  setOptions({ initialValues: { rows: [{ id: 1, item: 'a' }] } });
  await pass(500);
  expect(saves.map(({ sent }) => sent.rows)).toEqual([[{ item: 'a' }], [{ id: 1, item: 'ab' }]]);
});

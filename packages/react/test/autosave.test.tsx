import { object, string } from '@fieldwise/core';
import { Field, useAutosave, useFormContext } from '@fieldwise/react';
import { fireEvent, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { manualSaves } from './manual-saves';
import {
  control,
  description,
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

function renderNote() {
  const { saves, handler } = manualSaves();
  const view = renderForm(
    object({ text: string().max(5) }),
    { initialValues: { text: 'a' }, onSubmit: handler },
    <>
      <Field name="text" />
      <Autosave />
    </>,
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

test('an unmount leaves no timer', async () => {
  const { unmount } = renderNote();
  type('Text', 'ab');
  await pass(1);
  unmount();
  expect(vi.getTimerCount()).toBe(0);
});

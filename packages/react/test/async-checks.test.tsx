import { object, string } from '@fieldwise/core';
import { Field } from '@fieldwise/react';
import { act, fireEvent, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import {
  control,
  description,
  leave,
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

function profile(options = {}) {
  const server = manualCheck();
  const schema = object({
    username: string().required().unique('Taken', server.check),
    bio: string().max(3),
  });
  const fields = (
    <>
      <Field name="username" />
      <Field name="bio" />
    </>
  );
  return { ...server, ...renderForm(schema, options, fields) };
}

test('a burst of keystrokes costs one request, and is validating without a gap', async () => {
  const { asked, requests, state } = profile();
  for (const text of ['a', 'an', 'ann']) {
    type('Username', text);
    await pass(299);
    expect(state()).toMatchObject({ isValidating: true, isValid: false, errors: {} });
  }
  expect(asked()).toEqual([]);
  await pass(1);
  expect(asked()).toEqual(['ann']);
  expect(state().isValidating).toBe(true);
  await requests[0].answer(false);
  expect(state()).toMatchObject({ isValidating: false, errors: { username: 'Taken' } });
});

test('a submit starts the waiting check at once, waits for it and asks only once', async () => {
  const { asked, requests, onSubmit, sent, state } = profile();
  for (const text of ['a', 'an', 'ann']) type('Username', text);
  await submit();
  expect(asked()).toEqual(['ann']);
  expect(onSubmit).not.toHaveBeenCalled();
  await requests[0].answer(true);
  await pass(1000);
  expect(sent()).toEqual({ username: 'ann' });
  expect(asked()).toEqual(['ann']);
  expect(state().isSubmitting).toBe(false);
});

test('emptying the field aborts its check, and the late answer is dropped', async () => {
  const { requests, state } = profile();
  type('Username', 'ann');
  await pass(300);
  type('Username', '');
  expect(requests[0].signal.aborted).toBe(true);
  await requests[0].answer(true);
  expect(state().errors).toEqual({ username: 'Username is a required field' });
  expect(state().isValidating).toBe(false);
});

test('an answer for text that has since changed runs no rule and settles nothing', async () => {
  const { check, requests } = manualCheck();
  const rule = vi.fn(() => true);
  const name = string().test(rule).unique('Taken', check);
  const { state } = renderForm(object({ name }), {}, <Field name="name" />);
  type('Name', 'ann');
  await pass(300);
  type('Name', 'anna');
  rule.mockClear();
  await requests[0].answer(false);
  expect(rule).not.toHaveBeenCalled();
  expect(state().errors).toEqual({});
  expect(state().isValidating).toBe(true);
});

test('an edit elsewhere asks nothing, and its errors do not wait', async () => {
  const { asked, requests, state } = profile();
  type('Username', 'ann');
  await pass(300);
  type('Bio', 'long');
  expect(Object.keys(state().errors)).toEqual(['bio']);
  await pass(1000);
  expect(asked()).toEqual(['ann']);
  expect(requests[0].signal.aborted).toBe(false);
});

test('nothing is asked or pending on mount or after a reset, but a submit asks', async () => {
  const { asked, form, state } = profile({ initialValues: { username: 'ann' } });
  leave('Username');
  act(() => form.reset({ username: 'bob' }));
  await pass(1000);
  expect(state()).toMatchObject({ isValid: true, isValidating: false });
  expect(asked()).toEqual([]);
  await submit();
  expect(asked()).toEqual(['bob']);
});

test('leaving the field hurries its check, whose answer a submit reuses', async () => {
  const { asked, requests, onSubmit } = profile();
  type('Username', 'ann');
  leave('Username');
  expect(asked()).toEqual(['ann']);
  await requests[0].answer(true);
  await submit();
  expect(onSubmit).toHaveBeenCalledOnce();
  expect(asked()).toEqual(['ann']);
});

test('a reset aborts the check and drops the submit that waited for it', async () => {
  const { form, requests, onSubmit, state } = profile();
  type('Username', 'ann');
  let result!: Promise<boolean>;
  act(() => void (result = form.submit()));
  act(() => form.reset({ username: 'bob' }));
  await requests[0].answer(false);
  expect(await result).toBe(false);
  expect(requests[0].signal.aborted).toBe(true);
  expect(state()).toMatchObject({ isValid: true, isValidating: false, isSubmitting: false });
  expect(onSubmit).not.toHaveBeenCalled();
});

test('an unmount aborts the check, ends the submit and leaves no timer', async () => {
  const first = profile();
  type('Username', 'ann');
  let result!: Promise<boolean>;
  act(() => void (result = first.form.submit()));
  first.unmount();
  expect(first.requests[0].signal.aborted).toBe(true);
  expect(await result).toBe(false);

  const second = profile();
  type('Username', 'bob');
  await pass(1);
  second.unmount();
  expect(vi.getTimerCount()).toBe(0);
  expect([first.asked(), second.asked()]).toEqual([['ann'], []]);
});

test('a rejected request is no verdict, and the next submit tries again', async () => {
  const { requests, onSubmit } = profile();
  type('Username', 'ann');
  await submit();
  await requests[0].fail();
  expect(description('Username')).toBe('Username could not be checked');
  expect(onSubmit).not.toHaveBeenCalled();
  await submit();
  await requests[1].answer(true);
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('typing ends a submit that is waiting, and nothing is sent', async () => {
  const { requests, onSubmit, state } = profile();
  type('Username', 'ann');
  await submit();
  type('Bio', 'x');
  expect(state().isSubmitting).toBe(false);
  await requests[0].answer(true);
  expect(onSubmit).not.toHaveBeenCalled();
});

test('a sequence stops at its first failure, before the request', async () => {
  const { check, asked } = manualCheck();
  const email = string().sequence([
    (s) => s.required(),
    (s) => s.email(),
    (s) => s.unique('Taken', check),
  ]);
  const { state } = renderForm(
    object({ email, name: string().required() }),
    {},
    <Field name="email" />,
  );
  type('Email', 'abc');
  await submit();
  await pass(1000);
  expect(state().errors).toEqual({
    email: 'Email must be a valid email',
    name: 'Name is a required field',
  });
  expect(asked()).toEqual([]);
});

test('a later async step follows an answer with no second pause and no gap', async () => {
  const [first, second] = [manualCheck(), manualCheck()];
  const name = string().sequence([
    (s) => s.unique('Taken', first.check),
    (s) => s.unique('Banned', second.check),
  ]);
  const { state } = renderForm(object({ name }), {}, <Field name="name" />);
  type('Name', 'ann');
  await pass(300);
  expect(second.asked()).toEqual([]);
  await first.requests[0].answer(true);
  expect(state().isValidating).toBe(true);
  await second.requests[0].answer(false);
  expect(state().errors).toEqual({ name: 'Banned' });
});

test("a test's own pause wins over the form's", async () => {
  const [own, usual] = [manualCheck(), manualCheck()];
  const name = string()
    .unique('A', own.check, { debounce: 500 })
    .test({ name: 'b', test: async (v, c) => usual.check(v, c) });
  renderForm(object({ name }), { debounce: 50 }, <Field name="name" />);
  type('Name', 'ann');
  await pass(50);
  expect([own.asked(), usual.asked()]).toEqual([[], ['ann']]);
  await pass(450);
  expect([own.asked(), usual.asked()]).toEqual([['ann'], ['ann']]);
});

test('a check runs again when a sibling or a context entry that it read changes', async () => {
  const asked: string[] = [];
  const name = string().unique('Taken', async (value, { parent, context }: any) => {
    await null;
    return !!asked.push(`${context.site}/${parent.team}/${value}`);
  });
  const { form, setOptions } = renderForm(object({ name, team: string(), bio: string() }), {
    initialValues: { team: 'red' },
    context: { site: 'a' },
  });
  for (const step of [
    () => form.setValue('name', 'ann'),
    () => form.setValue('bio', 'x'),
    () => form.setValue('team', 'blue'),
    () => setOptions({ context: { site: 'a', other: 1 } }),
    () => setOptions({ context: { site: 'b' } }),
  ]) {
    act(step);
    await pass(300);
  }
  expect(asked).toEqual(['a/red/ann', 'a/blue/ann', 'b/blue/ann']);
});

test('an edit that casts to the same value keeps the answer', async () => {
  const { check, asked, requests } = manualCheck();
  const { state } = renderForm(
    object({ name: string().trim().unique('Taken', check) }),
    {},
    <Field name="name" />,
  );
  type('Name', 'ann');
  await pass(300);
  await requests[0].answer(false);
  type('Name', 'ann ');
  await pass(300);
  expect(asked()).toEqual(['ann']);
  expect(state().errors).toEqual({ name: 'Taken' });
});

test('a plain function that returns a promise is called once on mount, then debounced', async () => {
  const { check, asked, requests } = manualCheck();
  const schema = object({
    name: string().test('free', 'Taken', (value, context) => check(value, context)),
  });
  const { state } = renderForm(schema, { initialValues: { name: 'ann' } }, <Field name="name" />);
  expect(state().isValidating).toBe(false);
  await requests[0].answer(false);
  expect(state().errors).toEqual({ name: 'Taken' });
  type('Name', 'b');
  type('Name', 'bo');
  await pass(300);
  expect(asked()).toEqual(['ann', 'bo']);
});

test('skipping a field aborts its check', async () => {
  const { check, requests } = manualCheck();
  const name = string()
    .unique('Taken', check)
    .when('kind', { is: 'guest', then: (s) => s.skip() });
  const { form, state } = renderForm(object({ kind: string(), name }), {}, <Field name="name" />);
  type('Name', 'ann');
  await pass(300);
  act(() => form.setValue('kind', 'guest'));
  expect(requests[0].signal.aborted).toBe(true);
  expect(state().isValid).toBe(true);
});

test('during IME composition new errors and requests wait for its end', async () => {
  const { asked, state } = profile({ showErrors: 'change' });
  fireEvent.compositionStart(control('Bio'));
  type('Bio', 'nihon');
  expect([control('Bio').value, description('Bio')]).toEqual(['nihon', '']);
  fireEvent.compositionEnd(control('Bio'));
  expect(description('Bio')).toMatch(/at most 3/);

  fireEvent.compositionStart(control('Username'));
  type('Username', 'にほ');
  await pass(1000);
  expect([asked(), state().isValidating]).toEqual([[], true]);
  fireEvent.compositionEnd(control('Username'));
  await pass(300);
  expect(asked()).toEqual(['にほ']);
});

test('a pending check is announced politely', async () => {
  const { requests } = profile();
  type('Username', 'ann');
  expect(screen.getByText('Checking…').parentElement!.getAttribute('aria-live')).toBe('polite');
  await pass(300);
  await requests[0].answer(true);
  expect(screen.queryByText('Checking…')).toBeNull();
});

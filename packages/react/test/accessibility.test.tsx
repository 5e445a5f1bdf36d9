import { array, number, object, string } from '@fieldwise/core';
import { ErrorSummary, Field } from '@fieldwise/react';
import { act, fireEvent, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import {
  control,
  description,
  leave,
  renderForm,
  submit,
  type,
  withoutWarnings,
} from './render-form';

withoutWarnings();

const schema = object({
  name: string().required('Name?'),
  city: string().required('City?'),
  tags: array(string().oneOf(['a', 'b'])).min(1, 'Tags?'),
  later: number().required('Later?'),
}).test('whole', 'Whole?', ({ later }: any) => !!later);

const fields = (
  <>
    <Field name="city" hint="Where you live" />
    <Field name="name" />
    <Field name="tags" />
  </>
);

const announced = () =>
  [...document.querySelectorAll('[aria-live=polite]')]
    .map((region) => region.textContent)
    .filter(Boolean);

test('a control says that it is required, and invalid only once its error is shown', () => {
  renderForm(schema, {}, fields);
  const flags = () =>
    ['required', 'invalid'].map((name) => control('City').getAttribute(`aria-${name}`));
  expect([flags(), description('City')]).toEqual([['true', 'false'], 'Where you live']);
  leave('City');
  expect([flags(), description('City')]).toEqual([['true', 'true'], 'Where you live City?']);
  expect(control('City').parentElement!.getAttributeNames()).toEqual(
    expect.arrayContaining(['data-invalid', 'data-touched', 'data-required']),
  );
});

test('two forms on a page share no id', () => {
  renderForm(schema, {}, fields);
  renderForm(schema, {}, fields);
  const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
});

test('one new error is announced, but not all those of a submit', async () => {
  renderForm(schema, {}, fields);
  leave('Name');
  expect(announced()).toEqual(['Name?']);
  await submit();
  expect([announced(), document.activeElement]).toEqual([[], control('City')]);
  type('City', 'x');
  type('City', '');
  expect(announced()).toEqual(['City?']);
});

test("a group's error waits until the focus leaves the whole group", async () => {
  renderForm(schema, {}, <Field name="tags" />);
  await userEvent.tab();
  await userEvent.tab();
  expect([document.activeElement, description('b')]).toEqual([control('b'), '']);
  await userEvent.tab();
  expect(description('b')).toBe('Tags?');
});

test('focus goes to a path, or to the first control under it', () => {
  const nested = object({ name: string(), home: object({ street: string(), zip: string() }) });
  const { form } = renderForm(
    nested,
    {},
    <>
      <Field name="name" />
      <Field name="home.zip" />
      <Field name="home.street" />
    </>,
  );
  act(() => form.focus('name'));
  expect(document.activeElement).toBe(control('Name'));
  act(() => form.focus('home'));
  expect(document.activeElement).toBe(control('Zip'));
});

const summary = () => screen.queryByRole('group', { name: 'There is a problem' })!;
const listed = (role: string) =>
  within(summary())
    .getAllByRole(role)
    .map((item) => item.textContent);

test('a summary takes the focus and lists every error, those on the page first', async () => {
  renderForm(
    schema,
    {},
    <>
      <ErrorSummary />
      {fields}
    </>,
  );
  expect(summary()).toBeNull();
  await submit();
  expect(document.activeElement).toBe(summary());
  expect(listed('listitem')).toEqual(['City?', 'Name?', 'Tags?', 'Whole?', 'Later?']);
  expect(listed('link')).toEqual(['City?', 'Name?', 'Tags?']);

  fireEvent.click(screen.getByRole('link', { name: 'Name?' }));
  type('Name', 'Ann');
  expect(listed('link')).toEqual(['City?', 'Tags?']);
  expect(document.activeElement).toBe(control('Name'));
  await submit();
  expect(document.activeElement).toBe(summary());
});

test("a summary links to a field once it mounts, shows a server's errors, and goes with a reset", async () => {
  const { form } = renderForm(
    object({ more: string(), email: string() }),
    { onSubmit: () => ({ errors: { email: '<b>In use</b>' } }) },
    (form) => (
      <>
        <ErrorSummary />
        {form.values.more && <Field name="email" />}
      </>
    ),
  );
  await submit();
  expect([listed('listitem'), screen.queryByRole('link')]).toEqual([['<b>In use</b>'], null]);
  act(() => form.setValue('more', 'yes'));
  expect(listed('link')).toEqual(['<b>In use</b>']);
  act(() => form.reset());
  expect(summary()).toBeNull();
});

test('a summary that has gone does not come back as the user types', async () => {
  renderForm(
    object({ name: string().required().max(3) }),
    {},
    <>
      <ErrorSummary />
      <Field name="name" />
    </>,
  );
  await submit();
  expect(screen.queryByRole('group')).not.toBeNull();
  type('Name', 'Ann');
  type('Name', 'Anna');
  expect(screen.queryByRole('group')).toBeNull();
});

test("a submit that fails only on a group's own test focuses the first control inside it", async () => {
  const stay = object({ from: string(), to: string() }).test('filled', 'Dates?', ({ to }) => !!to);
  const names = ['name', 'stay.from', 'stay.to'];
  renderForm(
    object({ name: string(), stay }),
    {},
    names.map((name) => <Field key={name} name={name} />),
  );
  await submit();
  expect(document.activeElement).toBe(control('From'));
});

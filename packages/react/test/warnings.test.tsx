import { array, number, object, string } from '@fieldwise/core';
import { AutoFields, Field } from '@fieldwise/react';
import { inspectForm } from '@fieldwise/react/devtools';
import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import {
  control,
  description,
  leave,
  manualCheck,
  renderForm,
  submit,
  type,
  withoutWarnings,
} from './render-form';

withoutWarnings();

const tip = number()
  .max(100, 'Too much')
  .warn((s) => s.max(20, 'Generous'));

test('a warning is shown when an error would be, and gives way to one', () => {
  const { form, state } = renderForm(object({ tip }), {}, <Field name="tip" />);
  type('Tip', '30');
  expect(state().warnings).toEqual({ tip: 'Generous' });
  expect(inspectForm(form).warnings).toEqual([{ path: 'tip', message: 'Generous', shown: false }]);
  expect(description('Tip')).toBe('');
  leave('Tip');
  expect(description('Tip')).toBe('Generous');
  expect(control('Tip').getAttribute('aria-invalid')).toBe('false');
  expect(screen.getByText('Generous').matches('[aria-live=polite] > [data-warning]')).toBe(true);
  type('Tip', '300');
  expect([description('Tip'), state().warnings]).toEqual(['Too much', {}]);
  type('Tip', '3');
  expect(description('Tip')).toBe('');
});

test('a submit shows warnings, those of lists too, and goes through', async () => {
  const rows = array(object({ tip })).warn((s) => s.min(2, 'Only one?'));
  const initialValues = { rows: [{ tip: 30 }] };
  const { sent, state } = renderForm(object({ rows }), { initialValues }, <AutoFields />);
  expect(state().isValid).toBe(true);
  await submit();
  expect(sent()).toEqual(initialValues);
  expect(description('Tip')).toBe('Generous');
  expect(description(screen.getByRole('group', { name: 'Rows' }))).toBe('Only one?');
});

test('a submit does not wait for an async warning, which is shown when it comes', async () => {
  const { check, requests } = manualCheck();
  const schema = object({ name: string().warn((s) => s.unique('Seen before', check)) });
  const initialValues = { name: 'Ann' };
  const { sent, state } = renderForm(schema, { initialValues }, <Field name="name" />);
  await submit();
  expect(sent()).toEqual(initialValues);
  expect(state()).toMatchObject({ isValid: true, isValidating: true });
  await requests[0].answer(false);
  expect(description('Name')).toBe('Seen before');
});

import { array, object, string } from '@fieldwise/core';
import { Field, useFieldArray, useFormContext, useSchemaForm } from '@fieldwise/react';
import { act, render, renderHook } from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { control, description, renderForm, submit, type } from './render-form';

// React logs what a render throws.
beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => vi.restoreAllMocks());

const schema = object({ address: object({ street: string() }), tags: array(string()) });

test('a name that the schema cannot hold is refused, with the nearest real path', () => {
  const nearest = /address\.stret.*"address\.street"/;
  expect(() => renderForm(schema, {}, <Field name="address.stret" />)).toThrow(nearest);
  const { form } = renderForm(schema);
  expect(() => form.setValue('address.stret', 'x')).toThrow(nearest);
  expect(() => form.validate(['address.stret'])).toThrow(nearest);
});

test('a field with no form says what to wrap it in', () => {
  expect(() => render(<Field name="email" />)).toThrow(/<Field name="email">.*<Form form={form}>/);
  expect(() => renderHook(() => useFormContext())).toThrow(/useFormContext.*<Form/);
});

test('a form with no schema, and rows of something that is no list, say so', () => {
  expect(() => renderHook(() => useSchemaForm(undefined as any))).toThrow(/needs a schema/);
  expect(() => renderHook(() => useFieldArray(useSchemaForm(schema), 'address' as any))).toThrow(
    /needs a list, but "address"/,
  );
});

test('an index far past the end of a list is refused, and changes nothing', () => {
  const { form, state } = renderForm(schema);
  expect(() => form.setValue('tags[999999999]', 'x')).toThrow(/tags\[999999999\] is far past/);
  expect(state().values).toEqual({ address: {} });
});

const bug = new Error('bug');
const explode = (value: unknown) => {
  if (value === 'boom') throw bug;
  return value;
};

test.each([
  ['transform', string().transform(explode)],
  ['condition', string().when('name', ([name], s) => (explode(name), s))],
])('a %s that throws keeps the text, blocks the submit and can be typed away', async (_, name) => {
  const { state, sent } = renderForm(object({ name }), {}, <Field name="name" />);
  type('Name', 'boom');
  await submit();
  expect([control('Name').value, description('Name')]).toEqual([
    'boom',
    'Name could not be checked',
  ]);
  expect(state()).toMatchObject({ isSubmitting: false, submitError: bug });
  type('Name', 'fine');
  await submit();
  expect(sent()).toEqual({ name: 'fine' });
});

test('a transform that throws on the initial value still gives a field', () => {
  const name = string().transform(explode);
  const { state } = renderForm(
    object({ name }),
    { initialValues: { name: 'boom' } },
    <Field name="name" label="Name" />,
  );
  expect([control('Name').value, state().isValid]).toEqual(['boom', false]);
  type('Name', 'fine');
  expect(state().isValid).toBe(true);
});

test('a sync test that throws is tried again by the next submit', async () => {
  const check = vi.fn(() => explode('boom') as boolean);
  const { state, onSubmit } = renderForm(object({ name: string().test('t', 'No', check) }));
  await submit();
  expect(state().errors).toEqual({ name: 'Name could not be checked' });
  check.mockReturnValue(true);
  await submit();
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('__proto__ in a path, in values or in errors reaches no prototype', () => {
  const { form, state } = renderForm(schema);
  expect(() => form.setValue('__proto__.polluted', 'x')).toThrow(/__proto__\.polluted/);
  act(() => form.setValues(JSON.parse('{"__proto__":{"polluted":"x"}}')));
  act(() => form.setErrors(JSON.parse('{"__proto__":"A","constructor.prototype.polluted":"B"}')));
  expect(Object.values(state().errors).sort()).toEqual(['A', 'B']);
  expect([({} as any).polluted, state().values.polluted]).toEqual([undefined, undefined]);
});

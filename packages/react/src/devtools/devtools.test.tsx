import { array, number, object, ref, string } from '@fieldwise/core';
import { Field } from '@fieldwise/react';
import { type FormActivity, inspectForm, observeForm } from '@fieldwise/react/devtools';
import { act } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import {
  leave,
  manualCheck,
  pass,
  renderForm,
  submit,
  type,
  withFakeClock,
  withoutWarnings,
} from '../../test/render-form';

withFakeClock();
withoutWarnings();

const passwords = object({
  name: string().trim(),
  password: string().required(),
  confirm: string().oneOf([ref('password')], 'No match'),
});

function observe(schema: any, ...names: string[]) {
  const fields = names.map((name) => <Field key={name} name={name} />);
  const { form } = renderForm(schema, {}, fields);
  const seen: FormActivity[] = [];
  const stop = observeForm(form, (activity) => seen.push(...activity));
  const paths = (kind: string) => [
    ...new Set(seen.filter((each) => each.type === kind).map(({ path }) => path)),
  ];
  return { form, seen, stop, paths };
}

test('an edit reports the rules that ran and the fields that rendered, and no others', async () => {
  const { paths } = observe(passwords, 'name', 'password', 'confirm');
  type('Confirm', 'a');
  type('Password', 'b');
  await pass(0);
  expect(paths('ran')).toEqual(['confirm', 'password']);
  expect(paths('rendered').sort()).toEqual(['confirm', 'password']);
});

test('a check is followed through every state, and a sequence says where it failed', async () => {
  const { check, requests } = manualCheck();
  const name = string().sequence([(s) => s.min(3), (s) => s.unique('Taken', check)]);
  const { seen } = observe(object({ name }), 'name');
  const lastStop = () => seen.findLast((each) => each.type === 'ran')?.stopped;
  type('Name', 'a');
  await pass(0);
  expect(lastStop()).toEqual({ step: 0, of: 2 });
  type('Name', 'ann');
  await pass(300);
  expect(lastStop()).toBeUndefined();
  type('Name', 'anna');
  await pass(300);
  await requests[1]!.answer(false);
  expect(lastStop()).toEqual({ step: 1, of: 2 });
  await submit();
  const states = seen.flatMap((each) => (each.type === 'check' ? each.state : []));
  expect(states.join(' ')).toBe('waiting running aborted waiting running answered reused');
});

test('listeners come and go independently, and may change the form', async () => {
  const { form, seen, stop } = observe(passwords, 'name');
  const other = vi.fn(() => form.getState().values.password || form.setValue('password', 'set'));
  const stopOther = observeForm(form, other);
  stop();
  stop();
  await act(async () => form.setValue('name', 'Ann'));
  expect(seen).toEqual([]);
  expect(form.getState().values.password).toBe('set');
  stopOther();
  other.mockClear();
  await act(async () => form.setValue('name', 'Bo'));
  expect(other).not.toHaveBeenCalled();
});

test('an inspection gives the cast output, and tells shown errors from the others', () => {
  const { form } = observe(passwords, 'name', 'password', 'confirm');
  type('Name', ' Ann ');
  type('Confirm', 'x');
  leave('Confirm');
  expect(inspectForm(form)).toEqual({
    output: { name: 'Ann', confirm: 'x' },
    errors: [
      { path: 'password', message: 'Password is a required field', shown: false },
      { path: 'confirm', message: 'No match', shown: true },
    ],
    fields: ['name', 'password', 'confirm'],
    reads: [{ reader: 'confirm', source: 'password' }],
  });
});

test('an error that comes of a throw has its cause', () => {
  const cause = new Error('No');
  const fail = () => {
    throw cause;
  };
  const { form } = observe(object({ a: string().test(fail), b: string().when('a', fail) }));
  expect(inspectForm(form).errors).toMatchObject([
    { path: 'a', cause },
    { path: 'b', cause },
  ]);
});

test('a list of choices is one field, and any other list has a field for each row', () => {
  const { form } = observe(
    object({
      picks: array(string().oneOf(['a', 'b'])).default(['a', 'b']),
      notes: array(string()).default(['x']),
    }),
  );
  expect(inspectForm(form).fields).toEqual(['picks', 'notes[0]']);
});

test('reads name rows and the context, and not the objects on the way', () => {
  const row = object({ low: number(), high: number().min(ref('low')).max(ref('$limit')) });
  const options = { context: { limit: 9 }, initialValues: { rows: [{ low: 1, high: 2 }] } };
  const { form } = renderForm(object({ rows: array(row) }), options);
  expect(inspectForm(form).reads).toEqual([
    { reader: 'rows[0].high', source: 'rows[0].low' },
    { reader: 'rows[0].high', source: '$limit' },
  ]);
});

test('a transform that throws leaves no output, but the errors', () => {
  const name = string().transform(() => JSON.parse('{'));
  const { form } = renderForm(object({ name }), { initialValues: { name: 'x' } });
  const { output, errors } = inspectForm(form);
  expect(output).toBeUndefined();
  expect(errors).toMatchObject([{ path: 'name' }]);
});

test('anything but a form is refused by name', () => {
  expect(() => inspectForm({} as any)).toThrow('inspectForm() takes the form from useSchemaForm()');
  expect(() => observeForm(undefined as any, () => {})).toThrow('observeForm() takes the form');
});

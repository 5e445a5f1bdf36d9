import { describe, expect, test, vi } from 'vitest';
import { type AnySchema, array, boolean, date, number, object, ref, string } from '@fieldwise/core';

/** A field's output, or its error. */
function outcome(field: AnySchema, value: unknown) {
  const result = object({ firstName: field }).safeValidateSync(
    { firstName: value },
    { mode: 'form' },
  );
  return result.ok ? result.value.firstName : result.errors;
}

const required = { firstName: 'First name is a required field' };
const address = object({
  street: string().trim().required(),
  country: string().default('NO'),
  gift: boolean(),
});

describe('a field with no default is the same untouched, emptied or posted blank', () => {
  test.each<[string, AnySchema, unknown]>([
    ['optional text', string().min(3).matches(/x/).oneOf(['xxx']), undefined],
    ['required text', string().required(), required],
    [
      'text required by a step',
      string()
        .nullable()
        .sequence([(s) => s.required()]),
      required,
    ],
    ['nullable text', string().nullable(), null],
    ['defined text', string().defined().min(3).uuid(), ''],
    ['an optional number', number().min(1), undefined],
    ['a required number', number().required(), required],
    ['a nullable date', date().nullable(), null],
    ['a tick box', boolean(), false],
    ['a required tick box', boolean().required(), false],
    ['a box that must be ticked', boolean().oneOf([true], 'Tick'), { firstName: 'Tick' }],
    ['a yes/no question', boolean().oneOf([true, false]).required(), required],
    ['a required list', array().required(), []],
    ['a list of at least one', array().min(1, 'Pick'), { firstName: 'Pick' }],
    ['an optional list', array().min(1).default(undefined), undefined],
    ['an optional object', address.default(undefined), undefined],
    [
      'a required object',
      address.default(undefined).required(),
      { 'firstName.street': 'Street is a required field' },
    ],
  ])('%s', (_name, field, expected) => {
    for (const empty of [undefined, null, '']) expect(outcome(field, empty)).toEqual(expected);
  });
});

test('an emptied field takes its default, unless it is required', () => {
  expect(outcome(string().trim().default('x'), '  ')).toBe('x');
  expect(outcome(string().default('x').required(), '')).toEqual(required);
  expect(outcome(string().default('x').required(), undefined)).toBe('x');
});

test('an optional object is absent until something in it is filled in', () => {
  const optional = address.default(undefined);
  expect(outcome(optional, { street: ' ', country: '', gift: false })).toBeUndefined();
  expect(outcome(optional, { gift: true })).toEqual({
    'firstName.street': 'Street is a required field',
  });
  expect(outcome(optional, { street: 'High' })).toEqual({
    street: 'High',
    country: 'NO',
    gift: false,
  });
});

test('a number must be a plain decimal and a date must be ISO', () => {
  expect(outcome(number(), ' -2.50 ')).toBe(-2.5);
  for (const text of ['0x10', '2 11', '1e3', '1,5', 'Infinity']) {
    expect(outcome(number(), text)).toEqual({ firstName: 'First name must be a number' });
  }
  expect(outcome(date(), '2024-05-03')).toEqual(new Date(2024, 4, 3));
  expect(outcome(date(), 'jan 15 2014')).toEqual({ firstName: 'First name must be a date' });
});

test('messages name fields, not refs, and days, not timestamps', () => {
  const schema = object({
    newPassword: string(),
    confirm: string().oneOf([ref('newPassword')]),
    day: date().min(new Date(2024, 4, 3)),
  });
  expect(
    schema.safeValidateSync({ newPassword: 'a', confirm: 'b', day: '2024-01-01' }, { mode: 'form' })
      .errors,
  ).toEqual({
    confirm: 'Confirm must be one of the following values: New password',
    day: 'Day field must be later than 2024-05-03',
  });
});

test("a call's messages win over the defaults", () => {
  const messages = { mixed: { notType: '${path}: kein Zahlenwert' } };
  const result = object({ age: number() }).safeValidateSync(
    { age: 'x' },
    { mode: 'form', messages },
  );
  expect(result.errors).toEqual({ age: 'Age: kein Zahlenwert' });
});

test('an async test starts only once the sync tests pass', async () => {
  const asked = vi.fn();
  const schema = string()
    .test('slow', async () => Boolean(asked()))
    .min(3);
  expect((await schema.safeValidate('a', { mode: 'form' })).issues).toMatchObject([
    { type: 'min' },
  ]);
  expect(asked).not.toHaveBeenCalled();
  expect((await schema.safeValidate('a')).issues).toMatchObject([
    { type: 'min' },
    { type: 'slow' },
  ]);
});

test('a test that throws is "unavailable" in form mode, and is rethrown otherwise', async () => {
  const schema = object({
    name: string().unique('Taken', () => Promise.reject(new Error('offline'))),
  });
  expect((await schema.safeValidate({ name: 'ann' }, { mode: 'form' })).issues).toMatchObject([
    { path: 'name', type: 'unavailable', message: 'Name could not be checked' },
  ]);
  await expect(schema.safeValidate({ name: 'ann' })).rejects.toThrow('offline');
});

test('an optional container keeps objects, lists and files that have no schema', () => {
  const file = new Blob(['a']);
  expect(outcome(array().default(undefined), [file])).toEqual([file]);
  expect(outcome(array().default(undefined), [{ a: 1 }])).toEqual([{ a: 1 }]);
  expect(outcome(object().default(undefined), { tags: ['a'] })).toEqual({ tags: ['a'] });
  expect(outcome(object().default(undefined), { a: '', b: null })).toBeUndefined();
});

test('an object that two rows share is empty or not by the conditions of each', () => {
  const note = string().when('../on', { is: true, otherwise: (s) => s.skip() });
  const rows = array(object({ on: boolean(), more: object({ note }).default(undefined) }));
  const more = { note: 'a' };
  const shared = [{ more, on: true }, { more }];
  const inner = object({ more: object({ note }).default(undefined), on: boolean() });
  expect(outcome(array(inner.default(undefined)), shared)).toEqual([shared[0], undefined]);
  expect(outcome(rows, [{ on: true, more }, { more }])).toEqual([
    { on: true, more },
    { on: false },
  ]);
});

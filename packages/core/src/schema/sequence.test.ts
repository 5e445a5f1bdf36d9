import { describe, expect, test, vi } from 'vitest';
import { type AnySchema, date, lazy, number, object, ref, string } from '@fieldwise/core';

const typesOf = async (schema: AnySchema, value: unknown, options = {}) =>
  (await schema.safeValidate(value, options)).issues?.map(({ type }) => type) ?? [];

describe('sequence(steps)', () => {
  test('stops at the first failing step while other fields still report', async () => {
    const isFree = vi.fn(async () => false);
    const schema = object({
      email: string().sequence([
        (s) => s.required(),
        (s) => s.email(),
        (s) => s.unique('Taken', isFree),
      ]),
      age: number().required(),
    });
    expect((await schema.safeValidate({ email: 'abc' })).errors).toEqual({
      email: 'email must be a valid email',
      age: 'age is a required field',
    });
    expect(isFree).not.toHaveBeenCalled();
    expect((await schema.safeValidate({ email: 'a@b.c', age: 1 })).errors).toEqual({
      email: 'Taken',
    });
  });

  test('runs the tests of one step together', async () => {
    const schema = string().sequence([string().min(3).matches(/\d/), string().max(0)]);
    expect(await typesOf(schema, 'a')).toEqual(['min', 'matches']);
  });

  test('holds a sync step back until the async step before it has passed', async () => {
    const later = vi.fn(() => false);
    const schema = string().sequence([
      (s) => s.test('slow', async (value) => value !== 'bad'),
      (s) => s.test('later', later),
    ]);
    expect(await typesOf(schema, 'bad')).toEqual(['slow']);
    expect(later).not.toHaveBeenCalled();
    expect(await typesOf(schema, 'good')).toEqual(['later']);
  });

  test('stays synchronous when it stops before its async step', () => {
    const schema = string().sequence([(s) => s.min(3), (s) => s.test('slow', async () => true)]);
    expect(schema.isValidSync('a')).toBe(false);
    expect(() => schema.isValidSync('abc')).toThrow('returned a Promise');
  });

  test('refuses null or nothing only in a step that says so', async () => {
    const lenient = string()
      .nullable()
      .sequence([(s) => s.min(3)]);
    expect([await typesOf(lenient, null), await typesOf(lenient, undefined)]).toEqual([[], []]);
    const strict = string()
      .nullable()
      .sequence([(s) => s.required()]);
    expect(await typesOf(strict, null)).toEqual(['nullable']);
    expect(await typesOf(strict, undefined)).toEqual(['optionality']);
    expect(strict.describe()).toMatchObject({ optional: false, nullable: false });
  });

  test("gives steps the cast value and the field's label, siblings and context", () => {
    const schema = object({
      low: number(),
      high: number()
        .label('Upper limit')
        .sequence([
          (s) => s.min(ref('low')),
          (s) => s.when('$cap', ([cap], step) => step.max(cap)),
        ]),
    });
    const errorsFor = (high: string) =>
      schema.safeValidateSync({ low: '2', high }, { context: { cap: 4 } }).errors;
    expect(errorsFor('1')).toEqual({ high: 'Upper limit must be greater than or equal to 2' });
    expect(errorsFor('5')).toEqual({ high: 'Upper limit must be less than or equal to 4' });
    expect(errorsFor('3')).toBeUndefined();
  });

  test('works inside when', async () => {
    const schema = object({
      on: string(),
      code: string().when('on', {
        is: 'yes',
        then: (s) => s.sequence([(t) => t.min(3), (t) => t.email()]),
      }),
    });
    expect(await typesOf(schema, { on: 'yes', code: 'a' })).toEqual(['min']);
    expect(await typesOf(schema, { on: 'no', code: 'a' })).toEqual([]);
  });

  test('checks the fields of a step that is an object', () => {
    const schema = object({ a: number() }).sequence([
      object({ a: number().min(2) }),
      (s) => s.test('last', () => false),
    ]);
    expect(Object.keys(schema.safeValidateSync({ a: '1' }).errors!)).toEqual(['a']);
    expect(Object.keys(schema.safeValidateSync({ a: '2' }).errors!)).toEqual(['']);
  });

  test('names a step that is not a schema', () => {
    expect(() => string().sequence([string(), (() => {}) as never])).toThrow(
      'Step 2 of sequence()',
    );
  });
});

describe('sequence()', () => {
  test('runs the tests in the order written and stops at the first failure', async () => {
    const schema = string()
      .required()
      .oneOf(['ab', 'abc'])
      .test('slow', async (v) => v === 'ab')
      .min(3)
      .sequence();
    expect(await typesOf(schema, '')).toEqual(['required']);
    expect(await typesOf(schema, 'x')).toEqual(['oneOf']);
    expect(await typesOf(schema, 'abc')).toEqual(['slow']);
    expect(await typesOf(schema, 'ab')).toEqual(['min']);
  });
});

describe('unique', () => {
  test.each([{}, { mode: 'form' }])(
    'waits for the sync tests and skips an empty value, with %j',
    async (options) => {
      const isFree = vi.fn(async (name: string) => name !== 'ann');
      const schema = string().nullable().unique('Taken', isFree).max(3);
      for (const empty of ['', null, undefined])
        expect(await typesOf(schema, empty, options)).toEqual([]);
      expect(await typesOf(schema, 'too long', options)).toEqual(['max']);
      expect(isFree).not.toHaveBeenCalled();
      expect(await typesOf(schema, 'ann', options)).toEqual(['unique']);
    },
  );

  test('gets a signal, its siblings and the context', async () => {
    const seen: unknown[] = [];
    const name = string().unique('Taken', (_name, { signal, parent, context }) => {
      seen.push(signal.aborted, parent.team, context);
      return true;
    });
    await object({ name, team: number() }).validate(
      { name: 'ann', team: '7' },
      { context: { id: 1 } },
    );
    expect(seen).toEqual([false, 7, { id: 1 }]);
  });
});

test("a date's step takes a limit as text, or a ref to text", async () => {
  const schema = object({
    last: string(),
    day: date().sequence([(s) => s.min('2020-01-01'), (s) => s.max(ref('last'))]),
  });
  expect(await typesOf(schema, { day: '2019-01-01' })).toEqual(['min']);
  expect(await typesOf(schema, { day: '2022-01-01', last: '2021-01-01' })).toEqual(['max']);
  expect(await typesOf(schema, { day: '2020-06-01', last: '2021-01-01' })).toEqual([]);
});

test("a later optional(), nullable() or notRequired() takes back a step's required()", async () => {
  const name = string().sequence([(s) => s.required(), (s) => s.min(2)]);
  const takes = (schema: AnySchema) => [undefined, null, 'a'].map((v) => schema.isValidSync(v));
  expect(takes(name.optional())).toEqual([true, false, false]);
  expect(takes(name.nullable())).toEqual([false, true, false]);
  expect(takes(name.notRequired())).toEqual([true, true, false]);
  expect(takes(name)).toEqual([false, false, false]);
  expect(await typesOf(name.notRequired(), '')).toEqual(['min']);
  expect(await typesOf(object({ name }).partial(), {})).toEqual([]);
  expect(name.optional().describe().optional).toBe(true);
});

test('the steps of a required field that was left empty are not resolved', () => {
  const byPrefix = lazy((text: string) => string().min(text.startsWith('+') ? 8 : 4));
  const schema = object({ phone: string().required().sequence([byPrefix]) });
  expect(schema.safeValidateSync({ phone: '' }, { mode: 'form' }).errors).toEqual({
    phone: 'Phone is a required field',
  });
});

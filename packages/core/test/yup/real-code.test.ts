import { describe, expect, it } from 'vitest';
import {
  array,
  defaultLocale,
  lazy,
  mixed,
  number,
  object,
  setLocale,
  string,
  type TestContext,
  union,
  ValidationError,
} from '@fieldwise/core';
import { validateField } from '@fieldwise/core/binding';

describe("a plugin's own messages", () => {
  it('are read back from defaultLocale, the latest of them, while built-in ones stay English', () => {
    const { string: messages } = defaultLocale as any;
    setLocale({ string: { minWords: 'first', min: 'Zu kurz' } } as any);
    setLocale({ string: { minWords: 'second' } } as any);
    expect(messages.minWords).toBe('second');
    expect(messages.min).toBe('${path} must be at least ${min} characters');
    setLocale(defaultLocale);
    expect(string().min(2).safeValidateSync('a').errors).toEqual({
      '': 'this must be at least 2 characters',
    });
  });
});

describe('a test that hands on its options', () => {
  const numeric = mixed().test((value, { options }) => number().isValid(value, options));

  it('casts nothing below the root, as its value is what the output holds', async () => {
    expect(await object({ a: numeric }).isValid({ a: '5' })).toBe(false);
    expect(await array(numeric).isValid(['5'])).toBe(false);
    expect(await object({ a: numeric }).isValid({ a: 5 })).toBe(true);
  });

  it("has the caller's strictness at the root", async () => {
    expect(await numeric.isValid('5')).toBe(true);
  });
});

describe('a callback that throws a ValidationError', () => {
  const refuse = (): never => {
    throw new ValidationError('Refused');
  };
  const kinds = {
    transform: string().transform(refuse),
    lazy: lazy(refuse),
    when: string().when('other', refuse),
    'branch of a union': union([string().transform(refuse)]),
  };

  it.each(Object.entries(kinds))('fails the validation: %s', async (_kind, schema) => {
    expect(await schema.isValid('x')).toBe(false);
    expect(schema.isValidSync('x')).toBe(false);
    expect(schema.safeValidateSync('x').errors).toEqual({ '': 'Refused' });
    await expect(schema.validate('x')).rejects.toThrow('Refused');
    expect(() => schema.cast('x')).toThrow('Refused');
  });

  it.each(Object.entries(kinds))('fails its own field and no other: %s', (_kind, field) => {
    const schema = object({
      reader: string().when('field', ([value], s) => (value ? s.required('Needed') : s)),
      field,
    });
    const values = { field: 'x' };
    const errors = { reader: 'Needed', field: 'Refused' };
    expect(schema.safeValidateSync(values).errors).toEqual(errors);
    expect(schema.safeValidateSync(values, { mode: 'form' }).errors).toEqual(errors);
    expect(() => schema.validateSyncAt('reader', values)).toThrow('Needed');
    expect(validateField(schema, 'field', values).issues).toMatchObject([{ message: 'Refused' }]);
  });

  it('fails an absent field whose default throws it', () => {
    expect(object({ a: string().default(refuse) }).isValidSync({})).toBe(false);
  });

  it('lets any other error through', () => {
    const broken = string().transform(() => JSON.parse('{'));
    expect(() => broken.isValidSync('x')).toThrow(SyntaxError);
  });
});

describe('earlier runs', () => {
  const relax = (s: any) => s.withMutation((mutable: any) => mutable.optional());
  const required = string().required();

  it.each([
    required.when('$relaxed', { is: true, then: relax }),
    required.when('$relaxed', ([relaxed], s) => (relaxed ? relax(s) : s)),
    required.when('$relaxed', ([relaxed], s) => void (relaxed && relax(s)) as never),
  ])('leave no trace of a branch that mutates its schema', (schema) => {
    expect(schema.isValidSync(undefined, { context: { relaxed: true } })).toBe(true);
    expect(schema.isValidSync(undefined, { context: { relaxed: false } })).toBe(false);
  });

  it('do not decide a union by what a test once returned', async () => {
    const isKnown = (value: unknown) => (value === 'ask' ? Promise.resolve(true) : false);
    const schema = union([string().test(isKnown), string().uppercase()]);
    expect(await schema.validate('a')).toBe('A');
    await string().test(isKnown).validate('ask');
    expect(await schema.validate('a')).toBe('A');
  });

  it('abort an undeclared async test whose answer is not wanted', async () => {
    const signals: AbortSignal[] = [];
    const asking = string().test((_value, { signal }) => Promise.resolve(!!signals.push(signal)));
    await asking.min(3).safeValidate('a', { mode: 'form' });
    await union([asking]).validate('a');
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, true, false]);
  });
});

describe("a test that looks for its parent among its ancestor's values", () => {
  const isAlone = (value: unknown, { from, parent }: TestContext) =>
    !from![1]!.value.rows.some((row: any) => row !== parent && row.sku === value);
  const schema = object({ rows: array(object({ sku: string().test('alone', 'Twice', isAlone) })) });
  const values = { rows: [{ sku: 'a' }, { sku: 'b' }, { sku: 'b' }] };

  it.each([{}, { mode: 'form' as const }])('finds it in validateAt, with %j', (options) => {
    expect(Object.keys(schema.safeValidateSync(values, options).errors!)).toEqual([
      'rows[1].sku',
      'rows[2].sku',
    ]);
    expect(schema.validateSyncAt('rows[0].sku', values, options)).toBe('a');
    expect(() => schema.validateSyncAt('rows[1].sku', values, options)).toThrow('Twice');
  });

  it("finds it in a form's call", () => {
    expect(validateField(schema, 'rows[0].sku', values).issues).toEqual([]);
    expect(validateField(schema, 'rows[1].sku', values).issues).toHaveLength(1);
  });
});

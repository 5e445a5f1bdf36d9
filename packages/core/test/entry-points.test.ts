import { afterEach, describe, expect, it } from 'vitest';
import {
  configure,
  createError,
  lazy,
  number,
  object,
  string,
  ValidationError,
} from '@fieldwise/core';

describe('configure', () => {
  const schema = object({ a: number().required(), b: number().required() });
  afterEach(() => configure({ strict: undefined, abortEarly: undefined, stripUnknown: undefined }));

  it("sets defaults that a call's options override", () => {
    configure({ abortEarly: false });
    configure({ stripUnknown: true });
    expect(() => schema.validateSync({})).toThrow('2 errors occurred');
    expect(() => schema.validateSync({}, { abortEarly: true })).toThrow('a is a required field');
    const value = { a: 1, b: 2, c: 3 };
    expect(schema.validateSync(value)).toEqual({ a: 1, b: 2 });
    expect(schema.validateSync(value, { stripUnknown: false })).toEqual(value);
  });

  it('makes validation strict, but not cast or form mode', () => {
    configure({ strict: true });
    expect(lazy(() => number()).isValidSync('1')).toBe(false);
    expect(number().isValidSync('1', { strict: false })).toBe(true);
    expect(number().validateSync('1', { mode: 'form' })).toBe(1);
    expect(number().cast('1')).toBe(1);
  });
});

describe('createError', () => {
  it('makes a ValidationError that a test can return', () => {
    const error = createError(['Short', 'Plain'], 'abc', 'password', 'strength');
    expect(error).toBeInstanceOf(ValidationError);
    expect(error).toMatchObject({
      errors: ['Short', 'Plain'],
      value: 'abc',
      path: 'password',
      type: 'strength',
    });
    expect(
      string()
        .test(() => error)
        .safeValidateSync('abc'),
    ).toMatchObject({
      issues: [{ path: 'password', message: 'Short' }, { message: 'Plain' }],
    });
  });
});

describe('Standard Schema', () => {
  it('is on every schema, and gives no path for an issue of the root', () => {
    for (const schema of [number().min(1, 'Low'), lazy(() => number().min(1, 'Low'))]) {
      const { version, vendor, validate } = schema['~standard'];
      expect([version, vendor]).toEqual([1, 'fieldwise']);
      expect(validate('2')).toStrictEqual({ value: 2 });
      expect(validate(0)).toStrictEqual({ issues: [{ message: 'Low' }] });
    }
  });
});

import { afterEach, describe, expect, it } from 'vitest';
import {
  array,
  boolean,
  date,
  defaultLocale,
  lazy,
  mixed,
  number,
  object,
  ref,
  setLocale,
  string,
  tuple,
  ValidationError,
} from '@fieldwise/core';

const all = { abortEarly: false };

/** Each error that a call throws, as `path:type`. */
function failures(call: () => unknown): string[] {
  try {
    call();
    return [];
  } catch (error) {
    if (!ValidationError.isError(error)) throw error;
    return (error.inner.length ? error.inner : [error]).map(({ path, type }) => `${path}:${type}`);
  }
}
const check = (schema: any, value: unknown, options: object = all) =>
  failures(() => schema.validateSync(value, options));
const checkAt = (schema: any, path: string, value: unknown) =>
  failures(() => schema.validateSyncAt(path, value, all));
const required = (s: any) => s.required();

describe('validateAt', () => {
  it('reads siblings as they are cast', () => {
    const x = string().when('on', { is: true, then: required });
    expect(checkAt(object({ on: boolean(), x }), 'x', { on: 'true' })).toEqual(['x:optionality']);
    expect(checkAt(object({ on: boolean().default(true), x }), 'x', {})).toEqual(['x:optionality']);
    const passwords = object({
      pw: string().trim(),
      again: string()
        .trim()
        .oneOf([ref('pw')]),
    });
    expect(passwords.validateSyncAt('again', { pw: 'a ', again: 'a ' })).toBe('a');
  });

  it('keeps what the ancestors do', () => {
    const capped = number().test('cap', (n, { from }) => n! <= from![1]!.value.cap);
    const order = object({ cap: number(), line: object({ n: capped }) });
    expect(checkAt(order, 'line.n', { cap: 1, line: { n: 2 } })).toEqual(['line.n:cap']);
    expect(checkAt(object({ n: number() }).strict(), 'n', { n: '1' })).toEqual(['n:typeError']);
    expect(object({ n: number() }).from('old', 'n').validateSyncAt('n', { old: '1' })).toBe(1);
  });

  it('answers for a ref, a missing row, an inactive branch and a key with a dot', () => {
    const schema = object({
      a: number(),
      copy: ref('a'),
      rows: array(object({ n: number().required() })),
      late: lazy((value) => (value?.big ? object({ size: number().required() }) : object())),
      'a.b': number(),
    });
    const values = { a: '1', rows: [], late: {}, 'a.b': 'x' };
    expect(schema.validateSyncAt('copy', values)).toBe(1);
    expect(schema.validateSyncAt('rows[3].n', values)).toBeUndefined();
    expect(schema.validateSyncAt('late.size', values)).toBeUndefined();
    expect(checkAt(schema, '["a.b"]', values)).toEqual(['["a.b"]:typeError']);
    expect(() => schema.validateSyncAt('rows[0].m', values)).toThrow('does not contain the path');
  });

  it('prints a path one way, however it was written', () => {
    const schema = object({ rows: array(object({ n: number() })), pair: tuple([number()]) });
    const values = { rows: [{ n: 'x' }], pair: ['x'] };
    expect(checkAt(schema, 'rows.0.n', values)).toEqual(['rows[0].n:typeError']);
    expect(checkAt(schema, 'pair.0', values)).toEqual(['pair[0]:typeError']);
  });
});

describe('limits', () => {
  it.each([
    ['number min', number().min(ref('a')), 1],
    ['number lessThan', number().lessThan(ref('a')), 1],
    ['string length', string().length(ref('a')), 'x'],
    ['array max', array().max(ref('a')), [1]],
    ['date max', date().max(ref('a')), new Date()],
  ])('%s is skipped when its ref points to nothing', (_, b, value) => {
    expect(check(object({ b }), { b: value })).toEqual([]);
    expect(check(object({ b }), { a: null, b: value })).toEqual([]);
  });

  it('one bound does not erase another, but a repeated method replaces its limit', () => {
    expect(check(number().min(10).positive(), 1)).toEqual([':min']);
    expect(check(number().lessThan(3).max(10), 5)).toEqual([':max']);
    expect(check(number().min(10).concat(number().moreThan(0)), 1)).toEqual([':min']);
    expect(check(number().min(10).min(0), 1)).toEqual([]);
  });
});

describe('conditions', () => {
  it('may be mutual, also after partial, pick and concat', () => {
    const unless = (key: string) => string().when(key, { is: (v: unknown) => !v, then: required });
    const either = object({ a: unless('b'), b: unless('a') });
    for (const schema of [
      either,
      either.partial(),
      either.pick(['a', 'b']),
      object().concat(either),
    ]) {
      expect(check(schema, {})).toEqual(['a:optionality', 'b:optionality']);
      expect(check(schema, { b: 'x' })).toEqual([]);
    }
  });

  it('take a schema as a branch, which changes presence only where it says so', () => {
    const branch = (base: any, then: any) => base.when('$on', { is: undefined, then });
    expect(check(branch(string().nullable(), string().required()), null)).toEqual([':nullable']);
    expect(check(branch(string().required(), string().min(2)), undefined)).toEqual([
      ':optionality',
    ]);
    expect(check(branch(string().nullable(), string().min(2)), null)).toEqual([]);
    expect(check(branch(string().max(1), string().email()), 'ab')).toEqual([':max', ':email']);
    expect(check(branch(string().required(), string().notRequired()), '')).toEqual([]);
  });

  it('of both sides hold after concat', () => {
    const left = string().when('$a', { is: true, then: (s) => s.min(3) });
    const right = string().when('$b', { is: true, then: (s) => s.email() });
    const context = { a: true, b: true };
    expect(check(left.concat(right), 'x', { ...all, context })).toEqual([':min', ':email']);
  });
});

describe('errors', () => {
  afterEach(() => setLocale(defaultLocale));

  it('come in the order written', async () => {
    const field = string().required();
    const schema = object({ name: field, age: field, nameSuffix: field });
    expect(check(schema, {}, {})).toEqual(['name:optionality']);
    await expect(schema.validate({}, all)).rejects.toMatchObject({
      inner: [{ path: 'name' }, { path: 'age' }, { path: 'nameSuffix' }],
    });
  });

  it('are all reported, however many', async () => {
    const rows = array(number());
    const values = Array(150_000).fill('x');
    expect(check(rows, values)).toHaveLength(150_000);
    expect(
      await object({ rows })
        .validate({ rows: values }, all)
        .catch((e) => e.errors.length),
    ).toBe(150_000);
  });

  it('use a locale that was set after the schema was built and run', () => {
    const schema = string().required();
    expect(() => schema.validateSync('')).toThrow('this is a required field');
    setLocale({ mixed: { required: 'Obrigatório' } });
    expect(() => schema.validateSync('')).toThrow('Obrigatório');
    setLocale(defaultLocale);
    expect(() => schema.validateSync('')).toThrow('this is a required field');
  });

  it('reach a Standard Schema client with real indexes, and at once unless a test is async', async () => {
    const schema = object({ rows: array(number().min(1, 'Low')) });
    const issues = [{ message: 'Low', path: ['rows', 0] }];
    expect(schema['~standard'].validate({ rows: [0] })).toEqual({ issues });
    const slow = schema.test(async () => true)['~standard'].validate({ rows: [0] });
    await expect(slow).resolves.toEqual({ issues });
  });
});

describe('values', () => {
  it('an inherited name is an ordinary key, and a wrong type is a type error', () => {
    expect(object({ a: string() }).validateSync({ constructor: 1 })).toEqual({ constructor: 1 });
    expect(object({ toString: string() }).isValidSync({})).toBe(true);
    for (const schema of [
      string().trim(),
      string().lowercase(),
      array().compact(),
      number().round(),
    ]) {
      expect(check(schema, {})).toEqual([':typeError']);
    }
    expect(check(object().camelCase(), 'abc')).toEqual([':typeError']);
  });

  it('formats take local addresses and new UUIDs, and end on text made to stall them', () => {
    for (const url of ['http://localhost:8080/', 'http://[::1]/', 'https://[2001:db8::1]:443/a']) {
      expect(string().url().isValidSync(url)).toBe(true);
    }
    expect(string().url().isValidSync('http://[::1::2]/')).toBe(false);
    expect(
      string()
        .url()
        .isValidSync(`//T.${'0.'.repeat(30)}\0`),
    ).toBe(false);
    expect(string().uuid().isValidSync('018f6b1e-7c3a-7def-8a12-3456789abcde')).toBe(true);
  });

  it.each([
    '2023-02-31',
    '2023-02-29T10:00:00Z',
    '2023-13-01',
    '2023-01-01T25:00',
    '2/30/2020',
    'April 31, 2020',
  ])('%s is not a date', (text) => expect(check(date(), text)).toEqual([':typeError']));

  it.each(['2023-13-45T99:00:00Z', '2023-02-29T00:00:00Z', '2023-01-01T00:61:00Z'])(
    '%s is not a datetime',
    (text) => expect(check(string().datetime(), text)).toEqual([':datetime']),
  );

  it('a number is a timestamp', () => {
    for (const time of [1700000000000, 0, -1, 2020])
      expect(date().cast(time)).toEqual(new Date(time));
  });

  it('truncate keeps large numbers, and does not make a number of text', () => {
    expect(number().truncate().cast(3000000000.7)).toBe(3000000000);
    expect(number().round('trunc').cast(-3000000000.7)).toBe(-3000000000);
    expect(check(number().truncate(), 'abc')).toEqual([':typeError']);
  });

  it('equal dates are the same choice', () => {
    expect(check(date().oneOf([new Date(0)]), new Date(0))).toEqual([]);
    expect(check(date().notOneOf([new Date(0)]), new Date(0))).toEqual([':notOneOf']);
    const same = object({ a: date(), b: date().oneOf([ref('a')]) });
    expect(check(same, { a: '2020-01-01', b: '2020-01-01' })).toEqual([]);
  });

  it('a default inside lazy is found, unless the builder recurses or needs a value', () => {
    const tree: any = object({
      name: lazy(() => string().default('x')),
      next: lazy(() => tree),
      sized: lazy((value) => string().default(value.length)),
    });
    expect(tree.getDefault()).toEqual({ name: 'x', next: undefined, sized: undefined });
  });

  it('neither the options nor the input are written to', async () => {
    const schema = object({ rows: array(object({ n: number(), d: string().default('x') })) });
    const input = Object.freeze({ rows: Object.freeze([Object.freeze({ n: '1', more: 1 })]) });
    const options = Object.freeze({ stripUnknown: true, context: Object.freeze({}) });
    const output = { rows: [{ n: 1, d: 'x' }] };
    expect(await schema.validate(input, options)).toEqual(output);
    expect(schema.cast(input, options)).toEqual(output);
    expect(schema.validateSyncAt('rows[0].n', input, options)).toBe(1);
  });
});

describe('what programs rely on is kept', () => {
  it('empty text is no number or date, and loose text is', () => {
    expect([check(number(), ''), check(date(), '')]).toEqual([[':typeError'], [':typeError']]);
    expect(number().cast('0xff')).toBe(255);
    expect(date().cast('jan 15 2014')).toEqual(new Date(2014, 0, 15));
    expect(date().cast('5')).toEqual(new Date('5'));
    expect(date().cast('197001')).toEqual(new Date(1970, 0, 1));
    expect(date().cast('2020-05-03')).toEqual(new Date(2020, 4, 3));
  });

  it("a container's own error comes first under abortEarly, and otherwise last", () => {
    const list = array(string().required()).min(2);
    expect(check(list, [''], {})).toEqual([':min']);
    expect(check(list, [''])).toEqual(['[0]:required', ':min']);
  });

  it('an absent object is built from its defaults', () => {
    expect(object({ a: object({ b: number().default(1) }) }).cast(undefined)).toEqual({
      a: { b: 1 },
    });
  });

  it('the right side of concat decides presence', () => {
    expect(check(mixed().required().concat(mixed()), undefined)).toEqual([]);
    expect(check(mixed().nullable().concat(mixed()), null)).toEqual([':nullable']);
  });

  it('email follows the HTML rule, at any length', () => {
    const verdicts = ['a@b', 'a..b@c.d', 'a@b..c', 'a@-b.c', 'é@b.c'].flatMap((text) =>
      [text, 'x'.repeat(300) + text].map((address) => string().email().isValidSync(address)),
    );
    expect(verdicts).toEqual([...Array(4).fill(true), ...Array(6).fill(false)]);
  });
});

import { array, date, mixed, object, ref, string, validateFormData } from '@fieldwise/core';
import { describeField } from '@fieldwise/core/binding';
import { toJsonSchema } from '@fieldwise/core/json-schema';
import { fromStandardSchema } from '@fieldwise/core/standard-schema';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { scope, type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as yup from 'yup';
import * as z from 'zod';
import * as mini from 'zod/mini';

const FORM = { mode: 'form' } as const;
const inForm = (schema: any, values: unknown) => schema.safeValidateSync(values, FORM);

const zodTree: z.ZodType = z.object({ name: z.string(), kids: z.array(z.lazy(() => zodTree)) });
const valibotTree: v.GenericSchema = v.object({
  name: v.string(),
  kids: v.array(v.lazy(() => valibotTree)),
});

const SOURCES = {
  zod: z.object({
    name: z.string().min(1, 'Say your name').meta({ title: 'Full name' }),
    email: z.email().optional(),
    age: z.int().min(18),
    seats: z.number('How many?'),
    plan: z.enum(['free', 'pro']).default('free'),
    size: z.enum(['s', 'l']),
    note: z.string().nullable(),
    born: z.date().optional(),
    photo: z.file().optional(),
    terms: z.literal(true),
    address: z.object({ city: z.string().min(1), zip: z.string().optional() }).optional(),
    rows: z.array(z.object({ sku: z.string().transform((sku) => sku.toUpperCase()) })),
    scores: z.record(z.string(), z.number()),
    pay: z.discriminatedUnion('by', [
      z.object({ by: z.literal('card'), number: z.string().min(4) }),
      z.strictObject({ by: z.literal('bank'), days: z.number() }),
    ]),
    tree: zodTree.optional(),
  }),
  valibot: toStandardJsonSchema(
    v.object({
      name: v.pipe(v.string(), v.nonEmpty('Say your name'), v.title('Full name')),
      email: v.optional(v.pipe(v.string(), v.email())),
      age: v.pipe(v.number(), v.integer(), v.minValue(18)),
      seats: v.number('How many?'),
      plan: v.optional(v.picklist(['free', 'pro']), 'free'),
      size: v.picklist(['s', 'l']),
      note: v.nullable(v.string()),
      born: v.optional(v.date()),
      photo: v.optional(v.file()),
      terms: v.literal(true),
      address: v.optional(
        v.object({ city: v.pipe(v.string(), v.nonEmpty()), zip: v.optional(v.string()) }),
      ),
      rows: v.array(v.object({ sku: v.pipe(v.string(), v.toUpperCase()) })),
      scores: v.record(v.string(), v.number()),
      pay: v.variant('by', [
        v.object({ by: v.literal('card'), number: v.pipe(v.string(), v.minLength(4)) }),
        v.strictObject({ by: v.literal('bank'), days: v.number() }),
      ]),
      tree: v.optional(valibotTree),
    }),
  ),
  ArkType: type({
    name: type('string > 0').configure({ title: 'Full name', message: 'Say your name' }),
    'email?': 'string.email',
    age: 'number.integer >= 18',
    seats: type('number').configure({ message: 'How many?' }),
    plan: "'free' | 'pro' = 'free'",
    size: "'s' | 'l'",
    note: 'string | null',
    'born?': 'Date',
    'photo?': 'File',
    terms: 'true',
    'address?': { city: 'string > 0', 'zip?': 'string' },
    rows: type({ sku: 'string.upper' }).array(),
    scores: 'Record<string, number>',
    pay: type({ by: "'card'", number: 'string >= 4' }).or({
      '+': 'reject',
      by: "'bank'",
      days: 'number',
    }),
    'tree?': scope({ tree: { name: 'string', kids: 'tree[]' } }).export().tree,
  }),
};

const FILLED = { name: 'Ann', age: 30, seats: 2, size: 's', terms: true };
const VALID = { ...FILLED, pay: { by: 'bank', days: 3 } };
const OUTPUT = { ...VALID, plan: 'free', note: null, rows: [], scores: {} };

describe.each(Object.entries(SOURCES))('%s', (_vendor, source) => {
  const schema = fromStandardSchema(source as z.ZodType);
  const at = (path: string, values: unknown = VALID) => describeField(schema, path, values);

  test('its fields have kinds, labels, options, defaults, limits and required flags', () => {
    expect(at('name')).toMatchObject({ type: 'string', label: 'Full name', required: true });
    expect(at('email')).toMatchObject({ format: 'email', required: false });
    expect(at('age')).toMatchObject({ type: 'number', required: true });
    expect(at('age').limits).toEqual({ min: 18 });
    expect(at('plan')).toMatchObject({ options: ['free', 'pro'], required: false });
    expect(at('plan').getDefault()).toBe('free');
    expect(at('note')).toMatchObject({ type: 'string', nullable: true, required: false });
    expect(at('born').type).toBe('date');
    expect(at('photo').meta).toEqual({ field: { type: 'file' } });
    expect(at('terms')).toMatchObject({ type: 'boolean', required: true });
    expect(at('scores.anyone').type).toBe('number');
    expect(at('tree.kids[0].kids[0].name').type).toBe('string');
    expect([...at('pay.by').options!].sort()).toEqual(['bank', 'card']);
    expect(at('pay.days')).toMatchObject({ type: 'number', skipped: false });
    expect(at('pay.number').skipped).toBe(true);
  });

  test("an empty form has the author's messages, or else says what is required", () => {
    expect(inForm(schema, {}).errors).toEqual({
      name: 'Say your name',
      age: 'Age is a required field',
      seats: 'How many?',
      size: 'Size is a required field',
      terms: 'Terms is a required field',
      'pay.by': 'By is a required field',
    });
  });

  test('what was emptied is absent, or null where that is allowed', () => {
    const emptied = { email: '', plan: '', note: '', born: null, photo: null };
    const result = inForm(schema, { ...VALID, ...emptied, address: { city: '', zip: '' } });
    expect(result).toStrictEqual({ ok: true, value: OUTPUT });
  });

  test('a group that is begun has to be finished', () => {
    const { errors } = inForm(schema, { ...VALID, address: { zip: '1' } });
    expect(Object.keys(errors)).toEqual(['address.city']);
  });

  test('text that is no number or date says so', () => {
    const { errors } = inForm(schema, { ...VALID, age: NaN, born: new Date(NaN) });
    expect(errors).toEqual({ age: 'Age must be a number', born: 'Born must be a date' });
  });

  test('a form drops what was typed into another branch, and other callers are told of it', () => {
    const values = { ...OUTPUT, pay: { by: 'bank', days: 3, number: '1' } };
    expect(inForm(schema, values).value).toEqual(OUTPUT);
    expect(schema.isValidSync(values)).toBe(false);
  });

  test('outside a form nothing is coerced or filled in', () => {
    expect(schema.validateSync(OUTPUT)).toEqual(OUTPUT);
    expect(Object.keys(schema.safeValidateSync({ ...OUTPUT, age: '30' }).errors!)).toEqual(['age']);
    expect(schema.isValidSync({ ...OUTPUT, email: '' })).toBe(false);
    expect(schema.isValidSync(undefined)).toBe(false);
  });

  test('validateAt gives the errors at and under its path', () => {
    const values = { ...OUTPUT, name: '', address: { city: '' } };
    expect(() => schema.validateSyncAt('name', values)).toThrow('Say your name');
    expect(() => schema.validateSyncAt('address', values)).toThrow();
    expect(schema.validateSyncAt('age', values)).toBe(30);
  });

  test("a post is read by the shape, and has the source's output", async () => {
    const photo = new File(['x'], 'me.png');
    const data = new FormData();
    const posted = { ...FILLED, age: '1.030', born: '2000-01-02', email: '', 'rows[0].sku': 'a' };
    const nested = { 'pay.by': 'bank', 'pay.days': 3, 'scores.ann': '1,5', 'address.city': '' };
    for (const [name, text] of Object.entries({ ...posted, ...nested })) {
      data.append(name, String(text));
    }
    data.append('photo', photo);
    const { value } = await validateFormData(schema, data, { locale: 'de' });
    expect(value).toEqual({
      ...OUTPUT,
      age: 1030,
      born: new Date(2000, 0, 2),
      rows: [{ sku: 'A' }],
      scores: { ann: 1.5 },
      photo,
    });
  });
});

describe('emptiness', () => {
  const outputOf = (field: z.ZodType, value: unknown) => {
    const result = inForm(fromStandardSchema(z.object({ it: field })), { it: value });
    return result.ok ? result.value : result.errors;
  };
  const REQUIRED = { it: 'It is a required field' };
  const flags = z.object({ on: z.boolean() }).optional();

  test.each<[string, z.ZodType, unknown, unknown]>([
    ['an emptied coerced number is not 0', z.coerce.number(), null, REQUIRED],
    ['nor is white space', z.coerce.number(), ' ', REQUIRED],
    ['an emptied coerced date is not 1970', z.coerce.date(), null, REQUIRED],
    ['nor is text that is piped to a number', z.string().pipe(z.coerce.number()), '', REQUIRED],
    ['nor text that Number reads', z.string().transform(Number), '', REQUIRED],
    ['an optional one is absent', z.coerce.number().optional(), '', {}],
    ['plain text may be empty', z.string(), undefined, { it: '' }],
    ["an alternative of '' is taken", z.email().or(z.literal('')), undefined, { it: '' }],
    ['an untouched nullish field is absent', z.number().nullish(), undefined, {}],
    ['an emptied nullish field is null', z.string().nullish(), '', { it: null }],
    ['an untouched checkbox is false', z.boolean(), undefined, { it: false }],
    ['an untouched optional checkbox is absent', z.boolean().optional(), undefined, {}],
    ['an emptied list stays empty', z.array(z.string()).default(['a']), [], { it: [] }],
    ['unless it has to hold something', z.array(z.string()).min(1).optional(), [], {}],
    ['a loaded group of unticked boxes stays', flags, { on: false }, { it: { on: false } }],
    [
      'a loaded empty group stays',
      z.object({ a: z.number().optional() }).optional(),
      {},
      { it: {} },
    ],
    ['an emptied group goes', z.object({ a: z.number() }).optional(), {}, {}],
    ['or is null', z.object({ a: z.string() }).nullable(), { a: '' }, { it: null }],
    ['an untouched optional pair goes', z.tuple([z.number(), z.number()]).optional(), [null], {}],
  ])('%s', (_name, field, value, expected) => {
    expect(outputOf(field, value)).toStrictEqual(expected);
  });
});

describe('fields', () => {
  const account = z.object({
    kind: z.enum(['personal', 'business']),
    company: z.string().optional(),
    name: z.string().min(3, 'Too short'),
    rows: z.array(z.object({ sku: z.string() })),
  });

  test('when and skip change what is required and what the source is given', () => {
    const schema = fromStandardSchema(account, {
      fields: {
        company: (s) =>
          s.when('kind', { is: 'business', then: (c) => c.required(), otherwise: (c) => c.skip() }),
      },
    });
    expect(inForm(schema, { kind: 'business', name: 'Ann' }).errors).toEqual({
      company: 'Company is a required field',
    });
    const personal = { kind: 'personal', name: 'Ann', rows: [] };
    expect(inForm(schema, { ...personal, company: 'Left over' }).value).toEqual(personal);
  });

  test.each([
    ['sync', account],
    ['async', account.refine(async () => true)],
  ])('an async test waits until a %s source has no error at its field', async (_name, source) => {
    const isFree = vi.fn(async (name: string) => name !== 'Taken');
    const schema = fromStandardSchema(source, {
      fields: { name: (s) => s.unique('In use', isFree) },
    });
    const errorsFor = async (name: string) =>
      (await schema.safeValidate({ kind: 'personal', name }, FORM)).errors;
    expect(await errorsFor('A')).toEqual({ name: 'Too short' });
    expect(isFree).not.toHaveBeenCalled();
    expect(await errorsFor('Taken')).toEqual({ name: 'In use' });
  });

  test('a path with [] is every row, and a schema is laid over the shape', () => {
    const schema = fromStandardSchema(account, {
      fields: {
        'rows[].sku': (s) => s.trim().label('Code'),
        rows: array().distinct('sku', 'Twice'),
      },
    });
    const values = { kind: 'personal', name: 'Ann', rows: [{ sku: 'a' }, { sku: ' b ' }] };
    expect(describeField(schema, 'rows[1].sku', values).label).toBe('Code');
    expect(inForm(schema, values).value.rows).toEqual([{ sku: 'a' }, { sku: 'b' }]);
    const twice = { ...values, rows: [{ sku: 'a' }, { sku: 'a ' }] };
    expect(inForm(schema, twice).errors).toEqual({ 'rows[1].sku': 'Twice' });
  });

  test('a schema of ours gives a kind to what the source cannot describe', () => {
    const day = z.custom<Date>((value) => value instanceof Date).meta({ title: 'Day' });
    const schema = fromStandardSchema(z.object({ from: day, to: day, files: z.custom<File[]>() }), {
      fields: { from: date(), to: date().min(ref('from'), 'Too early'), files: array(mixed()) },
    });
    expect(describeField(schema, 'to', {})).toMatchObject({
      type: 'date',
      label: 'Day',
      required: true,
    });
    expect(inForm(schema, { from: new Date(2), to: new Date(1) }).errors).toEqual({
      to: 'Too early',
    });
    const values = { from: new Date(1), to: new Date(2), files: [new File([], 'a')] };
    expect(inForm(schema, values).value).toEqual(values);
  });

  test('a path that the source lacks is refused at once', () => {
    for (const path of ['nmae', 'rows[0].sku', 'rows.sku']) {
      expect(() => fromStandardSchema(account, { fields: { [path]: string() } })).toThrow(
        `fields["${path}"] is no path`,
      );
    }
    expect(() => fromStandardSchema(account, { fields: { name: z.string() as never } })).toThrow(
      'fields["name"] must give a Fieldwise schema.',
    );
  });
});

test("valibot's toNumber is never given an emptied control", () => {
  const source = v.object({ it: v.pipe(v.string(), v.toNumber()) });
  const schema = fromStandardSchema(toStandardJsonSchema(source));
  expect(inForm(schema, { it: '' }).errors).toEqual({ it: 'It is a required field' });
  expect(inForm(schema, { it: '0' }).value).toEqual({ it: 0 });
});

describe('a discriminated union', () => {
  const branch = (kind: z.ZodType, shape: z.ZodRawShape) =>
    z.object({ size: z.enum(['s', 'm']).optional(), kind, name: z.string(), ...shape });
  const schema = fromStandardSchema(
    z.discriminatedUnion('kind', [
      branch(z.literal('post').optional(), { street: z.string() }),
      z.discriminatedUnion('by', [
        branch(z.literal('call'), { by: z.literal('phone'), number: z.number() }),
        branch(z.literal('call'), { by: z.literal('app'), handle: z.string() }),
      ]),
    ]),
  );
  const shown = (values: object) =>
    describeField(schema, '', values).children.filter(
      (key) => !describeField(schema, [key], values).skipped,
    );

  test('asks for what its branches share, and for one discriminator after the other', () => {
    expect(shown({ kind: 'call' })).toEqual(['size', 'kind', 'name', 'by']);
    expect(shown({ kind: 'call', by: 'app' })).toEqual(['size', 'kind', 'name', 'by', 'handle']);
    expect(describeField(schema, 'kind', { kind: 'call' }).options).toEqual(['post', 'call']);
  });

  test('keeps the values of a branch that is nested, or whose discriminator is absent', () => {
    for (const values of [
      { kind: 'call', name: 'a', by: 'app', handle: 'b' },
      { name: 'a', street: 'b' },
    ]) {
      expect(inForm(schema, values).value).toEqual(values);
    }
  });
});

test('lists of files and ISO date-times get their controls', () => {
  const schema = fromStandardSchema(z.object({ scans: z.array(z.file()), at: z.iso.datetime() }));
  expect(describeField(schema, 'scans', {}).meta).toEqual({ field: { type: 'file' } });
  expect(describeField(schema, 'at', {}).meta).toEqual({ field: { type: 'datetime-local' } });
});

test('an instance is handed to the source as it is', () => {
  const schema = fromStandardSchema(z.object({ names: z.record(z.string(), z.string()) }));
  expect(schema.isValidSync({ names: new Date() })).toBe(false);
});

test("it is not exported as JSON Schema, which would lack the source's rules", () => {
  expect(() => toJsonSchema(fromStandardSchema(SOURCES.zod))).toThrow('Export its source');
});

test('a default that is a function is made anew for each row', () => {
  let count = 0;
  const next = () => `id-${count++}`;
  for (const source of [
    z.object({ id: z.string().default(next) }),
    toStandardJsonSchema(v.object({ id: v.optional(v.string(), next) })),
    type({ id: type('string').default(next) }),
  ]) {
    const schema = fromStandardSchema(source as z.ZodType);
    const idOf = () =>
      inForm(schema, { id: describeField(schema, 'id', {}).getDefault() }).value.id;
    expect(idOf()).not.toBe(idOf());
  }
});

test('a date that is a default stays a date', () => {
  const day = new Date(2000, 0, 2);
  for (const source of [
    z.object({ day: z.date().default(day) }),
    toStandardJsonSchema(v.object({ day: v.optional(v.date(), day) })),
    type({ day: type('Date').default(() => day) }),
  ]) {
    const schema = fromStandardSchema(source as z.ZodType);
    const values = { day: describeField(schema, 'day', {}).getDefault() };
    expect(inForm(schema, values).value).toEqual({ day });
  }
});

test('a message stays text, and the source runs once', () => {
  const check = vi.fn(() => false);
  const schema = fromStandardSchema(z.object({ a: z.string().refine(check, 'No ${path} here') }));
  expect(inForm(schema, {}).errors).toEqual({ a: 'No ${path} here' });
  expect(check).toHaveBeenCalledTimes(1);
});

test('as a field or a row of our own schema it keeps its errors and its output', () => {
  const line = fromStandardSchema(z.object({ sku: z.string().min(1, 'Which?').toUpperCase() }));
  const order = object({ lines: array(line) });
  expect(order.validateSync({ lines: [{ sku: 'a' }] })).toEqual({ lines: [{ sku: 'A' }] });
  expect(inForm(order, { lines: [{}] }).errors).toEqual({ 'lines[0].sku': 'Which?' });
  const extras = object({
    gift: line.optional().default(undefined),
  });
  expect(inForm(extras, { gift: { sku: '' } })).toEqual({ ok: true, value: {} });
});

test('an async source gives its output, and its rejection is no verdict', async () => {
  const double = async (n: number) => (n ? n * 2 : Promise.reject(new Error('offline')));
  const schema = fromStandardSchema(z.object({ n: z.number() }).transform(({ n }) => n));
  expect(await schema.validate({ n: 2 })).toBe(2);
  const slow = fromStandardSchema(
    toStandardJsonSchema(v.objectAsync({ n: v.pipeAsync(v.number(), v.transformAsync(double)) })),
  );
  expect(await slow.validate({ n: 2 })).toEqual({ n: 4 });
  expect((await slow.safeValidate({ n: 0 }, FORM)).errors!['']).toMatch('could not be checked');
  await expect(slow.validate({ n: 0 })).rejects.toThrow('offline');
  expect(() => slow.cast({ n: 2 })).toThrow('An async source cannot be cast');
});

test('cyclic data is an error, and not a crash', () => {
  const tree = { name: 'a', kids: [] as unknown[] };
  tree.kids.push(tree);
  expect(inForm(fromStandardSchema(zodTree), tree).issues[0].type).toBe('depth');
});

test('a source with no JSON Schema is refused with the remedy for its vendor', () => {
  const small = mini.object({ a: mini.number() });
  expect(() => fromStandardSchema(small)).toThrow('z.toJSONSchema(schema');
  expect(() => fromStandardSchema(v.object({}))).toThrow('toStandardJsonSchema(schema)');
  expect(() => fromStandardSchema(yup.object({}))).toThrow("from '@fieldwise/core'");
  expect(() => fromStandardSchema({} as never)).toThrow('takes a Standard Schema');
  const jsonSchema = mini.toJSONSchema(small, { io: 'input' });
  expect(describeField(fromStandardSchema(small, { jsonSchema }), 'a', {}).type).toBe('number');
});

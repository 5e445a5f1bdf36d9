import { expect, test } from 'vitest';
import {
  type AnySchema,
  describeField,
  printPath,
  string,
  validateField,
  validateFormData,
} from '@fieldwise/core';
import { fromJsonSchema } from '@fieldwise/core/json-schema';

const text = { type: 'string' } as const;

/** The output in form mode, or the errors. */
function submit(schema: AnySchema, values: unknown) {
  const result = schema.safeValidateSync(values, { mode: 'form' });
  return result.ok ? { value: result.value } : result.errors;
}

test('a field has its type, label, options, default and presence, through $ref and allOf', () => {
  const schema = fromJsonSchema({
    allOf: [
      {
        properties: {
          size: { $ref: '#/$defs/size', title: 'Shirt size' },
          age: { type: 'integer' },
        },
      },
      { properties: { size: { enum: ['m', 'l', 'xl'] } }, required: ['age'] },
    ],
    $defs: { size: { title: 'Size', description: 'EU', enum: ['s', 'm', 'l'], default: 'm' } },
  });
  const size = describeField(schema, 'size', {});
  expect(size).toMatchObject({
    type: 'string',
    label: 'Shirt size',
    options: ['m', 'l'],
    required: false,
    meta: { description: 'EU' },
  });
  expect(size.getDefault()).toBe('m');
  expect(describeField(schema, 'age', {})).toMatchObject({ type: 'number', required: true });
  expect(describeField(schema, '', {}).children).toEqual(['size', 'age']);
  expect(submit(schema, { age: '30' })).toEqual({ value: { size: 'm', age: 30 } });
});

test('a list of constants gives options, and a choice with null is a nullable field', () => {
  const schema = fromJsonSchema({
    type: 'object',
    properties: {
      colour: {
        oneOf: [
          { const: 'r', title: 'Red' },
          { const: 'g', title: 'Green' },
        ],
      },
      age: { anyOf: [{ type: 'integer', minimum: 1 }, { type: 'null' }] },
    },
  });
  expect(describeField(schema, 'colour', {})).toMatchObject({
    type: 'string',
    label: 'Colour',
    options: ['r', 'g'],
  });
  expect(describeField(schema, 'age', {})).toMatchObject({ type: 'number', nullable: true });
  expect(submit(schema, { colour: 'g', age: '' })).toEqual({ value: { colour: 'g', age: null } });
});

test("a required property left empty says so in a form, though '' satisfies the specification", () => {
  const schema = fromJsonSchema({
    type: 'object',
    properties: { name: text, nick: { type: ['string', 'null'] }, note: { minLength: 3 } },
    required: ['name', 'nick', 'any'],
  });
  const blank = { name: '', nick: '', any: '' };
  expect(schema.isValidSync(blank)).toBe(true);
  expect(submit(schema, { ...blank, note: '' })).toEqual({
    name: 'Name is a required field',
    any: 'Any is a required field',
  });
  expect(submit(schema, { name: 'a', nick: 'b', any: 'c', note: '' })).toEqual({
    value: { name: 'a', nick: 'b', any: 'c' },
  });
});

test('an optional object stays absent, and a required one has its errors on its fields', () => {
  const address = {
    type: 'object',
    properties: { street: text, zip: text },
    required: ['street'],
  } as const;
  const schema = fromJsonSchema({
    properties: { home: address, work: address },
    required: ['home'],
  });
  expect(schema.validateSync({ home: { street: 'a' } })).toStrictEqual({ home: { street: 'a' } });
  expect(submit(schema, { work: { street: '', zip: '' } })).toEqual({
    'home.street': 'Street is a required field',
  });
  expect(submit(schema, { home: { street: 'a' }, work: { zip: '1' } })).toEqual({
    'work.street': 'Street is a required field',
  });
});

const account = fromJsonSchema({
  type: 'object',
  properties: {
    kind: { enum: ['personal', 'business'], default: 'personal' },
    company: text,
    bio: text,
  },
  allOf: [
    {
      if: { properties: { kind: { const: 'business' } } },
      then: { properties: { staff: { type: 'integer' } }, required: ['company'] },
    },
    {
      if: { properties: { staff: { minimum: 50 } }, required: ['staff'] },
      then: { properties: { officer: text }, required: ['officer'] },
    },
  ],
});

test('if/then makes fields required and adds fields, going by cast values and defaults', () => {
  expect(submit(account, {})).toEqual({ value: { kind: 'personal' } });
  expect(describeField(account, 'company', {}).required).toBe(false);
  expect(describeField(account, 'staff', {}).skipped).toBe(true);
  const business = { kind: 'business', staff: '60' };
  expect(describeField(account, 'company', business).required).toBe(true);
  expect(describeField(account, 'staff', business)).toMatchObject({
    skipped: false,
    type: 'number',
  });
  expect(submit(account, business)).toEqual({
    company: 'Company is a required field',
    officer: 'Officer is a required field',
  });
});

test('a field of a branch that is not taken is hidden, and kept where the document allows it', () => {
  const stale = { kind: 'personal', staff: 60, officer: 'Ann' };
  expect(describeField(account, 'staff', stale).skipped).toBe(true);
  expect(submit(account, stale)).toEqual({ value: stale });
  expect(account.validateSync(stale)).toEqual(stale);
  // With no officer, that many staff would break a rule.
  expect(submit(account, { staff: 60 })).toEqual({ value: { kind: 'personal' } });
});

test('a posted field of a branch that is not taken is left out', async () => {
  const posted = new URLSearchParams('kind=personal&staff=3');
  expect((await validateFormData(account, posted)).value).toEqual({ kind: 'personal' });
});

test('a field reads only what the conditions on it read', () => {
  const readBy = (path: string) => {
    const reads = new Set<string>();
    validateField(
      account,
      path,
      { kind: 'business', company: 'a', bio: 'b', staff: 1 },
      {
        onRead: (segments) => void (segments.length && reads.add(printPath(segments))),
      },
    );
    return [...reads].sort();
  };
  expect(readBy('bio')).toEqual(['bio']);
  expect(readBy('company')).toEqual(['company', 'kind']);
  expect(readBy('')).toEqual(['kind', 'staff']);
});

test('a dependency holds once its key is filled in', () => {
  const schema = fromJsonSchema({
    properties: { card: text, billing: text, pet: { enum: ['no', 'yes'] } },
    dependencies: {
      card: ['billing'],
      pet: {
        oneOf: [
          { properties: { pet: { const: 'no' } } },
          { properties: { pet: { const: 'yes' }, age: { type: 'number' } }, required: ['age'] },
        ],
      },
    },
  });
  expect(submit(schema, { card: '', pet: '' })).toEqual({ value: {} });
  expect(submit(schema, { card: '4', pet: 'yes' })).toEqual({
    billing: 'Billing is a required field',
    age: 'Age is a required field',
  });
  expect(submit(schema, { pet: 'no', age: 'x' })).toEqual({ value: { pet: 'no', age: 'x' } });
  expect(describeField(schema, 'pet', { pet: 'no' }).options).toEqual(['no', 'yes']);
});

test('a constant picks the branch of a oneOf, and offers every branch', () => {
  const branch = (method: string, field: string) => ({
    type: 'object',
    properties: { method: { const: method }, [field]: { type: 'string', minLength: 4 } },
    required: ['method', field],
    additionalProperties: false,
  });
  const schema = fromJsonSchema({ oneOf: [branch('card', 'number'), branch('bank', 'iban')] });
  for (const values of [{}, { method: 'bank' }]) {
    expect(describeField(schema, 'method', values)).toMatchObject({
      options: ['card', 'bank'],
      required: true,
      skipped: false,
    });
  }
  expect(submit(schema, {})).toEqual({ method: 'Method is a required field' });
  expect(submit(schema, { method: 'bank', number: '1' })).toEqual({
    iban: 'Iban is a required field',
  });
  expect(submit(schema, { method: 'bank', number: '1', iban: 'DE89' })).toEqual({
    value: { method: 'bank', iban: 'DE89' },
  });
  expect(() => describeField(schema, 'ibna', {})).toThrow('The nearest path is "iban"');
});

test('alternatives that no key tells apart all stay in the form', () => {
  const schema = fromJsonSchema({
    type: 'object',
    oneOf: [
      { properties: { email: { type: 'string', format: 'email' } }, required: ['email'] },
      { properties: { phone: { type: 'integer' } }, required: ['phone'] },
    ],
  });
  expect(describeField(schema, 'phone', {})).toMatchObject({
    skipped: false,
    type: 'number',
    required: false,
  });
  expect(submit(schema, { email: '', phone: '' })).toEqual({ email: 'Email is a required field' });
  expect(submit(schema, { email: '', phone: '12' })).toEqual({ value: { phone: 12 } });
  expect(submit(schema, { email: '', phone: 'x' })).toEqual({ phone: 'Phone must be a number' });
  expect(submit(schema, { email: 'a@b.co', phone: '12' })).toEqual({
    '': 'This must fit only one of its alternatives',
  });
});

test('a form does not take a branch on the strength of a field that it then leaves out', async () => {
  const schema = fromJsonSchema({
    oneOf: [
      { properties: { kind: { const: 'a' } } },
      { properties: { kind: { const: 'b' }, size: { type: 'integer' } } },
    ],
  });
  const { errors } = await validateFormData(schema, new URLSearchParams('size=x'));
  expect(errors).toEqual({ kind: 'Kind is a required field' });
  expect(submit(schema, { size: 'x' })).toEqual({ value: { size: 'x' } });
});

test('a default that turns a condition the other way is filled in only if that branch holds', () => {
  const schema = fromJsonSchema({
    type: 'object',
    if: { required: ['plan'] },
    then: { required: ['card'] },
    else: { properties: { plan: { type: 'string', default: 'free' } } },
  });
  expect(schema.validateSync({})).toEqual({});
  expect(schema.validateSync({ card: '4' })).toEqual({ card: '4', plan: 'free' });
});

test('posted text becomes the type that takes it', () => {
  const schema = fromJsonSchema({
    properties: { width: { anyOf: [{ type: 'integer' }, { const: 'auto' }] } },
  });
  expect(submit(schema, { width: '5' })).toEqual({ value: { width: 5 } });
  expect(submit(schema, { width: 'auto' })).toEqual({ value: { width: 'auto' } });
});

test('a recursive document has finite defaults and a finite description', () => {
  const schema = fromJsonSchema({
    type: 'object',
    properties: {
      name: { type: 'string', default: 'new' },
      next: { $ref: '#', default: {} },
      children: { type: 'array', items: { $ref: '#' } },
    },
  });
  expect(submit(schema, {})).toEqual({ value: { name: 'new' } });
  expect(schema.getDefault()).toEqual({ name: 'new' });
  expect(schema.describe().fields.next).toMatchObject({ type: 'lazy' });
  expect(submit(schema, { children: [{ children: [{ name: {} }] }] })).toEqual({
    'children[0].children[0].name': 'Name must be text',
  });
});

test('what is added with builder calls holds on a document that has no type', () => {
  const schema = fromJsonSchema({ properties: { a: text } }).shape({ b: string().required() });
  expect(submit(schema, { a: 'x' })).toEqual({ b: 'B is a required field' });
  expect(
    submit(
      schema.test('t', 'No', () => false),
      { b: 'x' },
    ),
  ).toEqual({ '': 'No' });
});

const all = (properties: Record<string, unknown>) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
});

test('the alternative that was filled in is taken, not an earlier one that could be built empty', () => {
  const schema = fromJsonSchema({
    type: 'object',
    properties: {
      address: all({ street: text }),
      ids: { type: 'array', minItems: 1 },
      email: { type: 'string', format: 'email' },
    },
    anyOf: [{ required: ['address'] }, { required: ['ids'] }, { required: ['email'] }],
  } as unknown);
  const blank = { address: { street: '' }, ids: [], email: '' };
  expect(submit(schema, { ...blank, email: 'a@b.co' })).toEqual({ value: { email: 'a@b.co' } });
  expect(submit(schema, { ...blank, ids: [1] })).toEqual({ value: { ids: [1] } });
  expect(submit(schema, { ...blank, email: 'a' })).toEqual({
    email: 'Email must be a valid email',
  });
  expect(submit(schema, blank)).toEqual({ 'address.street': 'Street is a required field' });
});

test('a nullable field left empty does not count as given, in a form', () => {
  const maybe = { type: 'string', nullable: true };
  const properties = { email: maybe, phone: maybe, note: maybe };
  const either = fromJsonSchema({
    properties,
    oneOf: [{ required: ['email'] }, { required: ['phone'] }],
  } as unknown);
  expect(submit(either, { email: '', phone: '1', note: '' })).toEqual({
    value: { phone: '1', note: null },
  });
  const dependent = fromJsonSchema({
    properties,
    dependentRequired: { email: ['phone'] },
  } as unknown);
  expect(submit(dependent, { email: '' })).toEqual({ value: {} });
  expect(submit(dependent, { email: 'a' })).toEqual({ value: { email: 'a', phone: null } });
  expect(dependent.isValidSync({ email: null })).toBe(false);
  expect(dependent.isValidSync({ email: null, phone: null })).toBe(true);
});

test('a form does not build a required object that holds itself without end', () => {
  const self = { $ref: '#' };
  const leaf = all({ n: { type: 'integer' } });
  const tree = fromJsonSchema({ oneOf: [all({ left: self, right: self }), leaf] } as unknown);
  expect(submit(tree, { left: { n: '1' }, right: { n: '2' } })).toEqual({
    value: { left: { n: 1 }, right: { n: 2 } },
  });
  expect(submit(tree, { n: 'x' })).toEqual({ n: 'N must be a number' });
  expect(submit(tree, {})).toEqual({ n: 'N is a required field' });

  const chain = fromJsonSchema(
    all({ name: text, next: { anyOf: [self, { type: 'null' }] } }) as unknown,
  );
  expect(submit(chain, { name: 'a', next: { name: 'b' } })).toEqual({
    value: { name: 'a', next: { name: 'b', next: null } },
  });
});

test('a form reads the bottom of recursive alternatives no more often for being deep', () => {
  const branch = (key: string) => ({
    type: 'object',
    properties: { next: { $ref: '#' }, [key]: text },
    required: [key],
  });
  const schema = fromJsonSchema({ oneOf: [branch('a'), branch('b')] } as unknown);
  function readsAt(depth: number) {
    let reads = 0;
    let value: object = {
      get a() {
        return `${++reads}`;
      },
    };
    for (let level = 0; level < depth; level++) value = { next: value, b: 'x' };
    expect(submit(schema, value)).toHaveProperty('value');
    return reads;
  }
  expect(readsAt(30)).toBe(readsAt(10));
});

test('text that fits a branch as it is does not become the number of another', async () => {
  const integer = { type: 'integer' };
  const record = fromJsonSchema({ anyOf: [all({ id: integer }), all({ id: text })] } as unknown);
  const list = fromJsonSchema({ anyOf: [{ items: integer }, { items: text }] } as unknown);
  for (const id of ['5', 5]) {
    expect(submit(record, { id })).toEqual({ value: { id } });
    expect(submit(list, [id])).toEqual({ value: [id] });
  }
  expect(submit(list, [4, '5'])).toEqual({ value: [4, 5] });
  expect((await validateFormData(record, new URLSearchParams('id=5'))).value).toEqual({ id: 5 });
});

test.each([
  {
    oneOf: [
      { properties: { b: { $ref: '#' }, a: { const: 'x' } } },
      { properties: { a: { const: 'xy' } }, required: ['b'] },
    ],
  },
  { oneOf: [{ properties: { a: text } }, { properties: { b: { type: 'boolean' } } }] },
])('a null that decides which branch of a oneOf fits is kept: %j', (document) => {
  const schema = fromJsonSchema(document as unknown);
  expect(schema.isValidSync({ b: null }, { strict: true })).toBe(true);
  expect(submit(schema, { b: null })).toEqual({ value: { b: null } });
});

test('a blank item is kept where the document allows it', () => {
  const listOf = (items: object) =>
    fromJsonSchema(all({ args: { type: 'array', items } }) as unknown);
  const loaded = { args: ['-m', ''] };
  for (const items of [text, { type: ['string', 'null'] }, { enum: ['', '-m'] }, {}]) {
    expect(submit(listOf(items), loaded)).toEqual({ value: loaded });
  }
  const required = { 'args[1]': 'Args 2 is a required field' };
  expect(submit(listOf({ ...text, minLength: 1 }), loaded)).toEqual(required);
  expect(submit(listOf(text), { args: ['-m', undefined] })).toEqual(required);
});

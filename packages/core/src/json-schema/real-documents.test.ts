import { expect, test } from 'vitest';
import { type AnySchema, describeField } from '@fieldwise/core';
import { fromGraphQL } from '@fieldwise/core/graphql';
import { fromJsonSchema, toJsonSchema } from '@fieldwise/core/json-schema';
import { de } from '@fieldwise/core/locales';

const read = (document: unknown) => fromJsonSchema(document) as AnySchema;
const text = { type: 'string' };

test('a default does not make the output fit two branches of a oneOf', () => {
  const source = read({
    properties: { path: { ...text, default: '.' }, url: text },
    oneOf: [{ required: ['path'] }, { required: ['url'] }],
  });
  for (const options of [{}, { mode: 'form' as const }]) {
    expect(source.validateSync({ url: 'a' }, options)).toEqual({ url: 'a' });
    expect(source.validateSync({}, options)).toEqual({ path: '.' });
  }
});

test('const is read in draft-04', () => {
  const $schema = 'http://json-schema.org/draft-04/schema#';
  const level = read({ $schema, oneOf: [{ const: 1 }, { const: 2 }] });
  expect([1, 2, 3].filter((value) => level.isValidSync(value))).toEqual([1, 2]);
});

test('the replacement character is refused only where it could change a verdict', () => {
  expect(read('{ "type": "string", "description": "caf\uFFFD" }').type).toBe('string');
  expect(() => read('{ "enum": ["caf\uFFFD"] }')).toThrow('wrong encoding');
  expect(() => read('{ "properties": { "caf\uFFFD": {} } }')).toThrow('wrong encoding');
  expect(fromGraphQL('input A { "caf\uFFFD" a: String }', 'A').type).toBe('object');
  expect(() => fromGraphQL('input A { a: String = "caf\uFFFD" }', 'A')).toThrow('wrong encoding');
});

test('a url is what a browser takes', () => {
  const url = read({ ...text, format: 'url' });
  expect(url.isValidSync('https://example.com/?q={term}')).toBe(true);
  expect(url.isValidSync('example')).toBe(false);
});

test('a whole OpenAPI document is refused, with a call that works', () => {
  const api = { openapi: '3.1.0', components: { schemas: { Pet: { required: ['name'] } } } };
  const $ref = 'api#/components/schemas/Pet';
  expect(() => read(api)).toThrow(`fromJsonSchema({ $ref: '${$ref}' }, { documents: { api } })`);
  expect(fromJsonSchema({ $ref }, { documents: { api } }).isValidSync({})).toBe(false);
});

test("what a form needs is said in a builder's terms, and is exported again", () => {
  const levels = [
    { const: 1, title: 'Low' },
    { const: 2, title: 'High' },
  ];
  const properties = {
    id: { ...text, readOnly: true },
    pin: { ...text, title: 'PIN', format: 'password', examples: ['1234'] },
    scan: { ...text, format: 'binary' },
    level: { type: 'number', oneOf: levels },
  };
  const schema = read({ type: 'object', properties });
  expect(describeField(schema, 'id', {}).readOnly).toBe(true);
  expect(describeField(schema, 'pin', {}).meta?.field).toEqual({
    type: 'password',
    placeholder: '1234',
  });
  expect(toJsonSchema(schema).properties).toEqual(properties);
});

test("a document's own rules speak the language of a pack", () => {
  const code = read({ properties: { code: { ...text, pattern: '^a' } } });
  const result = code.safeValidateSync({ code: 'b' }, { mode: 'form', messages: de });
  const wanted = String(de.document?.pattern).replace('${path}', 'Code');
  expect(result).toMatchObject({ errors: { code: wanted } });
});

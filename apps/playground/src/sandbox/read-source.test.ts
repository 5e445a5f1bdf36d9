import { describe, expect, test } from 'vitest';
import { starters } from '../editor/starters.ts';
import { exportSource, readSource } from './read-source.ts';

const IMPORT = "import { lazy, object, string } from '@fieldwise/core';";
const keysOf = (text: string, type?: string) =>
  Object.keys(JSON.parse(exportSource(readSource(text, type)).json).properties);

function mistakeIn(...lines: string[]) {
  try {
    readSource(lines.join('\n'));
  } catch (error: any) {
    return `${error.line}: ${error.message}`;
  }
  return 'none';
}

test.each(Object.entries(starters))('the %s starter makes a schema', (_, text) => {
  expect(readSource(text).schema.type).toBe('object');
});

test.each([
  "import * as yup from 'yup';\nexport const a = yup.object({ name: yup.string() });",
  "import yup from 'yup';\nexport default yup.object({ name: yup.string() });",
  `${IMPORT}\ntype Name = string;\nenum E { A }\nexport default object({ name: string<Name>() });`,
  '\uFEFF\n { "properties": { "name": {} }, "type": "object" }',
  '# import "./other.graphql"\n"""\nA user\n"""\ninput User { name: String }',
])('the language is told from the text: %j', (text) => {
  expect(keysOf(text)).toEqual(['name']);
});

test.each([
  'const schema = yup.object({ name: yup.string() })',
  'Yup.object().shape({\n  name: Yup.string(),\n}); // the end',
  'const name = string()\nobject({ name })',
  'interface User { name: string }\nconst user: ObjectSchema<User> = object({ name: string() });',
  "const yup = require('yup');\nmodule.exports = yup.object({ name: yup.string() });\nconst n = yup.number();",
  'export const user = object({ name: string() });\nconst other = object({ age: number() });',
])('a snippet needs no import and no export: %j', (text) => {
  expect(keysOf(text)).toEqual(['name']);
});

test("a field named like one of GraphQL's keywords does not make code GraphQL", () => {
  expect(keysOf('object({\ntype: string(),\ninput : string() })')).toEqual(['type', 'input']);
});

describe('a mistake has its line and its cause', () => {
  test.each([
    [['', 'export default object({ a: string() ;'], /^3: Unexpected token/],
    [['', 'export default object({', 'a: strng() });'], /^4: strng is not defined/],
    [['export default object({', 'a: string().requird() });'], /^3: .*requird is not a function/],
    [['export default object({', 'age: string });'], /^3: The field "age" is not a schema/],
    [['export default object({ a: lazy(() => {', 'throw Error("no") }) });'], /^3: no/],
    [['import { z } from "zod";', 'export default z;'], /^2: Only @fieldwise\/core/],
    [['', 'for (let i = 0; i < 9; ) for (;;);'], /^3: This loop ran for over a second/],
    [['const schema = {};'], /Write a schema/],
    [['export default string();'], /needs an object or a list/],
  ])('in code: %j', (lines, expected) => {
    expect(mistakeIn(IMPORT, ...lines)).toMatch(expected);
  });

  test('in JSON, and in what it says', () => {
    expect(mistakeIn('{', '"a": 1', '"b": 2 }')).toBe('3: This is not valid JSON: comma expected.');
    expect(mistakeIn('{ "properties": {', '"a/b": {', '"minimum": "x" } } }')).toMatch(
      /^3: "minimum"/,
    );
  });

  test('in GraphQL, and in what it says', () => {
    expect(mistakeIn('input A {', 'name String', '}')).toMatch(/^2: Syntax Error/);
    expect(mistakeIn('input A {', '', 'name: Strng', '}')).toMatch(/^3: .*Strng/);
  });
});

test('text past the limit is refused', () => {
  expect(mistakeIn(' '.repeat(200_001))).toMatch(/longer than 200,000 characters/);
});

test('GraphQL shows the input that no other holds, unless another is picked', () => {
  const sdl = 'scalar Url\ninput Address { city: String }\ninput User { home: Address, site: Url }';
  expect(readSource(sdl)).toMatchObject({ type: 'User', types: ['User', 'Address'] });
  expect(keysOf(sdl, 'Address')).toEqual(['city']);
});

test.each([
  (schemas: object) => ({ $defs: schemas }),
  (schemas: object) => ({ definitions: schemas }),
  (schemas: object) => ({ openapi: '3.0.3', components: { schemas } }),
])('a document with no fields of its own offers its definitions (%#)', (wrap) => {
  const holding = (key: string) => ({ type: 'object', properties: { [key]: { type: 'string' } } });
  const text = JSON.stringify(
    wrap({ Id: { type: 'string' }, A: holding('a'), 'B/c d': holding('b') }),
  );
  expect(readSource(text)).toMatchObject({ type: 'A', types: ['A', 'B/c d'] });
  expect(keysOf(text, 'B/c d')).toEqual(['b']);
});

test.each([
  ['{ "name": "Ann" }', /describes no fields/],
  ['{ "data": { "__schema": {} } }', /introspection result/],
  ['type: object', /YAML/],
  ['```json\n{}\n```', /Markdown/],
])('text that only looks like a schema is named for what it is: %j', (text, expected) => {
  expect(mistakeIn(text)).toMatch(expected);
});

test('the export names a rule that it leaves out', () => {
  const { json, omitted } = exportSource(readSource(starters.TypeScript));
  expect(JSON.parse(json).required).toContain('team');
  expect(omitted).toContain('"team"');
  expect(omitted).not.toContain('unrepresentable');
});

test('an OpenAPI document in YAML offers its schemas and its request bodies', () => {
  const text = `---
# A shop
${starters.OpenAPI}paths:
  /pets/{id}:
    put:
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { name: { type: string } } }
`;
  expect(readSource(text)).toMatchObject({
    type: 'Order',
    types: ['Order', 'Cat', 'Dog', 'PUT /pets/{id}'],
  });
  expect(keysOf(text, 'Cat')).toEqual(['kind', 'indoors']);
  expect(keysOf(text, 'PUT /pets/{id}')).toEqual(['name']);
});

test('a mistake in an OpenAPI document has its line', () => {
  expect(mistakeIn(starters.OpenAPI.replace('type: integer', 'type: whole'))).toMatch(
    /^9\b.*"whole"/,
  );
  expect(mistakeIn('openapi: 3.1.0\ninfo: a: b')).toMatch(/^2\b.*not valid YAML/);
  expect(mistakeIn('openapi: 3.1.0\npaths: {}')).toMatch(/no schema with fields/);
});

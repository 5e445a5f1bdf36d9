import { expect, test } from 'vitest';
import { fromJsonSchema, JsonSchemaError } from '@fieldwise/core/json-schema';

function refusal(document: unknown, documents?: Record<string, unknown>) {
  try {
    fromJsonSchema(document, { documents });
  } catch (error) {
    expect(error).toBeInstanceOf(JsonSchemaError);
    return error as JsonSchemaError;
  }
  throw new Error('The document was imported');
}

/** Definitions `0` to `count`, each made from a reference to the next. */
function chain(
  count: number,
  link: (next: object) => object,
  last: object = { type: 'string' },
): unknown {
  const links = Array.from({ length: count }, (_, at) => link({ $ref: `#/$defs/${at + 1}` }));
  return { $ref: '#/$defs/0', $defs: { ...[...links, last] } };
}

test.each<[unknown, string, string]>([
  [{ properties: { 'a/b': { $ref: '#/$defs/no' } } }, '$ref', '#/properties/a~1b/$ref'],
  [{ $ref: '#/constructor' }, '$ref', '#/$ref'],
  [{ $ref: '#nowhere' }, '$ref', '#/$ref'],
  [{ $ref: '#/title', title: 'a' }, '$ref', '#/$ref'],
  [{ items: { $ref: 'https://example.com/a' } }, '$ref', '#/items/$ref'],
  [{ items: { pattern: '(' } }, 'pattern', '#/items/pattern'],
  [{ patternProperties: { '[': {} } }, 'patternProperties', '#/patternProperties/['],
  [{ anyOf: [{ minimum: '1' }] }, 'minimum', '#/anyOf/0/minimum'],
  [{ minLength: -1 }, 'minLength', '#/minLength'],
  [{ multipleOf: 0 }, 'multipleOf', '#/multipleOf'],
  [{ type: 'text' }, 'type', '#/type'],
  [{ oneOf: [] }, 'oneOf', '#/oneOf'],
  [{ properties: { a: 'string' } }, 'properties', '#/properties/a'],
  [{ properties: { a: { required: true } } }, 'required', '#/properties/a/required'],
  [{ required: ['a', 1] }, 'required', '#/required/1'],
  [{ $schema: 'http://json-schema.org/draft-03/schema#' }, '$schema', '#/$schema'],
  [{ $schema: 'http://json-schema.org/draft-04/schema#', not: { id: 7 } }, 'id', '#/not/id'],
  [{ not: { $id: 7 } }, '$id', '#/not/$id'],
  [{ $defs: [] }, '$defs', '#/$defs'],
  [{ $recursiveAnchor: 'true' }, '$recursiveAnchor', '#/$recursiveAnchor'],
  [{ $ref: '#' }, '$ref', '#'],
  [
    { $ref: '#/$defs/a', $defs: { a: { anyOf: [true, { $ref: '#' }] } } },
    '$ref',
    '#/$defs/a/anyOf/1',
  ],
])('%j is refused for %s at %s', (document, keyword, pointer) => {
  expect(refusal(document)).toMatchObject({
    keyword,
    pointer,
    message: expect.stringContaining(`"${keyword}" at ${pointer} `),
  });
});

test.each([undefined, null, 1, [], '', '{"a":'])('%j is not a document', (document) => {
  expect(refusal(document).pointer).toBe('#');
});

test('text is parsed as JSON, with or without a byte-order mark', () => {
  for (const start of ['', '\uFEFF']) {
    expect(fromJsonSchema(`${start}{"type":"number"}`).cast('1')).toBe(1);
  }
});

test('a file that was not awaited, not decoded or wrongly decoded is named as the cause', () => {
  expect(refusal(Promise.resolve({})).message).toContain('Promise');
  expect(refusal(Buffer.from('{}')).message).toContain('Uint8Array');
  expect(refusal(Buffer.from('{}', 'utf16le').toString()).message).toContain('UTF-16');
  const latin = Buffer.from('{\n"const": "café"}', 'latin1').toString();
  expect(refusal(latin).message).toMatch(/Line 2 .*wrong encoding/);
  expect(fromJsonSchema('{"pattern":"^[ -\uFFFD]$"}').isValidSync('é')).toBe(true);
  expect(refusal('{\n"type": "string",\n}').message).toContain('line 3');
});

test('another document is an error only once a reference reaches it', () => {
  const documents = {
    bad: { type: 1 },
    text: '{',
    old: { $schema: 1 },
    good: { $defs: { a: { $id: 'inner' } } },
  };
  expect(fromJsonSchema({ $ref: 'inner' }, { documents }).isValidSync(1)).toBe(true);
  expect(refusal({ $ref: 'bad' }, documents).pointer).toBe('bad#/type');
  expect(refusal({ $ref: 'text' }, documents).message).toContain('text# is not JSON');
});

test('a vocabulary that is required and unknown is refused', () => {
  const meta = { $vocabulary: { 'https://example.com/vocab': true } };
  expect(refusal({ $schema: 'meta' }, { meta }).message).toContain('https://example.com/vocab');
});

test('nesting past the limit is refused', () => {
  const nest = (depth: number, wrap: (inner: object) => object) =>
    Array.from({ length: depth }).reduce<object>(wrap, {});
  expect(fromJsonSchema(nest(200, (items) => ({ items }))).isValidSync([[]])).toBe(true);
  expect(refusal(nest(20_000, (items) => ({ items }))).message).toContain('more than 200');
  expect(refusal({ const: nest(20_000, (inner) => [inner]) }).message).toContain('more than 200');
  expect(refusal(chain(20_000, (next) => next)).message).toContain('more than 200');
});

test('a pattern that the engine could not run is refused at import', () => {
  const groups = (depth: number) => `${'(?:a|'.repeat(depth)}[(]\\(${')'.repeat(depth)}`;
  expect(fromJsonSchema({ pattern: groups(100) }).isValidSync('((')).toBe(true);
  expect(refusal({ pattern: groups(20_000) }).message).toContain('more than 100');
  expect(refusal({ pattern: 'a?'.repeat(100_000) }).message).toMatch(/^"pattern" at .{1,200}$/);
});

test.each(['allOf', 'anyOf', 'oneOf'])('a reference shared in %s is followed once', (keyword) => {
  let calls = 0;
  const document = chain(60, (next) => ({ [keyword]: [next, { ...next }] }), { format: 'counted' });
  const schema = fromJsonSchema(document, { formats: { counted: () => ++calls > 0 } });
  expect(schema.isValidSync('a', { strict: true })).toBe(keyword !== 'oneOf');
  expect(calls).toBeLessThan(200);
});

test('a reference shared by the branches of an object is judged once', () => {
  let calls = 0;
  let level = 0;
  const document = chain(
    40,
    (next) => ({
      anyOf: [
        { ...next, required: [`a${level}`] },
        { ...next, properties: { [`b${level++}`]: true } },
      ],
    }),
    { type: 'object', properties: { x: { format: 'counted' } } },
  );
  const schema = fromJsonSchema(document, {
    formats: { counted: (text) => ++calls > 0 && text === 'x' },
  });
  expect(['x', 'y'].map((x) => schema.isValidSync({ x }, { strict: true }))).toEqual([true, false]);
  expect(calls).toBeLessThan(400);
});

test('a reference shared by properties is built once, however long the chain', () => {
  const schema = fromJsonSchema(
    chain(5000, (next) => ({ type: 'object', properties: { a: next, b: { ...next } } })),
  );
  expect(schema.isValidSync({ a: { b: {} } })).toBe(true);
  expect(schema.isValidSync({ a: { b: 1 } })).toBe(false);
  expect(schema.describe()).toMatchObject({ fields: { a: { type: 'lazy' } } });
});

test.each([{}, { strict: true }, { mode: 'form' as const }])(
  'recursive alternatives do not multiply the work, with %j',
  (options) => {
    let calls = 0;
    const branch = (key: string) => ({
      type: 'object',
      properties: { next: { $ref: '#' }, [key]: { type: 'string', format: 'counted' } },
      required: [key],
    });
    const schema = fromJsonSchema(
      { oneOf: [branch('a'), branch('b')] },
      { formats: { counted: () => ++calls > 0 } },
    );
    const data = Array.from({ length: 25 }).reduce<object>((next) => ({ b: 'x', next }), { b: 1 });
    expect(schema.isValidSync(data, options)).toBe(!('strict' in options));
    expect(calls).toBeLessThan(25 * 30);
  },
);

test.each([{}, { strict: true }, { mode: 'form' as const }])(
  'data that is too deep for its alternatives gets an issue, with %j',
  (options) => {
    const branch = (key: string) => ({
      properties: { next: { $ref: '#' } },
      patternProperties: { [`^(${key}|other)$`]: { pattern: '^(x|y)$' } },
      required: [key],
    });
    const schema = fromJsonSchema({ type: 'object', oneOf: [branch('a'), branch('b')] });
    const data = Array.from({ length: 600 }).reduce<object>((next) => ({ b: 'x', next }), {});
    expect(schema.safeValidateSync(data, options)).toMatchObject({ issues: [{ type: 'depth' }] });
  },
);

test('a document whose references are already objects may hold itself, and cyclic data ends', () => {
  const document: any = { anyOf: [{ required: ['a'] }, { required: ['next'] }], properties: {} };
  document.properties.next = document;
  const schema = fromJsonSchema(document);
  expect(schema.isValidSync({ next: { a: 1 } })).toBe(true);
  expect(schema.isValidSync({ next: {} })).toBe(false);
  const data: any = {};
  data.next = data;
  expect(schema.safeValidateSync(data)).toMatchObject({ issues: [{ type: 'depth' }] });
});

test('a later change to the document does not change the schema', () => {
  const document = { enum: [[1]] };
  const schema = fromJsonSchema(document);
  document.enum[0]!.push(2);
  expect(schema.isValidSync([1])).toBe(true);
});

test('a bad option is refused by name', () => {
  expect(() => fromJsonSchema({}, { draft: '7' as never })).toThrow(
    '"draft" must be one of draft-04',
  );
  expect(() => fromJsonSchema({}, { formats: { zip: '\\d' as never } })).toThrow(
    '"zip" in the option "formats"',
  );
  expect(() => fromJsonSchema({}, { messages: { a: 'No' as never } })).toThrow(
    '"a" in the option "messages"',
  );
});

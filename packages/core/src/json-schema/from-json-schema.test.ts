import { expect, test } from 'vitest';
import { fromJsonSchema, type FromJsonSchemaOptions } from '@fieldwise/core/json-schema';

const DRAFT_04 = 'http://json-schema.org/draft-04/schema#';
const DRAFT_06 = 'http://json-schema.org/draft-06/schema#';
const DRAFT_2019 = 'https://json-schema.org/draft/2019-09/schema';

const tree = {
  $id: 'https://example.com/tree',
  $schema: DRAFT_2019,
  $recursiveAnchor: true,
  properties: { kids: { items: { $recursiveRef: '#' } } },
};

test.each<[string, unknown, unknown[], unknown[], FromJsonSchemaOptions?]>([
  [
    'an exclusive limit is a flag in draft-04',
    { $schema: DRAFT_04, minimum: 1, exclusiveMinimum: true, maximum: 2, exclusiveMaximum: false },
    [2],
    [1, 3],
  ],
  [
    'draft-04 names a schema with id',
    {
      id: 'http://a.example/x/',
      items: [{ $ref: 'n.json' }, { $ref: '#s' }],
      definitions: { n: { id: 'n.json', type: 'number' }, s: { id: '#s', type: 'string' } },
    },
    [[1, 'a']],
    [['a'], [1, 1]],
    { draft: 'draft-04' },
  ],
  [
    'a draft ignores later keywords',
    { $schema: DRAFT_06, if: true, then: false, dependentRequired: { a: ['b'] } },
    [{ a: 1 }],
    [],
  ],
  [
    'draft-04 ignores $id and $defs, whatever they hold',
    { $schema: DRAFT_04, $id: 7, $defs: [], type: 'string' },
    ['a'],
    [1],
  ],
  [
    '$schema wins over the option',
    { $schema: DRAFT_06, const: 1 },
    [1],
    [2],
    { draft: 'draft-04' },
  ],
  [
    'a $ref hides its siblings before 2019-09',
    { $schema: DRAFT_06, $ref: '#/definitions/a', maximum: 1, definitions: { a: { minimum: 0 } } },
    [5],
    [-1],
  ],
  [
    'a $ref has siblings from 2019-09 on',
    { $schema: DRAFT_2019, $ref: '#/$defs/a', maximum: 1, $defs: { a: { minimum: 0 } } },
    [1],
    [-1, 5],
  ],
  [
    '$recursiveRef goes to the outermost anchor',
    { $schema: DRAFT_2019, $recursiveAnchor: true, $ref: tree.$id, unevaluatedProperties: false },
    [{ kids: [{ kids: [] }] }],
    [{ kids: [{ kdis: [] }] }],
    { documents: { [tree.$id]: tree } },
  ],
  [
    '$recursiveRef stays in a document that has no anchor of its own',
    { $schema: DRAFT_2019, $recursiveAnchor: true, $ref: tree.$id, required: ['name'] },
    [{ name: 'a', kids: [{}] }],
    [{ kids: [] }],
    { documents: { [tree.$id]: { ...tree, $recursiveAnchor: false } } },
  ],
  [
    'two extensions of one recursive document each recurse into themselves',
    {
      $schema: DRAFT_2019,
      properties: {
        staff: { $id: 'staff', $recursiveAnchor: true, $ref: tree.$id, required: ['name'] },
        parts: { $id: 'parts', $recursiveAnchor: true, $ref: tree.$id, required: ['sku'] },
      },
    },
    [{ staff: { name: 'a', kids: [{ name: 'b' }] }, parts: { sku: 1, kids: [{ sku: 2 }] } }],
    [{ staff: { name: 'a', kids: [{ sku: 2 }] } }, { parts: { sku: 1, kids: [{ name: 'b' }] } }],
    { documents: { [tree.$id]: tree } },
  ],
  [
    'a bundled document is read in its own draft',
    {
      $schema: DRAFT_2019,
      $ref: 'old.json',
      $defs: {
        old: {
          $schema: DRAFT_04,
          $id: 'old.json',
          items: { $ref: '#count', maximum: 1 },
          definitions: { count: { id: '#count', type: 'integer' } },
        },
      },
    },
    [[5]],
    [['a']],
  ],
  [
    'contains evaluates no item in 2019-09',
    { $schema: DRAFT_2019, items: [true], contains: { const: 1 }, unevaluatedItems: false },
    [[1]],
    [[1, 1]],
  ],
  [
    'older spellings are read when no draft is named',
    { items: [{ type: 'string' }], additionalItems: false, dependencies: { a: ['b'] } },
    [['a']],
    [[1], ['a', 1], { a: 1 }],
  ],
  [
    'a type that cannot pass an if has only the else',
    { if: { const: {} }, else: { type: 'null' } },
    [{}, null],
    [[], 1, { a: 1 }],
  ],
  ['nullable adds null to a type', { type: 'string', nullable: true }, [null, 'a'], [1]],
  [
    'nullable adds null to a reference',
    {
      nullable: true,
      allOf: [{ $ref: '#/components/schemas/A' }],
      components: { schemas: { A: { type: 'string' } } },
    },
    [null, 'a'],
    [1],
  ],
  [
    'nullable does not add null to an enum',
    { type: 'string', nullable: true, enum: ['a'] },
    ['a'],
    [null],
  ],
  [
    'documents may have relative names',
    { $ref: './defs/a.json' },
    [1],
    ['a'],
    { documents: { 'defs/a.json': { $ref: '../b.json' }, 'b.json': '{"type":"number"}' } },
  ],
  ['multipleOf counts in decimal', { multipleOf: 0.01 }, [19.99, 1e21], [0.001]],
  ['a pattern may use the old syntax', { pattern: '^\\_\\-$' }, ['_-'], ['a']],
  [
    'formats are checked by default',
    { format: 'uuid' },
    ['2eb8aa08-aa98-f1ea-b4aa-73b441d16380', 1],
    ['', 'a'],
  ],
  ['formats can be turned off', { format: 'email' }, ['a'], [], { formats: false }],
  [
    'a map adds formats to the built-in ones',
    {
      prefixItems: [
        { format: 'zip' },
        { format: 'even' },
        { format: 'email' },
        { format: 'date' },
        { format: 'other' },
      ],
    },
    [['12345', 'ab', 'a@b.co', 'x', 'x']],
    [['1'], ['12345', 'a'], ['12345', 'ab', 'a']],
    { formats: { zip: /^\d{5}$/g, even: (text) => text.length % 2 === 0, date: false } },
  ],
])('%s', (_name, document, good, bad, options) => {
  const schema = fromJsonSchema(document, options);
  expect([...good, ...bad].map((value) => schema.isValidSync(value, { strict: true }))).toEqual([
    ...good.map(() => true),
    ...bad.map(() => false),
  ]);
});

test('messages go by path and keyword, also where two paths share a definition', () => {
  const zip = { $ref: '#/$defs/zip' };
  const schema = fromJsonSchema(
    {
      type: 'object',
      properties: {
        home: zip,
        work: zip,
        lines: {
          type: 'array',
          maxItems: 0,
          items: { properties: { count: { minimum: 1 } }, required: ['sku'] },
        },
      },
      required: ['name'],
      anyOf: [{ required: ['name'] }, { required: ['nick'] }],
      $defs: { zip: { type: 'string', pattern: '^\\d+$' } },
    },
    {
      messages: {
        '**': { required: 'Needed', pattern: 'Wrong' },
        '': { anyOf: 'Name or nick' },
        home: { pattern: 'Digits' },
        lines: { maxItems: 'Full' },
        'lines[].count': { minimum: 'At least ${min}' },
        'lines.sku': { required: 'Which?' },
      },
    },
  );
  expect(schema.safeValidateSync({ home: 'a', work: 'a', lines: [{ count: 0 }] })).toHaveProperty(
    'errors',
    {
      '': 'Name or nick',
      home: 'Digits',
      work: 'Wrong',
      name: 'Needed',
      lines: 'Full',
      'lines[0].count': 'At least 1',
      'lines[0].sku': 'Which?',
    },
  );
});

test('a default fills in, unless the document itself would refuse it', () => {
  const schema = fromJsonSchema({
    type: 'object',
    properties: {
      size: { type: 'integer', default: 0 },
      name: { type: 'string', default: null },
      page: { type: 'object', default: {}, properties: { at: { default: 1 } }, required: ['at'] },
    },
  });
  expect(schema.validateSync({})).toStrictEqual({ size: 0, page: { at: 1 } });
  expect(schema.validateSync({}, { strict: true })).toStrictEqual({});
});

test('a key that is not allowed is refused, or dropped with stripUnknown', () => {
  const schema = fromJsonSchema({
    type: 'object',
    properties: { a: true },
    additionalProperties: false,
  });
  expect(() => schema.validateSync({ a: 1, b: 2 })).toThrow('unknown properties: b');
  expect(schema.validateSync({ a: 1, b: 2 }, { stripUnknown: true })).toEqual({ a: 1 });
});

test("a schema that names OpenAPI 3.1's dialect is read as 2020-12", () => {
  const pair = fromJsonSchema({
    $schema: 'https://spec.openapis.org/oas/3.1/dialect/base',
    prefixItems: [{ type: 'number' }],
  });
  expect(pair.isValidSync([1], { strict: true })).toBe(true);
  expect(pair.isValidSync(['1'], { strict: true })).toBe(false);
});

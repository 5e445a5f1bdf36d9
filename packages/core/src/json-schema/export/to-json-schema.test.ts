import {
  array,
  boolean,
  date,
  lazy,
  mixed,
  number,
  object,
  record,
  ref,
  string,
  tuple,
  union,
} from '@fieldwise/core';
import { fromGraphQL } from '@fieldwise/core/graphql';
import { fromJsonSchema, JsonSchemaExportError, toJsonSchema } from '@fieldwise/core/json-schema';
import { describe, expect, test } from 'vitest';
import { ajvFor, TARGETS } from '../../../test/ajv';

function exported(schema, options?) {
  const { $schema: _draft, ...document } = toJsonSchema(schema, options);
  return document;
}

/** Checks Ajv, in each target, and a strict run against the same verdicts. */
function expectVerdicts(schema, good: unknown[], bad: unknown[]) {
  const judges = TARGETS.map((target) => ajvFor(toJsonSchema(schema, { target }), target));
  for (const judge of [(value) => schema.isValidSync(value, { strict: true }), ...judges]) {
    expect(good.filter((value) => !judge(value))).toEqual([]);
    expect(bad.filter((value) => judge(value))).toEqual([]);
  }
}

describe('keywords', () => {
  test('an object keeps its labels, defaults, presence and tests', () => {
    const schema = object({
      name: string().required().max(9).label('Name').meta({ description: 'In full' }),
      email: string().email().nullable(),
      age: number().integer().positive().default(18),
      role: string().oneOf(['a', 'b']).nullable(),
      born: date().min('2000-01-01T00:00:00Z').default(new Date(1e12)),
      terms: boolean().defined().isTrue(),
      tags: array(string().required()).distinct().ensure(),
      scores: record(number()),
      copy: ref('name'),
    }).noUnknown();
    expect(toJsonSchema(schema)).toStrictEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'object',
      properties: {
        name: { type: 'string', minLength: 1, maxLength: 9, title: 'Name', description: 'In full' },
        email: { type: ['string', 'null'], format: 'email' },
        age: { type: 'integer', exclusiveMinimum: 0, default: 18 },
        role: { type: ['string', 'null'], enum: ['a', 'b', null] },
        born: {
          type: 'string',
          format: 'date-time',
          formatMinimum: '2000-01-01T00:00:00.000Z',
          default: '2001-09-09T01:46:40.000Z',
        },
        terms: { type: 'boolean', enum: [true] },
        tags: {
          type: 'array',
          items: { type: 'string', minLength: 1 },
          uniqueItems: true,
          default: [],
        },
        scores: { type: 'object', additionalProperties: { type: 'number' } },
        copy: {},
      },
      required: ['name', 'terms'],
      additionalProperties: false,
    });
  });

  test('each target has its own words', () => {
    const pair = tuple([number().moreThan(0).nullable(), number().moreThan(0).nullable()]);
    const item = { type: ['number', 'null'], exclusiveMinimum: 0 };
    const list = { type: 'array', minItems: 2, maxItems: 2 };
    expect(exported(pair)).toEqual({ ...list, prefixItems: [item, item] });
    expect(toJsonSchema(pair, { target: 'draft-07' })).toStrictEqual({
      $schema: 'http://json-schema.org/draft-07/schema#',
      ...list,
      items: [item, item],
    });
    expect(toJsonSchema(pair, { target: 'openapi-3.0' })).toStrictEqual({
      ...list,
      items: { type: 'number', nullable: true, minimum: 0, exclusiveMinimum: true },
    });
  });

  test("datetime's options hold", () => {
    expectVerdicts(
      string().datetime({ precision: 2 }),
      ['2020-01-01T10:00:00.25Z'],
      ['2020-01-01T10:00:00Z', '2020-01-01T10:00:00.25+01:00'],
    );
    expectVerdicts(
      string().datetime({ allowOffset: true, precision: 0 }),
      ['2020-01-01T10:00:00+01:00'],
      ['2020-01-01T10:00:00.1Z', 'soon'],
    );
  });

  test('meta.jsonSchema is laid over the keywords, and is not shared with the result', () => {
    const jsonSchema = { title: 'Mine', examples: [['a']], 'x-unit': 'kg' };
    const document = exported(array().label('List').meta({ jsonSchema }));
    expect(document).toEqual({ type: 'array', ...jsonSchema });
    document.examples[0].push('b');
    expect(jsonSchema.examples).toEqual([['a']]);
  });

  test('a default that changes is left out', () => {
    let count = 0;
    expect(exported(number().default(() => count++))).toEqual({ type: 'number' });
    expect(exported(date().default(() => new Date()))).not.toHaveProperty('default');
  });

  test('fields may be named like keywords or like members of Object', () => {
    const keys = ['type', 'properties', '$ref', 'const', '__proto__', 'constructor'];
    const schema = object(Object.fromEntries(keys.map((key) => [key, number()])));
    for (const target of TARGETS) {
      expect(Object.entries(exported(schema, { target }).properties)).toEqual(
        keys.map((key) => [key, { type: 'number' }]),
      );
    }
  });

  test('an imported document keeps what takes anything, nothing or only null', () => {
    const properties = { any: true, none: false, empty: { type: 'null' } };
    const schema = fromJsonSchema({ type: 'object', properties });
    expectVerdicts(
      schema,
      [{ any: [1], empty: null }],
      [{ none: 1 }, { none: null }, { empty: 0 }],
    );
  });

  test('a schema from GraphQL keeps its rules', () => {
    const sdl = `input Pick @oneOf { a: Int, t: T }
      input T { n: Int! = 1, s: String! @constraint(startsWith: "a.", notContains: "z"), f: Float @constraint(multipleOf: 2), p: Pick }`;
    const s = 'a.';
    expectVerdicts(
      fromGraphQL(sdl, 'T'),
      [{ s }, { s, f: 4, p: null }, { s, p: { t: { s, p: { a: 1 } } } }],
      [
        {},
        { s: 'ab' },
        { s: 'a.z' },
        { s, n: 2 ** 31 },
        { s, f: 1 },
        { s, p: {} },
        { s, p: { t: {} } },
      ],
    );
  });
});

describe('conditions', () => {
  test('a literal `is` becomes if, then and else, shared by the fields that read it', () => {
    const business = (then, otherwise?) => ({ is: 'business', then, otherwise });
    const schema = object({
      kind: string(),
      company: string()
        .max(9)
        .when(
          'kind',
          business((s) => s.required()),
        ),
      seats: number().when(
        'kind',
        business(
          (s) => s.min(5),
          (s) => s.max(1),
        ),
      ),
    });
    expect(exported(schema)).toEqual({
      type: 'object',
      properties: {
        kind: { type: 'string' },
        company: { type: 'string', maxLength: 9 },
        seats: { type: 'number' },
      },
      if: { properties: { kind: { const: 'business' } }, required: ['kind'] },
      then: {
        properties: {
          company: { type: 'string', minLength: 1 },
          seats: { type: 'number', minimum: 5 },
        },
        required: ['company'],
      },
      else: { properties: { seats: { type: 'number', maximum: 1 } } },
    });
  });

  test('a condition may read into an object, and from the root', () => {
    const needed = { is: true, then: (s) => s.required() };
    const schema = object({
      settings: object({ strict: boolean() }),
      rows: array(
        object({ on: boolean(), note: string().when(['/settings.strict', 'on'], needed) }),
      ),
    });
    const settings = { strict: true };
    expectVerdicts(
      schema,
      [{ rows: [{ on: true }] }, { settings, rows: [{}, { on: true, note: 'a' }] }],
      [{ settings, rows: [{}, { on: true }] }],
    );
  });

  test('value and context resolve the other conditions and the lazies', () => {
    const schema = object({
      age: number(),
      guardian: string().when('age', { is: (age) => age < 18, then: (s) => s.required() }),
      rows: array(lazy((row) => (typeof row === 'string' ? string() : number()))),
      code: string()
        .max(ref('$max'))
        .when('$admin', ([admin], s) => (admin ? s : s.min(2))),
    });
    expect(exported(schema, { value: { age: 9, rows: ['a'] }, context: { max: 4 } })).toMatchObject(
      {
        required: ['guardian'],
        properties: { rows: { items: { type: 'string' } }, code: { minLength: 2, maxLength: 4 } },
      },
    );
    expect(exported(schema, { value: { age: 30 }, context: {} })).not.toHaveProperty('required');
  });
});

describe('recursion', () => {
  test('an imported document of several types comes back', () => {
    const schema = fromJsonSchema({
      type: ['integer', 'array'],
      multipleOf: 2,
      items: { $ref: '#' },
    });
    expectVerdicts(schema, [2, [[4], 6]], [1, 'a', null, [[3]]]);
  });

  test('a schema that holds itself refers to the root', () => {
    const tree = object({ children: array(lazy(() => tree)) });
    expect(exported(tree)).toEqual({
      type: 'object',
      properties: { children: { type: 'array', items: { $ref: '#' } } },
    });
  });

  test('a recursion below the root gets a name, however its lazy is written', () => {
    const derived = object({
      n: number().required(),
      next: lazy(() => derived.default(undefined)),
    });
    const made = () => object({ n: number().required(), next: lazy(made) });
    for (const chain of [derived, made()]) {
      const schema = object({ chain });
      expect(Object.keys(exported(schema).$defs)).toEqual(['next']);
      expectVerdicts(
        schema,
        [{ chain: { n: 1, next: { n: 2, next: { n: 3 } } } }],
        [{ chain: { n: 1, next: { n: 2, next: {} } } }],
      );
    }
  });

  test('a union may hold itself', () => {
    const json = union([string(), array(lazy(() => json)), record(lazy(() => json))]).nullable();
    expectVerdicts(json, [null, ['a', { b: [null] }]], [1, [{ b: [1] }]]);
  });

  test('a lazy that reads its value ends where the value does', () => {
    const node = lazy((value) => (typeof value === 'string' ? string() : object({ next: node })));
    expect(
      ajvFor(toJsonSchema(node, { value: { next: {} } }))({
        next: { next: { next: { next: 1 } } },
      }),
    ).toBe(false);
  });

  test('a schema that is shared at every level does not double at each', () => {
    let schema: any = number();
    for (let level = 0; level < 40; level++) schema = object({ a: schema, b: schema });
    expect(JSON.stringify(toJsonSchema(schema)).length).toBeLessThan(500_000);
  });

  test('a recursion that never returns to a schema is refused', () => {
    const fresh = () => object({ next: lazy(() => fresh()) });
    const loop = lazy(() => loop);
    const left = union([lazy(() => left), string()]);
    for (const schema of [fresh(), loop, left]) {
      expect(() => toJsonSchema(schema, { unrepresentable: 'omit' })).toThrow(
        'more than 400 levels',
      );
    }
  });
});

describe('a rule with no equivalent', () => {
  test.each([
    ['the test "even"', number().test('even', () => true), { type: 'number' }],
    ['the test "min"', number().test('min', () => true), { type: 'number' }],
    [
      'a custom test',
      string().sequence([(s) => s.min(1), (s) => s.test(() => true)]),
      { type: 'string', minLength: 1 },
    ],
    ['the test "unique"', string().unique('Taken', () => true), { type: 'string' }],
    ['ref("b") as a limit', number().min(ref('b')).max(3), { type: 'number', maximum: 3 }],
    ['ref("b") as a limit', string().oneOf(['a', ref('b')]), { type: 'string' }],
    ['the test "oneOf"', mixed().nullable().oneOf([{}]), {}],
    ['the test "matches"', string().matches(/(a)\1/i), { type: 'string' }],
    [
      'the test "distinct"',
      array(string()).distinct(),
      { type: 'array', items: { type: 'string' } },
    ],
    [
      'the type check of mixed()',
      mixed((value): value is Set<1> => value instanceof Set).nullable(),
      {},
    ],
    ['a lazy() that reads its value', lazy((value = 1) => (value ? number() : string())), {}],
    [
      'the condition on "b"',
      string()
        .max(3)
        .when('b', () => string()),
      { type: 'string', maxLength: 3 },
    ],
    [
      'the condition on "$b"',
      string()
        .required()
        .when('$b', { is: 1, then: (s) => s.notRequired() }),
      {},
    ],
  ])('%s throws with its path, or is left out', (rule, field, rest) => {
    const schema = object({ rows: array(object({ 'a.b': field })) });
    expect(() => toJsonSchema(schema)).toThrow(
      `Cannot export "rows[]["a.b"]": ${rule} has no equivalent`,
    );
    expect(() => toJsonSchema(schema)).toThrow(JsonSchemaExportError);
    const { items } = exported(schema, { unrepresentable: 'omit' }).properties.rows;
    expect(items).toEqual({ type: 'object', properties: { 'a.b': rest } });
  });

  test('OpenAPI 3.0 has no tuple of different items', () => {
    const schema = object({ pair: tuple([string(), number()]) });
    const target = 'openapi-3.0';
    expect(() => toJsonSchema(schema, { target })).toThrow(/"pair": a tuple .* in openapi-3.0/);
    expect(exported(schema, { target, unrepresentable: 'omit' }).properties.pair.items).toEqual({
      anyOf: [{ type: 'string' }, { type: 'number' }],
    });
  });
});

test('arguments of the wrong kind say what to pass', () => {
  expect(() => toJsonSchema(string as never)).toThrow('Only a Fieldwise schema');
  expect(() => toJsonSchema(object({ a: string as never }))).toThrow('"a" is not a schema');
  expect(() => toJsonSchema(string(), { target: 'draft-7' as never })).toThrow("'draft-07'");
  expect(() => toJsonSchema(string(), { unrepresentable: 'any' as never })).toThrow("'omit'");
});

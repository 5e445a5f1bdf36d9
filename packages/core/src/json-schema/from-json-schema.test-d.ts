import { expectTypeOf, test } from 'vitest';
import { type InferType, string } from '@fieldwise/core';
import { buildYup, fromJsonSchema, type YupBuilderConfig } from '@fieldwise/core/json-schema';

test('a literal document infers its type', () => {
  const schema = fromJsonSchema({
    type: 'object',
    properties: {
      name: { type: 'string' },
      age: { type: ['integer', 'null'] },
      role: { enum: ['admin', 'user'], default: 'user' },
      note: { type: 'string', nullable: true },
      tags: { type: 'array', items: { type: 'string' } },
      point: {
        type: 'array',
        prefixItems: [{ type: 'number' }, { const: 'm' }],
        items: false,
        minItems: 2,
      },
      scores: { type: 'object', additionalProperties: { type: 'number' } },
      address: { properties: { zip: { type: 'string' } }, required: ['zip'] },
    },
    required: ['name', 'age'],
  });
  expectTypeOf<InferType<typeof schema>>().toEqualTypeOf<{
    name: string;
    age: number | null;
    role: 'admin' | 'user';
    note?: string | null;
    tags?: string[];
    point?: [number, 'm'];
    scores?: Record<string, number>;
    address?: { zip: string };
  }>();
  expectTypeOf(schema.shape({ extra: string().required() }).cast({}).extra).toEqualTypeOf<string>();
});

test('any schema may be at the top', () => {
  expectTypeOf(fromJsonSchema({ type: 'string' }).trim().cast('')).toEqualTypeOf<string>();
  expectTypeOf(fromJsonSchema({ type: ['string', 'number'] }).cast('')).toEqualTypeOf<
    string | number
  >();
  expectTypeOf(
    fromJsonSchema({ type: 'array', items: { type: 'boolean' } }).cast([]),
  ).toEqualTypeOf<boolean[]>();
  expectTypeOf(fromJsonSchema(false).cast).returns.toEqualTypeOf<null | undefined>();
});

test('allOf merges, oneOf is a union, and a condition adds optional keys', () => {
  const schema = fromJsonSchema({
    type: 'object',
    allOf: [{ properties: { id: { type: 'integer' } }, required: ['id'] }],
    oneOf: [
      {
        properties: { kind: { const: 'card' }, last4: { type: 'string' } },
        required: ['kind', 'last4'],
      },
      { properties: { kind: { const: 'cash' } }, required: ['kind'] },
    ],
  });
  expectTypeOf<InferType<typeof schema>>().toEqualTypeOf<
    { id: number; kind: 'card'; last4: string } | { id: number; kind: 'cash' }
  >();
  const conditional = fromJsonSchema({
    properties: { business: { type: 'boolean' } },
    if: { required: ['business'] },
    then: { properties: { vat: { type: 'string' } } },
  });
  expectTypeOf(conditional.cast({})).toEqualTypeOf<{ business?: boolean; vat?: unknown }>();
  expectTypeOf(schema.type).toBeString();
});

test('a $ref by pointer is followed, recursively too', () => {
  const document = {
    $ref: '#/$defs/tree',
    $defs: {
      tree: {
        type: 'object',
        properties: {
          name: { type: 'string' },
          children: { type: 'array', items: { $ref: '#/$defs/tree' } },
          parent: { anyOf: [{ $ref: '#' }, { type: 'null' }] },
        },
        required: ['name', 'children'],
      },
    },
  } as const;
  const tree = fromJsonSchema(document).cast({});
  expectTypeOf(tree.children[0]!.children[0]!.name).toEqualTypeOf<string>();
  expectTypeOf(tree.parent?.parent?.name).toEqualTypeOf<string | undefined>();
});

test('a tuple may hold itself', () => {
  const pair = fromJsonSchema({
    type: 'array',
    prefixItems: [{ type: 'number' }, { $ref: '#' }],
    minItems: 2,
  });
  expectTypeOf(pair.cast([])[1][0]).toEqualTypeOf<number>();
});

test('a misspelled keyword fails to compile at any depth, and an x- key does not', () => {
  // @ts-expect-error -- at the top
  fromJsonSchema({ type: 'object', requierd: ['a'] });
  // @ts-expect-error -- in a property
  fromJsonSchema({ properties: { a: { type: 'string', minLenght: 1 } } });
  // @ts-expect-error -- in a list, in a definition
  fromJsonSchema({ $defs: { a: { anyOf: [{ items: { maximun: 1 } }] } } });
  // @ts-expect-error -- in a dependency
  fromJsonSchema({ dependencies: { a: { then: { tpye: 'string' } } } });
  // @ts-expect-error -- in OpenAPI's components
  fromJsonSchema({ components: { schemas: { A: { tpye: 'string' } } } });
  fromJsonSchema({ components: { schemas: { A: { type: 'string' } }, responses: { any: 1 } } });
  // @ts-expect-error -- the name of a type
  fromJsonSchema({ properties: { a: { type: 'strnig' } } });
  // @ts-expect-error -- a value of the wrong type
  fromJsonSchema({ minimum: '1' });
  const free = fromJsonSchema({
    type: 'object',
    'x-order': 1,
    properties: { minLenght: { type: 'string', 'x-ui': { any: 1 } }, any: {} },
    dependencies: { minLenght: ['any'] },
  });
  expectTypeOf(free.cast({})).toEqualTypeOf<{ minLenght?: string; any?: unknown }>();
});

test('a document that is not a literal is accepted, and gives an untyped schema', () => {
  const fromFile = { type: 'object', ui: 1, properties: { a: { type: 'string', widget: 'x' } } };
  expectTypeOf(fromJsonSchema(fromFile).cast({})).toBeAny();
  expectTypeOf(fromJsonSchema({} as unknown).cast({})).toBeAny();
  expectTypeOf(fromJsonSchema(JSON.parse('{}')).cast({})).toBeAny();
  expectTypeOf(fromJsonSchema({} as Record<string, unknown>).cast({})).toBeAny();
  expectTypeOf(fromJsonSchema({} as object | boolean).cast({})).toBeAny();
  expectTypeOf(fromJsonSchema({} as { type?: 'string' | 'object'; other?: 1 }).cast({})).toBeAny();
  interface Declared {
    type?: 'string' | 'object';
    properties?: Record<string, Declared | boolean>;
    allOf?: Declared[];
  }
  expectTypeOf(fromJsonSchema({} as Declared).cast({})).toBeAny();
  expectTypeOf(fromJsonSchema('{}').cast({})).toBeAny();
});

test('buildYup takes keys that it does not know', () => {
  const config: YupBuilderConfig = {
    errMessages: { a: { required: 'No' } },
    mode: { notRequired: true },
  };
  const built = buildYup({ properties: { a: { type: 'string', enum_titles: ['A'] } } }, config);
  expectTypeOf(built.propsToShape()).toEqualTypeOf(built.shapeConfig);
});

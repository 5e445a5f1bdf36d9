import { addMethod, lazy, number, object, Schema, string } from '@fieldwise/core';
import { extendSchema, toJsonSchema, toStandardJsonSchema } from '@fieldwise/core/json-schema';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf, test } from 'vitest';

test('the helper gives a Standard JSON Schema that keeps its types', () => {
  const standard = toStandardJsonSchema(object({ age: number().required() }));
  expectTypeOf(standard).toExtend<StandardJSONSchemaV1>();
  expectTypeOf(standard).toExtend<StandardSchemaV1>();
  expectTypeOf<StandardJSONSchemaV1.InferOutput<typeof standard>>().toEqualTypeOf<{
    age: number;
  }>();
});

test('any schema is exported, to a known target', () => {
  toJsonSchema(lazy(() => string()));
  extendSchema({ addMethod, Schema });
  // @ts-expect-error -- not a target
  toJsonSchema(string(), { target: 'draft-04' });
});

import {
  addMethod,
  array,
  date,
  lazy,
  number,
  object,
  Schema,
  string,
  tuple,
} from '@fieldwise/core';
import {
  convertSchema,
  extendSchema,
  toJsonSchema,
  toStandardJsonSchema,
} from '@fieldwise/core/json-schema';
import { describe, expect, test } from 'vitest';

describe('convertSchema', () => {
  test('gives draft-07 with no $schema, and leaves out what has no equivalent', () => {
    const schema = object({
      size: tuple([number(), number()]).label('Size').required(),
      sold: date().test(() => true),
      colours: array(lazy((_colour) => string())).min(1),
    });
    expect(convertSchema(schema)).toStrictEqual({
      type: 'object',
      required: ['size'],
      properties: {
        size: {
          type: 'array',
          title: 'Size',
          minItems: 2,
          maxItems: 2,
          items: [{ type: 'number' }, { type: 'number' }],
        },
        sold: { type: 'string', format: 'date-time' },
        colours: { type: 'array', items: { type: 'string' }, minItems: 1 },
      },
    });
  });

  test('resolves every condition when it is given options', () => {
    const schema = object({
      price: number().when(['plan'], ([plan], s) => s.min(plan === 'pro' ? 10 : 0)),
      seats: number().when('plan', { is: 'pro', then: (s) => s.required() }),
    });
    expect(convertSchema(schema, { value: { plan: 'pro' } })).toEqual({
      type: 'object',
      properties: { price: { type: 'number', minimum: 10 }, seats: { type: 'number' } },
      required: ['seats'],
    });
  });

  test('keeps a $schema of your own', () => {
    const jsonSchema = { $schema: 'http://json-schema.org/draft-07/schema#', $id: 'urn:mine' };
    expect(convertSchema(string().meta({ jsonSchema }))).toEqual({ type: 'string', ...jsonSchema });
  });
});

test('extendSchema adds methods that write keywords', () => {
  extendSchema({ addMethod, Schema });
  const day = (date() as any)
    .description('A day')
    .example(new Date(0))
    .jsonSchema((keywords) => ({ ...keywords, readOnly: true }))
    .examples([new Date(0)]);
  const example = '1970-01-01T00:00:00.000Z';
  expect(convertSchema(day)).toEqual({
    type: 'string',
    format: 'date-time',
    description: 'A day',
    example,
    examples: [example],
    readOnly: true,
  });
});

describe('toStandardJsonSchema', () => {
  const schema = object({
    name: string().required(),
    size: number().default(1),
    note: string().strip(),
  });
  const standard = toStandardJsonSchema(schema);
  const { jsonSchema, validate } = standard['~standard'];

  test('describes the input and the output, and still validates', () => {
    expect(jsonSchema.input({ target: 'draft-07' })).toEqual(
      toJsonSchema(schema, { target: 'draft-07' }),
    );
    const output = jsonSchema.output({ target: 'draft-2020-12' });
    expect(output.required).toEqual(['name', 'size']);
    expect(output.properties).not.toHaveProperty('note');
    expect(validate({ name: 'a' })).toEqual({ value: { name: 'a', size: 1 } });
    expect(standard.isValidSync({})).toBe(false);
  });

  test('changes neither the schema nor those derived from the copy', () => {
    expect(schema['~standard']).not.toHaveProperty('jsonSchema');
    expect(standard.partial()['~standard'].validate({})).toEqual({ value: { size: 1 } });
  });

  test('throws for an unknown target, and takes options from either side', () => {
    expect(() => jsonSchema.input({ target: 'draft-04' })).toThrow('`target` must be one of');
    const custom = string().test(() => true);
    const target = 'openapi-3.0';
    const omit = { unrepresentable: 'omit' } as const;
    const { input } = toStandardJsonSchema(custom)['~standard'].jsonSchema;
    expect(() => input({ target })).toThrow('a custom test');
    expect(input({ target, libraryOptions: omit })).toEqual({ type: 'string' });
    expect(toStandardJsonSchema(custom, omit)['~standard'].jsonSchema.input({ target })).toEqual({
      type: 'string',
    });
  });
});

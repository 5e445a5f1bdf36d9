import type { StandardSchemaV1 } from '@standard-schema/spec';
import { describe, expectTypeOf, it } from 'vitest';
import {
  type AnyObjectSchema,
  type AnySchema,
  array,
  type Asserts,
  BaseSchema,
  boolean,
  date,
  type InferInput,
  type InferType,
  lazy,
  mixed,
  number,
  object,
  type ObjectSchema,
  objectOf,
  record,
  type Schema,
  type SchemaOf,
  string,
  tuple,
  type TypeOf,
  union,
} from '@fieldwise/core';

declare function outputOf<S extends AnySchema>(schema: S): InferType<S>;

const user = object({
  name: string().required(),
  role: string<'admin' | 'guest'>().default('guest'),
  nick: string().nullable(),
  tags: array().of(string().required()).required(),
  home: object({ city: string().required() }),
  prefs: object({ dark: boolean().default(false) }),
});
type User = {
  name: string;
  role: 'admin' | 'guest';
  nick?: string | null | undefined;
  tags: string[];
  home: { city: string };
  prefs: { dark: boolean };
};

describe('inferred types', () => {
  it('InferType and Asserts are the output', () => {
    expectTypeOf<InferType<typeof user>>().toEqualTypeOf<User>();
    expectTypeOf<Asserts<typeof user>>().toEqualTypeOf<User>();
    expectTypeOf(user.validateSync({})).toEqualTypeOf<User>();
  });

  it('TypeOf allows undefined for whatever has no default', () => {
    expectTypeOf<TypeOf<typeof user>>().toEqualTypeOf<{
      name?: string | undefined;
      role: 'admin' | 'guest';
      nick?: string | null | undefined;
      tags?: (string | undefined)[] | undefined;
      home: { city?: string | undefined };
      prefs: { dark: boolean };
    }>();
    expectTypeOf(user.cast({})).toExtend<TypeOf<typeof user>>();
    const _text = string().required();
    const _filled = string().default('');
    expectTypeOf<TypeOf<typeof _text>>().toEqualTypeOf<string | undefined>();
    expectTypeOf<TypeOf<typeof _filled>>().toEqualTypeOf<string>();
  });

  it('InferInput lets whatever has a default be left out', () => {
    expectTypeOf<InferInput<typeof user>>().toEqualTypeOf<{
      name: string;
      role?: 'admin' | 'guest' | undefined;
      nick?: string | null | undefined;
      tags: string[];
      home: { city: string };
      prefs?: { dark?: boolean | undefined } | undefined;
    }>();
    const _count = number().required().default(1);
    expectTypeOf<InferInput<typeof _count>>().toEqualTypeOf<number | undefined>();
  });

  it('TypeOf and InferInput take a schema whose type was written by hand', () => {
    type Written = ObjectSchema<{ a: string; b?: Date }>;
    expectTypeOf<InferInput<Written>>().toEqualTypeOf<{ a: string; b?: Date | undefined }>();
    expectTypeOf<{ a: string }>().toExtend<TypeOf<Written>>();
  });

  it('a bare string in an object is never any, and a type argument narrows it', () => {
    const output = outputOf(object({ a: string(), b: string<'a' | 'b'>().required() }));
    expectTypeOf(output.a).toEqualTypeOf<string | undefined>();
    expectTypeOf(output.b).toEqualTypeOf<'a' | 'b'>();
  });

  it('conditions chain, and take a schema as a branch', () => {
    const schema = string()
      .when('a', { is: true, then: (s) => s.required(), otherwise: (s) => s.skip() })
      .when('b', { is: 1, then: string().min(2) })
      .when('c', ([c], s) => (c ? s.max(3) : s));
    expectTypeOf(outputOf(schema)).toEqualTypeOf<string | undefined>();
  });

  it('nullable takes a boolean', () => {
    expectTypeOf(outputOf(number().required().nullable(true))).toEqualTypeOf<number | null>();
    expectTypeOf(outputOf(number().required().nullable().nullable(false))).toEqualTypeOf<number>();
  });

  it('a required step makes a sequence required', () => {
    const asked = string().sequence([
      (s) => s.required(),
      (s) => s.unique('Taken', (v) => !!v.length),
    ]);
    expectTypeOf(outputOf(asked)).toEqualTypeOf<string>();
    expectTypeOf(outputOf(number().sequence([number().required()]))).toEqualTypeOf<number>();
    expectTypeOf(outputOf(number().sequence([(s) => s.min(1)]))).toEqualTypeOf<
      number | undefined
    >();
    expectTypeOf(outputOf(string().required().sequence())).toEqualTypeOf<string>();
    const rows = array(number().required()).sequence([(s) => s.required().min(1)]);
    expectTypeOf(outputOf(rows)).toEqualTypeOf<number[]>();
  });

  it('a keyed union is discriminated', () => {
    const card = object({ kind: string().oneOf(['card']).required(), pan: string().required() });
    const cash = object({ kind: string().oneOf(['cash']).required(), change: number() });
    const payment = outputOf(union('kind', [card, cash]));
    expectTypeOf(payment).toEqualTypeOf<
      { kind: 'card'; pan: string } | { kind: 'cash'; change?: number | undefined }
    >();
    if (payment.kind === 'card') expectTypeOf(payment.pan).toEqualTypeOf<string>();
  });

  it('a union and a record are typed by what they hold', () => {
    expectTypeOf(outputOf(union([string(), number()]).required())).toEqualTypeOf<string | number>();
    expectTypeOf(outputOf(record(number().required()).required())).toEqualTypeOf<
      Record<string, number>
    >();
  });

  it('safeValidate narrows on ok', () => {
    const result = user.safeValidateSync({});
    if (result.ok) expectTypeOf(result.value).toEqualTypeOf<User>();
    else expectTypeOf(result.errors).toExtend<Record<string, string | undefined>>();
  });

  it('every schema is a Standard Schema', () => {
    const late = lazy(() => number().required());
    expectTypeOf(user).toExtend<StandardSchemaV1>();
    expectTypeOf(late).toExtend<StandardSchemaV1<number, number>>();
    expectTypeOf<StandardSchemaV1.InferOutput<typeof user>>().toEqualTypeOf<User>();
  });

  it("Standard Schema's input is InferInput, in which a key with a default is optional", () => {
    type Input<S extends StandardSchemaV1> = StandardSchemaV1.InferInput<S>;
    expectTypeOf<Input<typeof user>>().toEqualTypeOf<InferInput<typeof user>>();
    const _paging = object({ page: number().required().default(1), query: string().required() });
    expectTypeOf<Input<typeof _paging>>().toEqualTypeOf<{
      page?: number | undefined;
      query: string;
    }>();
    const _count = number().required().default(1);
    expectTypeOf<Input<typeof _count>>().toEqualTypeOf<number | undefined>();
    expectTypeOf<Input<ObjectSchema<{ a: string }>>>().toEqualTypeOf<{ a: string }>();
    expectTypeOf(_paging).toExtend<Schema<{ page: number; query: string }>>();
    expectTypeOf(_count).toExtend<Schema<number, object, number, 'd'>>();
  });

  it('the default of a step does not decide whether a sequence is required', () => {
    expectTypeOf(outputOf(number().sequence([(s) => s.default(1)]))).toEqualTypeOf<
      number | undefined
    >();
    expectTypeOf(
      outputOf(number().sequence([(s) => s.required().default(1)])),
    ).toEqualTypeOf<number>();
  });

  it('unique cannot be called on a list or an object', () => {
    // @ts-expect-error a list has `distinct`
    array().unique('Taken', () => true);
    // @ts-expect-error an object is no single value
    user.unique();
  });
});

describe('types written by hand', () => {
  class Money {
    cents = 0;
    format(): string {
      return String(this.cents);
    }
  }
  interface Order {
    readonly id: string;
    note?: string;
    placed: Date;
    scan: File | null;
    total: Money;
    lines: readonly { readonly sku: string; count?: number }[];
  }
  const shape = {
    id: string().required(),
    note: string(),
    placed: date().default(() => new Date()),
    scan: mixed<File>().nullable().defined(),
    total: mixed((value): value is Money => value instanceof Money).required(),
    lines: array(object({ sku: string().required(), count: number() })).required(),
  };

  it('BaseSchema is Schema', () => {
    expectTypeOf<BaseSchema<string, { a: 1 }>>().toEqualTypeOf<Schema<string, { a: 1 }>>();
    expectTypeOf(string()).toExtend<InstanceType<typeof BaseSchema<string | undefined>>>();
  });

  it('any object schema is an AnyObjectSchema', () => {
    const typed: ObjectSchema<Order> = object(shape);
    const all: AnyObjectSchema[] = [typed, typed.nullable(), objectOf<Order>(shape), user];
    expectTypeOf(all).items.toExtend<AnySchema>();
  });

  it('SchemaOf accepts the right schema', () => {
    const order: SchemaOf<Order> = object(shape);
    const _more: [
      SchemaOf<string>,
      SchemaOf<boolean | undefined>,
      SchemaOf<'a' | 'b'>,
      SchemaOf<Date>,
      SchemaOf<File>,
      SchemaOf<Money>,
      SchemaOf<readonly string[]>,
      SchemaOf<Order[] | undefined>,
      SchemaOf<[string, number]>,
      SchemaOf<Order | null>,
      SchemaOf<Record<string, number>>,
      SchemaOf<{ any: any }>,
    ] = [
      string().default(''),
      boolean(),
      string().oneOf(['a', 'b']).required(),
      date().required(),
      mixed<File>().required(),
      shape.total,
      array(string().required()).default([]),
      array(order),
      tuple([string().required(), number().required()]).required(),
      order.nullable(),
      record(number().required()).required(),
      object({ any: mixed() }),
    ];
    expectTypeOf(order.validateSync({}).total).toEqualTypeOf<Money>();
    expectTypeOf(_more[0].validateSync('')).toEqualTypeOf<string>();
    expectTypeOf(outputOf(order.pick(['id']))).toEqualTypeOf<{ readonly id: string }>();
  });

  it('SchemaOf rejects a missing key or a wrong kind', () => {
    const { id, note, ...rest } = shape;
    expectTypeOf(object({ note, ...rest })).not.toExtend<SchemaOf<Order>>();
    expectTypeOf(object({ id, ...rest })).not.toExtend<SchemaOf<Order>>();
    expectTypeOf(object({ ...shape, id: number().required() })).not.toExtend<SchemaOf<Order>>();
    expectTypeOf(object({ ...shape, id: string() })).not.toExtend<SchemaOf<Order>>();
    expectTypeOf(object({ ...shape, total: date().required() })).not.toExtend<SchemaOf<Order>>();
    expectTypeOf(object({ id })).not.toExtend<SchemaOf<{ id: string; note?: string }>>();
    expectTypeOf(string()).not.toExtend<SchemaOf<string>>();
    expectTypeOf(array(number().required()).required()).not.toExtend<SchemaOf<string[]>>();
  });

  it('objectOf reports a wrong key at that key', () => {
    expectTypeOf(outputOf(objectOf<Order>(shape)).placed).toEqualTypeOf<Date>();
    objectOf<{ name: string; age?: number }>({
      name: string().required(),
      age: number(),
      // @ts-expect-error an extra key
      extra: string(),
    });
    objectOf<{ name: string }>({
      // @ts-expect-error a misspelled key
      nmae: string().required(),
    });
    objectOf<{ name: string; born: Date }>({
      // @ts-expect-error it may be undefined
      name: string(),
      // @ts-expect-error the wrong kind
      born: number().required(),
    });
    // @ts-expect-error an optional key still needs a schema
    objectOf<{ name?: string }>({});
  });
});

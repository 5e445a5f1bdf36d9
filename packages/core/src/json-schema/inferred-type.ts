/* eslint-disable @typescript-eslint/no-explicit-any -- a document that is not a literal gives an untyped schema */
import type { ArraySchema } from '../schema/array';
import type { BooleanSchema } from '../schema/boolean';
import type { NumberSchema } from '../schema/number';
import type { ObjectSchema } from '../schema/object';
import type { Flatten } from '../schema/object-types';
import type { AnySchema, Schema } from '../schema/schema';
import type { StringSchema } from '../schema/string';
import type { AnyObject } from '../schema/types';

type Get<S, Key, Otherwise = never> = S extends { [K in Key & string]: infer Value }
  ? Value
  : Otherwise;
type Members<List> = List extends readonly (infer Member)[] ? Member : List;
type Writable<T> = T extends object ? { -readonly [K in keyof T]: Writable<T[K]> } : T;

type AtPointer<Holder, Pointer> = Pointer extends `${infer Key}/${infer Rest}`
  ? AtPointer<Get<Holder, Key, true>, Rest>
  : Get<Holder, Pointer, true>;

/** What a `$ref` by pointer leads to. Any other leads to the schema that takes anything. */
type Target<S, Root> = S extends { $ref: '#' }
  ? DocumentOf<Root>
  : S extends { $ref: `#/${infer Pointer}` }
    ? AtPointer<DocumentOf<Root>, Pointer>
    : true;

type RequiredKeys<S> = S extends { required: readonly (infer Key extends string)[] }
  ? string extends Key
    ? never
    : Key
  : never;

/** The keys that a default fills in. A `null` one is mostly written to say that there is none. */
type DefaultedKeys<Properties> = {
  [K in keyof Properties]: Properties[K] extends { default: NonNullable<unknown> } ? K : never;
}[keyof Properties];

type Values<T> = T extends object ? T[keyof T] : never;
type Branches<S> =
  Get<S, 'then'> | Get<S, 'else'> | Values<Get<S, 'dependencies'> | Get<S, 'dependentSchemas'>>;
type Parts<S> = Branches<S> | Members<Get<S, 'allOf'> | Get<S, 'anyOf'> | Get<S, 'oneOf'>>;
type KeysOf<S> = S extends { properties: infer Properties } ? keyof Properties : never;

/**
 * The keys that only a condition gives a schema. When it does not hold, they may be anything. It
 * goes four levels down, since the compiler takes seconds to check a recursion in a mapped key.
 */
type ConditionalKeys<S, First = Branches<S>, Second = Parts<First>, Third = Parts<Second>> = KeysOf<
  First | Second | Third | Parts<Third>
>;

type Unknowns<Keys, Known> = { [K in Exclude<Keys, Known> & PropertyKey]?: unknown };

type OtherKeys<S, Root> = S extends { properties: object }
  ? S extends { additionalProperties: object | true } | { patternProperties: object }
    ? Record<string, unknown>
    : unknown
  : S extends { additionalProperties: infer Other }
    ? Record<string, TypeOf<Other | Values<Get<S, 'patternProperties'>>, Root>>
    : [keyof S & ('$ref' | 'allOf' | 'anyOf' | 'oneOf')] extends [never]
      ? S extends { type: unknown }
        ? Record<string, unknown>
        : unknown
      : unknown;

type ObjectOf<
  S,
  Root,
  P = Get<S, 'properties', unknown>,
  Present = RequiredKeys<S> | DefaultedKeys<P>,
> = Flatten<
  { -readonly [K in keyof P as K extends Present ? K : never]-?: TypeOf<P[K], Root> } & {
    -readonly [K in keyof P as K extends Present ? never : K]?: TypeOf<P[K], Root>;
  } & { [K in Exclude<RequiredKeys<S>, keyof P>]: unknown } & Unknowns<
      ConditionalKeys<S>,
      keyof P | Present
    > &
    OtherKeys<S, Root>
>;

/** A tuple's items are worked out at once, so a recursion through tuples has to be cut short. */
type InTuple<Root> = Root extends [[unknown]] ? true : [Root];
type DocumentOf<Root> = Root extends [infer Inner] ? DocumentOf<Inner> : Root;

type ItemsOf<Prefix, Root> = Prefix extends readonly [infer First, ...infer Rest]
  ? [TypeOf<First, Root>, ...ItemsOf<Rest, Root>]
  : [];

type Joined<Items, Others> = [...Extract<Items, unknown[]>, ...Extract<Others, unknown[]>];

type TupleOf<S, Root, Prefix extends readonly unknown[], Rest> = Joined<
  S extends { minItems: Prefix['length'] }
    ? ItemsOf<Prefix, InTuple<Root>>
    : Partial<ItemsOf<Prefix, InTuple<Root>>>,
  Rest extends false
    ? []
    : S extends { maxItems: Prefix['length'] }
      ? []
      : TypeOf<Rest, InTuple<Root>>[]
>;

type ArrayOf<S, Root> = S extends { prefixItems: infer Prefix extends readonly unknown[] }
  ? TupleOf<S, Root, Prefix, Get<S, 'items', true>>
  : S extends { items: infer Prefix extends readonly unknown[] }
    ? TupleOf<S, Root, Prefix, Get<S, 'additionalItems', true>>
    : TypeOf<Get<S, 'items', true>, Root>[];

interface Scalars {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  null: null;
}

type Named<Name, S, Root> = Name extends keyof Scalars
  ? Scalars[Name]
  : Name extends 'object'
    ? ObjectOf<S, Root>
    : Name extends 'array'
      ? ArrayOf<S, Root>
      : unknown;

type OwnType<S, Root> = S extends { const: infer Value }
  ? Writable<Value>
  : S extends { enum: infer List }
    ? Writable<Members<List>>
    : S extends { type: infer Names }
      ? Named<Members<Names>, S, Root>
      : [keyof S & ('properties' | 'required' | 'then' | 'else')] extends [never]
        ? unknown
        : ObjectOf<S, Root>;

type AllOf<List, Root> = List extends readonly [infer First, ...infer Rest]
  ? TypeOf<First, Root> & AllOf<Rest, Root>
  : unknown;
type AnyOf<S, Keyword, Root> = TypeOf<Members<Get<S, Keyword, true>>, Root>;
type Merged<T> = T extends readonly unknown[]
  ? T
  : T extends string | number | boolean
    ? T
    : Flatten<T>;

/** A subschema whose keywords are optional is a description of documents, and says nothing of data. */
type TypeOf<S, Root> = S extends false
  ? never
  : S extends object & Required<S>
    ? | ([keyof S & ('allOf' | 'anyOf' | 'oneOf')] extends [never]
          ? OwnType<S, Root> & TypeOf<Target<S, Root>, Root>
          : Merged<
              OwnType<S, Root> &
                TypeOf<Target<S, Root>, Root> &
                AllOf<Get<S, 'allOf', []>, Root> &
                AnyOf<S, 'anyOf', Root> &
                AnyOf<S, 'oneOf', Root>
            >)
      | (S extends { nullable: true } ? (S extends { enum: unknown } ? never : null) : never)
    : unknown;

/** The type of the data that a literal document describes, once its defaults are filled in. */
export type InferJsonSchema<D> = string extends
  keyof D | Extract<Get<D, 'type'> | Get<D, '$ref'>, string>
  ? unknown
  : TypeOf<D, D>;

type SchemaFor<T> = unknown extends T
  ? AnySchema
  : [NonNullable<T>] extends [never]
    ? Schema<T>
    : [T] extends [string | null]
      ? StringSchema<T>
      : [T] extends [number | null]
        ? NumberSchema<T>
        : [T] extends [boolean | null]
          ? BooleanSchema<T>
          : [T] extends [any[] | null]
            ? ArraySchema<T, AnyObject>
            : [Extract<T, readonly unknown[] | string | number | boolean>] extends [never]
              ? ObjectSchema<Extract<T, AnyObject | null>>
              : Schema<T>;

/** The schema that a document gives. One whose type says nothing of its content gives an untyped one. */
export type ImportedSchema<D> = unknown extends D ? AnySchema : SchemaFor<InferJsonSchema<D>>;

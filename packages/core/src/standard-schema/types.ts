/* eslint-disable @typescript-eslint/no-explicit-any -- as in the builders' types */
import type { PathValue } from '../path/path-types';
import type { BooleanSchema } from '../schema/boolean';
import type { MixedSchema } from '../schema/mixed';
import type { NumberSchema } from '../schema/number';
import type { Schema } from '../schema/schema';
import type { StringSchema } from '../schema/string';
import type { ISchema } from '../schema/types';

/** One failure, as Standard Schema reports it. */
export interface SourceIssue {
  /** The text to show. */
  readonly message: string;
  /** Its kind, for zod and ArkType. */
  readonly code?: unknown;
  /** Its kind, for valibot. */
  readonly type?: unknown;
  /** What ArkType says that the value must be. */
  readonly expected?: unknown;
  /** Where it is. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What a source's `validate` answers. */
export interface SourceResult {
  /** The output, where there are no issues. */
  readonly value?: unknown;
  /** The failures. */
  readonly issues?: readonly SourceIssue[] | undefined;
}

/** A schema of zod, valibot, ArkType or any other library that implements Standard Schema v1. */
export interface StandardSource<Input = unknown, Output = Input> {
  /** The interface that those libraries share. */
  readonly '~standard': {
    readonly vendor: string;
    readonly validate: (value: unknown) => SourceResult | Promise<SourceResult>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
    readonly jsonSchema?: { readonly input: (options: any) => object };
  };
}

/** What `fromStandardSchema` gives: a schema with the source's output, whose form holds its input. */
export interface SourceSchema<Input, Output> extends Schema<Output> {
  /** For types only: the source's input. */
  readonly __inputType: NonNullable<Input>;
}

type Leaf = string | number | boolean | bigint | Date | { arrayBuffer(): unknown };
type Shallower = [never, 0, 1, 2, 3, 4, 5];
type KeyStep<K extends string> = K extends '' | `${string}${'.' | '['}${string}`
  ? `["${K}"]`
  : `.${K}`;
type Through<Step extends string, T, Depth extends number> =
  Step | `${Step}${Steps<T, Shallower[Depth]>}`;

/** Every way into `T`, six steps deep, with `[]` for any row or entry. */
type Steps<T, Depth extends number> = Depth extends 0
  ? never
  : T extends Leaf
    ? never
    : T extends readonly unknown[]
      ? number extends T['length']
        ? Through<'[]', T[number], Depth>
        : { [I in keyof T]-?: Through<`[${I & string}]`, T[I], Depth> }[number]
      : T extends object
        ? string extends keyof T
          ? Through<'[]', T[keyof T], Depth>
          : { [K in keyof T & string]: Through<KeyStep<K>, T[K], Depth> }[keyof T & string]
        : never;

type WithoutDot<P> = P extends `.${infer Rest}` ? Rest : P;

/** The builder for a field that holds a `T`. An input of `unknown`, as after `z.coerce`, may be any. */
type BuilderFor<T> = unknown extends T
  ? MixedSchema<any>
  : [T] extends [string | null | undefined]
    ? StringSchema<NonNullable<T> | undefined>
    : [T] extends [number | null | undefined]
      ? NumberSchema<NonNullable<T> | undefined>
      : [T] extends [boolean | null | undefined]
        ? BooleanSchema<NonNullable<T> | undefined>
        : MixedSchema<NonNullable<T> | undefined>;

/** The option `fields`: by path, a function that adds to the field's schema, or a schema to lay over it. */
export type SourceFields<Input> = unknown extends Input
  ? Record<string, ISchema<any> | ((schema: any) => ISchema<any>)>
  : {
      [P in WithoutDot<Steps<Input, 6>> & string]?:
        ISchema<any> | ((schema: BuilderFor<PathValue<Input, P>>) => ISchema<any>);
    };

/** Options of `fromStandardSchema`. */
export interface FromStandardSchemaOptions<Input = unknown> {
  /** What only Fieldwise has, such as `unique`, `when` and `skip`, by path with `[]` for any row. */
  fields?: SourceFields<Input> | undefined;
  /** The JSON Schema of the source's input, in place of the one that the source gives. */
  jsonSchema?: object | undefined;
}

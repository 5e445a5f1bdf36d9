/* eslint-disable @typescript-eslint/no-explicit-any -- yup's public types have it */
import type { Reference } from '../engine';
import type { AnyObject, ISchema, Maybe, Optionals } from './types';

/** What `object` takes: a schema or a ref for each key. */
export type ObjectShape = { [key: string]: ISchema<any> | Reference };

/** The same type, written out so that an editor shows its keys. */
export type Flatten<T> = T extends object ? { [K in keyof T]: T[K] } : T;

/** A stripped field has no value. */
type FieldType<S> = S extends { __outputType: infer T; __flags: infer F }
  ? 0 extends 1 & F
    ? T
    : [Extract<F, 's'>] extends [never]
      ? T
      : never
  : never;

/** The values of a shape's fields. */
export type TypeFromShape<S extends ObjectShape, _C> = {
  [K in keyof S]: S[K] extends { __outputType: unknown }
    ? FieldType<S[K]>
    : S[K] extends Reference<infer T>
      ? T
      : unknown;
};

/** The defaults of a shape's fields. */
export type DefaultFromShape<S extends ObjectShape> = {
  [K in keyof S]: S[K] extends { __default: infer D } ? D : undefined;
};

/** An object type in which each key that may be `undefined` is optional, and stripped keys are gone. */
export type MakePartial<T extends object> = {
  [K in keyof T as [T[K]] extends [never] ? never : undefined extends T[K] ? K : never]?: T[K];
} & {
  [K in keyof T as [T[K]] extends [never] ? never : undefined extends T[K] ? never : K]: T[K];
};

export type ObjectOutput<T> = T extends AnyObject ? Flatten<MakePartial<T>> : T;

/** A schema or a ref for every key, optional ones too. */
export type ShapeFor<T, C> = { [K in keyof T]-?: ISchema<T[K], C> | Reference };

export type MergedObjects<T extends Maybe<AnyObject>, U extends Maybe<AnyObject>> =
  | ({ [K in keyof T]: K extends keyof NonNullable<U> ? NonNullable<U>[K] : T[K] } & U)
  | Optionals<U>;

export type PartialDeep<T> = T extends
  string | number | bigint | boolean | symbol | null | undefined | Date
  ? T | undefined
  : T extends (infer Item)[]
    ? PartialDeep<Item>[]
    : T extends readonly (infer Item)[]
      ? readonly PartialDeep<Item>[]
      : { [K in keyof T]?: PartialDeep<T[K]> };

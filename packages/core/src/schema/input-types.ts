/* eslint-disable @typescript-eslint/no-explicit-any -- yup's public types have it */
import type { Flatten, MakePartial } from './object-types';
import type { Flags, ISchema } from './types';

/** What an object schema gives. An interface or a class that `mixed` was told of is not looked into. */
type Plain = Record<string, unknown>;

type DefaultAt<D, K> = D extends object ? (K extends keyof D ? D[K] : undefined) : undefined;

/** After `of`, `isTrue` or `isFalse`, yup's types hold the flags where the default belongs. */
type HasDefault<T, D> = undefined extends D
  ? false
  : [D] extends [Flags]
    ? [D] extends [T]
      ? true
      : false
    : true;

type Keys<T extends object> = Flatten<MakePartial<T>>;

type CastInside<T, D> = T extends Plain
  ? Keys<{ [K in keyof T]: Cast<T[K], DefaultAt<D, K>> }>
  : T extends unknown[]
    ? { [I in keyof T]: T[I] extends Plain ? CastInside<T[I], undefined> : Cast<T[I], undefined> }
    : T;
type Cast<T, D> = CastInside<T, D> | (HasDefault<T, D> extends true ? never : undefined);

/**
 * What `cast` can give, before presence is checked: anything without a default may be `undefined`.
 *
 * @example type Draft = TypeOf<typeof user>; // { name?: string | undefined }
 */
export type TypeOf<S extends ISchema<any, any>> = Cast<S['__outputType'], S['__default']>;

type InputInside<T, D> = T extends Plain
  ? Keys<{ [K in keyof T]: Input<T[K], DefaultAt<D, K>> }>
  : T;
/** An absent object is built from its fields, which will do only if none of them has to be given. */
type Input<T, D> = [NonNullable<T>] extends [Plain]
  ? | InputInside<T, D>
    | (undefined extends D ? never : object extends InputInside<T, D> ? undefined : never)
  : T | (HasDefault<T, D> extends true ? undefined : never);

/**
 * What can be given to a schema without relying on coercion: its output, except that whatever has a
 * default may be left out.
 *
 * @example type NewUser = InferInput<typeof user>; // { name: string; role?: string | undefined }
 */
export type InferInput<S extends ISchema<any, any>> = InputOf<S['__outputType'], S['__default']>;

/** The input of a schema whose output is `T` and whose default is `D`. */
export type InputOf<T, D> = [NonNullable<T>] extends [Plain] ? InputInside<T, D> : Input<T, D>;

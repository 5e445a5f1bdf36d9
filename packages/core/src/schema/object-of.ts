/* eslint-disable @typescript-eslint/no-explicit-any -- yup's public types have it */
import type { ArraySchema } from './array';
import { ObjectSchema } from './object';
import type { ShapeFor } from './object-types';
import type { Schema } from './schema';
import type { AnyObject, Maybe, Optionals } from './types';

/** Any schema whose output is `T`. With a default, its own type may still hold `undefined`. */
type Giving<T, C> = Schema<T | undefined, C, any, any> & { readonly __outputType: T };

type IsMethod<T> = unknown extends T ? false : T extends (...args: any[]) => unknown ? true : false;

/** Whether `object` can make it: it has keys of its own to name, and no methods. */
type IsShaped<T> = [T] extends [object]
  ? string extends keyof T
    ? false
    : true extends { [K in keyof T]: IsMethod<T[K]> }[keyof T]
      ? false
      : true
  : false;

/**
 * The type of a schema for `T`: an object schema with a field for each key of an interface, an array
 * schema for a list, and any schema with that output for a primitive, tuple, record or instance.
 *
 * @example const user: SchemaOf<User> = object({ name: string().required(), age: number() });
 */
export type SchemaOf<T, TContext = AnyObject> = [T] extends [Maybe<readonly (infer Item)[]>]
  ? Item[] extends T
    ? ArraySchema<Item[] | Optionals<T> | undefined, TContext, any, any> & {
        readonly __outputType: T;
      }
    : Giving<T, TContext>
  : IsShaped<NonNullable<T>> extends true
    ? ObjectSchema<Extract<T, Maybe<AnyObject>>, TContext, any, any> & {
        fields: Record<keyof NonNullable<T>, unknown>;
      }
    : Giving<T, TContext>;

/**
 * As `object`, for a type that you already have. A key that is missing, extra or of the wrong kind
 * is a compile error at that key.
 *
 * @example objectOf<User>({ name: string().required(), age: number() });
 */
export function objectOf<T extends AnyObject, TContext = AnyObject>(
  shape: ShapeFor<T, TContext>,
): ObjectSchema<T, TContext> {
  return new ObjectSchema<T, TContext>(shape);
}

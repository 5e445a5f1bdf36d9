/* eslint-disable @typescript-eslint/no-explicit-any -- yup's public types have it */
import type { ISchema } from './types';

/** Whether a value is a schema, a `lazy` included. */
export function isSchema(value: any): value is ISchema<any> {
  return !!value?.__isYupSchema__;
}

/**
 * Adds a method to one kind of schema, given its factory or class, or to all of them, given
 * `Schema`. It wins over a built-in method of the same name.
 *
 * @example addMethod(string, 'slug', function () { return this.matches(/^[a-z-]+$/); });
 */
export function addMethod<T extends ISchema<any>>(
  kind: (...args: any[]) => T,
  name: string,
  method: (this: T, ...args: any[]) => T,
): void;
export function addMethod<T extends abstract new (...args: any) => ISchema<any>>(
  kind: T,
  name: string,
  method: (this: InstanceType<T>, ...args: any[]) => InstanceType<T>,
): void;
export function addMethod(kind: any, name: string, method: unknown): void {
  if (!isSchema(kind?.prototype))
    throw new TypeError('You must provide a yup schema constructor function');
  if (typeof name !== 'string') throw new TypeError('A Method name must be provided');
  if (typeof method !== 'function') throw new TypeError('Method function must be provided');
  kind.prototype[name] = method;
}

import { Reference, type ReferenceOptions } from '../engine';

/**
 * Points to another value, read each time that the schema runs: a sibling (`'a.b'`), the enclosing
 * object's sibling (`'../x'`), a path from the root (`'/x'`), or an entry of the context (`'$x'`).
 *
 * @example string().oneOf([ref('password')], 'Passwords must match');
 */
export function ref<TValue = unknown>(
  key: string,
  options?: ReferenceOptions<TValue>,
): Reference<TValue> {
  return new Reference(key, options);
}

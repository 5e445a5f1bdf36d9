import { readKey, writeKey } from './access';

/** Whether a value is an array or an object literal, as opposed to an instance of some class. */
export function isPlain(value: unknown): value is Record<string, unknown> | unknown[] {
  if (typeof value !== 'object' || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype) || Array.isArray(value);
}

/** Whether a value is a real `Date`, valid or not, rather than something with its prototype. */
export function isDateObject(value: unknown): value is Date {
  return value instanceof Date && isBuiltIn(value, 'Date');
}

/** Whether a value is a filled-in leaf: not absent, `null`, `false`, blank text or a container. */
export function isFilled(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() !== '';
  return typeof value === 'object' ? value instanceof Date : value !== undefined && value !== false;
}

/** Equality as `oneOf` sees it: identity, except that `NaN` is itself and dates go by their time. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  return isDateObject(a) && isDateObject(b) && Object.is(+a, +b);
}

/**
 * Whether two values have the same content, at any depth of arrays and object literals. Dates are
 * compared by time, other instances by identity, and any two functions count as the same.
 */
export function isSameContent(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  const compared = new Map<unknown, unknown[]>();
  const pairs = [[a, b]];
  for (const [left, right] of pairs) {
    if (isSameValue(left, right)) continue;
    if (typeof left === 'function' && typeof right === 'function') continue;
    if (!isPlain(left) || !isPlain(right) || Array.isArray(left) !== Array.isArray(right)) {
      return false;
    }
    const partners = compared.get(left) ?? [];
    if (partners.includes(right)) continue;
    compared.set(left, [...partners, right]);
    const keys = Object.keys(left);
    if (keys.length !== Object.keys(right).length) return false;
    if (Array.isArray(left) && left.length !== right.length) return false;
    for (const key of keys) {
      if (!Object.hasOwn(right, key)) return false;
      const mine = readKey(left, key);
      const theirs = readKey(right, key);
      if (mine !== theirs) pairs.push([mine, theirs]);
    }
  }
  return true;
}

function copyInto(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (isDateObject(value)) return new Date(+value);
  if (value instanceof Set) return new Set(value);
  if (value instanceof Map) return new Map(value);
  if (!isPlain(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const copy = Array.isArray(value) ? new Array<unknown>(value.length) : {};
  copies.set(value, copy);
  for (const [key, item] of Object.entries(value)) writeKey(copy, key, copyInto(item, copies));
  return copy;
}

/** A deep copy of arrays and object literals, with new dates, sets and maps. Instances are kept. */
export function copyValue<T>(value: T): T {
  return typeof value === 'object' ? (copyInto(value, new Map()) as T) : value;
}

/** Whether a value really is a built-in object of this class. Unlike `instanceof`, it holds across frames. */
export function isBuiltIn(value: unknown, name: 'String' | 'Number' | 'Boolean' | 'Date'): boolean {
  return typeof value === 'object' && Object.prototype.toString.call(value).slice(8, -1) === name;
}

import type { Segment } from './segments';

type Holder = Record<Segment, unknown>;

/** Reads one key of any value. A class's getters work; nothing comes from `Object.prototype`. */
export function readKey(holder: unknown, key: Segment): unknown {
  if (holder == null) return undefined;
  const value = (holder as Holder)[key];
  // In this order a proxy is hardly ever asked a second question.
  return value === undefined || !(key in Object.prototype) || Object.hasOwn(holder, key)
    ? value
    : undefined;
}

/** Follows segments into a value, giving `undefined` where the way ends. */
export function readPath(holder: unknown, segments: readonly Segment[]): unknown {
  return segments.reduce(readKey, holder);
}

/** Sets an own property, so that the key `__proto__` is a key like any other. */
export function writeKey(holder: object, key: Segment, value: unknown): void {
  if (key !== '__proto__') (holder as Holder)[key] = value;
  else {
    const property = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(holder, key, property);
  }
}

const cachesOfFrozen = /* @__PURE__ */ new WeakMap<object, object>();

/**
 * Where to keep what was worked out for a part of a schema: on the part itself, unless it is frozen,
 * as a state library freezes all that it holds. Callers read the part first, so a hit costs nothing.
 */
export function cacheOf<T extends object>(holder: T): Partial<T> {
  if (!Object.isFrozen(holder)) return holder;
  const cache = cachesOfFrozen.get(holder) ?? {};
  cachesOfFrozen.set(holder, cache);
  return cache;
}

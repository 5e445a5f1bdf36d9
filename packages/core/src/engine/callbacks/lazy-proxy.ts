/** What a {@link lazyProxy} shows. */
export interface Reflection {
  list: boolean;
  get(key: string): unknown;
  has(key: string): boolean;
  keys(): string[];
}

const MIRROR = /* @__PURE__ */ Symbol();

export function isLazyProxy(value: unknown): value is object {
  return typeof value === 'object' && !!value && MIRROR in value;
}

/**
 * An object or array whose contents are worked out as they are read. A write, such as `sort()`
 * makes, stays in the mirror.
 */
export function lazyProxy({ list, get, has, keys }: Reflection): object {
  const written = new Map<string | symbol, unknown>();
  const base: object = list ? [] : {};
  const read = (key: string | symbol): unknown => {
    if (written.has(key)) return written.get(key);
    const isMethod = key in base && key !== 'length' && (list || !has(key as string));
    return typeof key === 'symbol' || isMethod ? Reflect.get(base, key) : get(key);
  };
  const holds = (key: string | symbol): boolean =>
    written.has(key) || (typeof key === 'string' && has(key));
  return new Proxy(base, {
    get: (_base, key) => read(key),
    set: (_base, key, value) => !!written.set(key, value),
    has: (_base, key) => key === MIRROR || key in base || holds(key),
    ownKeys: () => (list ? [...keys(), 'length'] : keys()),
    getOwnPropertyDescriptor(_base, key) {
      if (list && key === 'length') return { value: read(key), writable: true };
      // A getter, so that listing the keys does not count as reading the values.
      return holds(key)
        ? { get: () => read(key), enumerable: true, configurable: true }
        : undefined;
    },
  });
}

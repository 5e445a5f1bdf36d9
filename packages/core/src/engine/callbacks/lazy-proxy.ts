/** What a {@link lazyProxy} shows. */
export interface LazyContents {
  list: boolean;
  get(key: string): unknown;
  has(key: string): boolean;
  keys(): string[];
}

const IS_LAZY_PROXY = /* @__PURE__ */ Symbol();

export function isLazyProxy(value: unknown): value is object {
  return typeof value === 'object' && !!value && IS_LAZY_PROXY in value;
}

/**
 * An object or array whose contents are worked out as they are read. A write, such as `sort()`
 * makes, stays in the proxy.
 */
export function lazyProxy({ list, get, has, keys }: LazyContents): object {
  const written = new Map<string | symbol, unknown>();
  const base: object = list ? [] : {};

  function read(key: string | symbol): unknown {
    if (written.has(key)) return written.get(key);
    if (typeof key === 'symbol') return Reflect.get(base, key);
    const isMethod = key in base && key !== 'length' && (list || !has(key));
    return isMethod ? Reflect.get(base, key) : get(key);
  }

  function holds(key: string | symbol): boolean {
    return written.has(key) || (typeof key === 'string' && has(key));
  }

  return new Proxy(base, {
    get: (_base, key) => read(key),
    set(_base, key, value) {
      written.set(key, value);
      return true;
    },
    has: (_base, key) => key === IS_LAZY_PROXY || key in base || holds(key),
    ownKeys: () => (list ? [...keys(), 'length'] : keys()),
    getOwnPropertyDescriptor(_base, key) {
      if (list && key === 'length') return { value: read(key), writable: true };
      if (!holds(key)) return undefined;
      // A getter, so that listing the keys does not count as reading the values.
      return { get: () => read(key), enumerable: true, configurable: true };
    },
  });
}

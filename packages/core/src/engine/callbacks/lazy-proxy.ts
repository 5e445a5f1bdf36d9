/** What a {@link lazyProxy} shows. */
export interface LazyContents {
  list: boolean;
  get(key: string): unknown;
  has(key: string): boolean;
  keys(): string[];
}

const LAST_DIGIT = 57;
const CONTENTS = /* @__PURE__ */ Symbol();

export function isLazyProxy(value: unknown): value is object {
  return typeof value === 'object' && !!value && CONTENTS in value;
}

/** What a value shows, if it is a {@link lazyProxy}. */
export function contentsOf(value: unknown): LazyContents | undefined {
  if (typeof value !== 'object' || !value) return undefined;
  return (value as Record<symbol, LazyContents | undefined>)[CONTENTS];
}

/** Whether a key is a method of arrays or objects. None starts with a digit, and `in` is slow for those. */
function isInherited(base: object, key: string): boolean {
  return key.charCodeAt(0) > LAST_DIGIT && key !== 'length' && key in base;
}

/** A class, since a rule that goes through a list makes one for each row. */
class LazyHandler implements ProxyHandler<object> {
  private written: Map<string | symbol, unknown> | undefined = undefined;

  constructor(private readonly contents: LazyContents) {}

  get(base: object, key: string | symbol): unknown {
    const { contents, written } = this;
    if (written?.has(key)) return written.get(key);
    if (key === CONTENTS) return contents;
    if (typeof key === 'symbol') return (base as Record<symbol, unknown>)[key];
    const isMethod = isInherited(base, key) && (contents.list || !contents.has(key));
    return isMethod ? Reflect.get(base, key) : contents.get(key);
  }

  set(_base: object, key: string | symbol, value: unknown): boolean {
    this.written ??= new Map();
    this.written.set(key, value);
    return true;
  }

  has(base: object, key: string | symbol): boolean {
    if (typeof key === 'symbol') return key === CONTENTS || key in base || this.holds(key);
    return (key === 'length' && this.contents.list) || isInherited(base, key) || this.holds(key);
  }

  ownKeys(): string[] {
    const keys = this.contents.keys();
    return this.contents.list ? [...keys, 'length'] : keys;
  }

  getOwnPropertyDescriptor(base: object, key: string | symbol): PropertyDescriptor | undefined {
    if (this.contents.list && key === 'length')
      return { value: this.get(base, key), writable: true };
    if (!this.holds(key)) return undefined;
    // A getter, so that listing the keys does not count as reading the values.
    return { get: () => this.get(base, key), enumerable: true, configurable: true };
  }

  private holds(key: string | symbol): boolean {
    return !!this.written?.has(key) || (typeof key === 'string' && this.contents.has(key));
  }
}

/**
 * An object or array whose contents are worked out as they are read. A write, such as `sort()`
 * makes, stays in the proxy.
 */
export function lazyProxy(contents: LazyContents): object {
  return new Proxy(contents.list ? [] : {}, new LazyHandler(contents));
}

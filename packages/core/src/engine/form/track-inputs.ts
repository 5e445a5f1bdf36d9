import { isLazyProxy, lazyProxy } from '../callbacks/lazy-proxy';
import { Scope } from '../callbacks/callback-options';

/** Gets one value from a callback's arguments again, in a later run. */
export type Reader = (root: unknown) => unknown;

/** Told of each value that a callback took from its arguments, and how to get it again. */
export type Log = (reader: Reader, value: unknown) => void;

type Holder = Record<string, unknown> | null | undefined;

/** The members of a callback's context that are not inputs of its answer. */
const TOOLS = ['signal', 'createError', 'schema', 'sync', 'mode', 'messages'];
/** The members that the engine builds afresh around live values. */
const WRAPPERS = ['options', 'from'];

/** What is compared for a value: a live container's contents are logged as reads of their own. */
function summary(value: unknown): unknown {
  return isLazyProxy(value) ? (Array.isArray(value) ? [] : {}) : value;
}

/**
 * Wraps a callback's arguments to log what it takes from them. This is the level of cast values,
 * so an edit that casts to the same value is no change.
 */
export function watcher(log: Log): (value: unknown, reader?: Reader) => unknown {
  const watched = new Map<unknown, unknown>();

  function wrap(source: object, reader: Reader, isOurs: boolean): unknown {
    const note = <T>(read: (holder: Holder) => T): T => {
      const value = read(source as Holder);
      log((root) => read(reader(root) as Holder), value);
      return value;
    };
    return lazyProxy({
      list: Array.isArray(source),
      get(key) {
        const value = (source as Holder)![key];
        const read: Reader = (root) => (reader(root) as Holder)?.[key];
        if (!isOurs) return watch(value, read);
        if (TOOLS.includes(key)) return value;
        if (key === 'resolve') {
          type Resolve = (ref: unknown) => unknown;
          return (ref: unknown) =>
            watch((value as Resolve)(ref), (root) => (read(root) as Resolve)(ref));
        }
        const isWrapper =
          (WRAPPERS.includes(key) || Array.isArray(source)) && typeof value === 'object';
        return isWrapper ? wrap(value!, read, true) : watch(value, read);
      },
      has: (key) => (isOurs ? key in source : note((holder) => Object.hasOwn(holder ?? {}, key))),
      keys: () => (isOurs ? Object.keys(source) : note((holder) => Object.keys(holder ?? {}))),
    });
  }

  function watch(value: unknown, reader: Reader = (root) => root): unknown {
    if (value instanceof Scope) return wrap(value, reader, true);
    log((root) => summary(reader(root)), summary(value));
    if (!isLazyProxy(value)) return value;
    if (!watched.has(value)) watched.set(value, wrap(value, reader, false));
    return watched.get(value);
  }

  return watch;
}

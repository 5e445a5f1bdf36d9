import { CallbackOptions } from '../callbacks/callback-options';
import { isLazyProxy, lazyProxy } from '../callbacks/lazy-proxy';

/** Gets one value from a callback's context again, in a later run. */
export type InputReader = (context: unknown) => unknown;

/** Told of each value that a callback took from its arguments, and how to get it again. */
type OnInput = (reader: InputReader, value: unknown) => void;

/** Wraps an argument. `reader` finds it from the context; without one it is the context. */
type Track = (value: unknown, reader?: InputReader) => unknown;

type Holder = Record<string, unknown>;
type Resolve = (ref: unknown) => unknown;

/** The members of a callback's context that are not inputs of its answer. */
const NOT_INPUTS = ['signal', 'createError', 'schema', 'sync', 'mode', 'messages'];
/** The members that the engine builds afresh around live values. */
const WRAPPERS = ['options', 'from'];

/** What is compared for a value: a lazy container's contents are reported as reads of their own. */
function outline(value: unknown): unknown {
  if (!isLazyProxy(value)) return value;
  return Array.isArray(value) ? [] : {};
}

function childReader(reader: InputReader, key: string): InputReader {
  return (context) => (reader(context) as Holder | undefined)?.[key];
}

/**
 * Wraps a callback's arguments to report what it takes from them. This is the level of cast values,
 * so an edit that casts to the same value is no change.
 */
export function trackInputs(onInput: OnInput): Track {
  const proxies = new Map<object, object>();

  /** Wraps an object or a list of the user's data. Which keys it has is an input too. */
  function trackData(data: object, reader: InputReader): object {
    function ask<T>(question: (holder: object) => T): T {
      const answer = question(data);
      onInput((context) => question(reader(context) ?? {}), answer);
      return answer;
    }
    return lazyProxy({
      list: Array.isArray(data),
      get: (key) => track((data as Holder)[key], childReader(reader, key)),
      has: (key) => ask((holder) => Object.hasOwn(holder, key)),
      keys: () => ask(Object.keys),
    });
  }

  /** Wraps the context, or something that the engine has built inside it. */
  function trackWrapper(wrapper: object, reader: InputReader): object {
    const list = Array.isArray(wrapper);
    function get(key: string): unknown {
      const value = (wrapper as Holder)[key];
      if (NOT_INPUTS.includes(key)) return value;
      const read = childReader(reader, key);
      if (key === 'resolve') {
        return (ref: unknown) =>
          track((value as Resolve)(ref), (context) => (read(context) as Resolve)(ref));
      }
      const isWrapper = (list || WRAPPERS.includes(key)) && typeof value === 'object';
      return isWrapper && value ? trackWrapper(value, read) : track(value, read);
    }
    return lazyProxy({ list, get, has: (key) => key in wrapper, keys: () => Object.keys(wrapper) });
  }

  function track(value: unknown, reader: InputReader = (context) => context): unknown {
    if (value instanceof CallbackOptions) return trackWrapper(value, reader);
    onInput((context) => outline(reader(context)), outline(value));
    if (!isLazyProxy(value)) return value;
    if (!proxies.has(value)) proxies.set(value, trackData(value, reader));
    return proxies.get(value);
  }

  return track;
}

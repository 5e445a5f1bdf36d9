import { readKey } from '../../path/access';
import { isIndex, type Segment } from '../../path/segments';
import { isFilled, isPlain } from '../../path/values';
import { lazyProxy } from '../callbacks/lazy-proxy';
import type { FieldOptions } from './types';

/** Stands between a run and a form's values, and reports what the run reads. */
export interface TrackedValues {
  /** What the run gets in place of the values. */
  values: unknown;
  unwrap(value: unknown): unknown;
  isFilled(holder: unknown, key: Segment): boolean;
}

/** The object or list behind a proxy, and its path. */
interface Source {
  real: object;
  segments: Segment[];
}

function childSegments({ real, segments }: Source, key: Segment): Segment[] {
  return [...segments, Array.isArray(real) && isIndex(key) ? Number(key) : String(key)];
}

export function trackValues(values: unknown, onRead: FieldOptions['onRead']): TrackedValues {
  const sources = new Map<unknown, Source>();

  function proxyOf(source: Source): object {
    const { real, segments } = source;
    const list = Array.isArray(real);
    // The same child each time, so that a test can find its own row with `indexOf`.
    const children = new Map<string, { real: unknown; tracked: unknown }>();
    return lazyProxy({
      list,
      get(key) {
        const child = readKey(real, key);
        if (list && key === 'length') {
          onRead?.(segments, 'keys');
          return child;
        }
        const known = children.get(key);
        if (known && known.real === child) return known.tracked;
        const tracked = track(child, childSegments(source, key));
        children.set(key, { real: child, tracked });
        return tracked;
      },
      has(key) {
        onRead?.(childSegments(source, key), 'blank');
        return Object.hasOwn(real, key);
      },
      keys() {
        onRead?.(segments, 'keys');
        return Object.keys(real);
      },
    });
  }

  function track(real: unknown, segments: Segment[]): unknown {
    if (!isPlain(real)) {
      onRead?.(segments, typeof real === 'object' ? 'deep' : 'value');
      return real;
    }
    onRead?.(segments, 'value');
    const source = { real, segments };
    const proxy = proxyOf(source);
    sources.set(proxy, source);
    return proxy;
  }

  return {
    values: track(values, []),
    unwrap(value) {
      const source = sources.get(value);
      if (!source) return value;
      onRead?.(source.segments, 'deep');
      return source.real;
    },
    isFilled(holder, key) {
      const source = sources.get(holder);
      if (source) onRead?.(childSegments(source, key), 'blank');
      return isFilled(readKey(source ? source.real : holder, key));
    },
  };
}

/**
 * Gives the context to each reader, and reports which entries of an object literal are read. Any
 * other context, such as an instance or none at all, is read as a whole.
 */
export function trackContext(
  context: unknown,
  onRead: FieldOptions['onContextRead'],
): () => unknown {
  function reported<T>(key: string | undefined, value: T): T {
    onRead?.(key);
    return value;
  }
  if (!isPlain(context) || Array.isArray(context)) return () => reported(undefined, context);
  const tracked = lazyProxy({
    list: false,
    get: (key) => reported(key, readKey(context, key)),
    has: (key) => reported(key, Object.hasOwn(context, key)),
    keys: () => reported(undefined, Object.keys(context)),
  });
  return () => tracked;
}

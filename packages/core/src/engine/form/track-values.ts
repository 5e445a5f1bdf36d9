import { readKey } from '../../path/access';
import { isIndex, type Segment } from '../../path/segments';
import { isFilled, isPlain } from '../../path/values';
import { lazyProxy } from '../callbacks/lazy-proxy';
import type { FieldOptions } from './types';

/** Stands between a run and a form's values, and reports what the run reads. */
export interface Recorder {
  /** What the run gets in place of the values. */
  values: unknown;
  unwrap(value: unknown): unknown;
  isFilled(holder: unknown, key: Segment): boolean;
}

/** What is behind a proxy, with its path and that of a child. */
interface Source {
  real: object;
  segments: Segment[];
  below(key: Segment): Segment[];
}

export function recordValues(values: unknown, onRead: FieldOptions['onRead']): Recorder {
  const sources = new Map<unknown, Source>();

  function record(real: unknown, segments: Segment[]): unknown {
    onRead?.(segments, isPlain(real) || typeof real !== 'object' ? 'value' : 'deep');
    if (!isPlain(real)) return real;
    const list = Array.isArray(real);
    const below = (key: Segment): Segment[] => [
      ...segments,
      list && isIndex(key) ? Number(key) : String(key),
    ];
    // The same child each time, so that a test can find its own row with `indexOf`.
    const children = new Map<string, [real: unknown, recorded: unknown]>();
    const proxy = lazyProxy({
      list,
      get(key) {
        const child = readKey(real, key);
        if (list && key === 'length') return (onRead?.(segments, 'keys'), child);
        const known = children.get(key);
        if (known && known[0] === child) return known[1];
        const recorded = record(child, below(key));
        children.set(key, [child, recorded]);
        return recorded;
      },
      has: (key) => (onRead?.(below(key), 'blank'), Object.hasOwn(real, key)),
      keys: () => (onRead?.(segments, 'keys'), Object.keys(real)),
    });
    sources.set(proxy, { real, segments, below });
    return proxy;
  }

  return {
    values: record(values, []),
    unwrap(value) {
      const source = sources.get(value);
      if (source) onRead?.(source.segments, 'deep');
      return source ? source.real : value;
    },
    isFilled(holder, key) {
      const source = sources.get(holder);
      if (source) onRead?.(source.below(key), 'blank');
      return isFilled(readKey(source ? source.real : holder, key));
    },
  };
}

/**
 * Gives the context to each reader, and reports which entries of an object literal are read. Any
 * other context, such as an instance or none at all, is read as a whole.
 */
export function recordContext(
  context: unknown,
  onRead: FieldOptions['onContextRead'],
): () => unknown {
  if (!isPlain(context) || Array.isArray(context)) return () => (onRead?.(undefined), context);
  const recorded = lazyProxy({
    list: false,
    get: (key) => (onRead?.(key), readKey(context, key)),
    has: (key) => (onRead?.(key), Object.hasOwn(context, key)),
    keys: () => (onRead?.(undefined), Object.keys(context)),
  });
  return () => recorded;
}

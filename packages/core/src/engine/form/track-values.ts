import { readKey } from '../../path/access';
import { isIndex, type Segment } from '../../path/segments';
import { isFilled, isPlain } from '../../path/values';
import { contentsOf, type LazyContents, lazyProxy } from '../callbacks/lazy-proxy';
import type { FieldOptions, ReadKind, ReadTracker } from './types';

/** An object or list of the form's values, as a run sees it. */
class Source implements LazyContents {
  readonly list: boolean;
  /** The same child each time, so that a test can find its own row with `indexOf`. */
  private children: Map<string, Source> | undefined = undefined;
  readonly proxy: object;

  constructor(
    readonly real: object,
    readonly place: unknown,
    readonly reads: ReadTracker,
  ) {
    this.list = Array.isArray(real);
    this.proxy = lazyProxy(this);
  }

  get(key: string): unknown {
    const { real, reads } = this;
    const value = readKey(real, key);
    if (this.list && key === 'length') {
      reads.read(this.place, 'keys');
      return value;
    }
    const place = this.placeOf(key);
    reads.read(place, kindOf(value));
    if (!isPlain(value)) return value;
    this.children ??= new Map();
    let child = this.children.get(key);
    if (child?.real !== value) {
      child = new Source(value, place, reads);
      this.children.set(key, child);
    }
    return child.proxy;
  }

  has(key: string): boolean {
    this.reads.read(this.placeOf(key), 'blank');
    return Object.hasOwn(this.real, key);
  }

  keys(): string[] {
    this.reads.read(this.place, 'keys');
    return Object.keys(this.real);
  }

  placeOf(key: Segment): unknown {
    return this.reads.child(this.place, this.list && isIndex(key) ? Number(key) : String(key));
  }
}

/** No read inside an instance, such as a date or a file, can be seen. */
function kindOf(value: unknown): ReadKind {
  return typeof value === 'object' && !isPlain(value) ? 'deep' : 'value';
}

export function sourceOf(value: unknown): Source | undefined {
  const contents = contentsOf(value);
  return contents instanceof Source ? contents : undefined;
}

/** The value behind a proxy, which counts as read with all that is in it. */
export function unwrap(value: unknown): unknown {
  const source = sourceOf(value);
  source?.reads.read(source.place, 'deep');
  return source ? source.real : value;
}

/** Whether a child is filled in, which is all that counts as read of it. */
export function isChildFilled(holder: unknown, key: Segment): boolean {
  const source = sourceOf(holder);
  source?.reads.read(source.placeOf(key), 'blank');
  return isFilled(readKey(source ? source.real : holder, key));
}

/** For a caller whose places are paths. */
function byPath(onRead: FieldOptions['onRead']): ReadTracker<readonly Segment[]> {
  return {
    root: [],
    child: (segments, key) => (onRead ? [...segments, key] : segments),
    read: (segments, kind) => onRead?.(segments, kind),
  };
}

/** What a run gets in place of a form's values: a proxy that reports what the run reads. */
export function trackValues(values: unknown, options: FieldOptions): unknown {
  const reads: ReadTracker = options.reads ?? byPath(options.onRead);
  reads.read(reads.root, kindOf(values));
  return isPlain(values) ? new Source(values, reads.root, reads).proxy : values;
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

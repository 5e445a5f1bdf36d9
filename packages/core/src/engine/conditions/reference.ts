import type { Params } from '../../errors/issue';
import { readPath } from '../../path/access';
import { parsePath, type Segment } from '../../path/segments';
import { lazyOutput, readBelow } from '../callbacks/lazy-output';
import { isRef, type RefLike } from '../model/definition';
import { frameAt } from '../run/children';
import { type Frame, isList, rootOf } from '../run/frame';
import { contextOf, noteRead } from '../run/read-scope';
import { resolveAndCoerce } from './cycles';

/** Options of `ref`. */
export interface ReferenceOptions<TValue = unknown> {
  /** Applied to the value that was read. */
  map?: (value: unknown) => TValue;
}

/** What `describe()` gives for a ref. */
export interface SchemaRefDescription {
  /** Tells it from a schema's description. */
  type: 'ref';
  /** The text that the ref was made from. */
  key: string;
}

const PREFIX = /^(?:(?:\.\.\/)+|[$./])/;
const UP = '../';

function enclosingObject(frame: Frame | undefined): Frame | undefined {
  const parent = frame?.parent;
  return isList(parent) ? enclosingObject(parent) : parent;
}

function hasField(frame: Frame | undefined, key: Segment | undefined): frame is Frame {
  const fields = frame?.plan.members?.named;
  return !!fields && key !== undefined && Object.hasOwn(fields, key);
}

/** A pointer to another value, read when a schema runs. Made by `ref`. */
export class Reference<TValue = unknown> implements RefLike {
  /** The text that it was made from. */
  declare readonly key: string;
  /** It starts with `$`, and reads the `context` option. */
  declare readonly isContext: boolean;
  /** It starts with one `.`, and reads the value itself. */
  declare readonly isValue: boolean;
  /** It reads another field. */
  declare readonly isSibling: boolean;
  /** The key without its prefix. */
  declare readonly path: string;
  /** Applied to the value that was read. */
  declare readonly map?: (value: unknown) => TValue;
  /** @internal */
  declare readonly segments: readonly Segment[];
  /** @internal How many objects it goes up: one for each `../`, and all of them for `/`. */
  declare readonly levels: number;

  /** Whether a value is a ref. */
  static isRef(value: unknown): value is Reference {
    return isRef(value);
  }

  constructor(key: string, options?: ReferenceOptions<TValue>) {
    if (typeof key !== 'string') throw new TypeError(`ref must be a string, got: ${String(key)}`);
    // A key may have spaces at its ends, but yup trims them from a ref.
    this.key = key.trim();
    if (!this.key) throw new TypeError('ref must be a non-empty string');
    const prefix = PREFIX.exec(this.key)?.[0] ?? '';
    this.isContext = prefix === '$';
    this.isValue = prefix === '.';
    this.isSibling = !this.isContext && !this.isValue;
    this.path = this.key.slice(prefix.length);
    this.map = options?.map;
    this.segments = parsePath(this.path);
    this.levels = prefix === '/' ? Infinity : Math.floor(prefix.length / UP.length);
  }

  /** Marks a ref, for code that was written for yup. */
  get __isYupRef(): boolean {
    return true;
  }

  /** @internal */
  get siblingKey(): string | undefined {
    const { isSibling, levels, map, segments } = this;
    return isSibling && !levels && !map && segments.length === 1 ? String(segments[0]) : undefined;
  }

  /** Follows the path into any value. */
  get getter(): (data: unknown) => unknown {
    return (data) => readPath(data, this.segments);
  }

  /** Reads from the values given, outside any run. */
  getValue(value: unknown, parent?: unknown, context?: unknown): TValue {
    return this.mapped(this.getter(this.isContext ? context : this.isValue ? value : parent));
  }

  /** As `getValue`, with the arguments of a schema's `cast`. */
  cast(value: unknown, options?: { parent?: unknown; context?: unknown }): TValue {
    return this.getValue(value, options?.parent, options?.context);
  }

  /** A ref has no conditions, so this is the ref itself. */
  resolve(): this {
    return this;
  }

  /** Its key, as data. */
  describe(): SchemaRefDescription {
    return { type: 'ref', key: this.key };
  }

  toString(): string {
    return `Ref(${this.key})`;
  }

  /** @internal The frame that its path starts from, for a sibling ref. */
  holder(frame: Frame): Frame | undefined {
    if (!this.levels) return frame.parent;
    if (this.levels === Infinity) return frame.parent && rootOf(frame);
    let inner = frame;
    let holder = enclosingObject(frame);
    for (let level = 0; level < this.levels && holder; level++) {
      inner = holder;
      holder = enclosingObject(holder);
    }
    // A list's item has no object of its own, so `../x` may as well mean the list's sibling.
    const meansInner = isList(frame.parent) && !hasField(holder, this.segments[0]);
    return meansInner && inner !== frame ? inner : holder;
  }

  /** @internal The frame of the field that it names, where the schema has one. */
  target(frame: Frame): Frame | undefined {
    return this.isSibling ? frameAt(this.holder(frame), this.segments) : undefined;
  }

  /** @internal Its cast value in a run. A condition may get the lazy output of what encloses its field. */
  read(frame: Frame, isCondition?: boolean): TValue {
    return this.mapped(this.find(frame, isCondition));
  }

  private find(frame: Frame, isCondition?: boolean): unknown {
    const { segments, levels } = this;
    const { parent, run } = frame;
    if (this.isValue) {
      const own = resolveAndCoerce(frame);
      return segments.length ? readBelow(own, segments) : lazyOutput(own);
    }
    if (this.isContext) {
      // A printed path such as `$set.name` works as a ref too.
      if (hasField(parent, `$${segments[0]}`)) return readBelow(parent, parsePath(this.key));
      return readPath(contextOf(run), segments);
    }
    const holder = this.holder(frame);
    // The root is the same from every place, unless it is one of a union's branches.
    if (levels < Infinity || holder?.extras?.unionBranches) noteRead(run, holder?.depth);
    if (holder) return readBelow(holder, segments, isCondition ? frame : undefined);
    return parent || levels ? undefined : readPath(run.options.parent, segments);
  }

  private mapped(value: unknown): TValue {
    return this.map ? this.map(value) : (value as TValue);
  }
}

/** A value, or what it points to if it is a ref. */
export function resolveValue(value: unknown, frame: Frame): unknown {
  return isRef(value) ? value.read(frame) : value;
}

/** Copies parameters into others, with their refs read. */
export function resolveParams(given: Params, frame: Frame, into: Params): Params {
  for (const [name, value] of Object.entries(given)) into[name] = resolveValue(value, frame);
  return into;
}

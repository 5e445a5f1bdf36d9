/* eslint-disable @typescript-eslint/no-explicit-any -- yup's public types have it */
import {
  type BranchSelector,
  callbackOptions,
  copySchema,
  DepthError,
  describeFrame,
  type Frame,
  newDefinition,
  type Options,
  type Run,
  type SchemaLike,
  type Spec,
  startCast,
} from '../engine';
import { ValidationError } from '../errors/validation-error';
import { isSchemaLike, withSpec } from './derive';
import type { SchemaFieldDescription, SchemaLazyDescription } from './description-types';
import { Runnable } from './runnable';
import type { Schema } from './schema';
import type {
  AnyObject,
  Flags,
  InferType,
  ISchema,
  Maybe,
  PlaceOptions,
  ResolveOptions,
} from './types';
import { trackDecision } from './when';

/** A lazy's settings. */
export interface LazySpec {
  meta: Record<string, unknown> | undefined;
  optional: boolean;
}

function build(
  lazy: Pick<Lazy<unknown>, 'builder' | 'spec'>,
  value: unknown,
  options: unknown,
): SchemaLike {
  const schema: unknown = lazy.builder(value, options);
  if (!isSchemaLike(schema)) throw new TypeError('lazy() functions must return a valid schema');
  return lazy.spec.optional ? (schema as Schema).optional() : schema;
}

/** How many `lazy` schemas with no value are described inside each other, which ends a recursion. */
const ABSENT_LAZIES = 2;
const describedAbsent = /* @__PURE__ */ new WeakSet<Frame>();

function countAbsent(frame: Frame | undefined): number {
  return frame ? Number(describedAbsent.has(frame)) + countAbsent(frame.parent) : 0;
}

/** The runs that are inside a `lazy`, in search of its default. */
const searching = /* @__PURE__ */ new WeakSet<Run>();

const SELECTOR: BranchSelector = {
  resolve: (lazy, frame) =>
    build(
      lazy as Lazy<unknown>,
      trackDecision(frame, frame.raw),
      trackDecision(frame, callbackOptions(frame)),
    ),
  describe(frame, resolving) {
    if (frame.raw === undefined) describedAbsent.add(frame);
    if (resolving && countAbsent(frame) <= ABSENT_LAZIES) return undefined;
    return { type: 'lazy', meta: frame.declared.def.spec.meta, label: undefined };
  },
  findDefault({ run }, find) {
    const isNested = searching.has(run);
    searching.add(run);
    try {
      return find();
    } catch (error) {
      // Its builder needs a value, or it recurses. A recursion is given up as a whole.
      if (isNested && error instanceof DepthError) throw error;
      return undefined;
    } finally {
      if (!isNested) searching.delete(run);
    }
  },
};

/** A schema that is chosen by its value each time that it runs. Made by `lazy`. */
export class Lazy<T, TContext = AnyObject, TFlags extends Flags = any>
  extends Runnable<T, TContext, undefined, TFlags>
  implements ISchema<T, TContext, TFlags, undefined>
{
  /** Its kind. */
  readonly type = 'lazy';

  /** @param builder Gives the schema for a value. */
  constructor(readonly builder: (value: any, options: any) => unknown) {
    super();
    this._def = newDefinition('lazy', () => true);
    this._def.spec = { meta: undefined, optional: false } as Spec;
    this._def.selector = SELECTOR;
  }

  /** Its settings. */
  get spec(): LazySpec {
    return this._def.spec as LazySpec;
  }

  /** @internal As in yup, the builder of a root gets the caller's own options, and throws at once. */
  override _rootFor(value: unknown, options: Options | undefined, path?: string): SchemaLike {
    // A path may be one of another branch's, which only the lazy itself can allow for.
    if (path) return this;
    try {
      return build(this, value, options ?? {});
    } catch (error) {
      // A ValidationError is a verdict, which the run will meet again and report.
      if (ValidationError.isError(error)) return this;
      throw error;
    }
  }

  /** A copy, with these settings changed. */
  clone(spec?: Partial<LazySpec>): Lazy<T, TContext, TFlags> {
    return spec ? withSpec(this, spec) : copySchema(this);
  }

  /** Allows `undefined`, whichever schema is chosen. */
  optional(): Lazy<T | undefined, TContext, TFlags> {
    return withSpec(this, { optional: true }) as never;
  }

  /** Reads, or adds to, data that is kept with the schema for your own use. */
  meta(): Record<string, unknown> | undefined;
  meta(added: Record<string, unknown>): Lazy<T, TContext, TFlags>;
  meta(...args: Record<string, unknown>[]): unknown {
    const { meta } = this.spec;
    return args.length ? withSpec(this, { meta: { ...meta, ...args[0] } }) : meta;
  }

  /** The schema for `options.value`. */
  resolve(options: ResolveOptions<TContext>): Schema<T, TContext, undefined, TFlags> {
    return (build(this, options.value, options) as Schema).resolve(options) as never;
  }

  /** The schema as data. With options, it is that of the schema for `options.value`. */
  describe(options?: ResolveOptions<TContext>): SchemaLazyDescription | SchemaFieldDescription {
    return describeFrame(
      startCast(this, options?.value, options),
      !!options,
    ) as SchemaLazyDescription;
  }

  /** What `JSON.stringify` writes for it: its description. */
  toJSON(): unknown {
    return this.describe();
  }
}

/**
 * A schema that is chosen by the value, or that refers to itself.
 *
 * @example const tree = object({ children: array(lazy(() => tree)) });
 */
export function lazy<
  TSchema extends ISchema<any, TContext>,
  TContext extends Maybe<AnyObject> = AnyObject,
>(
  builder: (value: any, options: PlaceOptions<TContext>) => TSchema,
): Lazy<InferType<TSchema>, TContext, any> {
  return new Lazy(builder);
}

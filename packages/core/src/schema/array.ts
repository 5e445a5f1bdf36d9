/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-declaration-merging -- yup's public types have both */
import { isRef, type Reference } from '../engine';
import { ARRAY_MESSAGES } from '../errors/locale';
import type { Message } from '../errors/message';
import { printValue } from '../errors/print-value';
import {
  builtIn,
  derive,
  isSchemaLike,
  redefine,
  withRule,
  withSpec,
  withTest,
  withTransform,
} from './derive';
import type { SchemaInnerTypeDescription } from './description-types';
import { distinctTest } from './distinct';
import { holdItems } from './items';
import { parseJson } from './json';
import { factoryOf, Schema } from './schema';
import { sizeRules } from './size-rules';
import type {
  AnyObject,
  Concat,
  DefaultThunk,
  Defined,
  Flags,
  ISchema,
  Maybe,
  NotNull,
  Optionals,
  ResolveOptions,
  SchemaSpec,
  SetFlag,
  ToggleDefault,
  UnsetFlag,
} from './types';

type Item<T> = T extends (infer I)[] ? I : never;

const SIZE = /* @__PURE__ */ sizeRules((key) => ({ group: 'array', key, english: ARRAY_MESSAGES }));

function checkedItem(schema: unknown): ISchema<any> {
  if (isSchemaLike(schema)) return schema as ISchema<any>;
  throw new TypeError(
    `\`array.of()\` sub-schema must be a valid yup schema not: ${printValue(schema)}`,
  );
}

/** A schema for a list. Made by `array`. */
export class ArraySchema<
  TIn extends any[] | null | undefined,
  TContext,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TIn, TContext, TDefault, TFlags> {
  /** Its flags and settings. */
  declare spec: SchemaSpec<any> & { types?: ISchema<Item<TIn>, TContext> };

  constructor(item?: ISchema<Item<TIn>, TContext>) {
    super({ type: 'array', check: Array.isArray as never });
    holdItems(this._def, !item || isRef(item) ? item : checkedItem(item));
  }

  /** The schema of its items. */
  get innerType(): ISchema<Item<TIn>, TContext> | undefined {
    return this.spec.types;
  }

  set innerType(item: ISchema<Item<TIn>, TContext> | undefined) {
    holdItems(redefine(this), item);
  }

  /** Sets the schema of its items. As in yup, its type forgets an earlier `default` or `strip`. */
  of<U>(item: ISchema<U, TContext>): ArraySchema<U[] | Optionals<TIn>, TContext, TFlags> {
    const next = derive(this);
    holdItems(next._def, checkedItem(item));
    return next as never;
  }

  /** Exactly this many items. */
  length(length: number | Reference<number>, message?: Message<{ length: number }>): this {
    return withRule(this, SIZE.length, message, length);
  }

  /** At least this many items. */
  min(min: number | Reference<number>, message?: Message<{ min: number }>): this {
    return withRule(this, SIZE.min, message, min);
  }

  /** At most this many items. */
  max(max: number | Reference<number>, message?: Message<{ max: number }>): this {
    return withRule(this, SIZE.max, message, max);
  }

  /**
   * No item may repeat an earlier one, judged by its content, by the value at a key, or by what a
   * function gives. Each repeat gets the error, at that key if one is given. Empty values never repeat.
   *
   * @example array(line).distinct('sku', 'That item is already listed');
   */
  distinct(by?: string | ((item: Item<TIn>, index: number) => unknown), message?: Message): this;
  distinct(...args: [by?: never, message?: Message]): this {
    // A user's method of this name on `Schema` wins. Ours is not there, so that it can be shaken out.
    const added = Reflect.get(Schema.prototype, 'distinct');
    return added ? added.apply(this, args) : withTest(this, distinctTest(...args));
  }

  /** Casts text by parsing it as JSON. */
  json(): this {
    return withTransform(this, parseJson);
  }

  /** Casts `undefined` and `null` to `[]`, and any other single value to a list of it. */
  ensure(): ArraySchema<TIn, TContext, TIn, ToggleDefault<TFlags, TIn>> {
    const toList = (value: unknown): unknown =>
      Array.isArray(value) ? value : value == null ? [] : [value];
    return withTransform(withSpec(this, { default: () => [] }), builtIn(toList)) as never;
  }

  /** Casts by dropping the falsy items, or those for which a function answers true. */
  compact(
    isDropped: (value: any, index: number, list: readonly any[]) => boolean = (value) => !value,
  ): this {
    const drop = (value: unknown): unknown =>
      Array.isArray(value) ? value.filter((item, index) => !isDropped(item, index, value)) : value;
    return withTransform(this, builtIn(drop));
  }
}

export interface ArraySchema<
  TIn extends any[] | null | undefined,
  TContext,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TIn, TContext, TDefault, TFlags> {
  describe(options?: ResolveOptions<TContext>): SchemaInnerTypeDescription;
  concat<UIn extends Maybe<any[]>, UContext, UDefault, UFlags extends Flags>(
    schema: ArraySchema<UIn, UContext, UDefault, UFlags>,
  ): ArraySchema<
    Concat<TIn, UIn>,
    TContext & UContext,
    [Extract<UFlags, 'd'>] extends [never] ? TDefault : UDefault,
    TFlags | UFlags
  >;
  concat(schema: this): this;
  default<D extends Maybe<TIn>>(
    value: DefaultThunk<D, TContext>,
  ): ArraySchema<TIn, TContext, D, ToggleDefault<TFlags, D>>;
  defined(message?: Message): ArraySchema<Defined<TIn>, TContext, TDefault, TFlags>;
  optional(): ArraySchema<TIn | undefined, TContext, TDefault, TFlags>;
  required(message?: Message): ArraySchema<NonNullable<TIn>, TContext, TDefault, TFlags>;
  notRequired(): ArraySchema<Maybe<TIn>, TContext, TDefault, TFlags>;
  nullable(allowed: false): ArraySchema<NotNull<TIn>, TContext, TDefault, TFlags>;
  nullable(allowed?: boolean | Message): ArraySchema<TIn | null, TContext, TDefault, TFlags>;
  nonNullable(message?: Message): ArraySchema<NotNull<TIn>, TContext, TDefault, TFlags>;
  strip(strip: false): ArraySchema<TIn, TContext, TDefault, UnsetFlag<TFlags, 's'>>;
  strip(strip?: true): ArraySchema<TIn, TContext, TDefault, SetFlag<TFlags, 's'>>;
}

interface ArraySchemaFactory {
  <C extends Maybe<AnyObject> = AnyObject, T = any>(
    item?: ISchema<T, C>,
  ): ArraySchema<T[] | undefined, C, undefined, ''>;
  prototype: ArraySchema<any, any, any, any>;
}

/**
 * A schema for a list, whose items are checked if they have a schema.
 *
 * @example array(string().required()).min(1);
 */
export const array: ArraySchemaFactory = /* @__PURE__ */ factoryOf(
  ArraySchema,
  function (item?: ISchema<any>) {
    return new ArraySchema<any, any>(item);
  },
);

/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-declaration-merging -- yup's public types have both */
import type { Message } from '../errors/message';
import { isSchemaLike } from './derive';
import type { SchemaInnerTypeDescription } from './description-types';
import { holdItems } from './items';
import { isObject } from './object-keys';
import { factoryOf, Schema } from './schema';
import type {
  AnyObject,
  DefaultThunk,
  Defined,
  Flags,
  ISchema,
  Maybe,
  NotNull,
  ResolveOptions,
  SetFlag,
  ToggleDefault,
  UnsetFlag,
} from './types';

/** A schema for an object with any keys and one kind of value. Made by `record`. */
export class RecordSchema<
  TType extends Maybe<AnyObject> = AnyObject | undefined,
  TContext = AnyObject,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TType, TContext, TDefault, TFlags> {
  constructor(value: ISchema<any>) {
    if (!isSchemaLike(value))
      throw new TypeError('record() takes the schema of its values: record(number()).');
    super({ type: 'record', check: isObject as never });
    this._def.members = { isList: false, named: {}, rest: undefined, layout: undefined };
    holdItems(this._def, value);
  }

  /** The schema of its values. */
  get innerType(): ISchema<NonNullable<TType>[string], TContext> {
    return this._def.spec.types as never;
  }
}

export interface RecordSchema<
  TType extends Maybe<AnyObject> = AnyObject | undefined,
  TContext = AnyObject,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TType, TContext, TDefault, TFlags> {
  describe(options?: ResolveOptions<TContext>): SchemaInnerTypeDescription;
  default<D extends Maybe<TType>>(
    value: DefaultThunk<D, TContext>,
  ): RecordSchema<TType, TContext, D, ToggleDefault<TFlags, D>>;
  defined(message?: Message): RecordSchema<Defined<TType>, TContext, TDefault, TFlags>;
  optional(): RecordSchema<TType | undefined, TContext, TDefault, TFlags>;
  required(message?: Message): RecordSchema<NonNullable<TType>, TContext, TDefault, TFlags>;
  notRequired(): RecordSchema<Maybe<TType>, TContext, TDefault, TFlags>;
  nullable(allowed: false): RecordSchema<NotNull<TType>, TContext, TDefault, TFlags>;
  nullable(allowed?: boolean | Message): RecordSchema<TType | null, TContext, TDefault, TFlags>;
  nonNullable(message?: Message): RecordSchema<NotNull<TType>, TContext, TDefault, TFlags>;
  strip(strip: false): RecordSchema<TType, TContext, TDefault, UnsetFlag<TFlags, 's'>>;
  strip(strip?: true): RecordSchema<TType, TContext, TDefault, SetFlag<TFlags, 's'>>;
}

interface RecordSchemaFactory {
  <T, C extends Maybe<AnyObject> = AnyObject>(
    value: ISchema<T, C>,
  ): RecordSchema<Record<string, T> | undefined, C>;
  prototype: RecordSchema<any, any, any, any>;
}

/**
 * A schema for an object with any keys, each value checked by the same schema.
 *
 * @example record(number().required().min(0));
 */
export const record: RecordSchemaFactory = /* @__PURE__ */ factoryOf(
  RecordSchema,
  (value: ISchema<any>) => new RecordSchema<any, any>(value),
);

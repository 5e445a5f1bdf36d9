/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-declaration-merging -- yup's public types have both */
import { RuleTest, TYPE } from '../engine';
import { TUPLE_MESSAGES } from '../errors/locale';
import type { Message } from '../errors/message';
import type { SchemaInnerTypeDescription } from './description-types';
import { holdItems } from './items';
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
  SchemaSpec,
  SetFlag,
  ToggleDefault,
  UnsetFlag,
} from './types';

type AnyTuple = [unknown, ...unknown[]];
type Items<T> = { [K in keyof T]: ISchema<T[K]> };

/** A schema for a list of fixed length, with a schema for each item. Made by `tuple`. */
export class TupleSchema<
  TType extends Maybe<AnyTuple> = AnyTuple | undefined,
  TContext = AnyObject,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TType, TContext, TDefault, TFlags> {
  /** Its flags and settings. */
  declare spec: SchemaSpec<any> & { types: TType extends any[] ? Items<TType> : never };

  constructor(items: [ISchema<any>, ...ISchema<any>[]]) {
    const { length } = items;
    super({
      type: 'tuple',
      check: (value): value is never => Array.isArray(value) && value.length === length,
    });
    holdItems(this._def, [...items]);
    this._def.typeTest = new RuleTest({
      ...TYPE,
      message: { group: 'tuple', key: 'notType', english: TUPLE_MESSAGES },
    });
  }
}

export interface TupleSchema<
  TType extends Maybe<AnyTuple> = AnyTuple | undefined,
  TContext = AnyObject,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TType, TContext, TDefault, TFlags> {
  describe(options?: ResolveOptions<TContext>): SchemaInnerTypeDescription;
  concat<TOther extends TupleSchema<any, any>>(schema: TOther): TOther;
  default<D extends Maybe<TType>>(
    value: DefaultThunk<D, TContext>,
  ): TupleSchema<TType, TContext, D, ToggleDefault<TFlags, D>>;
  defined(message?: Message): TupleSchema<Defined<TType>, TContext, TDefault, TFlags>;
  optional(): TupleSchema<TType | undefined, TContext, TDefault, TFlags>;
  required(message?: Message): TupleSchema<NonNullable<TType>, TContext, TDefault, TFlags>;
  notRequired(): TupleSchema<Maybe<TType>, TContext, TDefault, TFlags>;
  nullable(allowed: false): TupleSchema<NotNull<TType>, TContext, TDefault, TFlags>;
  nullable(allowed?: boolean | Message): TupleSchema<TType | null, TContext, TDefault, TFlags>;
  nonNullable(message?: Message): TupleSchema<NotNull<TType>, TContext, TDefault, TFlags>;
  strip(strip: false): TupleSchema<TType, TContext, TDefault, UnsetFlag<TFlags, 's'>>;
  strip(strip?: true): TupleSchema<TType, TContext, TDefault, SetFlag<TFlags, 's'>>;
}

interface TupleSchemaFactory {
  <T extends AnyTuple>(items: Items<T>): TupleSchema<T | undefined>;
  prototype: TupleSchema<any, any, any, any>;
}

/**
 * A schema for a list of fixed length.
 *
 * @example tuple([number().label('Latitude'), number().label('Longitude')]);
 */
export const tuple: TupleSchemaFactory = /* @__PURE__ */ factoryOf(
  TupleSchema,
  function (items: any) {
    return new TupleSchema<any>(items);
  },
);

/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-declaration-merging -- yup's public types have both */
import { isBoolean, newRule } from '../engine';
import type { Message } from '../errors/message';
import { isBuiltIn } from '../path/values';
import { builtIn, withRule } from './derive';
import { factoryOf, Schema } from './schema';
import type {
  AnyObject,
  DefaultThunk,
  Defined,
  Flags,
  Maybe,
  NotNull,
  Optionals,
  SetFlag,
  ToggleDefault,
  UnsetFlag,
} from './types';

const TO_BOOLEAN = /* @__PURE__ */ builtIn((value: unknown) => {
  const text = typeof value === 'object' && !isBuiltIn(value, 'String') ? '' : String(value);
  if (/^(?:true|1)$/i.test(text)) return true;
  return /^(?:false|0)$/i.test(text) ? false : value;
}, 'coercion');

/** As in yup, its limit is text. */
const IS_VALUE = /* @__PURE__ */ newRule(
  'is-value',
  { group: 'boolean', key: 'isValue' },
  (value, wanted) => value === (wanted === 'true'),
  { param: 'value', exclusive: true },
);

/** A schema for true or false. Made by `boolean`. */
export class BooleanSchema<
  TType extends Maybe<boolean> = boolean | undefined,
  TContext = AnyObject,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TType, TContext, TDefault, TFlags> {
  constructor() {
    super({ type: 'boolean', check: isBoolean });
    this._def.transforms = [TO_BOOLEAN];
  }

  /** It must be true, if it is there. */
  isTrue(message?: Message): BooleanSchema<true | Optionals<TType>, TContext, TFlags> {
    return withRule(this, IS_VALUE, message, 'true') as never;
  }

  /** It must be false, if it is there. */
  isFalse(message?: Message): BooleanSchema<false | Optionals<TType>, TContext, TFlags> {
    return withRule(this, IS_VALUE, message, 'false') as never;
  }
}

export interface BooleanSchema<
  TType extends Maybe<boolean> = boolean | undefined,
  TContext = AnyObject,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TType, TContext, TDefault, TFlags> {
  default<D extends Maybe<TType>>(
    value: DefaultThunk<D, TContext>,
  ): BooleanSchema<TType, TContext, D, ToggleDefault<TFlags, D>>;
  defined(message?: Message): BooleanSchema<Defined<TType>, TContext, TDefault, TFlags>;
  optional(): BooleanSchema<TType | undefined, TContext, TDefault, TFlags>;
  required(message?: Message): BooleanSchema<NonNullable<TType>, TContext, TDefault, TFlags>;
  notRequired(): BooleanSchema<Maybe<TType>, TContext, TDefault, TFlags>;
  nullable(allowed: false): BooleanSchema<NotNull<TType>, TContext, TDefault, TFlags>;
  nullable(allowed?: boolean | Message): BooleanSchema<TType | null, TContext, TDefault, TFlags>;
  nonNullable(message?: Message): BooleanSchema<NotNull<TType>, TContext, TDefault, TFlags>;
  strip(strip: false): BooleanSchema<TType, TContext, TDefault, UnsetFlag<TFlags, 's'>>;
  strip(strip?: true): BooleanSchema<TType, TContext, TDefault, SetFlag<TFlags, 's'>>;
}

interface BooleanSchemaFactory {
  (): BooleanSchema;
  <T extends boolean, TContext extends Maybe<AnyObject> = AnyObject>(): BooleanSchema<
    T | undefined,
    TContext
  >;
  prototype: BooleanSchema<any, any, any, any>;
}

/**
 * A schema for true or false. In a form it is a checkbox, or with `oneOf([true, false])` a yes/no
 * question.
 *
 * @example boolean().oneOf([true], 'Please accept the terms');
 */
export const boolean: BooleanSchemaFactory = /* @__PURE__ */ factoryOf(BooleanSchema, function () {
  return new BooleanSchema<any, any>();
});

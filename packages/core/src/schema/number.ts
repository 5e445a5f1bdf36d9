/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-declaration-merging -- yup's public types have both */
import { isAtLeast, isNumber, newRule, type Reference, type Rule } from '../engine';
import type { Message } from '../errors/message';
import { builtIn, withRule, withTransform } from './derive';
import { factoryOf, Schema } from './schema';
import type {
  AnyObject,
  Concat,
  DefaultThunk,
  Defined,
  Flags,
  Maybe,
  NotNull,
  SetFlag,
  ToggleDefault,
  UniqueCheck,
  UniqueOptions,
  UnsetFlag,
} from './types';

const PLAIN_DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/;
/** A digit, a sign, a point or `Infinity`. `Number` would read blank text as 0. */
const STARTS_AS_NUMBER = /^\s*[\d+.I-]/;

function readPlainDecimal(text: string): number {
  const value = PLAIN_DECIMAL.test(text) ? Number(text) : NaN;
  // Hundreds of digits overflow.
  return Number.isFinite(value) ? value : NaN;
}

const TO_NUMBER = /* @__PURE__ */ builtIn((value: unknown, form) => {
  if (typeof value === 'string') {
    if (form) return readPlainDecimal(value.trim());
    return STARTS_AS_NUMBER.test(value) ? Number(value.replace(/\s/g, '')) : NaN;
  }
  // The text of a list starts with its first item, which is not what the list means.
  if (form || Array.isArray(value)) return NaN;
  try {
    return parseFloat(value as string);
  } catch {
    // A symbol, or an object that has no text.
    return NaN;
  }
}, 'coercion');

function bound(
  name: string,
  key: string,
  param: string,
  passes: (value: number, limit: number) => boolean,
): Rule {
  return newRule(name, { group: 'number', key }, passes, { param, exclusive: true, bound: true });
}

const isAbove = (value: number, limit: number): boolean => value > limit;
const isBelow = (value: number, limit: number): boolean => value < limit;

const MIN = /* @__PURE__ */ bound('min', 'min', 'min', isAtLeast);
const MAX = /* @__PURE__ */ bound('max', 'max', 'max', (value, limit) => value <= limit);
const MORE_THAN = /* @__PURE__ */ bound('min', 'moreThan', 'more', isAbove);
const LESS_THAN = /* @__PURE__ */ bound('max', 'lessThan', 'less', isBelow);
const POSITIVE = /* @__PURE__ */ bound('min', 'positive', 'more', isAbove);
const NEGATIVE = /* @__PURE__ */ bound('max', 'negative', 'less', isBelow);
const INTEGER = /* @__PURE__ */ newRule(
  'integer',
  { group: 'number', key: 'integer' },
  Number.isInteger,
);

const ROUNDINGS = ['ceil', 'floor', 'round', 'trunc'] as const;

/** A schema for a number. Made by `number`. */
export class NumberSchema<
  TType extends Maybe<number> = number | undefined,
  TContext = AnyObject,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TType, TContext, TDefault, TFlags> {
  constructor() {
    super({ type: 'number', check: isNumber });
    this._def.transforms = [TO_NUMBER];
  }

  /** At least this. */
  min(min: number | Reference<number>, message?: Message<{ min: number }>): this {
    return withRule(this, MIN, message, min);
  }

  /** At most this. */
  max(max: number | Reference<number>, message?: Message<{ max: number }>): this {
    return withRule(this, MAX, message, max);
  }

  /** Below this. */
  lessThan(less: number | Reference<number>, message?: Message<{ less: number }>): this {
    return withRule(this, LESS_THAN, message, less);
  }

  /** Above this. */
  moreThan(more: number | Reference<number>, message?: Message<{ more: number }>): this {
    return withRule(this, MORE_THAN, message, more);
  }

  /** Above zero. */
  positive(message?: Message<{ more: number }>): this {
    return withRule(this, POSITIVE, message, 0);
  }

  /** Below zero. */
  negative(message?: Message<{ less: number }>): this {
    return withRule(this, NEGATIVE, message, 0);
  }

  /** A whole number. */
  integer(message?: Message): this {
    return withRule(this, INTEGER, message);
  }

  /** Casts to a whole number by dropping the fraction. */
  truncate(): this {
    // Adding zero turns the -0 of a small negative fraction into 0.
    return withTransform(
      this,
      builtIn((value) => (isNumber(value) ? Math.trunc(value) + 0 : value)),
    );
  }

  /** Casts to a whole number with this function of `Math`. Default: `round`. */
  round(method?: (typeof ROUNDINGS)[number]): this {
    const name = ROUNDINGS.find((known) => known === (method?.toLowerCase() || 'round'));
    if (!name) throw new TypeError(`Only valid options for round() are: ${ROUNDINGS.join(', ')}`);
    if (name === 'trunc') return this.truncate();
    return withTransform(
      this,
      builtIn((value) => (isNumber(value) ? Math[name](value) : value)),
    );
  }
}

export interface NumberSchema<
  TType extends Maybe<number> = number | undefined,
  TContext = AnyObject,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TType, TContext, TDefault, TFlags> {
  /**
   * Asks whether the value is free, after the field's sync tests have passed and never for an empty
   * value. A form debounces it, and aborts `signal` when the answer is no longer needed.
   */
  unique(
    message: Message | undefined,
    check: UniqueCheck<TType, TContext>,
    options?: UniqueOptions,
  ): this;
  concat<UType extends Maybe<number>, UContext, UDefault, UFlags extends Flags>(
    schema: NumberSchema<UType, UContext, UDefault, UFlags>,
  ): NumberSchema<Concat<TType, UType>, TContext & UContext, UDefault, TFlags | UFlags>;
  concat(schema: this): this;
  default<D extends Maybe<TType>>(
    value: DefaultThunk<D, TContext>,
  ): NumberSchema<TType, TContext, D, ToggleDefault<TFlags, D>>;
  defined(message?: Message): NumberSchema<Defined<TType>, TContext, TDefault, TFlags>;
  optional(): NumberSchema<TType | undefined, TContext, TDefault, TFlags>;
  required(message?: Message): NumberSchema<NonNullable<TType>, TContext, TDefault, TFlags>;
  notRequired(): NumberSchema<Maybe<TType>, TContext, TDefault, TFlags>;
  nullable(allowed: false): NumberSchema<NotNull<TType>, TContext, TDefault, TFlags>;
  nullable(allowed?: boolean | Message): NumberSchema<TType | null, TContext, TDefault, TFlags>;
  nonNullable(message?: Message): NumberSchema<NotNull<TType>, TContext, TDefault, TFlags>;
  strip(strip: false): NumberSchema<TType, TContext, TDefault, UnsetFlag<TFlags, 's'>>;
  strip(strip?: true): NumberSchema<TType, TContext, TDefault, SetFlag<TFlags, 's'>>;
}

interface NumberSchemaFactory {
  (): NumberSchema;
  <T extends number, TContext extends Maybe<AnyObject> = AnyObject>(): NumberSchema<
    T | undefined,
    TContext
  >;
  prototype: NumberSchema<any, any, any, any>;
}

/**
 * A schema for a number. `NaN` is not one.
 *
 * @example number().integer().min(18);
 */
export const number: NumberSchemaFactory = /* @__PURE__ */ factoryOf(NumberSchema, function () {
  return new NumberSchema<any, any>();
});

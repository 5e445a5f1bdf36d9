/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-declaration-merging -- yup's public types have both */
import { isString, type Reference, RuleTest } from '../engine';
import type { Message } from '../errors/message';
import { DATE_TIME } from '../formats/iso-date';
import { EMAIL, UUID } from '../formats/patterns';
import { URL_OUTLINE } from '../formats/url';
import { addTest, builtIn, withRule, withSpec, withTest, withTransform } from './derive';
import { factoryOf, Schema } from './schema';
import type { Sequenced, SequenceStep } from './sequence';
import {
  DATETIME_OFFSET,
  DATETIME_PRECISION,
  IS_DATETIME,
  IS_EMAIL,
  IS_URL,
  IS_UUID,
  LOWERCASE,
  MATCHES,
  MATCHES_OR_EMPTY,
  NOT_EMPTY,
  SIZE,
  type Normalizer,
  TO_STRING,
  TRIM,
  UPPERCASE,
} from './string-rules';
import type {
  AnyObject,
  Concat,
  DefaultThunk,
  Defined,
  Flags,
  Maybe,
  NotNull,
  Optionals,
  SetFlag,
  ToggleDefault,
  UniqueCheck,
  UniqueOptions,
  UnsetFlag,
} from './types';

type PatternMessage = Message<{ regex: RegExp }>;

/** Options of `matches`. */
export interface MatchOptions {
  message?: PatternMessage;
  /** Let `''` pass. */
  excludeEmptyString?: boolean;
  /** The `type` of its error. Default: `matches`. */
  name?: string;
}

/** Options of `datetime`. */
export interface DateTimeOptions {
  message?: Message<{ allowOffset?: boolean; precision?: number }>;
  /** Allow a zone other than `Z`. */
  allowOffset?: boolean;
  /** The exact number of digits after the seconds. */
  precision?: number;
}

function optionsOf<Options extends { message?: Message }>(
  given: Options | Message | undefined,
): Options {
  return (typeof given === 'object' && given ? given : { message: given || undefined }) as Options;
}

function withNormalizer<S extends Schema<any, any, any, any>>(
  schema: S,
  { rule, transform }: Normalizer,
  message?: Message,
): S {
  return withRule(withTransform(schema, transform), rule, message);
}

/** A schema for text. Made by `string`. */
export class StringSchema<
  TType extends Maybe<string> = string | undefined,
  TContext = AnyObject,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TType, TContext, TDefault, TFlags> {
  constructor() {
    super({ type: 'string', check: isString as never });
    this._def.transforms = [TO_STRING];
  }

  override required(
    message?: Message,
  ): StringSchema<NonNullable<TType>, TContext, TDefault, TFlags> {
    const next = super.required(message);
    addTest(next._def, new RuleTest(NOT_EMPTY, message || undefined, 1));
    return next;
  }

  override notRequired(): StringSchema<Maybe<TType>, TContext, TDefault, TFlags> {
    const next = super.notRequired();
    next._def.tests = (next as this)._def.tests.filter(({ name }) => name !== 'required');
    return next;
  }

  /** Exactly this many characters. */
  length(length: number | Reference<number>, message?: Message<{ length: number }>): this {
    return withRule(this, SIZE.length, message, length);
  }

  /** At least this many characters. */
  min(min: number | Reference<number>, message?: Message<{ min: number }>): this {
    return withRule(this, SIZE.min, message, min);
  }

  /** At most this many characters. */
  max(max: number | Reference<number>, message?: Message<{ max: number }>): this {
    return withRule(this, SIZE.max, message, max);
  }

  /** The text must match a pattern somewhere. */
  matches(regex: RegExp, options?: MatchOptions | PatternMessage): this {
    const { message, excludeEmptyString, name } = optionsOf<MatchOptions>(options);
    const test = new RuleTest(excludeEmptyString ? MATCHES_OR_EMPTY : MATCHES, message, regex);
    if (name) test.name = name;
    return withTest(this, test);
  }

  /** An email address, by the rule that browsers use. */
  email(message?: PatternMessage): this {
    return withRule(this, IS_EMAIL, message, EMAIL);
  }

  /** An `http`, `https` or `ftp` address. */
  url(message?: PatternMessage): this {
    return withRule(this, IS_URL, message, URL_OUTLINE);
  }

  /** A UUID of any version. */
  uuid(message?: PatternMessage): this {
    return withRule(this, IS_UUID, message, UUID);
  }

  /** An ISO date and time that exists, in UTC unless `allowOffset` is set. It stays text. */
  datetime(options?: DateTimeOptions | DateTimeOptions['message']): this {
    const { message, precision, ...given } = optionsOf<DateTimeOptions>(options);
    const allowOffset = typeof options === 'object' ? !!given.allowOffset : undefined;
    const next = withRule(this, IS_DATETIME, message, DATE_TIME);
    addTest(next._def, new RuleTest(DATETIME_OFFSET, message, allowOffset));
    addTest(next._def, new RuleTest(DATETIME_PRECISION, message, precision));
    return next;
  }

  /** Casts `undefined` and `null` to `''`. */
  ensure(): StringSchema<NonNullable<TType>, TContext> {
    return withTransform(
      withSpec(this, { default: '' }),
      builtIn((value) => value ?? ''),
    ) as never;
  }

  /** Removes white space from both ends. A strict run checks that there is none. */
  trim(message?: Message): this {
    return withNormalizer(this, TRIM, message);
  }

  /** Casts to lower case. A strict run checks that it is. */
  lowercase(message?: Message): this {
    return withNormalizer(this, LOWERCASE, message);
  }

  /** Casts to upper case. A strict run checks that it is. */
  uppercase(message?: Message): this {
    return withNormalizer(this, UPPERCASE, message);
  }
}

export interface StringSchema<
  TType extends Maybe<string> = string | undefined,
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
  // Repeated here so that an app's own `sequence`, often added to yup's strings, merges as an overload.
  sequence(): this;
  sequence<const Steps extends readonly SequenceStep<this>[]>(
    steps: Steps,
  ): Sequenced<this, Steps[number]>;
  oneOf<U extends TType>(
    values: ReadonlyArray<U | Reference<U>>,
    message?: Message<{ values: any }>,
  ): StringSchema<U | Optionals<TType>, TContext, TDefault, TFlags>;
  oneOf(values: ReadonlyArray<TType | Reference>, message?: Message<{ values: any }>): this;
  concat<UType extends Maybe<string>, UContext, UDefault, UFlags extends Flags>(
    schema: StringSchema<UType, UContext, UDefault, UFlags>,
  ): StringSchema<Concat<TType, UType>, TContext & UContext, UDefault, TFlags | UFlags>;
  concat(schema: this): this;
  default<D extends Maybe<TType>>(
    value: DefaultThunk<D, TContext>,
  ): StringSchema<TType, TContext, D, ToggleDefault<TFlags, D>>;
  defined(message?: Message): StringSchema<Defined<TType>, TContext, TDefault, TFlags>;
  optional(): StringSchema<TType | undefined, TContext, TDefault, TFlags>;
  nullable(allowed: false): StringSchema<NotNull<TType>, TContext, TDefault, TFlags>;
  nullable(allowed?: boolean | Message): StringSchema<TType | null, TContext, TDefault, TFlags>;
  nonNullable(message?: Message): StringSchema<NotNull<TType>, TContext, TDefault, TFlags>;
  strip(strip: false): StringSchema<TType, TContext, TDefault, UnsetFlag<TFlags, 's'>>;
  strip(strip?: true): StringSchema<TType, TContext, TDefault, SetFlag<TFlags, 's'>>;
}

interface StringSchemaFactory {
  (): StringSchema;
  <T extends string, TContext extends Maybe<AnyObject> = AnyObject>(): StringSchema<
    T | undefined,
    TContext
  >;
  prototype: StringSchema<any, any, any, any>;
}

/**
 * A schema for text.
 *
 * @example string().trim().required().max(80);
 */
export const string: StringSchemaFactory = /* @__PURE__ */ factoryOf(StringSchema, function () {
  return new StringSchema<any, any>();
});

/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-declaration-merging -- yup's public types have both */
import type { Message } from '../errors/message';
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

/** Anything but `null` and `undefined`. */
type Present = NonNullable<unknown>;

/** Tells whether a present value has the wanted type. */
export type MixedTypeGuard<TType> = (value: any) => value is NonNullable<TType>;

/** A type of your own: its name in messages, and how to recognise it. */
export interface MixedOptions<TType> {
  /** Its name in messages and in `describe()`. */
  type?: string;
  /** Whether a present value is one. */
  check?: MixedTypeGuard<TType>;
}

const isAnything = (_value: unknown): _value is never => true;

/** A schema for any value, or for the type that a guard recognises. Made by `mixed`. */
export class MixedSchema<
  TType extends Maybe<Present> = Present | undefined,
  TContext = AnyObject,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TType, TContext, TDefault, TFlags> {
  constructor(options?: MixedOptions<TType> | MixedTypeGuard<TType>) {
    const given = typeof options === 'function' ? { check: options } : options;
    super({ type: 'mixed', check: isAnything, ...given });
  }
}

export interface MixedSchema<
  TType extends Maybe<Present> = Present | undefined,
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
  concat<UType extends Maybe<Present>, UContext, UDefault, UFlags extends Flags>(
    schema: MixedSchema<UType, UContext, UDefault, UFlags>,
  ): MixedSchema<Concat<TType, UType>, TContext & UContext, UDefault, TFlags | UFlags>;
  concat<UType, UContext, UDefault, UFlags extends Flags>(
    schema: Schema<UType, UContext, UDefault, UFlags>,
  ): MixedSchema<Concat<TType, UType>, TContext & UContext, UDefault, TFlags | UFlags>;
  concat(schema: this): this;
  default<D extends Maybe<TType>>(
    value: DefaultThunk<D, TContext>,
  ): MixedSchema<TType, TContext, D, ToggleDefault<TFlags, D>>;
  defined(message?: Message): MixedSchema<Defined<TType>, TContext, TDefault, TFlags>;
  optional(): MixedSchema<TType | undefined, TContext, TDefault, TFlags>;
  required(message?: Message): MixedSchema<NonNullable<TType>, TContext, TDefault, TFlags>;
  notRequired(): MixedSchema<Maybe<TType>, TContext, TDefault, TFlags>;
  nullable(allowed: false): MixedSchema<NotNull<TType>, TContext, TDefault, TFlags>;
  nullable(allowed?: boolean | Message): MixedSchema<TType | null, TContext, TDefault, TFlags>;
  nonNullable(message?: Message): MixedSchema<NotNull<TType>, TContext, TDefault, TFlags>;
  strip(strip: false): MixedSchema<TType, TContext, TDefault, UnsetFlag<TFlags, 's'>>;
  strip(strip?: true): MixedSchema<TType, TContext, TDefault, SetFlag<TFlags, 's'>>;
}

interface MixedSchemaFactory {
  <TType extends Present>(
    options?: MixedOptions<TType> | MixedTypeGuard<TType>,
  ): MixedSchema<TType | undefined>;
  prototype: MixedSchema<any, any, any, any>;
}

/**
 * A schema for any value, or for the type that a guard recognises.
 *
 * @example mixed((value): value is File => value instanceof File).required();
 */
export const mixed: MixedSchemaFactory = /* @__PURE__ */ factoryOf(
  MixedSchema,
  function (options?: MixedOptions<any> | MixedTypeGuard<any>) {
    return new MixedSchema<any>(options);
  },
);

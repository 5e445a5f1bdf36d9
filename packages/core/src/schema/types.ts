/* eslint-disable @typescript-eslint/no-explicit-any -- yup's public types have it */
import type { Reference, SchemaLike as HasDefinition } from '../engine';
import type { Wording } from '../errors/wording';
import type { Message } from '../errors/message';
import type { ValidationError } from '../errors/validation-error';
import type { SchemaFieldDescription } from './description-types';

/** A type, `null` or `undefined`. */
export type Maybe<T> = T | null | undefined;
/** The `null` and `undefined` in a type. */
export type Optionals<T> = Extract<T, null | undefined>;
/** A type without `undefined`. */
export type Defined<T> = T extends undefined ? never : T;
/** A type without `null`. */
export type NotNull<T> = T extends null ? never : T;
/** An object with any keys. */
export type AnyObject = { [key: string]: any };

/** What a schema's type remembers: `s` that it is stripped, `d` that it has a default. */
export type Flags = 's' | 'd' | '';
/** Flags with one more. */
export type SetFlag<Old extends Flags, F extends Flags> = Exclude<Old, ''> | F;
/** Flags with one fewer. */
export type UnsetFlag<Old extends Flags, F extends Flags> = [Exclude<Old, F>] extends [never]
  ? ''
  : Exclude<Old, F>;
/** Flags after `default(D)`: a default that may be `undefined` is none. */
export type ToggleDefault<F extends Flags, D> = [Extract<D, undefined>] extends [never]
  ? SetFlag<F, 'd'>
  : UnsetFlag<F, 'd'>;
/** The output of a schema of type `T`: with a default it is never `undefined`. */
export type Output<T, F extends Flags, D = T> = [Extract<F, 'd'>] extends [never]
  ? T
  : D extends undefined
    ? T
    : Defined<T>;
/** The type of `T.concat(U)`, whose presence is `U`'s. */
export type Concat<T, U> = [NonNullable<T> & NonNullable<U>] extends [never]
  ? never
  : (NonNullable<T> & NonNullable<U>) | Optionals<U>;

/** Any schema whose output is `T`, a `lazy` included. */
export interface ISchema<T, C = any, F extends Flags = any, D = any> extends HasDefinition {
  /** For types only: whether it is stripped or has a default. */
  __flags: F;
  /** For types only: the `context` option. */
  __context: C;
  /** For types only: the output. */
  __outputType: T;
  /** For types only: the default. */
  __default: D;
  /** Converts a value to the schema's type without testing it. */
  cast(value: any, options?: CastOptions<C>): T;
  cast(value: any, options: LenientCastOptions<C>): T | null | undefined;
  /** Casts and tests a value. Resolves to the output, or rejects with a ValidationError. */
  validate(value: any, options?: ValidateOptions<C>): Promise<T>;
  /** The schema as data. With options, its conditions are resolved first. */
  describe(options?: ResolveOptions<C>): SchemaFieldDescription;
  /** The schema that applies to a value, its parent and a context. */
  resolve(options: ResolveOptions<C>): ISchema<T, C, F>;
}

/**
 * The type of a schema's output.
 *
 * @example type User = InferType<typeof user>;
 */
export type InferType<T extends ISchema<any, any>> = T['__outputType'];

/** What a schema's conditions are resolved against. */
export interface ResolveOptions<TContext = any> {
  /** The value that the schema is for. */
  value?: any;
  /** The object or list that holds the value. */
  parent?: any;
  /** What `$refs` read. */
  context?: TContext;
}

/** Where a value stands, as `when` and `lazy` callbacks are told. */
export interface PlaceOptions<TContext = any> extends ResolveOptions<TContext> {
  /** The printed path of the value. */
  path?: string;
  /** The index of the nearest row. */
  index?: number;
  /** The value's key in its object. */
  key?: string;
  /** The value before it was cast. */
  originalValue?: any;
}

/** Options of `cast`. */
export interface CastOptions<TContext = AnyObject> extends PlaceOptions<TContext> {
  /** Throw a TypeError when the result has the wrong type. Default: true. */
  assert?: boolean;
  /** Drop the keys that an object schema does not name. */
  stripUnknown?: boolean;
  /** `'form'` treats what was left empty as a form does. */
  mode?: 'form';
}

/** Options of a `cast` that lets `null` and `undefined` through. */
export interface LenientCastOptions<TContext = AnyObject> extends Omit<
  CastOptions<TContext>,
  'assert'
> {
  /** Throw for a wrong type, but not for `null` or `undefined`. */
  assert: 'ignore-optionality';
}

/** Options of the validate methods. */
export interface ValidateOptions<TContext = AnyObject> extends Wording {
  /** Validate the value as it is, without casting. Default: false. */
  strict?: boolean;
  /** Stop at the first failure. Default: true. */
  abortEarly?: boolean;
  /** Drop the keys that an object schema does not name. Default: false. */
  stripUnknown?: boolean;
  /** Check the fields of objects and the items of lists. Default: true. */
  recursive?: boolean;
  /** Throw an error without a stack. Default: false. */
  disableStackTrace?: boolean;
  /** What `$refs` and tests read. */
  context?: TContext;
  /** `'form'` validates as a form does, so that a server gives the same answers as the page. */
  mode?: 'form';
  /** Handed to every test as its `signal`. */
  signal?: AbortSignal;
}

/** A default, or a function that makes one. */
export type DefaultThunk<T, C = any> = T | ((options?: ResolveOptions<C>) => T);

/** What a test may change about its error. */
export interface CreateErrorOptions {
  /** Where the error belongs. Default: the value's own path. */
  path?: string;
  /** Replaces the test's message. */
  message?: Message<any>;
  /** More values, or refs, that the message can name. */
  params?: Record<string, unknown>;
  /** Replaces the test's name as the error's `type`. */
  type?: string;
  /** Leave the error without a stack. */
  disableStackTrace?: boolean;
}

/** A test's second argument, and its `this`. */
export interface TestContext<TContext = AnyObject> {
  /** The printed path of the value. */
  path: string;
  /** The options of the call. */
  options: ValidateOptions<TContext>;
  /** The `context` option. */
  context: TContext;
  /** The value before it was cast. */
  originalValue: any;
  /** The cast object or list that holds the value. */
  parent: any;
  /** The objects around the value, nearest first. */
  from?: { schema: ISchema<any, TContext>; value: any }[];
  /** The schema, with its conditions resolved. */
  schema: any;
  /** Aborted when a form no longer needs the answer. */
  signal: AbortSignal;
  /** Reads a ref. Any other value is returned as it is. */
  resolve: <T>(value: T | Reference<T>) => T;
  /** Makes the error to return, with another message, path or type if given. */
  createError: (options?: CreateErrorOptions) => ValidationError;
}

/** Answers true for a good value, and false or a ValidationError for a bad one. */
export type TestFunction<T = unknown, TContext = AnyObject> = (
  this: TestContext<TContext>,
  value: T,
  context: TestContext<TContext>,
) => void | boolean | ValidationError | Promise<boolean | ValidationError>;

/** A test with all of its options. */
export interface TestConfig<TValue = unknown, TContext = AnyObject> {
  /** The `type` of its error. */
  name?: string;
  /** Its text, with `${name}` placeholders, or a function of the parameters. */
  message?: Message<any>;
  /** Answers true for a good value. */
  test: TestFunction<TValue, TContext>;
  /** Values, or refs, that the message can name. */
  params?: Record<string, unknown>;
  /** Replace earlier tests of this name. */
  exclusive?: boolean;
  /** Pass over `null` and `undefined`. */
  skipAbsent?: boolean;
  /** Declares the test slow: a form runs it once the user has paused for this many milliseconds. */
  debounce?: number;
}

/** What one run of a test is given in yup. Kept for code that names the type. */
export interface TestOptions<TSchema = any> {
  /** The cast value. */
  value: any;
  /** The printed path of the value. */
  path?: string;
  /** The options of the call. */
  options: ValidateOptions<any>;
  /** The value before it was cast. */
  originalValue: any;
  /** The schema, with its conditions resolved. */
  schema: TSchema;
}

/** Answers true when the value is free. */
export type UniqueCheck<T, TContext = AnyObject> = (
  value: NonNullable<T>,
  context: TestContext<TContext>,
) => boolean | ValidationError | PromiseLike<boolean | ValidationError>;

/** Options of `unique`. */
export interface UniqueOptions {
  /** How long a form waits after a keystroke, in milliseconds. Default: the form's `debounce`. */
  debounce?: number;
}

/** Gives the next value from the one so far and the original. */
export type TransformFunction<S, C = any> = (
  this: S,
  value: any,
  originalValue: any,
  schema: S,
  options: CastOptions<C>,
) => any;

/** Gives the schema that applies, from the values of `when`'s keys. */
export type ConditionBuilder<S> = (
  values: any[],
  schema: S,
  options: PlaceOptions,
) => ISchema<any> | undefined | void;

/** `then` applies when every key's value is `is`, or when `is` is a function that answers true. */
export interface ConditionConfig<S> {
  is: any;
  then?: ((schema: S) => ISchema<any>) | ISchema<any>;
  otherwise?: ((schema: S) => ISchema<any>) | ISchema<any>;
}

/** Merge keys into this interface to type what `meta()` takes. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface CustomSchemaMetadata {}

/** What `meta()` takes and gives. */
export type SchemaMetadata = keyof CustomSchemaMetadata extends never
  ? Record<PropertyKey, any>
  : CustomSchemaMetadata;

/** What `meta({ field })` takes: defaults for the props of `<Field>`. */
export interface FieldMeta {
  /** The input's `type`, such as `password`. */
  type?: string | undefined;
  /** The control: a tag such as `'textarea'` or `'select'`, `'radio'`, or a component. */
  as?: string | object | undefined;
  /** The choices: values, or `{ value, label }`. */
  options?: readonly unknown[] | undefined;
  /** Shown in the control while it is empty. */
  placeholder?: string | undefined;
  /** What the browser may fill in, such as `email` or `new-password`. */
  autoComplete?: string | undefined;
  /** Help that is shown with the control and read out with it. */
  hint?: string | object | undefined;
  /** Any other key is kept for your own use. */
  [key: string]: any;
}

/** What `meta()` takes. A `field` that is no object of settings is kept for your own use. */
export type AddedMetadata = 'field' extends keyof CustomSchemaMetadata
  ? SchemaMetadata
  : SchemaMetadata & { field?: FieldMeta | NonNullable<unknown> | null | undefined };

/** A schema's flags and settings. */
export interface SchemaSpec<TDefault> {
  /** Whether a value of another type is converted to the schema's. */
  coerce: boolean;
  /** Whether `null` is allowed. */
  nullable: boolean;
  /** Whether `undefined` is allowed. */
  optional: boolean;
  /** What `default()` was given. */
  default?: TDefault | (() => TDefault);
  /** The option's default, when this schema is the root. */
  abortEarly?: boolean;
  /** Whether it is left out of its object's output. */
  strip?: boolean;
  /** Whether it validates without casting. */
  strict?: boolean;
  /** Whether its fields or items are checked, unless the option says. */
  recursive?: boolean;
  /** The option's default, when this schema is the root. */
  disableStackTrace?: boolean;
  /** Its name in messages. */
  label?: string | undefined;
  /** What `meta()` was given. */
  meta?: SchemaMetadata;
  /** Whether a form shows it without letting it be edited. */
  readOnly?: boolean;
}

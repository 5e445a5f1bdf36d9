/* eslint-disable @typescript-eslint/no-explicit-any -- yup's public types have it */
import {
  castValue,
  type Definition,
  IS_VALID,
  type Options,
  orThrow,
  type ResultFormat,
  runSchema,
  SAFE,
  type SchemaLike,
  STANDARD,
  type StandardResult,
  THROW,
} from '../engine';
import type { SafeResult } from '../errors/issue';
import type { InputOf } from './input-types';
import type { CastOptions, Flags, LenientCastOptions, ValidateOptions } from './types';

/** Standard Schema v1, through which form libraries and routers take any schema. */
export interface StandardProps<Input, Output> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

/**
 * `InputOf`, written as a lookup that may give `any` while `Output` is unknown. TypeScript cannot
 * prove the variance below from `InputOf` itself.
 */
type StandardInput<Output, Default> = [InputOf<Output, Default>, any][[Output] extends [never]
  ? 1
  : 0];

/**
 * A schema's `~standard`. Two of these are compared by output and default, as their schemas are,
 * and not by input: `object({ a: string().default('') })` is still a `Schema<{ a: string }>`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it adds the variance
export interface SchemaStandardProps<out Output, out Default> extends StandardProps<
  StandardInput<Output, Default>,
  Output
> {}

function runSync(
  schema: Runnable,
  value: unknown,
  options: Options | undefined,
  format: ResultFormat<unknown>,
  path?: string,
): any {
  const root = schema._rootFor(value, options, path);
  return runSchema(root, value, options, format, true, path);
}

function runAsync(
  schema: Runnable,
  value: unknown,
  options: Options | undefined,
  format: ResultFormat<unknown>,
  path?: string,
): Promise<any> {
  const root = schema._rootFor(value, options, path);
  return new Promise((resolve) => {
    const result = runSchema(root, value, options, format, false, path);
    resolve(result instanceof Promise ? result.then(orThrow) : orThrow(result));
  });
}

/** The methods that run a schema, which `lazy` shares with the builders. */
export abstract class Runnable<
  TOutput = any,
  TContext = any,
  TDefault = any,
  TFlags extends Flags = any,
> implements SchemaLike {
  /** @internal */
  declare _def: Definition;
  /** For types only: the output. */
  declare readonly __outputType: TOutput;
  /** For types only: the `context` option. */
  declare readonly __context: TContext;
  /** For types only. */
  declare readonly __flags: TFlags;
  /** For types only: the default. */
  declare readonly __default: TDefault;

  /** Marks a schema, for code that was written for yup. */
  get __isYupSchema__(): boolean {
    return true;
  }

  /** Standard Schema v1. The result is a promise only if a test returned one. */
  get '~standard'(): SchemaStandardProps<TOutput, TDefault> {
    const validate = (value: unknown): any => runSchema(this, value, undefined, STANDARD, false);
    return { version: 1, vendor: 'fieldwise', validate };
  }

  /** @internal The schema that a call runs. */
  _rootFor(_value: unknown, _options: Options | undefined, _path?: string): SchemaLike {
    return this;
  }

  /** Converts a value to the schema's type without testing it. Throws a TypeError if it cannot. */
  cast(value: any, options?: CastOptions<TContext>): this['__outputType'];
  cast(value: any, options: LenientCastOptions<TContext>): this['__outputType'] | null | undefined;
  cast(value: unknown, options?: CastOptions<TContext> | LenientCastOptions<TContext>): unknown {
    return castValue(this._rootFor(value, options), value, options);
  }

  /** Casts and tests a value. Resolves to the output, or rejects with a ValidationError. */
  validate(value: any, options?: ValidateOptions<TContext>): Promise<this['__outputType']> {
    return runAsync(this, value, options, THROW);
  }

  /** As `validate`, but it returns or throws. No test may return a promise. */
  validateSync(value: any, options?: ValidateOptions<TContext>): this['__outputType'] {
    return orThrow(runSync(this, value, options, THROW));
  }

  /**
   * Validates what is at one path of a whole value, with the verdict that `validate` would give
   * there. Resolves to that path's output.
   *
   * @example await order.validateAt('lines[0].count', values);
   */
  validateAt(path: string, value: any, options?: ValidateOptions<TContext>): Promise<any> {
    return runAsync(this, value, options, THROW, path);
  }

  /** As `validateAt`, but it returns or throws. */
  validateSyncAt(path: string, value: any, options?: ValidateOptions<TContext>): any {
    return orThrow(runSync(this, value, options, THROW, path));
  }

  /**
   * Collects every error, and never rejects for bad data.
   *
   * @example
   * const result = await user.safeValidate(body, { mode: 'form' });
   * if (!result.ok) return { errors: result.errors };
   */
  safeValidate(
    value: unknown,
    options?: ValidateOptions<TContext>,
  ): Promise<SafeResult<this['__outputType']>> {
    return runAsync(this, value, options, SAFE);
  }

  /** As `safeValidate`, but it returns the result. No test may return a promise. */
  safeValidateSync(
    value: unknown,
    options?: ValidateOptions<TContext>,
  ): SafeResult<this['__outputType']> {
    return runSync(this, value, options, SAFE);
  }

  /** Resolves to whether `validate` would pass. */
  isValid(value: any, options?: ValidateOptions<TContext>): Promise<boolean> {
    return runAsync(this, value, options, IS_VALID);
  }

  /** Whether `validateSync` would pass. */
  isValidSync(value: any, options?: ValidateOptions<TContext>): value is this['__outputType'] {
    return runSync(this, value, options, IS_VALID);
  }
}

/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-declaration-merging -- yup's public types have both */
import type { Message } from '../errors/message';
import { isSchemaLike } from './derive';
import type { SchemaInnerTypeDescription } from './description-types';
import { factoryOf, Schema } from './schema';
import type {
  AnyObject,
  DefaultThunk,
  Defined,
  Flags,
  InferType,
  ISchema,
  Maybe,
  NotNull,
  ResolveOptions,
  SetFlag,
  ToggleDefault,
  UnsetFlag,
} from './types';
import { selectByKey } from './union-by-key';
import { selectByTrial } from './union-by-trial';

type Branches = readonly ISchema<any>[];

/** A schema for a value that has one of several shapes. Made by `union`. */
export class UnionSchema<
  TType = any,
  TContext = AnyObject,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TType, TContext, TDefault, TFlags> {
  constructor(branches: Branches, key?: string) {
    if (!Array.isArray(branches) || !branches.length || !branches.every(isSchemaLike)) {
      throw new TypeError(
        "union() takes a list of schemas, after the key that tells them apart if there is one: union('kind', [a, b]).",
      );
    }
    super({
      type: 'union',
      check: (value): value is never =>
        branches.some((branch) => mayHaveType(branch as Schema, value)),
    });
    this._def.selector = key === undefined ? selectByTrial(branches) : selectByKey(key, branches);
  }
}

function mayHaveType(branch: Schema, value: unknown): boolean {
  return branch.resolve({ value }).isType(value);
}

export interface UnionSchema<
  TType = any,
  TContext = AnyObject,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TType, TContext, TDefault, TFlags> {
  describe(options?: ResolveOptions<TContext>): SchemaInnerTypeDescription;
  default<D extends Maybe<TType>>(
    value: DefaultThunk<D, TContext>,
  ): UnionSchema<TType, TContext, D, ToggleDefault<TFlags, D>>;
  defined(message?: Message): UnionSchema<Defined<TType>, TContext, TDefault, TFlags>;
  optional(): UnionSchema<TType | undefined, TContext, TDefault, TFlags>;
  required(message?: Message): UnionSchema<NonNullable<TType>, TContext, TDefault, TFlags>;
  notRequired(): UnionSchema<Maybe<TType>, TContext, TDefault, TFlags>;
  nullable(allowed: false): UnionSchema<NotNull<TType>, TContext, TDefault, TFlags>;
  nullable(allowed?: boolean | Message): UnionSchema<TType | null, TContext, TDefault, TFlags>;
  nonNullable(message?: Message): UnionSchema<NotNull<TType>, TContext, TDefault, TFlags>;
  strip(strip: false): UnionSchema<TType, TContext, TDefault, UnsetFlag<TFlags, 's'>>;
  strip(strip?: true): UnionSchema<TType, TContext, TDefault, SetFlag<TFlags, 's'>>;
}

interface UnionSchemaFactory {
  <const S extends Branches>(branches: S): UnionSchema<InferType<S[number]>>;
  <const S extends Branches>(key: string, branches: S): UnionSchema<InferType<S[number]>>;
  prototype: UnionSchema<any, any, any, any>;
}

/**
 * A schema for a value of one of several shapes. With a key, that key's `oneOf` picks the object
 * schema in one step, and only its errors are reported. Without one, the first branch that the value
 * passes is taken, and a branch of the value's own type is tried before one that it would be cast to.
 *
 * @example union('method', [card, transfer]);
 */
export const union: UnionSchemaFactory = /* @__PURE__ */ factoryOf(
  UnionSchema,
  (first: string | Branches, second?: Branches) =>
    typeof first === 'string' ? new UnionSchema(second!, first) : new UnionSchema(first),
);

/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-declaration-merging -- yup's public types have both */
import type { Member, Members, SchemaLike } from '../engine';
import type { Message } from '../errors/message';
import { deepPartial } from './deep-partial';
import { derive, redefine, withRule, withSpec, withTransform } from './derive';
import type { SchemaObjectDescription } from './description-types';
import { parseJson } from './json';
import {
  camelCase,
  EXACT,
  isObject,
  moveKey,
  NO_UNKNOWN,
  renameKeys,
  snakeCase,
} from './object-keys';
import type {
  DefaultFromShape,
  Flatten,
  MergedObjects,
  ObjectOutput,
  ObjectShape,
  PartialDeep,
  ShapeFor,
  TypeFromShape,
} from './object-types';
import { factoryOf, Schema } from './schema';
import type {
  AnyObject,
  DefaultThunk,
  Defined,
  Flags,
  Maybe,
  NotNull,
  Optionals,
  ResolveOptions,
  SchemaSpec,
  SetFlag,
  UnsetFlag,
} from './types';

type Named = Record<string, Member>;
type Optional = Member & { optional?(): Member };

function membersOf(named: Named, rest?: Members['rest']): Members {
  // As in yup, `{ vat: inEu ? string() : undefined }` has no such field.
  for (const key in named) if (!named[key]) delete named[key];
  return { isList: false, named, rest, layout: undefined };
}

function withFields(
  schema: SchemaLike,
  change: (fields: [string, Optional][]) => [string, Member][],
): any {
  const { named, rest } = schema._def.members!;
  const next = derive(schema);
  next._def.members = membersOf(Object.fromEntries(change(Object.entries(named))), rest);
  return next;
}

/** A schema for an object with known keys. Made by `object`. */
export class ObjectSchema<
  TIn extends Maybe<AnyObject>,
  TContext = AnyObject,
  TDefault = any,
  TFlags extends Flags = '',
> extends Schema<ObjectOutput<TIn>, TContext, TDefault, TFlags> {
  /** Its flags and settings. */
  declare spec: SchemaSpec<any> & { noUnknown?: boolean };

  constructor(shape?: ShapeFor<TIn, TContext>) {
    super({ type: 'object', check: isObject as never });
    this._def.members = membersOf({ ...shape } as Named);
  }

  /** The schema or ref of each key. */
  get fields(): ShapeFor<NonNullable<TIn>, TContext> {
    return this._def.members!.named as never;
  }

  set fields(fields: ShapeFor<NonNullable<TIn>, TContext>) {
    redefine(this).members = membersOf({ ...fields } as Named, this._def.members!.rest);
  }

  /** Adds fields, or replaces those of the same key. Fields may depend on each other without `exemptions`. */
  shape<U extends ObjectShape>(
    additions: U,
    _exemptions?: readonly (readonly [string, string])[],
  ): ObjectSchema<
    | Flatten<
        {
          [K in keyof TIn]: K extends keyof U ? TypeFromShape<U, TContext>[K] : TIn[K];
        } & TypeFromShape<U, TContext>
      >
    | Optionals<TIn>,
    TContext,
    [Extract<TFlags, 'd'>] extends [never] ? Flatten<TDefault & DefaultFromShape<U>> : TDefault,
    TFlags
  > {
    return withFields(this, (fields) => [...fields, ...Object.entries(additions ?? {})]);
  }

  // `None` adds nothing, but is `any` while two schemas are compared. Without it a nullable schema
  // would be no `AnyObjectSchema`, since `Partial<any>` lacks `null`.
  /** Makes every field optional. */
  partial<None extends never[] = never[]>(): ObjectSchema<
    Partial<TIn> | None[number],
    TContext,
    TDefault,
    TFlags
  > {
    return withFields(this, (fields) =>
      fields.map(([key, field]) => [key, field.optional?.() ?? field]),
    );
  }

  /** Makes every field optional, in nested objects and in lists of objects too. */
  deepPartial(): ObjectSchema<PartialDeep<TIn>, TContext, TDefault, TFlags> {
    return deepPartial(this) as never;
  }

  /** Keeps only these fields. */
  pick<TKey extends keyof TIn>(
    keys: readonly TKey[],
  ): ObjectSchema<{ [K in TKey]: TIn[K] }, TContext, TDefault, TFlags> {
    return withFields(this, (fields) =>
      keys.flatMap((key) => fields.filter(([name]) => name === String(key))),
    );
  }

  /** Leaves these fields out. */
  omit<TKey extends keyof TIn>(
    keys: readonly TKey[],
  ): ObjectSchema<{ [K in Exclude<keyof TIn, TKey>]: TIn[K] }, TContext, TDefault, TFlags> {
    return withFields(this, (fields) =>
      fields.filter(([name]) => !keys.some((key) => name === String(key))),
    );
  }

  /** Casts by moving the value at one path to a key, or with `alias` by copying it. */
  from(from: string, to: keyof TIn, alias?: boolean): this {
    return withTransform(this, moveKey(from, to as string, alias));
  }

  /** Casts text by parsing it as JSON. */
  json(): this {
    return withTransform(this, parseJson);
  }

  /** Refuses keys that it does not name, and does not strip them. */
  exact(message?: Message): this {
    return withRule(this, EXACT, message, true);
  }

  /** Drops keys that it does not name. */
  stripUnknown(): this {
    return withSpec(this, { noUnknown: true });
  }

  /** Drops keys that it does not name. A strict run refuses them instead. */
  noUnknown(message?: Message): this;
  noUnknown(enabled: boolean, message?: Message): this;
  noUnknown(first: boolean | Message = true, message?: Message): this {
    const [noUnknown, text] = typeof first === 'boolean' ? [first, message] : [true, first];
    return withRule(withSpec(this, { noUnknown }), NO_UNKNOWN, text, noUnknown);
  }

  /** The opposite of `noUnknown`. */
  unknown(allowed = true, message?: Message<{ unknown: string[] }>): this {
    return this.noUnknown(!allowed, message);
  }

  /** Casts by renaming every key. */
  transformKeys(rename: (key: string) => string): this {
    return withTransform(this, renameKeys(rename));
  }

  /** Casts every key to camelCase. */
  camelCase(): this {
    return this.transformKeys(camelCase);
  }

  /** Casts every key to snake_case. */
  snakeCase(): this {
    return this.transformKeys(snakeCase);
  }

  /** Casts every key to CONSTANT_CASE. */
  constantCase(): this {
    return this.transformKeys((key) => snakeCase(key).toUpperCase());
  }
}

export interface ObjectSchema<
  TIn extends Maybe<AnyObject>,
  TContext = AnyObject,
  TDefault = any,
  TFlags extends Flags = '',
> extends Schema<ObjectOutput<TIn>, TContext, TDefault, TFlags> {
  describe(options?: ResolveOptions<TContext>): SchemaObjectDescription;
  concat<UIn extends Maybe<AnyObject>, UContext, UDefault, UFlags extends Flags>(
    schema: ObjectSchema<UIn, UContext, UDefault, UFlags>,
  ): ObjectSchema<
    MergedObjects<TIn, UIn>,
    TContext & UContext,
    [Extract<UFlags, 'd'>] extends [never]
      ? TDefault extends AnyObject
        ? UDefault extends AnyObject
          ? Flatten<MergedObjects<TDefault, UDefault>>
          : UDefault
        : UDefault
      : UDefault,
    TFlags | UFlags
  >;
  // With `this` as the parameter's type, a schema with a required key would be no `AnyObjectSchema`.
  concat(schema: AnyObjectSchema): this;
  default<D extends Maybe<AnyObject>>(
    value: DefaultThunk<D, TContext>,
  ): ObjectSchema<TIn, TContext, D, SetFlag<TFlags, 'd'>>;
  defined(message?: Message): ObjectSchema<Defined<TIn>, TContext, TDefault, TFlags>;
  optional(): ObjectSchema<TIn | undefined, TContext, TDefault, TFlags>;
  required(message?: Message): ObjectSchema<NonNullable<TIn>, TContext, TDefault, TFlags>;
  notRequired(): ObjectSchema<Maybe<TIn>, TContext, TDefault, TFlags>;
  nullable(allowed: false): ObjectSchema<NotNull<TIn>, TContext, TDefault, TFlags>;
  nullable(allowed?: boolean | Message): ObjectSchema<TIn | null, TContext, TDefault, TFlags>;
  nonNullable(message?: Message): ObjectSchema<NotNull<TIn>, TContext, TDefault, TFlags>;
  strip(strip: false): ObjectSchema<TIn, TContext, TDefault, UnsetFlag<TFlags, 's'>>;
  strip(strip?: true): ObjectSchema<TIn, TContext, TDefault, SetFlag<TFlags, 's'>>;
}

/** Any object schema. */
export type AnyObjectSchema = ObjectSchema<any, any, any, any>;

interface ObjectSchemaFactory {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- no shape means no keys
  <C extends Maybe<AnyObject> = AnyObject, S extends ObjectShape = {}>(
    shape?: S,
  ): ObjectSchema<Flatten<TypeFromShape<S, C>>, C, Flatten<DefaultFromShape<S>>, ''>;
  prototype: AnyObjectSchema;
}

/**
 * A schema for an object. An absent one is built from its fields' defaults, unless it is given
 * `default(undefined)`.
 *
 * @example object({ name: string().required(), age: number() });
 */
export const object: ObjectSchemaFactory = /* @__PURE__ */ factoryOf(
  ObjectSchema,
  function (shape?: any): any {
    return new ObjectSchema<any, any, any>(shape);
  },
);

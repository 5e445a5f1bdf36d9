/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-declaration-merging -- yup's public types have both */
import {
  defaultOf,
  type Definition,
  describeFrame,
  hasType,
  newDefinition,
  type Reference,
  resolveFrame,
  RuleTest,
  type Spec,
  startCast,
  type Transform,
  TYPE,
} from '../engine';
import type { Message } from '../errors/message';
import { copyValue } from '../path/values';
import { NOT_ONE_OF, ONE_OF, withChoices } from './choices';
import { customTest, uniqueTest } from './custom-test';
import { derive, redefine, withSpec, withTest, withTransform } from './derive';
import type { SchemaDescription } from './description-types';
import { concatSchemas } from './merge';
import { withPresence } from './presence';
import { Runnable } from './runnable';
import { type Sequenced, type SequenceStep, withSequence, withWarning } from './sequence';
import type {
  AddedMetadata,
  ConditionBuilder,
  ConditionConfig,
  DefaultThunk,
  Flags,
  ISchema,
  Maybe,
  Output,
  ResolveOptions,
  SchemaMetadata,
  SchemaSpec,
  TestConfig,
  TestFunction,
  TransformFunction,
  UniqueOptions,
} from './types';
import { type WhenCondition, whenCondition, type WhenConfig } from './when';

/** Any schema but a `lazy`. */
export type AnySchema<TType = any, C = any, D = any, F extends Flags = Flags> = Schema<
  TType,
  C,
  D,
  F
>;

/** What a subclass passes to `super`. */
export interface SchemaOptions<TType, TDefault> {
  type: string;
  spec?: Partial<SchemaSpec<TDefault>>;
  check: (value: any) => value is NonNullable<TType>;
}

/**
 * What every schema has. A schema never changes: each method returns a new one. Extend this class
 * for a kind of your own.
 */
export abstract class Schema<TType = any, TContext = any, TDefault = any, TFlags extends Flags = ''>
  extends Runnable<Output<TType, TFlags, TDefault>, TContext, TDefault, TFlags>
  implements ISchema<TType, TContext, TFlags, TDefault>
{
  /** Its kind, such as `string`. */
  declare readonly type: string;
  /** Its flags and settings. */
  declare spec: SchemaSpec<any>;
  /** Its tests, each with the `OPTIONS` that describe it. */
  declare tests: { OPTIONS?: TestConfig }[];
  /** Its transforms, in order. */
  declare transforms: TransformFunction<AnySchema, TContext>[];
  /** Whether a present value has its type. */
  declare protected _typeCheck: (value: any) => value is NonNullable<TType>;

  constructor({ type, check, spec }: SchemaOptions<TType, any>) {
    super();
    this._def = newDefinition(type, check);
    if (spec) Object.assign(this._def.spec, spec);
  }

  /** The same as `type`. */
  get _type(): string {
    return this.type;
  }

  /** The paths of the siblings that its conditions read. */
  get deps(): readonly string[] {
    const refs = this._def.conditions.flatMap(
      (condition) => (condition as WhenCondition).refs ?? [],
    );
    return refs.filter((ref) => ref.isSibling).map((ref) => ref.key);
  }

  /** A copy, whose `spec`, `tests` and `transforms` may be changed before it is first used. */
  clone(spec?: Partial<SchemaSpec<any>>): this {
    const next = withSpec(this, spec as Spec);
    const def = next._def;
    if (def.spec.meta) def.spec.meta = copyValue(def.spec.meta);
    def.tests = [...def.tests];
    def.transforms = [...def.transforms];
    if (def.members) {
      const { isList, named } = def.members;
      def.members = { ...def.members, named: isList ? named : { ...named }, layout: undefined };
    }
    return next;
  }

  /** Calls a function during which builder methods change this schema rather than copy it. */
  withMutation<T>(change: (schema: this) => T): T {
    const { mutable } = this._def;
    redefine(this).mutable = true;
    try {
      return change(this);
    } finally {
      redefine(this).mutable = mutable;
    }
  }

  /** The name that messages and `<Field>` use for it. */
  label(label: string): this {
    return withSpec(this, { label });
  }

  /** Reads, or adds to, data that is kept with the schema for your own use, or as `field` for `<Field>`. */
  meta(): SchemaMetadata | undefined;
  meta(added: AddedMetadata): this;
  meta(...args: SchemaMetadata[]): unknown {
    const { meta } = this._def.spec;
    return args.length ? withSpec(this, { meta: { ...meta, ...args[0] } }) : meta;
  }

  /** Joins two schemas of one kind. The rules of both hold, and the second decides presence. */
  concat(schema: this): this;
  concat(schema: AnySchema): AnySchema;
  concat(schema: AnySchema): AnySchema {
    return !schema || schema === this ? this : concatSchemas(this, schema);
  }

  /** Whether a value has the schema's type as it is, `null` and `undefined` where they are allowed. */
  isType(value: unknown): value is TType {
    return hasType(this, value);
  }

  /** The schema with its conditions resolved against a value, its parent and a context. */
  resolve(options: ResolveOptions<TContext>): this {
    return resolveFrame(startCast(this, options?.value, options)).plan.schema as this;
  }

  /** The default, built from its fields' for an object that has none of its own. */
  getDefault(options?: ResolveOptions<TContext>): TDefault {
    return defaultOf(resolveFrame(startCast(this, options?.value, options))) as TDefault;
  }

  /** The schema as data. With options, its conditions are resolved first. */
  describe(options?: ResolveOptions<TContext>): SchemaDescription {
    return describeFrame(startCast(this, options?.value, options), !!options) as SchemaDescription;
  }

  /** What `JSON.stringify` writes for it: its description. */
  toJSON(): unknown {
    return this.describe();
  }

  /** What stands in for `undefined`: a value, which is copied for each use, or a function. */
  default(value: DefaultThunk<any>): any;
  default(...args: unknown[]): unknown {
    return args.length ? withSpec(this, { default: args[0] }) : this.getDefault();
  }

  /** Validates the value as it is, without casting. */
  strict(strict = true): this {
    return withSpec(this, { strict });
  }

  /** Leaves the field out of its object's output. */
  strip(strip = true): any {
    return withSpec(this, { strip });
  }

  /**
   * The field is not validated, not in the output and not rendered, and is `undefined` to other
   * rules. For the branches of `when`.
   */
  skip(): this {
    const next = derive(this);
    next._def.skip = true;
    return next;
  }

  /**
   * A form shows and sends the field, and all that it holds, but does not let it be edited. It is
   * validated as any other, so a server must not trust what is posted for it.
   */
  readOnly(readOnly = true): this {
    return withSpec(this, { readOnly });
  }

  /** For subclasses: allows or refuses `null`. */
  protected nullability(nullable: boolean, message?: Message<any>): this {
    return withPresence(this, undefined, nullable, message);
  }

  /** For subclasses: allows or refuses `undefined`. */
  protected optionality(optional: boolean, message?: Message<any>): this {
    return withPresence(this, optional, undefined, message);
  }

  /** Allows `undefined`. */
  optional(): any {
    return withPresence(this, true, undefined);
  }

  /** Refuses `undefined`. */
  defined(message?: Message<any>): any {
    return withPresence(this, false, undefined, message);
  }

  /** Allows `null`. `nullable(false)` refuses it again. */
  nullable(allowed?: boolean | Message): any {
    return withPresence(this, undefined, allowed !== false);
  }

  /** Refuses `null`. */
  nonNullable(message?: Message<any>): any {
    return withPresence(this, undefined, false, message);
  }

  /** Refuses `undefined` and `null`, and for a string `''`. */
  required(message?: Message<any>): any {
    return withPresence(this, false, false, message);
  }

  /** Allows `undefined` and `null`. */
  notRequired(): any {
    return withPresence(this, true, true);
  }

  /** The message for a value of the wrong type. */
  typeError(message: Message): this {
    const next = derive(this);
    next._def.typeTest = new RuleTest(TYPE, message);
    return next;
  }

  /** Allows only these values and refs, besides the absent ones. In a form they are the options. */
  oneOf<U extends TType>(
    values: ReadonlyArray<U | Reference>,
    message?: Message<{ values: any }>,
  ): this;
  oneOf(values: ReadonlyArray<TType | Reference>, message: Message<{ values: any }>): any;
  oneOf(values: readonly unknown[], message?: Message): unknown {
    return withChoices(this, ONE_OF, values, message);
  }

  /** Refuses these values and refs. */
  notOneOf<U extends TType>(
    values: ReadonlyArray<Maybe<U> | Reference>,
    message?: Message<{ values: any }>,
  ): this {
    return withChoices(this, NOT_ONE_OF, values, message);
  }

  /** Adds a step to casting. It is not called for `undefined`, nor in a strict run. */
  transform(step: TransformFunction<this>): this {
    return withTransform(this, step as Transform);
  }

  /**
   * Adds a test of your own, which may be async.
   *
   * @example number().test('even', '${path} must be even', (n) => n === undefined || n % 2 === 0);
   */
  test(options: TestConfig<this['__outputType'], TContext>): this;
  test(test: TestFunction<this['__outputType'], TContext>): this;
  test(name: string, test: TestFunction<this['__outputType'], TContext>): this;
  test(name: string, message: Message, test: TestFunction<this['__outputType'], TContext>): this;
  test(...args: unknown[]): this {
    return withTest(this, customTest(args));
  }

  /**
   * Runs steps in order and stops at the first that fails. With no steps, it does so for the
   * schema's own tests, in the order written.
   *
   * @example string().sequence([(s) => s.required().email(), (s) => s.unique('Taken', isFree)]);
   */
  sequence(): this;
  sequence<const Steps extends readonly SequenceStep<this>[]>(
    steps: Steps,
  ): Sequenced<this, Steps[number]>;
  sequence(steps?: readonly unknown[]): unknown {
    return withSequence(this, steps);
  }

  /**
   * Runs a step, as in `sequence`, once the field has no error. Its failure is a warning, which a
   * form shows and `safeValidate` reports, and which never makes a value invalid.
   *
   * @example number().max(100).warn((s) => s.max(20, 'That is a lot. Are you sure?'));
   */
  warn(step: SequenceStep<this>): this {
    return withWarning(this, step);
  }

  /**
   * Changes the schema by the cast values of other fields: siblings, `../x`, `/x` or `$context`.
   *
   * @example string().when('account', { is: 'business', then: (s) => s.required() });
   */
  when(builder: ConditionBuilder<this>): this;
  when(keys: string | string[], builder: ConditionBuilder<this>): this;
  when(options: ConditionConfig<this>): this;
  when(keys: string | string[], options: ConditionConfig<this>): this;
  when(keys: unknown, options?: unknown): this {
    const hasKeys = typeof keys === 'string' || Array.isArray(keys);
    const condition = whenCondition(hasKeys ? keys : '.', (hasKeys ? options : keys) as WhenConfig);
    const next = derive(this);
    next._def.conditions = [...next._def.conditions, condition];
    return next;
  }

  static {
    const members = {
      type: 'type',
      spec: 'spec',
      tests: 'tests',
      transforms: 'transforms',
      _typeCheck: 'typeCheck',
    };
    for (const [name, key] of Object.entries(members) as [string, keyof Definition][]) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: AnySchema) {
          return this._def?.[key];
        },
        set(this: AnySchema, value: unknown) {
          Object.assign(redefine(this), { [key]: value });
        },
      });
    }
    const { oneOf, notOneOf } = this.prototype;
    Object.assign(this.prototype, {
      equals: oneOf,
      is: oneOf,
      not: notOneOf,
      nope: notOneOf,
      // Typed only where it makes sense, but kept here so that a user's method of this name wins.
      unique(
        this: AnySchema,
        message: Message | undefined,
        check: unknown,
        options?: UniqueOptions,
      ) {
        return withTest(this, uniqueTest(message, check, options?.debounce));
      },
    });
  }
}

export interface Schema<
  TType = any,
  TContext = any,
  TDefault = any,
  TFlags extends Flags = '',
> extends Runnable<Output<TType, TFlags, TDefault>, TContext, TDefault, TFlags> {
  /** The same as `oneOf`. */
  equals: Schema['oneOf'];
  /** The same as `oneOf`. */
  is: Schema['oneOf'];
  /** The same as `notOneOf`. */
  not: Schema['notOneOf'];
  /** The same as `notOneOf`. */
  nope: Schema['notOneOf'];
  /**
   * For strings, numbers, dates and `mixed` only. It is named here so that, as in yup, any schema
   * has all the members of a `MixedSchema`, which `mixed() as Schema<File>` needs.
   */
  unique(...onlyForSingleValues: never): any;
}

/**
 * Gives a factory its class's prototype, which is where `addMethod(string, …)` puts a method. The
 * factories that yup has are not arrow functions, because programs call them with `new`.
 */
export function factoryOf<F extends (...args: any[]) => unknown>(
  kind: { prototype: unknown },
  factory: F,
): F {
  factory.prototype = kind.prototype;
  return factory;
}

import type { Issue, Params } from '../../errors/issue';
import type { MessageKey } from '../../errors/locale';
import type { Message } from '../../errors/message';
import type { Segment } from '../../path/segments';
import type { ContainerFrame, Frame, WideRead } from '../run/frame';
import type { Layout, Plan } from './plan';

/** All that the engine knows of a schema. It hands the object itself to users' callbacks. */
export interface SchemaLike {
  /** @internal */
  _def: Definition;
}

/** All that the engine knows of a ref. */
export interface RefLike {
  readonly __isYupRef: boolean;
  readonly segments: readonly Segment[];
  /** The key of the field beside its own whose value it gives, if it does no more than that. */
  readonly siblingKey: string | undefined;
  read(frame: Frame): unknown;
}

/** What an object or a list can hold. */
export type Member = SchemaLike | RefLike;

/** The flags and settings that yup keeps in `schema.spec`. */
export interface Spec {
  strip?: boolean;
  strict?: boolean;
  abortEarly?: boolean;
  recursive?: boolean;
  disableStackTrace?: boolean;
  nullable: boolean;
  optional: boolean;
  coerce: boolean;
  default?: unknown;
  label?: string | undefined;
  meta?: Record<PropertyKey, unknown>;
  readOnly?: boolean;
  /** From `computed`: gives the value that takes the place of the one given. */
  compute?: ((frame: Frame) => unknown) | undefined;
  /** From `fromStandardSchema`. */
  delegate?: unknown;
  noUnknown?: boolean;
  types?: unknown;
  /** @internal A form puts back its lack of a value when an edit is undone. */
  staysAbsent?: boolean;
  /** @internal */
  formRules?: FormRules;
}

/** What an imported schema does in a form, where its document and not the builders' table decides. */
export interface FormRules {
  /** A frame's input in form mode. */
  input(frame: Frame): unknown;
  /** What its control offers, where that is more than its own kind allows. */
  options?(): readonly unknown[] | undefined;
  /** Amends its field's `FieldDescription`. */
  describe(frame: Frame, description: object): void;
}

/** One function of a cast. A built-in one gets only the value, and whether a person entered it. */
export interface Transform {
  (this: never, value: never, ...rest: never[]): unknown;
  /** `coercion` makes a value of another type into this one, and is not called for the right type. */
  builtIn?: 'coercion' | 'other';
  /** A rule that its result always passes, as trimmed text passes `trim`. */
  ensures?: Rule;
}

/** A kind of built-in test, shared by all of its uses. */
export interface Rule {
  name: string | undefined;
  message: MessageKey;
  /** The parameter that holds the limit. */
  param?: string;
  /** A later test of this name replaces it. */
  exclusive?: boolean;
  /** A bound stands beside the other bounds of its name, and is replaced only by its like. */
  bound?: boolean;
  /** Tests a present value of the right type. */
  passes?(value: never, limit: never, frame: Frame): boolean;
  /** `passes` reads its `frame`. Without this it may be called with none. */
  needsFrame?: boolean;
  /** Parameters that are only known once it has failed. */
  details?(limit: never, frame: Frame): Params;
}

/** A user's test function. */
export type TestFunction = (this: never, value: never, context: never) => unknown;

/** A built-in rule with its limit, a user's function, or a sequence. */
export interface Test {
  readonly rule: Rule;
  name: string | undefined;
  message: Message | undefined;
  limit: unknown;
  exclusive: boolean | undefined;
  custom: CustomTest | undefined;
  steps: readonly SchemaLike[] | undefined;
  /** From `warn`: a step whose failure is no error. */
  warning?: SchemaLike;
  /** Its last message, if that does not depend on the value, and what it does depend on. */
  cachedMessage?: { name: unknown; locale: object; text: string } | undefined;
}

/** What a user's test adds to {@link Test}. */
export interface CustomTest {
  test: TestFunction;
  params?: Params | undefined;
  skipAbsent?: boolean | undefined;
  debounce?: number | undefined;
  /** `unique`: never called for an empty value, and waits for the sync tests in every mode. */
  unique?: boolean;
  /** It never returns a promise, so a form need not note its inputs. */
  isSync?: boolean;
  /** Turns its answer into issues, where that is neither a boolean nor a ValidationError. */
  addResult?(result: unknown, out: { push(issue: Issue): unknown }): void;
}

/** `oneOf` or `notOneOf`. Its limit is the list of values and refs. */
export interface Choice {
  test: Test;
  /** How many tests were written before it, which is its place under `sequence()`. */
  position: number;
}

/** Chooses the schema that applies to a value, from the one so far. */
export interface Condition {
  resolve(schema: SchemaLike, frame: Frame): SchemaLike;
  /** Every schema that it can give, where that is known without a value. */
  branches?(schema: SchemaLike): readonly SchemaLike[];
}

/** The condition of a `lazy` or a `union`, which also says how it is described. */
export interface BranchSelector extends Condition {
  /** The description that stands for a frame, if it is not to be resolved. */
  describe?(frame: Frame, resolving: boolean): object | undefined;
  /** The `innerType` of its description. */
  describeInner?(frame: Frame): object;
  /** Runs the search for a field's default, which may fail for want of a value. */
  findDefault?(field: Frame, find: () => unknown): unknown;
}

/** What `concat`, `deepPartial`, `describe` and a form do with the schemas that a container holds as items. */
export interface Items {
  join(def: Definition, left: Definition, right: Definition): void;
  map(def: Definition, change: (item: Member) => Member): void;
  describeInner(frame: Frame, child: (key: Segment) => object): object | undefined;
  readWide(list: ContainerFrame): WideRead | undefined;
}

/** How a container holds its children. Derived schemas share it, and with it its layout. */
export interface Members {
  /** It holds them by index rather than by key. */
  readonly isList: boolean;
  /** The children that it names: fields, or a tuple's items. */
  readonly named: Readonly<Record<string, Member>> | readonly Member[];
  /** The schema of any other child, if it has one. */
  readonly rest: ((key: Segment) => Member | undefined) | undefined;
  /** `rest` gives the same for every key, and so is asked only once. */
  readonly isUniform?: boolean;
  /** Set for an array, a tuple or a record. */
  readonly items?: Items | undefined;
  layout: Layout | undefined;
}

/** A schema's data. Nothing writes to it once the builder call that made it has returned. */
export interface Definition {
  type: string;
  typeCheck: (value: unknown) => boolean;
  spec: Spec;
  transforms: Transform[];
  tests: Test[];
  choices: readonly Choice[];
  /** From `when`, in the order written. */
  conditions: readonly Condition[];
  /** From `lazy` or `union`; applied after the conditions. */
  selector: BranchSelector | undefined;
  members: Members | undefined;
  /** The test to report for a wrong type, for `null` and for an absent value, where one was written. */
  typeTest: Test | undefined;
  nullTest: Test | undefined;
  absentTest: Test | undefined;
  /** From `sequence()`: each test waits for the one before. */
  sequential: boolean;
  skip: boolean;
  /** The values to choose from, where those are not `oneOf`'s: a union's key offers every branch's. */
  offeredValues: readonly unknown[] | undefined;
  /** Inside `withMutation`. */
  mutable: boolean;
  /** From `compile`: whether a value is sure to be valid and its own cast. A copy does not have it. */
  compiled: ((plan: Plan, value: unknown) => boolean) | undefined;
  plan: Plan | undefined;
}

const NONE: readonly never[] = [];

export function newDefinition(type: string, typeCheck: Definition['typeCheck']): Definition {
  return {
    type,
    typeCheck,
    spec: {
      strip: false,
      strict: false,
      abortEarly: true,
      recursive: true,
      disableStackTrace: false,
      nullable: false,
      optional: true,
      coerce: true,
    },
    transforms: [],
    tests: [],
    choices: NONE,
    conditions: NONE,
    selector: undefined,
    members: undefined,
    typeTest: undefined,
    nullTest: undefined,
    absentTest: undefined,
    sequential: false,
    skip: false,
    offeredValues: undefined,
    mutable: false,
    compiled: undefined,
    plan: undefined,
  };
}

/** Written out, because a spread of this size takes several times as long. */
function copyDefinition(def: Definition): Definition {
  return {
    type: def.type,
    typeCheck: def.typeCheck,
    spec: def.spec,
    transforms: def.transforms,
    tests: def.tests,
    choices: def.choices,
    conditions: def.conditions,
    selector: def.selector,
    members: def.members,
    typeTest: def.typeTest,
    nullTest: def.nullTest,
    absentTest: def.absentTest,
    sequential: def.sequential,
    skip: def.skip,
    offeredValues: def.offeredValues,
    mutable: false,
    compiled: undefined,
    plan: undefined,
  };
}

/** A new schema of the same class, with its own fields and a definition that may be written to. */
export function copySchema<S extends SchemaLike>(schema: S): S {
  const copy: S = Object.create(Object.getPrototypeOf(schema));
  copy._def = copyDefinition(schema._def);
  for (const key of Object.keys(schema) as (keyof S)[]) {
    if (key !== '_def') copy[key] = schema[key];
  }
  return copy;
}

export function isRef(value: unknown): value is RefLike {
  return typeof value === 'object' && (value as RefLike | null)?.__isYupRef === true;
}

/** Whether a limit is a ref or, for `oneOf` and `notOneOf`, a list with one. */
export function hasRef(limit: unknown): boolean {
  return Array.isArray(limit) ? limit.some(isRef) : isRef(limit);
}

/** The values and refs of a `oneOf` or `notOneOf`. */
export function choiceValues({ test }: Choice): readonly unknown[] {
  return test.limit as unknown[];
}

/** Whether a container has a schema for any child. `object()` and `array()` alone have none. */
export function hasChildSchemas({ named, rest }: Members): boolean {
  return !!rest || Object.keys(named).length > 0;
}

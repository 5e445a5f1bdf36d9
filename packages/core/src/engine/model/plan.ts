import type { Segment } from '../../path/segments';
import { cacheOf } from './cache';
import {
  type Definition,
  isRef,
  type Member,
  type Members,
  newDefinition,
  type RefLike,
  type SchemaLike,
  type Test,
} from './definition';
import { REQUIRED } from './rules';

/** A definition made ready to run: what the hot loops would otherwise work out for each value. */
export interface Plan {
  readonly epoch: number;
  readonly schema: SchemaLike;
  readonly def: Definition;
  readonly isType: (value: unknown) => boolean;
  readonly members: Members | undefined;
  readonly tests: readonly Test[];
  /** Set for a field that is a bare ref. */
  readonly ref: RefLike | undefined;
  readonly required: boolean;
  readonly hasDefault: boolean;
  /** Whether casting may read other fields, and so take part in a cycle. */
  readonly readsOthers: boolean;
  /** Room for a faster arrangement of its tests. Only the code that makes one knows its type. */
  optimized: unknown;
  /** The path that was last printed for it, and what from. */
  cachedPath: { parentPath: string; key: Segment; path: string } | undefined;
  /** The schema without its conditions, made when they are first resolved. */
  unconditional: SchemaLike | undefined;
}

/** The plans of the children that a container names, in the order written. */
export interface Layout {
  readonly epoch: number;
  readonly keys: readonly string[];
  readonly plans: readonly Plan[];
  /** The plan of every other child, where they all have the same. */
  readonly item: Plan | undefined;
  positions: Map<string, number> | undefined;
}

/** Plans from an earlier epoch are stale. A parent cannot be told that its child was mutated. */
let epoch = 0;

/** Call before a definition is changed in place. */
export function forgetPlan(def: Definition): void {
  if (def.plan ?? cacheOf(def).plan) epoch++;
}

/** Whether a schema has to be resolved against a value before it can run. */
export function isConditional({ conditions, selector }: Definition): boolean {
  return conditions.length > 0 || !!selector;
}

function mayReadOthers(def: Definition): boolean {
  const { spec, members, transforms, tests } = def;
  if (isConditional(def) || spec.compute) return true;
  if ('default' in spec && (typeof spec.default === 'function' || members)) return true;
  return transforms.some((transform) => !transform.builtIn) || tests.some((test) => test.steps);
}

/** A subclass may bring its own type check, as a method. */
function typeCheckOf(schema: SchemaLike & { _typeCheck?: Plan['isType'] }): Plan['isType'] {
  const { typeCheck } = schema._def;
  const own = schema._typeCheck;
  return own && own !== typeCheck ? own.bind(schema) : typeCheck;
}

function makePlan(schema: SchemaLike, ref?: RefLike): Plan {
  const def = schema._def;
  return {
    epoch,
    schema,
    def,
    isType: typeCheckOf(schema),
    members: def.members,
    tests: def.tests,
    ref,
    required: !def.spec.optional && def.absentTest?.rule === REQUIRED,
    hasDefault: 'default' in def.spec,
    readsOthers: !!ref || mayReadOthers(def),
    optimized: undefined,
    cachedPath: undefined,
    unconditional: undefined,
  };
}

export function planOf(schema: SchemaLike): Plan {
  const def = schema._def;
  if (def.plan?.epoch === epoch) return def.plan;
  const cache = cacheOf(def);
  if (cache.plan?.epoch !== epoch) cache.plan = makePlan(schema);
  return cache.plan;
}

function isSchema(member: unknown): member is SchemaLike {
  return !!(member as Partial<SchemaLike> | undefined)?._def;
}

function memberPlan(member: Member): Plan {
  if (isSchema(member)) return planOf(member);
  // A field that is a bare ref takes anything, and keeps it as it is.
  const def = newDefinition('mixed', () => true);
  def.spec.nullable = true;
  return makePlan({ _def: def }, member);
}

function makeLayout({ named, rest, isUniform }: Members): Layout {
  const plans = Object.entries(named).map(([key, member]: [string, unknown]) => {
    if (isSchema(member) || isRef(member)) return memberPlan(member);
    throw new TypeError(
      `The field "${key}" is not a schema. Call its builder, as in string(), or use ref().`,
    );
  });
  const other = isUniform ? rest?.(0) : undefined;
  const item = other && memberPlan(other);
  return { epoch, keys: Object.keys(named), plans, item, positions: undefined };
}

export function layoutOf(members: Members): Layout {
  if (members.layout?.epoch === epoch) return members.layout;
  const cache = cacheOf(members);
  if (cache.layout?.epoch !== epoch) cache.layout = makeLayout(members);
  return cache.layout;
}

/** Where a key stands in a layout, if it is named there. */
export function positionOf(layout: Layout, key: string): number | undefined {
  const cache = layout.positions ? layout : cacheOf(layout);
  cache.positions ??= new Map(layout.keys.map((name, position) => [name, position]));
  return cache.positions.get(key);
}

/** The plan of a child that a container does not name, if it has a schema for it. */
export function restPlan(members: Members, key: Segment): Plan | undefined {
  const member = members.rest?.(key);
  return member && memberPlan(member);
}

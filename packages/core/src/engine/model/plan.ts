import type { Segment } from '../../path/segments';
import {
  type SchemaLike,
  type Definition,
  isRef,
  type Member,
  type Members,
  newDefinition,
  type RefLike,
  type Test,
} from './definition';
import { REQUIRED } from './rules';
import type { Sieve } from '../fast-path/fast-checks';

/** A definition made ready to run: what the hot loops would otherwise work out for each value. */
export interface Plan {
  readonly epoch: number;
  readonly schema: SchemaLike;
  readonly def: Definition;
  readonly isType: (value: unknown) => boolean;
  readonly members: Members | undefined;
  readonly tests: readonly Test[];
  /** Set for a field that is a bare ref. */
  ref: RefLike | undefined;
  readonly required: boolean;
  readonly hasDefault: boolean;
  /** Whether casting may read other fields, and so take part in a cycle. */
  readsOthers: boolean;
  /** Made when it is first scanned. */
  sieve: Sieve | undefined;
  /** For a union: each taken branch's plan, with the union's own rules, and by its key's position. */
  branches: { bySchema: Map<SchemaLike, Plan>; byOption: Plan[] } | undefined;
  /** The path that was last printed for it, and what from. */
  printed: { above: string; key: Segment; path: string } | undefined;
  /** The schema without its conditions, made when they are first resolved. */
  bare: SchemaLike | undefined;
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
  if (def.plan) epoch++;
}

function makePlan(schema: SchemaLike): Plan {
  const def = schema._def;
  const { spec, tests } = def;
  // A subclass may bring its own.
  const check =
    (schema as Partial<{ _typeCheck: Definition['typeCheck'] }>)._typeCheck ?? def.typeCheck;
  const hasDefault = 'default' in spec;
  return {
    epoch,
    schema,
    def,
    isType: check === def.typeCheck ? check : check.bind(schema),
    members: def.members,
    tests,
    ref: undefined,
    required: !spec.optional && def.absentTest?.rule === REQUIRED,
    hasDefault,
    readsOthers:
      isConditional(def) ||
      (hasDefault && (typeof spec.default === 'function' || !!def.members)) ||
      def.transforms.some((step) => !step.builtIn) ||
      tests.some((test) => test.steps),
    sieve: undefined,
    branches: undefined,
    printed: undefined,
    bare: undefined,
  };
}

export function planOf(schema: SchemaLike): Plan {
  const { plan } = schema._def;
  return plan?.epoch === epoch ? plan : (schema._def.plan = makePlan(schema));
}

export function memberPlan(member: Member): Plan {
  if ((member as SchemaLike)._def) return planOf(member as SchemaLike);
  // A field that is a bare ref takes anything, and keeps it as it is.
  const def = newDefinition('mixed', () => true);
  def.spec.nullable = true;
  return Object.assign(makePlan({ _def: def }), {
    ref: member as RefLike,
    reads: true,
  });
}

function makeLayout({ named, rest, isUniform }: Members): Layout {
  const keys = Object.keys(named);
  const plans = keys.map((key) => {
    const member = (named as Record<string, Partial<SchemaLike> | undefined>)[key];
    if (member?._def || isRef(member)) return memberPlan(member as Member);
    throw new TypeError(
      `The field "${key}" is not a schema. Call its builder, as in string(), or use ref().`,
    );
  });
  const other = isUniform ? rest?.(0) : undefined;
  return { epoch, keys, plans, item: other && memberPlan(other), positions: undefined };
}

export function layoutOf(members: Members): Layout {
  const { layout } = members;
  return layout?.epoch === epoch ? layout : (members.layout = makeLayout(members));
}

/** Where a key stands in a layout, if it is named there. */
export function positionOf(layout: Layout, key: string): number | undefined {
  layout.positions ??= new Map(layout.keys.map((name, position) => [name, position]));
  return layout.positions.get(key);
}

/** Whether a schema has to be resolved against a value before it can run. */
export function isConditional({ conditions, selector }: Definition): boolean {
  return conditions.length > 0 || !!selector;
}

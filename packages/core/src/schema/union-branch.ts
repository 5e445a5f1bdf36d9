import {
  computeRaw,
  copySchema,
  type FastResult,
  type FastSelector,
  type Frame,
  frameBeside,
  ownDefault,
  type Plan,
  planOf,
  type SchemaLike,
  TOO_DEEP,
  transform,
  UNKNOWN,
} from '../engine';
import { overlaySchemas } from './merge';

/** A union's selector, with what was written, for code that exports schemas. */
export interface UnionSelector extends FastSelector {
  key: string | undefined;
  branches(): readonly SchemaLike[];
  /** With a key: the plan of the branch that each of its values picks. */
  plansByValue?(union: Plan): Map<unknown, Plan>;
}

/** A branch with the union's own rules laid over it: its label, presence, default and tests. */
function join(union: SchemaLike, branch: SchemaLike): SchemaLike {
  const rules = copySchema(union);
  // The union's transforms have run by the time that a branch is chosen.
  const def = Object.assign(rules._def, { type: 'mixed', selector: undefined, transforms: [] });
  // So has its computation, which a branch that is tried must not repeat.
  if (def.spec.compute) def.spec = { ...def.spec, compute: undefined };
  // An object is built from its fields when it is absent, but an optional union has no branch yet.
  if (def.absentTest && def.spec.optional) def.spec = { default: undefined, ...def.spec };
  const lay = (schema: SchemaLike): SchemaLike => {
    const joined = overlaySchemas(schema, rules);
    joined._def.typeCheck = schema._def.typeCheck;
    return joined;
  };
  const { selector, type } = branch._def;
  if (!selector || type !== 'lazy') return lay(branch);
  const lazy = copySchema(branch);
  lazy._def.selector = {
    resolve(_lazy, frame) {
      let built = selector.resolve(branch, frame);
      while (built._def.selector && built._def.type === 'lazy') {
        built = built._def.selector.resolve(built, frame);
      }
      return lay(built);
    },
  };
  return lazy;
}

const branchPlans = /* @__PURE__ */ new WeakMap<Plan, Map<SchemaLike, Plan>>();

/** The plan of a branch, with the union's own rules. */
export function branchPlan(union: Plan, branch: SchemaLike): Plan {
  const known = branchPlans.get(union)?.get(branch);
  if (known) return known;
  const plan = planOf(join(union.schema, branch));
  branchPlans.set(union, (branchPlans.get(union) ?? new Map()).set(branch, plan));
  return plan;
}

/** What the fast path found in a branch, unless so much remains that another might be taken. */
export function ifChosen(
  result: FastResult | undefined,
  mayRemain: number,
): FastResult | undefined {
  if (!result || result === TOO_DEEP) return result;
  return result.hasType && result.remaining <= mayRemain ? result : UNKNOWN;
}

/** Applies the union's own transforms and default, which decide what the branch is chosen by. */
export function valueToSelectBy(union: SchemaLike, frame: Frame): unknown {
  const { transforms, spec } = union._def;
  computeRaw(frame, union._def);
  const { raw } = frame;
  const takesDefault = raw === undefined && spec.default !== undefined;
  if (frame.strictness || (!transforms.length && !takesDefault)) return raw;
  const own = frameBeside(frame, raw, planOf(union));
  const value = raw === undefined ? undefined : transform(own.plan, raw, own);
  frame.raw = value === undefined ? ownDefault(own) : value;
  return frame.raw;
}

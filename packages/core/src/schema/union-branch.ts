import {
  type BranchSelector,
  copySchema,
  type Finding,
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
export interface UnionSelector extends BranchSelector {
  key: string | undefined;
  branches(): readonly SchemaLike[];
}

/** A branch with the union's own rules laid over it: its label, presence, default and tests. */
function join(union: SchemaLike, branch: SchemaLike): SchemaLike {
  const rules = copySchema(union);
  // The union's transforms have run by the time that a branch is chosen.
  const def = Object.assign(rules._def, { type: 'mixed', selector: undefined, transforms: [] });
  // An object is built from its fields when it is absent, but an optional union has no branch yet.
  if (def.absentTest && def.spec.optional) def.spec = { default: undefined, ...def.spec };
  const lay = (schema: SchemaLike): SchemaLike => {
    const joined = overlaySchemas(schema, rules);
    joined._def.typeCheck = schema._def.typeCheck;
    return joined;
  };
  const { selector, type } = branch._def;
  if (type !== 'lazy') return lay(branch);
  const lazy = copySchema(branch);
  lazy._def.selector = {
    resolve(_lazy, frame) {
      let built = selector!.resolve(branch, frame);
      while (built._def.type === 'lazy') built = built._def.selector!.resolve(built, frame);
      return lay(built);
    },
  };
  return lazy;
}

export function branchPlan(union: Plan, branch: SchemaLike): Plan {
  const { bySchema } = (union.branches ??= { bySchema: new Map(), byOption: [] });
  let plan = bySchema.get(branch);
  if (!plan) bySchema.set(branch, (plan = planOf(join(union.schema, branch))));
  return plan;
}

/** What a scan found in a branch, unless that leaves the choice of the branch to the engine. */
export function ifChosen(found: Finding | undefined, mayLeave: number): Finding | undefined {
  return !found || found === TOO_DEEP || (found.typed && found.left <= mayLeave) ? found : UNKNOWN;
}

/** Applies the union's own transforms and default, which decide what the branch is chosen by. */
export function valueToSelectBy(union: SchemaLike, frame: Frame): unknown {
  const { transforms, spec } = union._def;
  if (
    frame.strictness ||
    (!transforms.length && (frame.raw !== undefined || spec.default === undefined))
  )
    return frame.raw;
  const own = frameBeside(frame, frame.raw, planOf(union));
  const value = frame.raw === undefined ? undefined : transform(own.plan, frame.raw, own);
  return (frame.raw = value === undefined ? ownDefault(own) : value);
}

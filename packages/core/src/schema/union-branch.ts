import { copySchema, type Defined, type Picker } from '../engine/definition';
import { type Finding, TOO_DEEP, UNKNOWN } from '../engine/finding';
import { type Frame, frameBeside } from '../engine/frame';
import { type Plan, planOf } from '../engine/plan';
import { ownDefault, transform } from '../engine/transform';
import { overlaySchemas } from './merge';

/** A union's picker, with what was written, for code that exports schemas. */
export interface UnionPicker extends Picker {
  key: string | undefined;
  branches(): readonly Defined[];
}

/** A branch with the union's own rules laid over it: its label, presence, default and tests. */
function join(union: Defined, branch: Defined): Defined {
  const rules = copySchema(union);
  // The union's transforms have run by the time that a branch is chosen.
  const def = Object.assign(rules._def, { type: 'mixed', picker: undefined, transforms: [] });
  // An object is built from its fields when it is absent, but an optional union has no branch yet.
  if (def.absentTest && def.spec.optional) def.spec = { default: undefined, ...def.spec };
  const lay = (schema: Defined): Defined => {
    const joined = overlaySchemas(schema, rules);
    joined._def.check = schema._def.check;
    return joined;
  };
  const { picker, type } = branch._def;
  if (type !== 'lazy') return lay(branch);
  const lazy = copySchema(branch);
  lazy._def.picker = {
    resolve(_lazy, frame) {
      let built = picker!.resolve(branch, frame);
      while (built._def.type === 'lazy') built = built._def.picker!.resolve(built, frame);
      return lay(built);
    },
  };
  return lazy;
}

export function branchPlan(union: Plan, branch: Defined): Plan {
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
export function valueToPick(union: Defined, frame: Frame): unknown {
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

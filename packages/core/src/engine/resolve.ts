import { copySchema, type Defined } from './definition';
import type { Frame } from './frame';
import { isConditional, type Plan, planOf } from './plan';

/** A schema without its `when`s: what their callbacks start from, and what a cycle reads. */
export function bareSchema(plan: Plan): Defined {
  if (!plan.def.conditions.length) return plan.schema;
  if (!plan.bare) {
    plan.bare = copySchema(plan.schema);
    plan.bare._def.conditions = [];
  }
  return plan.bare;
}

function applyConditions(schema: Defined, frame: Frame, bare: boolean): Defined {
  const { conditions, picker, type } = schema._def;
  // A lazy has no builder methods, so it must not reach the next condition's callback.
  if (type === 'lazy') return applyConditions(picker!.resolve(schema, frame), frame, bare);
  if (!conditions.length) return schema;
  let resolved = bareSchema(planOf(schema));
  if (bare) return resolved;
  for (const condition of conditions) {
    resolved = applyConditions(condition.resolve(resolved, frame), frame, bare);
  }
  return resolved;
}

/**
 * The plan that applies to a frame's value: its conditions in order, unless `bare` leaves them out,
 * then its union's branch.
 */
export function resolvePlan(plan: Plan, frame: Frame, bare = false): Plan {
  if (!isConditional(plan.def)) return plan;
  const schema = applyConditions(plan.schema, frame, bare);
  const { picker } = schema._def;
  return picker ? resolvePlan(planOf(picker.resolve(schema, frame)), frame, bare) : planOf(schema);
}

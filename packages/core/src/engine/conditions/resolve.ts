import { copySchema, type SchemaLike } from '../model/definition';
import type { Frame } from '../run/frame';
import { isConditional, type Plan, planOf } from '../model/plan';

/** A schema without its `when`s: what their callbacks start from, and what a cycle reads. */
export function withoutConditions(plan: Plan): SchemaLike {
  if (!plan.def.conditions.length) return plan.schema;
  if (!plan.bare) {
    plan.bare = copySchema(plan.schema);
    plan.bare._def.conditions = [];
  }
  return plan.bare;
}

function applyConditions(schema: SchemaLike, frame: Frame, bare: boolean): SchemaLike {
  const { conditions, selector, type } = schema._def;
  // A lazy has no builder methods, so it must not reach the next condition's callback.
  if (type === 'lazy') return applyConditions(selector!.resolve(schema, frame), frame, bare);
  if (!conditions.length) return schema;
  let resolved = withoutConditions(planOf(schema));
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
  const { selector } = schema._def;
  return selector
    ? resolvePlan(planOf(selector.resolve(schema, frame)), frame, bare)
    : planOf(schema);
}

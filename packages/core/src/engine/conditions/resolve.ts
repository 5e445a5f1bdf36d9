import { cacheOf } from '../model/cache';
import { copySchema, type SchemaLike } from '../model/definition';
import { isConditional, type Plan, planOf } from '../model/plan';
import type { Frame } from '../run/frame';

/** A schema without its `when`s: what their callbacks start from, and what a cycle reads. */
export function withoutConditions(plan: Plan): SchemaLike {
  if (!plan.def.conditions.length) return plan.schema;
  const cache = plan.unconditional ? plan : cacheOf(plan);
  if (!cache.unconditional) {
    cache.unconditional = copySchema(plan.schema);
    cache.unconditional._def.conditions = [];
  }
  return cache.unconditional;
}

function applyConditions(schema: SchemaLike, frame: Frame, skipsWhen: boolean): SchemaLike {
  const { conditions, selector, type } = schema._def;
  // A lazy has no builder methods, so it must not reach the next condition's callback.
  if (selector && type === 'lazy') {
    return applyConditions(selector.resolve(schema, frame), frame, skipsWhen);
  }
  if (!conditions.length) return schema;
  let resolved = withoutConditions(planOf(schema));
  if (skipsWhen) return resolved;
  for (const condition of conditions) {
    resolved = applyConditions(condition.resolve(resolved, frame), frame, skipsWhen);
  }
  return resolved;
}

/** The plan that applies to a frame's value: its `when`s in order, then its union's branch. */
export function resolvePlan(plan: Plan, frame: Frame, skipsWhen = false): Plan {
  if (!isConditional(plan.def)) return plan;
  const schema = applyConditions(plan.schema, frame, skipsWhen);
  const { selector } = schema._def;
  if (!selector) return planOf(schema);
  return resolvePlan(planOf(selector.resolve(schema, frame)), frame, skipsWhen);
}

import type { Plan } from '../model/plan';
import type { Frame } from './frame';

type Callable = (this: unknown, value: unknown, ...rest: unknown[]) => unknown;

/** Runs a plan's transforms over a value that is not `undefined`. Built-in ones need no frame. */
export function transform(plan: Plan, raw: unknown, frame?: Frame): unknown {
  const { schema, def } = plan;
  let value = raw;
  for (const each of def.transforms) {
    const apply = each as Callable;
    if (!each.builtIn) {
      value = apply.call(schema, value, raw, schema, frame?.run.callbackOptions(frame));
    } else if (each.builtIn === 'other') {
      value = apply(value, frame?.run.formMode);
    } else if (value != null && def.spec.coerce && !plan.isType(value)) {
      value = apply(value, frame?.run.formMode);
    }
  }
  return value;
}

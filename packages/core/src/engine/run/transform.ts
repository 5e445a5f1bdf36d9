import { copyValue } from '../../path/values';
import type { Frame } from './frame';
import type { Plan } from '../model/plan';

/** The input of an absent object that is built from its fields. */
export const BUILT_FROM_FIELDS: object = /* @__PURE__ */ Object.freeze({});

/** The default of a required object that leads back to itself, which a form could build without end. */
export const RECURSIVE_DEFAULT = (): undefined => undefined;

type Step = (this: unknown, value: unknown, ...rest: unknown[]) => unknown;

/** Runs a plan's transforms over a value that is not `undefined`. A scan has no frame to give. */
export function transform(plan: Plan, raw: unknown, frame?: Frame): unknown {
  const { schema, def } = plan;
  let value = raw;
  for (const step of def.transforms) {
    const call = step as Step;
    if (!step.builtIn) value = call.call(schema, value, raw, schema, frame!.run.scopeOf(frame!));
    else if (step.builtIn === 'other') value = call(value);
    else if (value != null && def.spec.coerce && !plan.isType(value))
      value = call(value, frame?.run.formMode);
  }
  return value;
}

/** What `default()` gives, fresh for each use. */
export function ownDefault(frame: Frame): unknown {
  const { schema, def } = frame.plan;
  const given = def.spec.default;
  return typeof given === 'function'
    ? given.call(schema, frame.run.scopeOf(frame))
    : copyValue(given);
}

/** What stands in for an absent value. */
export function defaultInput(frame: Frame): unknown {
  const { hasDefault, members } = frame.plan;
  if (hasDefault) return ownDefault(frame);
  return members && !members.isList && Object.keys(members.named).length
    ? BUILT_FROM_FIELDS
    : undefined;
}

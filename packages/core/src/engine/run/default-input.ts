import { copyValue } from '../../path/values';
import type { Frame } from './frame';

/** The input of an absent object that is built from its fields. */
export const BUILT_FROM_FIELDS: object = /* @__PURE__ */ Object.freeze({});

/** The default of a required object that leads back to itself, which a form could build without end. */
export const RECURSIVE_DEFAULT = (): undefined => undefined;

/** What `default()` gives, fresh for each use. */
export function ownDefault(frame: Frame): unknown {
  const { schema, def } = frame.plan;
  const given = def.spec.default;
  if (typeof given === 'function') return given.call(schema, frame.run.callbackOptions(frame));
  return copyValue(given);
}

/** What stands in for an absent value: its own default, else for an object the mark to build it. */
export function defaultInput(frame: Frame): unknown {
  const { hasDefault, members } = frame.plan;
  if (hasDefault) return ownDefault(frame);
  const hasFields = members && !members.isList && Object.keys(members.named).length > 0;
  return hasFields ? BUILT_FROM_FIELDS : undefined;
}

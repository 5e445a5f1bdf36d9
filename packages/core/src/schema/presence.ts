import type { Defined } from '../engine/definition';
import { DEFINED, NOT_NULL, REQUIRED, REQUIRED_NOT_NULL, RuleTest } from '../engine/rules';
import type { Message } from '../errors/message';
import { copySpec, derive } from './derive';

/** Sets whether `undefined` and `null` are allowed. A flag that is `undefined` stays as it was. */
export function withPresence<S extends Defined>(
  schema: S,
  optional: boolean | undefined,
  nullable: boolean | undefined,
  message?: Message,
): S {
  const next = derive(schema);
  const def = next._def;
  const spec = (def.spec = copySpec(def.spec));
  const required = optional === false && nullable === false;
  if (optional !== undefined) {
    spec.optional = optional;
    def.absentTest = new RuleTest(required ? REQUIRED : DEFINED, message);
  }
  if (nullable !== undefined) {
    spec.nullable = nullable;
    def.nullTest = nullable
      ? undefined
      : new RuleTest(required ? REQUIRED_NOT_NULL : NOT_NULL, message);
  }
  return next;
}

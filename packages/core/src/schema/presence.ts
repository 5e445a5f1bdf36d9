import {
  DEFINED,
  NOT_NULL,
  REQUIRED,
  REQUIRED_NOT_NULL,
  RuleTest,
  type SchemaLike,
} from '../engine';
import type { Message } from '../errors/message';
import { copySpec, derive } from './derive';

/** A step of a sequence. A `lazy` lacks some of these. */
type Step = SchemaLike & Partial<Record<'optional' | 'nullable' | 'notRequired', () => SchemaLike>>;

/** Sets whether `undefined` and `null` are allowed. A flag that is `undefined` stays as it was. */
export function withPresence<S extends SchemaLike>(
  schema: S,
  optional: boolean | undefined,
  nullable: boolean | undefined,
  message?: Message,
): S {
  const next = derive(schema);
  const def = next._def;
  const spec = copySpec(def.spec);
  def.spec = spec;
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
  // What is allowed now was refused by a step's `required()` just as well.
  if ((optional || nullable) && def.tests.some((test) => test.steps)) {
    const allow = optional ? (nullable ? 'notRequired' : 'optional') : 'nullable';
    def.tests = def.tests.map((test) => {
      const steps = test.steps?.map((step: Step) => step[allow]?.() ?? step);
      return steps ? Object.assign(new RuleTest(test.rule), test, { steps }) : test;
    });
  }
  return next;
}

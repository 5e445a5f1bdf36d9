import { type Condition, copySchema, type FormRules, type Frame, type SchemaLike } from '../engine';
import {
  describeProperty,
  type EmptyRules,
  importedInput,
} from '../json-schema/form/imported-input';
import { withSpec } from '../schema/derive';
import { mixed } from '../schema/mixed';
import { type AnySchema, Schema } from '../schema/schema';

/** `required()` without a string's refusal of `''`, which GraphQL allows. A form refuses it anyway. */
export function nonNull(schema: AnySchema): AnySchema {
  return Schema.prototype.required.call(schema);
}

/** Changes a schema in form mode only, which has no bearing on an exported document. */
function inForms(
  schema: AnySchema,
  change: (schema: AnySchema, frame: Frame) => SchemaLike,
): AnySchema {
  const condition: Condition & { formOnly: true } = {
    resolve: (base, frame) => (frame.run.formMode ? change(base as AnySchema, frame) : base),
    branches: (base) => [base],
    formOnly: true,
  };
  const next = copySchema(schema);
  next._def.conditions = [...next._def.conditions, condition];
  return next;
}

/** A non-null field with a default may be left out, even in a strict run, but not emptied in a form. */
export function withDefault(schema: AnySchema, value: unknown): AnySchema {
  const filled: AnySchema = schema.default(value).optional();
  return schema.spec.optional ? filled : inForms(filled, nonNull);
}

/**
 * A form builds a required object that is absent from its fields. Where those require the same
 * type again, that would never end, so the second one just says that it is required.
 */
export function builtOnce(schema: AnySchema): AnySchema {
  return inForms(schema, (base, frame) => {
    if (frame.raw != null || base._def.spec.optional) return base;
    for (let at = frame.parent; at && at.raw == null && at.plan.required; at = at.parent) {
      if (at.plan.members === base._def.members) return mixed().required();
    }
    return base;
  });
}

/** A field of a `@oneOf` type: never `null`, and in a form not given until it is filled in. */
export function alternative(schema: AnySchema): AnySchema {
  const isCheckbox = schema.type === 'boolean' && !schema._def.choices.length;
  return (isCheckbox ? schema.oneOf([true, false]) : schema).nonNullable();
}

function allowsNoItems({ plan }: Frame): boolean {
  return plan.tests.every(({ rule, limit }) => rule.name !== 'min' || Number(limit) <= 0);
}

/** In a `@oneOf` type an empty list is an answer only while no other field is there. */
function isAlone({ parent, key }: Frame): boolean {
  const fields = Object.entries(parent?.input ?? {});
  return fields.every(([name, value]) => name === key || value === undefined);
}

/** To GraphQL an absent field means "no change", so a form must not send what nobody entered. */
export function asImportedField(schema: AnySchema, isOneOf: boolean): AnySchema {
  const rules: EmptyRules = {
    isProperty: true,
    allows: (empty, frame) =>
      !Array.isArray(empty) || (allowsNoItems(frame) && (!isOneOf || isAlone(frame))),
  };
  const formRules: FormRules = {
    input: (frame) => importedInput(frame, rules),
    describe: describeProperty,
  };
  return withSpec(schema, { formRules });
}

import { copySchema, type Plan, type SchemaLike } from '../engine';
import { printValue } from '../errors/print-value';
import { isSchemaLike } from '../schema/derive';
import type { ISchema } from '../schema/types';
import { generate, type Predicate } from './generate';
import { canGenerateCode } from './program';

/**
 * An equivalent schema that gets through valid data several times faster, by generating code. Call
 * it last: a schema that is derived from the result is an ordinary one. Where a content security
 * policy or the runtime forbids generating code, it returns the schema that it was given.
 *
 * @example const order = compile(object({ lines: array(line).required() }));
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- any context and any default
export function compile<S extends ISchema<any, any, any, any>>(schema: S): S {
  if (!isSchemaLike(schema)) {
    throw new TypeError(`compile() takes a schema, as in object({…}), not: ${printValue(schema)}`);
  }
  if (!canGenerateCode()) return schema;
  let generatedFor: Plan | undefined;
  let accepts: Predicate;
  const compiled = copySchema(schema as S & SchemaLike);
  compiled._def.compiled = (plan, value) => {
    // After `withMutation`, on it or on any schema inside it, it has a new plan.
    if (plan !== generatedFor) {
      accepts = generate(plan);
      generatedFor = plan;
    }
    return accepts(value, 0);
  };
  return compiled;
}

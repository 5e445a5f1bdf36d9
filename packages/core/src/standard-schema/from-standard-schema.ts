import { newDelegate } from '../engine';
import { withSpec } from '../schema/derive';
import { type Blueprint, build } from './build';
import { describeSource, type MakeDefault } from './describe-source';
import { sourceInput } from './source-input';
import { toIssue } from './source-issues';
import type { JsonNode } from './shape';
import type { FromStandardSchemaOptions, SourceSchema, StandardSource } from './types';

/**
 * Makes a zod, valibot or ArkType schema drive a form. Its verdicts, messages and output stay the
 * source's own; labels, controls, defaults and required flags come from its JSON Schema.
 *
 * @example
 * const signUp = fromStandardSchema(zodSchema, {
 *   fields: { username: (s) => s.unique('That name is taken', isFree) },
 * });
 */
export function fromStandardSchema<Input, Output>(
  source: StandardSource<Input, Output>,
  options: NoInfer<FromStandardSchemaOptions<Input>> = {},
): SourceSchema<Input, Output> {
  const standard = source?.['~standard'];
  if (!standard)
    throw new TypeError('fromStandardSchema() takes a Standard Schema, such as z.object().');
  const defaults: MakeDefault[] = [];
  const document = options.jsonSchema ?? describeSource(source, defaults);
  const fields = options.fields ?? {};
  const blueprint: Blueprint = { document, defaults, fields, unused: new Set(Object.keys(fields)) };
  const schema = withSpec(build(blueprint, document as JsonNode, ''), {
    delegate: newDelegate({
      inputOf: sourceInput,
      validate: (input: unknown) => standard.validate(input),
      toIssue,
    }),
  });
  for (const path of blueprint.unused) {
    throw new TypeError(`fields["${path}"] is no path of the schema. Write [] for any row.`);
  }
  return schema as SourceSchema<Input, Output>;
}

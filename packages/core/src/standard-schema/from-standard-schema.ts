import type { Members } from '../engine';
import { hasNodeEnv, type Process } from '../errors/development';
import { isSchemaLike, withSpec } from '../schema/derive';
import { type Blueprint, build } from './build';
import { delegateTo } from './delegate';
import { describeSource, type MakeDefault } from './describe-source';
import type { JsonNode } from './shape';
import type { FromStandardSchemaOptions, SourceSchema, StandardSource } from './types';

declare const process: Process;

/** Builds the schemas on the way to each path of `fields`, so that a mistake there is reported at once. */
function checkFields(blueprint: Blueprint): void {
  const paths = Object.keys(blueprint.fields);
  const unused = new Set(paths);
  const onField = (path: string, given: unknown): void => {
    unused.delete(path);
    if (!isSchemaLike(given))
      throw new TypeError(`fields["${path}"] must give a Fieldwise schema.`);
  };
  const onMembers = (path: string, members: Members): void => {
    if (paths.some((wanted) => wanted.startsWith(path))) void [members.named, members.rest?.(0)];
  };
  build({ ...blueprint, observer: { onField, onMembers } }, blueprint.document as JsonNode, '');
  for (const path of unused) {
    throw new TypeError(`fields["${path}"] is no path of the schema. Write [] for any row.`);
  }
}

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
  if (hasNodeEnv && process.env.NODE_ENV !== 'production' && !source?.['~standard']) {
    throw new TypeError('fromStandardSchema() takes a Standard Schema, such as z.object().');
  }
  const defaults: MakeDefault[] = [];
  const document = options.jsonSchema ?? describeSource(source, defaults);
  const blueprint: Blueprint = { document, defaults, fields: options.fields ?? {} };
  if (hasNodeEnv && process.env.NODE_ENV !== 'production') checkFields(blueprint);
  const schema = build(blueprint, document as JsonNode, '');
  return withSpec(schema, { delegate: delegateTo(source['~standard']) }) as SourceSchema<
    Input,
    Output
  >;
}

import type { addMethod } from '../../schema/extend';
import type { AnySchema, Schema } from '../../schema/schema';
import type { ISchema, ResolveOptions } from '../../schema/types';
import { type ExportedJsonSchema, exportSchema } from './to-json-schema';

/**
 * `toJsonSchema` for those who come from `@sodaru/yup-to-json-schema`: draft-07 with no `$schema`,
 * leaving out what has no equivalent. With `resolveOptions`, every condition is resolved.
 */
export function convertSchema(
  schema: ISchema<unknown>,
  resolveOptions?: ResolveOptions,
): ExportedJsonSchema {
  const { $schema: draft, ...document } = exportSchema(
    schema,
    { target: 'draft-07', unrepresentable: 'omit' },
    { ...resolveOptions, resolveAll: !!resolveOptions, tryLazies: true },
  );
  const own: unknown = schema._def.spec.meta?.jsonSchema;
  return Object.hasOwn(Object(own), '$schema') ? { $schema: draft, ...document } : document;
}

/** The methods that {@link extendSchema} adds. Merge it into `Schema` to have them typed. */
export interface JsonSchemaMethods {
  /** Sets the exported `description`. */
  description(description: string): this;
  /** Sets the exported `example`. */
  example(example: unknown): this;
  /** Sets the exported `examples`. */
  examples(examples: readonly unknown[]): this;
  /** Changes the keywords that are laid over the exported ones. */
  jsonSchema(change: (keywords: ExportedJsonSchema) => ExportedJsonSchema): this;
}

function withKeywords(
  schema: AnySchema,
  change: (keywords: ExportedJsonSchema) => object,
): AnySchema {
  return schema.meta({ jsonSchema: change({ ...schema.meta()?.jsonSchema }) });
}

/**
 * Gives every schema the methods `description`, `example`, `examples` and `jsonSchema`, which write
 * to `meta({ jsonSchema })`.
 *
 * @example extendSchema({ addMethod, Schema });
 */
export function extendSchema(library: {
  addMethod: typeof addMethod;
  Schema: typeof Schema;
}): void {
  for (const keyword of ['description', 'example', 'examples']) {
    library.addMethod(library.Schema, keyword, function (value: unknown) {
      return withKeywords(this as AnySchema, (keywords) => ({ ...keywords, [keyword]: value }));
    });
  }
  library.addMethod(library.Schema, 'jsonSchema', function (change) {
    return withKeywords(this as AnySchema, change);
  });
}

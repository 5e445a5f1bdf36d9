export { JsonSchemaError } from './document-error';
export { convertSchema, extendSchema, type JsonSchemaMethods } from './export/convert-schema';
export { JsonSchemaExportError } from './export/export-error';
export { type StandardJsonSchema, toStandardJsonSchema } from './export/standard';
export type { JsonSchemaTarget } from './export/targets';
export {
  type ExportedJsonSchema,
  toJsonSchema,
  type ToJsonSchemaOptions,
} from './export/to-json-schema';
export type { JsonSchemaFormat } from './formats/format-rules';
export { fromJsonSchema, type FromJsonSchemaOptions } from './from-json-schema';
export type { JsonSchemaDraft } from './read/drafts';
export { buildYup, type BuiltYupSchema } from './build-yup/build-yup';
export type { YupBuilderConfig } from './build-yup/config';
export type { ImportedSchema, InferJsonSchema } from './inferred-type';

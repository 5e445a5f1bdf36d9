export { fromStandardSchema } from './from-standard-schema';
export type {
  FromStandardSchemaOptions,
  SourceFields,
  SourceSchema,
  StandardSource,
} from './types';

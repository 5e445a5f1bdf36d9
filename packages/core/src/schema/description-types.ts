import type { SchemaRefDescription } from '../engine/reference';
import type { SchemaMetadata } from './types';

/** What `describe()` gives for any schema. */
export interface SchemaDescription {
  type: string;
  label?: string;
  meta?: SchemaMetadata;
  oneOf: unknown[];
  notOneOf: unknown[];
  default?: unknown;
  nullable: boolean;
  optional: boolean;
  tests: { name?: string; params: Record<string, unknown> | undefined }[];
}

/** What `describe()` gives for an array, a tuple, a record or a union. */
export interface SchemaInnerTypeDescription extends SchemaDescription {
  innerType?: SchemaFieldDescription | SchemaFieldDescription[];
}

/** What `describe()` gives for an object. */
export interface SchemaObjectDescription extends SchemaDescription {
  fields: Record<string, SchemaFieldDescription>;
}

/** What `describe()` gives for a `lazy` when there is no value to resolve it with. */
export interface SchemaLazyDescription {
  type: string;
  label?: string;
  meta?: SchemaMetadata;
}

/** The description of anything that can be a field. */
export type SchemaFieldDescription =
  | SchemaDescription
  | SchemaRefDescription
  | SchemaObjectDescription
  | SchemaInnerTypeDescription
  | SchemaLazyDescription;

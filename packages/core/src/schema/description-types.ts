import type { SchemaRefDescription } from '../engine';
import type { SchemaMetadata } from './types';

/** What `describe()` gives for any schema. */
export interface SchemaDescription {
  /** Its kind, such as `string`. */
  type: string;
  /** Its name in messages. */
  label?: string;
  /** What `meta()` was given. */
  meta?: SchemaMetadata;
  /** The only values allowed, or none if any is. A ref is given as its description. */
  oneOf: unknown[];
  /** The values that are refused. */
  notOneOf: unknown[];
  /** What `getDefault()` gives. */
  default?: unknown;
  /** Whether `null` is allowed. */
  nullable: boolean;
  /** Whether `undefined` is allowed. */
  optional: boolean;
  /** Present if it is `readOnly()` or `computed`. */
  readOnly?: true;
  /** Present if it is `computed`. */
  computed?: true;
  /** Its tests, each with what its message can name, such as a limit. */
  tests: { name?: string; params: Record<string, unknown> | undefined }[];
}

/** What `describe()` gives for an array, a tuple, a record or a union. */
export interface SchemaInnerTypeDescription extends SchemaDescription {
  /** What it holds: one description, or a list of a tuple's items or a union's branches. */
  innerType?: SchemaFieldDescription | SchemaFieldDescription[];
}

/** What `describe()` gives for an object. */
export interface SchemaObjectDescription extends SchemaDescription {
  /** The description of each field. */
  fields: Record<string, SchemaFieldDescription>;
}

/** What `describe()` gives for a `lazy` when there is no value to resolve it with. */
export interface SchemaLazyDescription {
  /** Always `lazy`. */
  type: string;
  /** Never set: only the schema that it chooses has one. */
  label?: string;
  /** What `meta()` was given. */
  meta?: SchemaMetadata;
}

/** The description of anything that can be a field. */
export type SchemaFieldDescription =
  | SchemaDescription
  | SchemaRefDescription
  | SchemaObjectDescription
  | SchemaInnerTypeDescription
  | SchemaLazyDescription;

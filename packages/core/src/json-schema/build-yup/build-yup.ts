import type { AnyObjectSchema } from '../../schema/object';
import type { AnySchema } from '../../schema/schema';
import { importDocument } from '../from-json-schema';
import { checkConfig, messagesOf, type YupBuilderConfig } from './config';
import { yupExtension } from './dialect';

/** What {@link buildYup} gives: an object schema, with its fields at hand. */
export type BuiltYupSchema = AnyObjectSchema & {
  /** The schema of each property, to mix with your own: `object({ ...shapeConfig, extra })`. */
  readonly shapeConfig: Record<string, AnySchema>;
  /** A new copy of `shapeConfig`. */
  propsToShape(): Record<string, AnySchema>;
};

/**
 * Makes a schema from a document in schema-to-yup's dialect, which is JSON Schema with yup's
 * methods as further keywords. Keys that it does not know are ignored.
 *
 * @example buildYup({ type: 'object', properties: { age: { type: 'number', required: true, min: 18 } } });
 */
export function buildYup(document: unknown, config: YupBuilderConfig = {}): BuiltYupSchema {
  checkConfig(config);
  const schema = importDocument(document, config, messagesOf(config), yupExtension(config));
  const propsToShape = (): Record<string, AnySchema> => ({
    ...((schema as AnyObjectSchema).fields as Record<string, AnySchema> | undefined),
  });
  return Object.assign(schema as AnyObjectSchema, { shapeConfig: propsToShape(), propsToShape });
}

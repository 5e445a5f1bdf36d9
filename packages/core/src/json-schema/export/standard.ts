import { copySchema } from '../../engine';
import type { StandardProps } from '../../schema/runnable';
import type { ISchema } from '../../schema/types';
import type { Settings } from './position';
import { exportSchema, type ToJsonSchemaOptions } from './to-json-schema';

/** What a consumer of Standard JSON Schema asks with. `libraryOptions` are those of `toJsonSchema`. */
interface Request {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** What Standard JSON Schema v1 adds to a schema. */
export interface StandardJsonSchema {
  /** The standard's properties, beside those of Standard Schema. */
  readonly '~standard': {
    /** Gives the document of the schema's input or output, for a target. */
    readonly jsonSchema: Readonly<
      Record<'input' | 'output', (request: Request) => Record<string, unknown>>
    >;
  };
}

/**
 * A copy of a schema that is also a Standard JSON Schema, for the tools that take one. A field with
 * a default is optional in its input and required in its output. Call it last: a schema derived from
 * the copy is an ordinary one.
 *
 * @example toStandardJsonSchema(user)['~standard'].jsonSchema.input({ target: 'draft-07' });
 */
export function toStandardJsonSchema<
  S extends ISchema<unknown> & { '~standard': StandardProps<unknown, unknown> },
>(schema: S, options?: Omit<ToJsonSchemaOptions, 'target'>): S & StandardJsonSchema {
  const converter =
    (side: Settings['side']) =>
    ({ target, libraryOptions }: Request): Record<string, unknown> =>
      exportSchema(schema, { ...options, ...libraryOptions, target } as ToJsonSchemaOptions, {
        side,
      });
  const jsonSchema = { input: converter('input'), output: converter('output') };
  // Not enumerable, so that it is not copied to derived schemas, which it would not describe.
  return Object.defineProperty(copySchema(schema), '~standard', {
    value: { ...schema['~standard'], jsonSchema },
  }) as S & StandardJsonSchema;
}

import { type GraphQLSchema, isInputObjectType, isInterfaceType, isObjectType } from 'graphql';
import { printValue } from '../errors/print-value';
import { isSchemaLike } from '../schema/derive';
import type { ObjectSchema } from '../schema/object';
import type { AnyObject, ISchema } from '../schema/types';
import { GraphQLImportError } from './import-error';
import { withImportErrors, readSdl } from './read-sdl';
import { TypeImporter } from './type-importer';

/** Options of {@link fromGraphQL}. */
export interface FromGraphQLOptions {
  /** The schema of each custom scalar, by its name. It may also replace a built-in one, such as `ID`. */
  scalars?: Readonly<Record<string, ISchema<unknown>>>;
}

function hasFields(type: unknown): boolean {
  return isInputObjectType(type) || isObjectType(type) || isInterfaceType(type);
}

function unknownType(schema: GraphQLSchema, typeName: unknown): GraphQLImportError {
  const wanted = String(typeName).toLowerCase();
  const names = Object.keys(schema.getTypeMap()).filter(
    (name) => !name.startsWith('__') && hasFields(schema.getType(name)),
  );
  const alike = names.filter((name) => name.toLowerCase().startsWith(wanted.slice(0, 3)));
  const offered = (alike.length ? alike : names).slice(0, 10).join(', ');
  const advice = offered ? `Its types include: ${offered}.` : 'It has no input or object type.';
  return new GraphQLImportError(`The schema has no type ${printValue(typeName, true)}. ${advice}`);
}

/**
 * A schema for a GraphQL input or object type, from SDL text or a `GraphQLSchema`. Throws a
 * {@link GraphQLImportError} rather than leave a rule out.
 *
 * @example fromGraphQL('input Event { title: String!, start: Date }', 'Event', { scalars: { Date: date() } });
 */
export function fromGraphQL<T extends AnyObject = AnyObject>(
  source: string | GraphQLSchema,
  typeName: string,
  options?: FromGraphQLOptions,
): ObjectSchema<T> {
  const scalars = new Map(Object.entries(options?.scalars ?? {}));
  for (const [name, scalar] of scalars) {
    if (isSchemaLike(scalar)) continue;
    throw new GraphQLImportError(`scalars.${name} must be a schema, such as string() or date().`);
  }
  const schema = typeof source === 'string' ? readSdl(source, [...scalars.keys()]) : source;
  if (typeof schema?.getTypeMap !== 'function') {
    throw new GraphQLImportError(
      'fromGraphQL() takes SDL text or a GraphQLSchema. Pass a parsed document through print(), and an introspection result through buildClientSchema().',
    );
  }
  return withImportErrors(undefined, () => {
    const type = schema.getType(typeName);
    if (!type) throw unknownType(schema, typeName);
    return new TypeImporter(scalars).root(type) as ObjectSchema<T>;
  });
}

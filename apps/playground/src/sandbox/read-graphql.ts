import { date, string } from '@fieldwise/core';
import { fromGraphQL, GraphQLImportError } from '@fieldwise/core/graphql';
import { type DocumentNode, GraphQLError, Kind, parse, visit } from 'graphql';
import { SourceError } from './source-error.ts';
import type { Source } from './source.ts';

/** The input types, or else the object types. Those that no other of them holds come first. */
function typesOf({ definitions }: DocumentNode): string[] {
  const inputs = definitions.filter((each) => each.kind === Kind.INPUT_OBJECT_TYPE_DEFINITION);
  const objects = definitions.filter((each) => each.kind === Kind.OBJECT_TYPE_DEFINITION);
  const offered = inputs.length ? inputs : objects;
  const held = new Set(['Query', 'Mutation', 'Subscription']);
  for (const type of offered) {
    visit(type, {
      NamedType({ name }) {
        if (name.value !== type.name.value) held.add(name.value);
      },
    });
  }
  const names = offered.map(({ name }) => name.value);
  return names.sort((a, b) => Number(held.has(a)) - Number(held.has(b)));
}

/** The schema of one type in some SDL: `wanted`, if it is there. */
export function readGraphQL(text: string, wanted?: string): Source {
  try {
    const document = parse(text);
    const types = typesOf(document);
    const type = types.find((name) => name === wanted) ?? types[0];
    if (!type) throw new SourceError('Add a type, as in: input User { name: String! }');
    // Only its server knows what a custom scalar holds, so here its name decides.
    const scalars = document.definitions
      .filter((each) => each.kind === Kind.SCALAR_TYPE_DEFINITION)
      .map(({ name }) => [name.value, /^Date(?:Time)?$/.test(name.value) ? date() : string()]);
    return {
      schema: fromGraphQL(text, type, { scalars: Object.fromEntries(scalars) }),
      types,
      type,
    };
  } catch (error) {
    if (error instanceof GraphQLError)
      throw new SourceError(error.message, error.locations?.[0]?.line);
    if (error instanceof GraphQLImportError)
      throw new SourceError(error.message, error.location?.line);
    throw error;
  }
}

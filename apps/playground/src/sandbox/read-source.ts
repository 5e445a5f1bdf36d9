import { type AnySchema, describeField } from '@fieldwise/core';
import { toJsonSchema } from '@fieldwise/core/json-schema';
import { languageOf } from '../editor/language.ts';
import { MAX_LENGTH, TOO_LONG } from '../editor/limit.ts';
import type { Exported } from '../editor/messages.ts';
import { readGraphQL } from './read-graphql.ts';
import { readJsonSchema } from './read-json-schema.ts';
import { readModule } from './read-module.ts';
import { messageOf, SourceError } from './source-error.ts';

/** What the editor's text describes. */
export interface Source {
  schema: AnySchema;
  /** For GraphQL: the types that could be shown, and the one that is. */
  types?: string[];
  type?: string;
}

/** Reads text in any of the editor's languages. `type` picks among GraphQL's. */
export function readSource(text: string, type?: string): Source {
  if (text.length > MAX_LENGTH) throw new SourceError(`The text ${TOO_LONG}`);
  const language = languageOf(text);
  if (language === 'GraphQL') return readGraphQL(text, type);
  const schema = language === 'JSON Schema' ? readJsonSchema(text) : readModule(text);
  if (describeField(schema, '', {}).holds) return { schema };
  throw new SourceError('A form needs an object or a list at the top of its schema.');
}

/** As much of a schema as JSON Schema can say, with the first thing that it cannot. */
export function exportSource({ schema }: Source): Exported {
  let omitted: string | undefined;
  for (const unrepresentable of ['throw', 'omit'] as const) {
    try {
      return { json: JSON.stringify(toJsonSchema(schema, { unrepresentable }), null, 2), omitted };
    } catch (error) {
      omitted = `Rules with no equivalent are left out. ${messageOf(error)}`;
    }
  }
  return { json: '', omitted };
}

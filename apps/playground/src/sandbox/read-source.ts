import { describeField } from '@fieldwise/core';
import { toJsonSchema } from '@fieldwise/core/json-schema';
import { languageOf } from '../editor/language.ts';
import { MAX_LENGTH, TOO_LONG } from '../editor/limit.ts';
import type { Exported } from '../editor/messages.ts';
import { readGraphQL } from './read-graphql.ts';
import { readJsonSchema } from './read-json-schema.ts';
import { readModule } from './read-module.ts';
import { readOpenApi } from './read-openapi.ts';
import { messageOf, SourceError } from './source-error.ts';
import type { Source } from './source.ts';

/** How text begins that holds a schema but is in none of the editor's languages. */
const LOOKALIKES: [RegExp, string][] = [
  [/^```/, 'This is Markdown. Remove the ``` lines around the schema.'],
  [
    /^(?:---|(?:\$schema|\$id|title|type|properties):\s)/,
    'This is YAML, but no OpenAPI document. Convert it to JSON first.',
  ],
];

const READERS = {
  TypeScript: (text: string): Source => ({ schema: readModule(text) }),
  'JSON Schema': readJsonSchema,
  OpenAPI: readOpenApi,
};

/** Reads text in any of the editor's languages. `type` picks among several. */
export function readSource(given: string, type?: string): Source {
  // A byte-order mark can be pasted, too.
  const text = given.replace(/^\uFEFF/, '');
  if (text.length > MAX_LENGTH) throw new SourceError(`The text ${TOO_LONG}`);
  const language = languageOf(text);
  const [, advice] = LOOKALIKES.find(([start]) => start.test(text.trimStart())) ?? [];
  const isOpenApi = language === 'OpenAPI' && !text.trimStart().startsWith('```');
  if (advice && !isOpenApi) throw new SourceError(advice);
  if (language === 'GraphQL') return readGraphQL(text, type);
  const source = READERS[language](text, type);
  if (describeField(source.schema, '', {}).holds) return source;
  throw new SourceError('A form needs an object or a list at the top of its schema.');
}

/** As much of a schema as JSON Schema can say, with the first thing that it cannot. */
export function exportSource({ schema }: Source): Exported {
  let omitted: string | undefined;
  for (const unrepresentable of ['throw', 'omit'] as const) {
    try {
      return { json: JSON.stringify(toJsonSchema(schema, { unrepresentable }), null, 2), omitted };
    } catch (error) {
      // The message ends in advice for callers of `toJsonSchema`.
      const reason = messageOf(error).replace(/ To leave it out.*/, '');
      omitted = `Rules with no equivalent are left out. ${reason}`;
    }
  }
  return { json: '', omitted };
}

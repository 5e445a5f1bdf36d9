import type { Message } from '../errors/message';
import type { AnySchema } from '../schema/schema';
import { Messages } from './assemble/messages';
import { assemble } from './assemble/location-schema';
import type { Checked } from './document-types';
import type { JsonSchemaFormat } from './formats/format-rules';
import type { ImportedSchema } from './inferred-type';
import { DRAFTS, type JsonSchemaDraft } from './read/drafts';
import { type ReaderExtension, readDocument } from './read/read-document';
import { describeValue } from './read/keyword-reader';
import { isKeywords } from './read/resources';

/** Options of {@link fromJsonSchema}. */
export interface FromJsonSchemaOptions {
  /** The draft of a document that has no `$schema`. Default: the newest. */
  draft?: JsonSchemaDraft | undefined;
  /** The documents that a `$ref` may point to, by URI. Nothing is fetched. */
  documents?: Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown> | undefined;
  /** Whether `format` is checked, which by default it is. A map adds formats of your own. */
  formats?: boolean | Readonly<Record<string, JsonSchemaFormat>> | undefined;
  /**
   * Messages by path and keyword. `[]` stands for any index, `*` for any key and `**` for any path.
   *
   * @example { 'lines[].count': { minimum: 'Order at least ${min}' } }
   */
  messages?: Readonly<Record<string, Readonly<Record<string, Message | undefined>>>> | undefined;
}

/** The entries of an option that is a map, each of which must pass a check. */
export function entriesOf<T>(
  option: string,
  map: unknown,
  wanted: string,
  fits: (entry: unknown) => boolean,
): [string, T][] {
  if (map !== undefined && !isKeywords(map) && !(map instanceof Map)) {
    throw new TypeError(`The option "${option}" must be an object, not ${describeValue(map)}.`);
  }
  const entries = map instanceof Map ? [...map] : Object.entries(map ?? {});
  for (const [key, entry] of entries) {
    if (!fits(entry))
      throw new TypeError(
        `"${key}" in the option "${option}" must be ${wanted}, not ${describeValue(entry)}.`,
      );
  }
  return entries;
}

export function importDocument(
  document: unknown,
  { draft, documents, formats = true }: FromJsonSchemaOptions,
  messages: Messages,
  extension?: ReaderExtension,
): AnySchema {
  if (draft !== undefined && !Object.hasOwn(DRAFTS, draft)) {
    throw new TypeError(
      `The option "draft" must be one of ${Object.keys(DRAFTS).join(', ')}, not ${describeValue(draft)}.`,
    );
  }
  const isFormat = (entry: unknown): boolean =>
    entry instanceof RegExp || typeof entry === 'function' || typeof entry === 'boolean';
  const checked =
    typeof formats === 'boolean'
      ? formats
      : Object.fromEntries(
          entriesOf<JsonSchemaFormat>('formats', formats, 'a RegExp or a function', isFormat),
        );
  const dialect = { draft: DRAFTS[draft ?? 'draft-2020-12'], assumed: !draft };
  const others = entriesOf('documents', documents, 'a document', () => true);
  return assemble(readDocument(document, others, dialect, extension), checked, messages);
}

/**
 * Makes a schema from a JSON Schema document, or from its JSON text. With `{ strict: true }` the
 * schema's verdict is the specification's. Throws a `JsonSchemaError` for what it cannot import.
 *
 * @example fromJsonSchema({ type: 'object', properties: { age: { type: 'integer', minimum: 18 } } });
 */
export function fromJsonSchema<const D>(
  document: Checked<D>,
  options: FromJsonSchemaOptions = {},
): ImportedSchema<D> {
  type ByKeyword = Record<string, Message>;
  const messages = entriesOf<ByKeyword>(
    'messages',
    options.messages,
    'messages by keyword',
    isKeywords,
  );
  return importDocument(document, options, Messages.from(messages)) as ImportedSchema<D>;
}

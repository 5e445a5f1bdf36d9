import type { AnySchema } from '@fieldwise/core';
import { readKey } from '@fieldwise/core/binding';
import { fromJsonSchema, JsonSchemaError } from '@fieldwise/core/json-schema';
import type { Source } from './source.ts';
import { SourceError } from './source-error.ts';

const FIELD_KEYWORDS = [
  'properties',
  'additionalProperties',
  'patternProperties',
  'items',
  'prefixItems',
  '$ref',
  'allOf',
  'anyOf',
  'oneOf',
];

const hasFields = (schema: unknown): boolean =>
  FIELD_KEYWORDS.some((keyword) => readKey(schema, keyword) !== undefined);

/** Where a document with no fields of its own keeps its schemas. The last is OpenAPI's. */
const SHELVES = [['$defs'], ['definitions'], ['components', 'schemas']];

/** A schema that the user can pick, and the keys that lead to it. */
interface Offered {
  name: string;
  keys: string[];
}

const valueAt = (document: unknown, keys: string[]): unknown => keys.reduce(readKey, document);
const keysAt = (document: unknown, keys: string[]): string[] =>
  Object.keys(valueAt(document, keys) ?? {});

/** The body of each of an API's operations, by a name such as `POST /pets`. */
function requestBodies(document: unknown): Offered[] {
  return keysAt(document, ['paths']).flatMap((path) =>
    keysAt(document, ['paths', path]).flatMap((method) => {
      const content = ['paths', path, method, 'requestBody', 'content'];
      const mediaTypes = keysAt(document, content);
      const mediaType = mediaTypes.find((each) => each.includes('json')) ?? mediaTypes[0];
      if (!mediaType) return [];
      return { name: `${method.toUpperCase()} ${path}`, keys: [...content, mediaType, 'schema'] };
    }),
  );
}

function offeredBy(document: unknown): Offered[] {
  const named = SHELVES.flatMap((shelf) =>
    keysAt(document, shelf).map((name) => ({ name, keys: [...shelf, name] })),
  );
  return [...named, ...requestBodies(document)].filter(({ keys }) =>
    hasFields(valueAt(document, keys)),
  );
}

function referenceTo(keys: string[]): string {
  const escape = (key: string): string => key.replaceAll('~', '~0').replaceAll('/', '~1');
  return `#/${keys.map((key) => encodeURIComponent(escape(key))).join('/')}`;
}

/** The schema of a parsed document, or of one that it holds: `wanted`, if it is there. */
export function readDocument(
  document: unknown,
  wanted: string | undefined,
  lineOf: (keys: string[]) => number | undefined,
): Source {
  const read = (root: unknown): AnySchema => {
    try {
      return fromJsonSchema(root) as AnySchema;
    } catch (error) {
      if (!(error instanceof JsonSchemaError)) throw error;
      const keys = error.pointer.split('/').slice(1);
      const line = lineOf(keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~')));
      throw new SourceError(error.message, line);
    }
  };
  if (hasFields(document)) return { schema: read(document) };
  const offered = offeredBy(document);
  const picked = offered.find(({ name }) => name === wanted) ?? offered[0];
  if (picked) {
    const schema = read({ ...(document as object), $ref: referenceTo(picked.keys) });
    return { schema, types: offered.map(({ name }) => name), type: picked.name };
  }
  if (readKey(readKey(document, 'data') ?? document, '__schema')) {
    throw new SourceError('This is an introspection result. Open the schema as SDL instead.');
  }
  if (readKey(document, 'openapi') ?? readKey(document, 'swagger')) {
    throw new SourceError(
      'This API has no schema with fields, in "components" or as a request body.',
    );
  }
  const schema = read(document);
  if (readKey(document, 'type')) return { schema };
  throw new SourceError('This JSON describes no fields. A JSON Schema lists them in "properties".');
}

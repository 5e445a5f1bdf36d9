import { type AnySchema, readKey } from '@fieldwise/core';
import { fromJsonSchema, JsonSchemaError } from '@fieldwise/core/json-schema';
import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Source } from './source.ts';
import { lineAt, SourceError } from './source-error.ts';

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
const SHELVES = ['$defs', 'definitions', 'components/schemas'];

/** The deepest node on the way of a pointer such as `#/properties/age`. */
function nodeAt(root: Node, pointer: string): Node {
  let node = root;
  for (const part of pointer.split('/').slice(1)) {
    const key = part.replaceAll('~1', '/').replaceAll('~0', '~');
    const next =
      node.type === 'array'
        ? node.children?.[Number(key)]
        : node.children?.find(({ children }) => children?.[0]?.value === key)?.children?.[1];
    if (!next) break;
    node = next;
  }
  return node;
}

/** The schema of a document, or of one of its definitions: `wanted`, if it is there. */
export function readJsonSchema(text: string, wanted?: string): Source {
  // `JSON.parse` alone would not say where a mistake is.
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { disallowComments: true });
  if (errors[0]) {
    const { error, offset } = errors[0];
    const cause = printParseErrorCode(error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new SourceError(`This is not valid JSON: ${cause}.`, lineAt(text, offset));
  }
  const document: unknown = JSON.parse(text);
  const read = (root: unknown): AnySchema => {
    try {
      return fromJsonSchema(root) as AnySchema;
    } catch (error) {
      if (!(error instanceof JsonSchemaError)) throw error;
      throw new SourceError(error.message, lineAt(text, nodeAt(tree!, error.pointer).offset));
    }
  };
  if (hasFields(document)) {
    return { schema: read(document) };
  }
  for (const shelf of SHELVES) {
    const schemas = shelf.split('/').reduce<unknown>(readKey, document);
    const types = Object.keys(schemas ?? {}).filter((name) => hasFields(readKey(schemas, name)));
    const type = types.find((name) => name === wanted) ?? types[0];
    if (!type) continue;
    const key = encodeURIComponent(type.replaceAll('~', '~0').replaceAll('/', '~1'));
    return { schema: read({ ...(document as object), $ref: `#/${shelf}/${key}` }), types, type };
  }
  if (readKey(readKey(document, 'data') ?? document, '__schema')) {
    throw new SourceError('This is an introspection result. Open the schema as SDL instead.');
  }
  const schema = read(document);
  if (readKey(document, 'type')) return { schema };
  throw new SourceError('This JSON describes no fields. A JSON Schema lists them in "properties".');
}

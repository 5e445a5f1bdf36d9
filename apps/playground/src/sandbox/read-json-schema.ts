import type { AnySchema } from '@fieldwise/core';
import { fromJsonSchema, JsonSchemaError } from '@fieldwise/core/json-schema';
import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { lineAt, SourceError } from './source-error.ts';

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

/** The schema of a JSON Schema document. `JSON.parse` alone would not say where a mistake is. */
export function readJsonSchema(text: string): AnySchema {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { disallowComments: true });
  if (errors[0]) {
    const { error, offset } = errors[0];
    const cause = printParseErrorCode(error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new SourceError(`This is not valid JSON: ${cause}.`, lineAt(text, offset));
  }
  try {
    return fromJsonSchema(JSON.parse(text) as unknown) as AnySchema;
  } catch (error) {
    if (!(error instanceof JsonSchemaError)) throw error;
    throw new SourceError(error.message, lineAt(text, nodeAt(tree!, error.pointer).offset));
  }
}

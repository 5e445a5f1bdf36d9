import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { readDocument } from './read-document.ts';
import type { Source } from './source.ts';
import { lineAt, SourceError } from './source-error.ts';

/** The deepest node on the way of some keys. */
function nodeAt(root: Node, keys: string[]): Node {
  let node = root;
  for (const key of keys) {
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
  const lineOf = (keys: string[]): number | undefined =>
    tree && lineAt(text, nodeAt(tree, keys).offset);
  return readDocument(JSON.parse(text), wanted, lineOf);
}

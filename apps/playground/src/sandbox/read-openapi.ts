import { isNode, parseDocument } from 'yaml';
import { readDocument } from './read-document.ts';
import type { Source } from './source.ts';
import { lineAt, messageOf, SourceError } from './source-error.ts';

/** One schema of an OpenAPI document in YAML: `wanted`, if it is there. */
export function readOpenApi(text: string, wanted?: string): Source {
  const yaml = parseDocument(text, { merge: true, prettyErrors: false });
  const [error] = yaml.errors;
  if (error)
    throw new SourceError(`This is not valid YAML: ${error.message}.`, lineAt(text, error.pos[0]));

  const lineOf = (keys: string[]): number | undefined => {
    const node: unknown = yaml.getIn(keys, true);
    if (isNode(node) && node.range) return lineAt(text, node.range[0]);
    return keys.length ? lineOf(keys.slice(0, -1)) : undefined;
  };
  let document: unknown;
  try {
    document = yaml.toJS();
  } catch (thrown) {
    // An alias that has no anchor, or so many that they would fill the memory.
    throw new SourceError(`This is not valid YAML: ${messageOf(thrown)}.`);
  }
  return readDocument(document, wanted, lineOf);
}

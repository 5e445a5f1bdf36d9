import { cached } from '../cached';
import { JsonSchemaError } from '../document-error';
import { newNode, type Node } from '../node';
import { idKeyword, type Dialect } from './drafts';
import { checkGraph } from './graph';
import { readAnnotations, readAssertions } from './keywords';
import { MAX_NESTING } from './nesting';
import {
  applyDiscriminator,
  inheritedDiscriminator,
  type OpenApiDiscriminator,
  readDiscriminator,
  refuseWholeDescription,
} from './openapi';
import { describeValue, KeywordReader } from './keyword-reader';
import { isKeywords, type DocumentPart, type Resource, Resources } from './resources';
import { decodeFragment, resolveUri } from './uri';

/** Reads a subschema that has more than the standard keywords. It calls `standard` for those. */
export type ReaderExtension = (reader: KeywordReader, standard: () => void) => void;

/** Each way of binding the dynamic anchors reads the document once more. */
const MAX_SCOPES = 100;

/** What the dynamic anchors mean on the way to a subschema, and the nodes that were read under that. */
interface Scope {
  anchors: Map<string, DocumentPart>;
  entered: Map<Resource, Scope>;
  nodes: Map<Resource, Map<unknown, Node>>;
}

const newScope = (anchors: Scope['anchors']): Scope => ({
  anchors,
  entered: new Map(),
  nodes: new Map(),
});

/** Checks all that a document's root can reach, and gives it as nodes. Each subschema is read once. */
export function readDocument(
  document: unknown,
  documents: Iterable<[string, unknown]>,
  dialect: Dialect,
  extension: ReaderExtension = (_reader, standard) => standard(),
): Node {
  const resources = new Resources(document, documents, dialect);
  const unread: (() => void)[] = [];
  const discriminators: OpenApiDiscriminator[] = [];
  const undiscriminated: Node[] = [];
  let scopes = 0;

  /** The outermost resource that has a dynamic anchor decides what it means. */
  function enter(outer: Scope, { resource, pointer }: DocumentPart): Scope {
    if ([...resource.dynamicAnchors.keys()].every((name) => outer.anchors.has(name))) return outer;
    return cached(outer.entered, resource, () => {
      scopes++;
      if (scopes > MAX_SCOPES) {
        throw new JsonSchemaError(
          `is bound in more than ${MAX_SCOPES} ways.`,
          pointer,
          '$dynamicAnchor',
        );
      }
      return newScope(new Map([...resource.dynamicAnchors, ...outer.anchors]));
    });
  }

  function nodeOf(at: DocumentPart, outer: Scope, depth: number): Node {
    const { value, pointer, resource } = at;
    if (resource.refusal) throw resource.refusal;
    if (typeof value === 'boolean') return newNode(pointer, value ? {} : { types: 0 });
    if (!isKeywords(value)) {
      throw new JsonSchemaError(
        `must be an object, true or false, not ${describeValue(value)}.`,
        pointer,
      );
    }
    if (depth > MAX_NESTING) {
      throw new JsonSchemaError(`is nested more than ${MAX_NESTING} levels deep.`, pointer);
    }
    const scope = enter(outer, at);
    const known = cached(scope.nodes, resource, () => new Map<unknown, Node>());
    return cached(known, value, () => {
      const node = newNode(pointer);
      const nodeAt: KeywordReader['nodeAt'] = (child, ...keys) =>
        nodeOf(resources.inside(at, child, ...keys), scope, depth + 1);
      const reader = new KeywordReader(node, value, resource.dialect, nodeAt);
      unread.push(() => extension(reader, () => read(reader, resource, scope)));
      return node;
    });
  }

  function follow(reader: KeywordReader, keyword: string, from: Resource, scope: Scope): boolean {
    const reference = reader.text(keyword);
    if (reference === undefined) return false;
    let target = resources.resolve(reference, from);
    if (typeof target === 'string')
      return reader.refuse(`points to "${reference}", but ${target}.`, keyword);
    if (typeof target.value !== 'boolean' && !isKeywords(target.value)) {
      reader.refuse(
        `points to "${reference}", which is ${describeValue(target.value)}, not a schema.`,
        keyword,
      );
    }
    const name = decodeFragment(resolveUri(reference, '').fragment);
    const isDynamic = keyword === (name ? '$dynamicRef' : '$recursiveRef');
    if (isDynamic && target.resource.dynamicAnchors.has(name))
      target = scope.anchors.get(name) ?? target;
    reader.node.ref = nodeOf(target, scope, 0);
    reader.node.allOf.push(reader.node.ref);
    return true;
  }

  function read(reader: KeywordReader, resource: Resource, scope: Scope): void {
    readAnnotations(reader);
    // Before 2019-09 the siblings of a `$ref` have no say in the verdict.
    if (follow(reader, '$ref', resource, scope) && resource.dialect.draft < 2019) return;
    for (const keyword of [idKeyword(resource.dialect), '$anchor', '$dynamicAnchor'])
      reader.text(keyword);
    reader.flag('$recursiveAnchor');
    follow(reader, '$dynamicRef', resource, scope);
    follow(reader, '$recursiveRef', resource, scope);
    readAssertions(reader);
    const partAt = (reference: string): DocumentPart | undefined => {
      const target = resources.resolve(reference, resource);
      return typeof target !== 'string' && isKeywords(target.value) ? target : undefined;
    };
    const nodeAt = (reference: string): Node | undefined => {
      const part = partAt(reference);
      return part && nodeOf(part, scope, 0);
    };
    const discriminator = readDiscriminator(reader, (at) => partAt(at)?.value, nodeAt);
    if (discriminator) discriminators.push(discriminator);
    else if (reader.node.branchings.length) undiscriminated.push(reader.node);
  }

  refuseWholeDescription(resources.main.value);
  const root = nodeOf(resources.main, newScope(new Map()), 0);
  for (const readNext of unread) readNext();
  const inherited = undiscriminated.flatMap(
    (node) => inheritedDiscriminator(node, discriminators) ?? [],
  );
  [...discriminators, ...inherited].forEach(applyDiscriminator);
  checkGraph(root);
  return root;
}

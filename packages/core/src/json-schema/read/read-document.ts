import { JsonSchemaError } from '../document-error';
import { newNode, type Node } from '../node';
import { idKeyword, type Language } from './drafts';
import { checkGraph } from './graph';
import { readAnnotations, readAssertions } from './keywords';
import { MAX_NESTING } from './nesting';
import { brief, Reading } from './reading';
import { isKeywords, type Located, type Resource, Resources } from './resources';
import { decodeFragment, resolveUri } from './uri';

/** Reads a subschema that has more than the standard keywords. It calls `standard` for those. */
export type Dialect = (reading: Reading, standard: () => void) => void;

/** Each way of binding the dynamic anchors reads the document once more. */
const MAX_SCOPES = 100;

/** What the dynamic anchors mean on the way to a subschema, and the nodes that were read under that. */
interface Scope {
  anchors: Map<string, Located>;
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
  language: Language,
  dialect: Dialect = (_reading, standard) => standard(),
): Node {
  const resources = new Resources(document, documents, language);
  const unread: (() => void)[] = [];
  let scopes = 0;

  /** The outermost resource that has a dynamic anchor decides what it means. */
  function enter(outer: Scope, { resource, pointer }: Located): Scope {
    if ([...resource.dynamicAnchors.keys()].every((name) => outer.anchors.has(name))) return outer;
    if (!outer.entered.has(resource)) {
      if (++scopes > MAX_SCOPES) {
        throw new JsonSchemaError(
          `is bound in more than ${MAX_SCOPES} ways.`,
          pointer,
          '$dynamicAnchor',
        );
      }
      outer.entered.set(
        resource,
        newScope(new Map([...resource.dynamicAnchors, ...outer.anchors])),
      );
    }
    return outer.entered.get(resource)!;
  }

  function nodeOf(at: Located, outer: Scope, depth: number): Node {
    const { value, pointer, resource } = at;
    if (resource.refusal) throw resource.refusal;
    if (typeof value === 'boolean') return newNode(pointer, value ? {} : { types: 0 });
    if (!isKeywords(value)) {
      throw new JsonSchemaError(`must be an object, true or false, not ${brief(value)}.`, pointer);
    }
    if (depth > MAX_NESTING) {
      throw new JsonSchemaError(`is nested more than ${MAX_NESTING} levels deep.`, pointer);
    }
    const scope = enter(outer, at);
    if (!scope.nodes.has(resource)) scope.nodes.set(resource, new Map());
    const known = scope.nodes.get(resource)!;
    if (!known.has(value)) {
      const node = newNode(pointer);
      known.set(value, node);
      const nodeAt: Reading['nodeAt'] = (child, ...keys) =>
        nodeOf(resources.inside(at, child, ...keys), scope, depth + 1);
      const reading = new Reading(node, value, resource.language, nodeAt);
      unread.push(() => dialect(reading, () => read(reading, resource, scope)));
    }
    return known.get(value)!;
  }

  function follow(reading: Reading, keyword: string, from: Resource, scope: Scope): boolean {
    const reference = reading.text(keyword);
    if (reference === undefined) return false;
    let target = resources.resolve(reference, from);
    if (typeof target === 'string')
      return reading.refuse(`points to "${reference}", but ${target}.`, keyword);
    if (typeof target.value !== 'boolean' && !isKeywords(target.value)) {
      reading.refuse(
        `points to "${reference}", which is ${brief(target.value)}, not a schema.`,
        keyword,
      );
    }
    const name = decodeFragment(resolveUri(reference, '').fragment);
    const isDynamic = keyword === (name ? '$dynamicRef' : '$recursiveRef');
    if (isDynamic && target.resource.dynamicAnchors.has(name))
      target = scope.anchors.get(name) ?? target;
    reading.node.allOf.push(nodeOf(target, scope, 0));
    return true;
  }

  function read(reading: Reading, resource: Resource, scope: Scope): void {
    readAnnotations(reading);
    // Before 2019-09 the siblings of a `$ref` have no say in the verdict.
    if (follow(reading, '$ref', resource, scope) && resource.language.draft < 2019) return;
    for (const keyword of [idKeyword(resource.language), '$anchor', '$dynamicAnchor'])
      reading.text(keyword);
    reading.flag('$recursiveAnchor');
    follow(reading, '$dynamicRef', resource, scope);
    follow(reading, '$recursiveRef', resource, scope);
    readAssertions(reading);
  }

  const root = nodeOf(resources.main, newScope(new Map()), 0);
  for (const readNext of unread) readNext();
  checkGraph(root);
  return root;
}

import { readKey } from '../../path/access';
import { JsonSchemaError } from '../document-error';
import { lineAt, misreadKeywordProblem, utf16Problem } from './decoding';
import {
  draftOfUri,
  hasKeyword,
  HOLD_NAMED_SCHEMAS,
  HOLD_SCHEMAS,
  idKeyword,
  type Dialect,
  vocabularies,
} from './drafts';
import { decodeFragment, keysOfPointer, pointerTo, resolveUri } from './uri';

export type Keywords = Record<string, unknown>;

/** A schema that has a URI of its own: a document, or a subschema with an `$id`. */
export interface Resource {
  uri: string;
  root: unknown;
  pointer: string;
  dialect: Dialect;
  /** Why it cannot be read. It is thrown only if something in it is reached. */
  refusal?: JsonSchemaError;
  anchors: Map<string, DocumentPart>;
  /** `$recursiveAnchor` is here under the empty name. */
  dynamicAnchors: Map<string, DocumentPart>;
}

/** A part of a document, with where it is. */
export interface DocumentPart {
  value: unknown;
  pointer: string;
  resource: Resource;
}

export function isKeywords(value: unknown): value is Keywords {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function parseDocument(document: unknown, pointer: string): unknown {
  if (typeof document !== 'string') return document;
  const refuse = (problem: string | undefined): void => {
    if (problem) throw new JsonSchemaError(`cannot be read. ${problem}`, pointer);
  };
  refuse(utf16Problem(document));
  const parsed = parseJson(document, pointer);
  refuse(misreadKeywordProblem(document));
  return parsed;
}

function parseJson(document: string, pointer: string): unknown {
  try {
    return JSON.parse(document.replace(/^\uFEFF/, ''));
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)$/.exec(message)?.[1];
    const line = position ? ` (line ${lineAt(document, Number(position))})` : '';
    throw new JsonSchemaError(`is not JSON: ${message}${line}`, pointer);
  }
}

/** Finds what a URI names, in the main document and in those that were given with it. */
export class Resources {
  readonly main: DocumentPart;
  private readonly byUri = new Map<string, Resource>();
  private readonly owners = new Map<unknown, Resource>();
  private readonly documents = new Map<string, unknown>();
  private readonly unopened: Set<string>;
  /** For a document that has no `$schema`: the caller's, then the main document's. */
  private dialect: Dialect;

  constructor(document: unknown, documents: Iterable<[string, unknown]>, dialect: Dialect) {
    for (const [uri, other] of documents) this.documents.set(resolveUri(uri, '').uri, other);
    this.unopened = new Set(this.documents.keys());
    this.dialect = dialect;
    const resource = this.open('', document);
    this.main = { value: resource.root, pointer: '#', resource };
    this.dialect = { ...resource.dialect, ignored: undefined };
  }

  /** The part of a schema at some keys. */
  inside(
    { pointer, resource }: DocumentPart,
    value: unknown,
    ...keys: (string | number)[]
  ): DocumentPart {
    return {
      value,
      pointer: pointerTo(pointer, ...keys),
      resource: this.owners.get(value) ?? resource,
    };
  }

  /** What a reference points to, or why there is nothing there. */
  resolve(reference: string, from: Resource): DocumentPart | string {
    const { uri, fragment } = resolveUri(reference, from.uri);
    const resource = uri === from.uri ? from : this.find(uri);
    if (!resource)
      return `"${uri}" is not among the documents. Nothing is fetched: pass it in "documents"`;
    if (resource.refusal) throw resource.refusal;
    const name = decodeFragment(fragment);
    if (name && name[0] !== '/')
      return resource.anchors.get(name) ?? `no schema has the anchor "${name}"`;
    let found: DocumentPart = { value: resource.root, pointer: resource.pointer, resource };
    for (const key of keysOfPointer(name)) {
      const { value } = found;
      if (typeof value !== 'object' || !value || !Object.hasOwn(value, key)) {
        return `${found.pointer} has no "${key}"`;
      }
      found = this.inside(found, readKey(value, key), key);
    }
    return found;
  }

  private find(uri: string): Resource | undefined {
    // A document may hold resources under other URIs than its own, so the rest are tried too.
    for (const key of this.byUri.has(uri) ? [] : [uri, ...this.unopened]) {
      if (this.unopened.delete(key)) this.open(key, this.documents.get(key));
      if (this.byUri.has(uri)) break;
    }
    return this.byUri.get(uri);
  }

  private open(uri: string, document: unknown): Resource {
    const resource = this.add(uri, document, `${uri}#`, this.dialect);
    this.register(uri, resource);
    this.indexIdentifiers({ value: resource.root, pointer: resource.pointer, resource });
    return resource;
  }

  private register(uri: string, resource: Resource): void {
    if (!this.byUri.has(uri)) this.byUri.set(uri, resource);
  }

  private add(uri: string, root: unknown, pointer: string, dialect: Dialect): Resource {
    const resource: Resource = {
      uri,
      root,
      pointer,
      dialect,
      anchors: new Map(),
      dynamicAnchors: new Map(),
    };
    try {
      resource.root = parseDocument(root, pointer);
      resource.dialect = this.dialectOf(resource.root, pointerTo(pointer, '$schema'), dialect);
    } catch (error) {
      if (!(error instanceof JsonSchemaError)) throw error;
      resource.refusal = error;
    }
    return resource;
  }

  private dialectOf(schema: unknown, pointer: string, outer: Dialect): Dialect {
    const refuse = (problem: string): never => {
      throw new JsonSchemaError(problem, pointer, '$schema');
    };
    let declared: unknown;
    const seen = new Set<string>();
    let meta = schema;
    // A meta-schema may extend another, so follow `$schema` until it names a standard draft.
    while (true) {
      const named = readKey(meta, '$schema');
      if (named === undefined) return withVocabularies(outer, declared, refuse);
      if (typeof named !== 'string') return refuse('must be a string.');
      const { uri } = resolveUri(named, '');
      const draft = draftOfUri(uri);
      if (draft) return withVocabularies(draft === 'latest' ? outer : { draft }, declared, refuse);
      if (seen.has(uri) || !this.documents.has(uri)) {
        if (!outer.assumed && !/json-schema\.org\/draft-0[0-3]/.test(uri)) return outer;
        return refuse(
          `names "${named}", which is not draft-04, draft-06, draft-07, 2019-09 or 2020-12. Pass that meta-schema in "documents", or say which draft it extends in "draft".`,
        );
      }
      meta = parseDocument(this.documents.get(uri), `${uri}#`);
      if (!seen.size) declared = readKey(meta, '$vocabulary');
      seen.add(uri);
    }
  }

  /** Notes a document's identifiers. It refuses nothing, since most of a document may go unused. */
  private indexIdentifiers(top: DocumentPart): void {
    const queue = [top];
    const seen = new Set<unknown>();
    for (const found of queue) {
      const { value } = found;
      if (!isKeywords(value) || seen.has(value)) continue;
      seen.add(value);
      const at = this.identify(found, value, found === top);
      const { dialect } = at.resource;
      const visit = (child: unknown, ...keys: string[]): void => {
        queue.push({
          value: child,
          pointer: pointerTo(at.pointer, ...keys),
          resource: at.resource,
        });
      };
      for (const [keyword, held] of Object.entries(value)) {
        if (typeof held !== 'object' || !held || !hasKeyword(dialect, keyword)) continue;
        const holdsOne = HOLD_SCHEMAS.includes(keyword);
        if (holdsOne && !Array.isArray(held)) visit(held, keyword);
        else if (holdsOne || HOLD_NAMED_SCHEMAS.includes(keyword)) {
          for (const [key, child] of Object.entries(held)) visit(child, keyword, key);
        }
      }
    }
  }

  private identify(found: DocumentPart, schema: Keywords, isTop: boolean): DocumentPart {
    let { resource } = found;
    const { draft } = resource.dialect;
    const id = schema[idKeyword(resource.dialect)];
    const anchors = [];
    // Before 2019-09 a `$ref` hides its siblings, but a document is still known by its `$id`.
    if (typeof id === 'string' && (isTop || draft > 7 || schema.$ref === undefined)) {
      const { uri, fragment } = resolveUri(id, resource.uri);
      if (isTop) resource.uri = uri;
      else if (uri !== resource.uri) {
        resource = this.add(uri, schema, found.pointer, resource.dialect);
        this.owners.set(schema, resource);
      }
      this.register(uri, resource);
      anchors.push(decodeFragment(fragment));
    }
    const at = { ...found, resource };
    const read = (keyword: string): unknown =>
      hasKeyword(resource.dialect, keyword) ? schema[keyword] : undefined;
    const dynamic = read('$dynamicAnchor');
    for (const name of [...anchors, read('$anchor'), dynamic]) {
      if (typeof name === 'string' && !resource.anchors.has(name)) resource.anchors.set(name, at);
    }
    if (typeof dynamic === 'string') resource.dynamicAnchors.set(dynamic, at);
    if (read('$recursiveAnchor') === true && schema === resource.root)
      resource.dynamicAnchors.set('', at);
    return at;
  }
}

function withVocabularies(
  dialect: Dialect,
  declared: unknown,
  refuse: (problem: string) => never,
): Dialect {
  if (!isKeywords(declared) || dialect.draft < 2019) return dialect;
  const known = vocabularies(dialect.draft);
  const ignored = new Set([...known.values()].flat());
  for (const [uri, required] of Object.entries(declared)) {
    const name = /^https:\/\/json-schema\.org\/draft\/[\d-]+\/vocab\/(.+)$/.exec(uri)?.[1];
    const keywords = known.get(name ?? '');
    if (!keywords && required) refuse(`needs the vocabulary "${uri}", which is not supported.`);
    keywords?.forEach((keyword) => ignored.delete(keyword));
  }
  return { draft: dialect.draft, ignored };
}

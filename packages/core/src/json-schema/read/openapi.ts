// OpenAPI's `discriminator`, rewritten as the `oneOf` of constants that it stands for.
import { readKey } from '../../path/access';
import { JsonSchemaError } from '../document-error';
import { type Alternatives, commonValues, newNode, type Node, TYPES } from '../node';
import type { KeywordReader } from './keyword-reader';
import { isKeywords } from './resources';
import { keysOfPointer } from './uri';

/** A `discriminator` as it was read. */
export interface OpenApiDiscriminator {
  node: Node;
  key: string;
  /** The schema that each value of the key names. */
  mapping: Map<string, Node>;
  /** Without `oneOf` or `anyOf`: the schemas that extend this one with `allOf`. */
  subtypes: Node[];
}

/** Throws for the description of a whole API, which would otherwise be a schema that takes anything. */
export function refuseWholeDescription(root: unknown): void {
  const version = readKey(root, 'openapi') ?? readKey(root, 'swagger');
  const isSchema = ['$ref', 'type', 'properties', 'allOf', 'anyOf', 'oneOf'].some(
    (keyword) => readKey(root, keyword) !== undefined,
  );
  if (version === undefined || isSchema) return;
  const shelf = readKey(root, 'swagger') ? 'definitions' : 'components/schemas';
  const [name = 'Pet'] = Object.keys(shelf.split('/').reduce<unknown>(readKey, root) ?? {});
  throw new JsonSchemaError(
    `is a whole OpenAPI document. Point to one of its schemas: fromJsonSchema({ $ref: 'api#/${shelf}/${name}' }, { documents: { api } }).`,
    '#',
  );
}

function nameOf({ pointer }: Node): string {
  return keysOfPointer(pointer.slice(pointer.indexOf('#') + 1)).at(-1) ?? '';
}

/** The references to the schemas beside a node that name it in their `allOf`. */
function referencesToSubtypes(node: Node, lookUp: (reference: string) => unknown): string[] {
  const own = node.pointer.slice(node.pointer.indexOf('#'));
  const shelf = own.slice(0, own.lastIndexOf('/'));
  const siblings = own.includes('/') ? lookUp(shelf) : undefined;
  const extendsNode = (schema: unknown): boolean => {
    const parts = readKey(schema, 'allOf');
    return Array.isArray(parts) && parts.some((part) => readKey(part, '$ref') === own);
  };
  return Object.entries(isKeywords(siblings) ? siblings : {})
    .filter(([, schema]) => extendsNode(schema))
    .map(([name]) => `${shelf}/${encodeURIComponent(name)}`);
}

/** Reads a node's `discriminator`, after its other keywords. What cannot be followed is passed over. */
export function readDiscriminator(
  reader: KeywordReader,
  lookUp: (reference: string) => unknown,
  nodeAt: (reference: string) => Node | undefined,
): OpenApiDiscriminator | undefined {
  const { node } = reader;
  const given = reader.any('discriminator');
  // Swagger 2 has the key's name alone.
  const key = typeof given === 'string' ? given : readKey(given, 'propertyName');
  if (typeof key !== 'string') return undefined;
  const mapping = new Map<string, Node>();
  for (const [value, target] of Object.entries(readKey(given, 'mapping') ?? {})) {
    if (typeof target !== 'string') continue;
    const mapped = nodeAt(/[#/]/.test(target) ? target : `#/components/schemas/${target}`);
    if (mapped) mapping.set(value, mapped);
  }
  const references = alternativesOf(node) ? [] : referencesToSubtypes(node, lookUp);
  const subtypes = references.flatMap((reference) => nodeAt(reference) ?? []);
  return { node, key, mapping, subtypes };
}

function alternativesOf({ branchings }: Node): Alternatives | undefined {
  return branchings.find((branching) => branching.keyword !== 'if');
}

/** A node and all that its `allOf` and `$ref` lead to. */
function partsOf(node: Node): Set<Node> {
  const parts = new Set([node]);
  for (const part of parts) for (const other of part.allOf) parts.add(other);
  return parts;
}

/** The values that some nodes list for a key, if they do. */
function listedAt(nodes: Iterable<Node>, key: string): readonly unknown[] | undefined {
  const fields = [...nodes].flatMap((node) => node.properties.get(key) ?? []);
  return commonValues(fields.flatMap((field) => [...partsOf(field)].map(({ values }) => values)));
}

/** The values of the key that pick a branch: from `mapping`, else its own constant, else its name. */
function valuesFor({ key, mapping, node }: OpenApiDiscriminator, branch: Node): readonly unknown[] {
  const target = branch.ref ?? branch;
  const listed = listedAt([...partsOf(branch), ...partsOf(node)], key);
  const mapped = [...mapping].filter(([, each]) => each === target).map(([value]) => value);
  if (!mapped.length && listed?.length === 1) return listed;
  const implied = branch.ref ? nameOf(branch.ref) : branch.title;
  const names = mapped.length ? mapped : implied ? [implied] : [];
  if (!listed) return names;
  const isNamed = (value: unknown): boolean =>
    names.some((name) => name.toLowerCase() === String(value).toLowerCase());
  return listed.filter(isNamed);
}

/** Whether the branches' own constants already tell them apart. */
function listsOwnValues(branches: readonly Node[], key: string): boolean {
  const lists = branches.map((branch) => listedAt(partsOf(branch), key));
  const values = lists.flat();
  return lists.every(Boolean) && new Set(values).size === values.length;
}

/** A `oneOf` or `anyOf` of schemas that all extend one with a `discriminator` goes by that one. */
export function inheritedDiscriminator(
  node: Node,
  written: readonly OpenApiDiscriminator[],
): OpenApiDiscriminator | undefined {
  const branches = alternativesOf(node)?.branches.filter(({ types }) => types !== TYPES.null) ?? [];
  if (branches.length < 2) return undefined;
  const inherited = written.find((each) =>
    branches.every(({ ref }) => ref && ref !== each.node && partsOf(ref).has(each.node)),
  );
  return inherited && { ...inherited, node, subtypes: [] };
}

/** A subtype extends the schema that offers it, which would never end. It gets a copy without the offer. */
function detachSubtypes(node: Node, branches: readonly Node[]): void {
  const { id: _id, ...keywords } = node;
  const branchings = node.branchings.filter((branching) => branching !== alternativesOf(node));
  const base = newNode(node.pointer, { ...keywords, branchings });
  for (const part of branches.flatMap((branch) => [...partsOf(branch)])) {
    if (part === node || !part.allOf.includes(node)) continue;
    part.allOf = part.allOf.map((other) => (other === node ? base : other));
    if (part.ref === node) part.ref = base;
  }
}

/** Gives each branch the constant that picks it. Call it once the whole document has been read. */
export function applyDiscriminator(discriminator: OpenApiDiscriminator): void {
  const { node, key, subtypes, mapping } = discriminator;
  const written = alternativesOf(node);
  const referTo = (ref: Node): Node => newNode(ref.pointer, { ref, allOf: [ref] });
  const branches = written?.branches ?? subtypes.map(referTo);
  if (!branches.length) return;
  const objects = branches.filter((branch) => branch.ref || branch.types !== TYPES.null);
  const lists = objects.map((branch) => valuesFor(discriminator, branch));
  const isSelfEvident = listsOwnValues(objects, key);
  const isUsable = lists.every((values) => values.length > 0);
  if (!written && !isUsable) return;
  detachSubtypes(node, branches);
  if (written && (isSelfEvident || !isUsable)) return;

  const keyed = (values: readonly unknown[], branch?: Node): Node =>
    newNode(node.pointer, {
      allOf: branch ? [branch] : [],
      properties: new Map([[key, newNode(node.pointer, { values })]]),
      required: new Set([key]),
    });
  const picked = branches.map((branch) => {
    const values = lists[objects.indexOf(branch)];
    return values ? keyed(values, branch) : branch;
  });
  const ownValues = [...mapping].filter(([, target]) => target === node).map(([value]) => value);
  if (ownValues.length) picked.push(keyed(ownValues));
  if (written) written.branches = picked;
  else node.branchings.push({ keyword: 'oneOf', branches: picked });
}

import { copyValue } from '../../path/values';
import { commonValues, conditional, LIMITS, newNode, TYPES } from '../node';
import { isTooDeep, MAX_NESTING } from './nesting';
import type { KeywordReader } from './keyword-reader';

const TYPE_NAMES = ['null', 'boolean', 'integer', 'number', 'string', 'array', 'object'];
const ANNOTATIONS = ['description', 'examples', 'example', 'deprecated', 'readOnly', 'writeOnly'];

/** A copy of the data in a keyword, so that the document and the schema share nothing. */
export function readData(reader: KeywordReader, keyword: string): unknown {
  const value = reader.any(keyword);
  if (isTooDeep(value)) reader.refuse(`is nested more than ${MAX_NESTING} levels deep.`, keyword);
  return copyValue(value);
}

function readType(reader: KeywordReader): void {
  const { node } = reader;
  const type = reader.any('type');
  const nullable = reader.flag('nullable');
  if (type === undefined) {
    // OpenAPI 3.0 has no other way to write "this `$ref`, or null".
    node.orNull ||= nullable && reader.any('enum') === undefined;
    return;
  }
  const names: unknown[] = Array.isArray(type) ? type : [type];
  if (!names.length) reader.refuse('must name at least one type.', 'type');
  node.types = nullable ? TYPES.null : 0;
  for (const name of names) {
    if (!TYPE_NAMES.includes(name as string)) {
      reader.expected(`one of ${TYPE_NAMES.join(', ')}`, name, 'type');
    }
    node.types |= TYPES[name as keyof typeof TYPES];
  }
}

function readValues(reader: KeywordReader): void {
  const constant = readData(reader, 'const');
  reader.node.values = commonValues([
    reader.list('enum') && (readData(reader, 'enum') as unknown[]),
    constant === undefined ? undefined : [constant],
  ]);
}

/** How OpenAPI 3.1 spells `format: 'binary'`. */
function holdsBytes(reader: KeywordReader): boolean {
  const isRaw = reader.any('contentEncoding') === undefined;
  return isRaw && reader.any('contentMediaType') === 'application/octet-stream';
}

function readScalars(reader: KeywordReader): void {
  const { node } = reader;
  const { limits } = node;
  for (const [inclusive, exclusive] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ] as const) {
    // In draft-04 and OpenAPI 3.0 the exclusive keyword is a flag on the other one.
    const flag = reader.any(exclusive);
    limits[flag === true ? exclusive : inclusive] = reader.number(inclusive);
    if (typeof flag !== 'boolean') limits[exclusive] = reader.number(exclusive);
  }
  const step = reader.number('multipleOf');
  limits.multipleOf = step;
  if (step !== undefined && step <= 0) reader.expected('above 0', step, 'multipleOf');
  for (const keyword of [...LIMITS.string, ...LIMITS.array, ...LIMITS.object]) {
    limits[keyword] = reader.count(keyword);
  }
  const pattern = reader.text('pattern');
  if (pattern !== undefined) node.pattern = reader.regex(pattern, undefined, 'pattern');
  node.format = reader.text('format') ?? (holdsBytes(reader) ? 'binary' : undefined);
}

function readItems(reader: KeywordReader): void {
  const { node, dialect } = reader;
  const prefix = reader.schemas('prefixItems');
  if (Array.isArray(reader.any('items'))) {
    if (prefix || (dialect.draft >= 2020 && !dialect.assumed)) {
      reader.refuse(
        'must be one schema. Since 2020-12 a list of them goes in "prefixItems".',
        'items',
      );
    }
    node.prefixItems = reader.schemas('items') ?? [];
    node.items = reader.schema('additionalItems');
  } else {
    node.prefixItems = prefix ?? [];
    node.items = reader.schema('items');
  }
  node.unevaluatedItems = reader.schema('unevaluatedItems');
  node.contains = reader.schema('contains');
  node.containsEvaluates = dialect.draft >= 2020;
  node.uniqueItems = reader.flag('uniqueItems');
}

function readProperties(reader: KeywordReader): void {
  const { node } = reader;
  for (const [key, value] of reader.entries('properties')) {
    node.properties.set(key, reader.subschema(value, 'properties', key));
  }
  node.patternProperties = reader.entries('patternProperties').map(([source, value]) => ({
    source,
    pattern: reader.regex(source, undefined, 'patternProperties', source),
    node: reader.subschema(value, 'patternProperties', source),
  }));
  node.additionalProperties = reader.schema('additionalProperties');
  node.unevaluatedProperties = reader.schema('unevaluatedProperties');
  node.propertyNames = reader.schema('propertyNames');
  const required = reader.any('required');
  if (typeof required === 'boolean') {
    reader.refuse(
      'must be a list of names, on the object that holds them. buildYup reads "required": true on a property.',
      'required',
    );
  }
  if (required !== undefined) node.required = reader.names(required, 'required');
}

function readDependencies(reader: KeywordReader): void {
  const { pointer, branchings } = reader.node;
  // 2019-09 split `dependencies` in two, and lets it keep its meaning.
  for (const keyword of ['dependencies', 'dependentRequired', 'dependentSchemas']) {
    for (const [key, value] of reader.entries(keyword)) {
      const isList =
        keyword === 'dependencies' ? Array.isArray(value) : keyword === 'dependentRequired';
      const then = isList
        ? newNode(pointer, { required: reader.names(value, keyword, key) })
        : reader.subschema(value, keyword, key);
      const test = newNode(pointer, { types: TYPES.object, required: new Set([key]) });
      branchings.push(conditional(test, then, newNode(pointer)));
    }
  }
}

function readApplicators(reader: KeywordReader): void {
  const { node } = reader;
  for (const keyword of ['allOf', 'anyOf', 'oneOf'] as const) {
    const branches = reader.schemas(keyword);
    if (!branches) continue;
    if (!branches.length) reader.refuse('must hold at least one schema.', keyword);
    if (keyword === 'allOf') node.allOf = node.allOf.concat(branches);
    else node.branchings.push({ keyword, branches });
  }
  node.not = reader.schema('not');
  const test = reader.schema('if');
  if (!test) return;
  const branch = (keyword: string): typeof test => reader.schema(keyword) ?? newNode(node.pointer);
  node.branchings.push(conditional(test, branch('then'), branch('else')));
}

/** Reads the keywords that have no say in a verdict. */
export function readAnnotations(reader: KeywordReader): void {
  const { node, keywords } = reader;
  node.title = reader.text('title');
  node.default = readData(reader, 'default');
  for (const keyword of Object.keys(keywords)) {
    if (!ANNOTATIONS.includes(keyword) && !keyword.startsWith('x-')) continue;
    node.annotations = { ...node.annotations, [keyword]: readData(reader, keyword) };
  }
}

/** Reads every keyword that decides a verdict, except for references. */
export function readAssertions(reader: KeywordReader): void {
  if (reader.dialect.draft >= 2019) reader.entries('$defs');
  reader.entries('definitions');
  readType(reader);
  readValues(reader);
  readScalars(reader);
  readItems(reader);
  readProperties(reader);
  readApplicators(reader);
  readDependencies(reader);
}

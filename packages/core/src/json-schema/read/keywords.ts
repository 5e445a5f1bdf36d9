import { copyValue } from '../../path/values';
import { commonValues, LIMITS, newNode, TYPES } from '../node';
import { isTooDeep, MAX_NESTING } from './nesting';
import type { Reading } from './reading';

const TYPE_NAMES = ['null', 'boolean', 'integer', 'number', 'string', 'array', 'object'];
const NOTES = ['description', 'examples', 'example', 'deprecated', 'readOnly', 'writeOnly'];

/** A copy of the data in a keyword, so that the document and the schema share nothing. */
export function readData(reading: Reading, keyword: string): unknown {
  const value = reading.any(keyword);
  if (isTooDeep(value)) reading.refuse(`is nested more than ${MAX_NESTING} levels deep.`, keyword);
  return copyValue(value);
}

function readType(reading: Reading): void {
  const { node } = reading;
  const type = reading.any('type');
  const nullable = reading.flag('nullable');
  if (type === undefined) {
    // OpenAPI 3.0 has no other way to write "this `$ref`, or null".
    node.orNull ||= nullable && reading.any('enum') === undefined;
    return;
  }
  const names: unknown[] = Array.isArray(type) ? type : [type];
  if (!names.length) reading.refuse('must name at least one type.', 'type');
  node.types = nullable ? TYPES.null : 0;
  for (const name of names) {
    if (!TYPE_NAMES.includes(name as string)) {
      reading.expected(`one of ${TYPE_NAMES.join(', ')}`, name, 'type');
    }
    node.types |= TYPES[name as keyof typeof TYPES];
  }
}

function readValues(reading: Reading): void {
  const constant = readData(reading, 'const');
  reading.node.values = commonValues([
    reading.list('enum') && (readData(reading, 'enum') as unknown[]),
    constant === undefined ? undefined : [constant],
  ]);
}

function readScalars(reading: Reading): void {
  const { node } = reading;
  const { limits } = node;
  for (const [inclusive, exclusive] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ] as const) {
    // In draft-04 and OpenAPI 3.0 the exclusive keyword is a flag on the other one.
    const flag = reading.any(exclusive);
    limits[flag === true ? exclusive : inclusive] = reading.number(inclusive);
    if (typeof flag !== 'boolean') limits[exclusive] = reading.number(exclusive);
  }
  const step = (limits.multipleOf = reading.number('multipleOf'));
  if (step !== undefined && step <= 0) reading.expected('above 0', step, 'multipleOf');
  for (const keyword of [...LIMITS.string, ...LIMITS.array, ...LIMITS.object]) {
    limits[keyword] = reading.count(keyword);
  }
  const pattern = reading.text('pattern');
  if (pattern !== undefined) node.pattern = reading.regex(pattern, undefined, 'pattern');
  node.format = reading.text('format');
}

function readItems(reading: Reading): void {
  const { node, language } = reading;
  const prefix = reading.schemas('prefixItems');
  if (Array.isArray(reading.any('items'))) {
    if (prefix || (language.draft >= 2020 && !language.assumed)) {
      reading.refuse(
        'must be one schema. Since 2020-12 a list of them goes in "prefixItems".',
        'items',
      );
    }
    node.prefixItems = reading.schemas('items')!;
    node.items = reading.schema('additionalItems');
  } else {
    node.prefixItems = prefix ?? [];
    node.items = reading.schema('items');
  }
  node.unevaluatedItems = reading.schema('unevaluatedItems');
  node.contains = reading.schema('contains');
  node.containsEvaluates = language.draft >= 2020;
  node.uniqueItems = reading.flag('uniqueItems');
}

function readProperties(reading: Reading): void {
  const { node } = reading;
  for (const [key, value] of reading.entries('properties')) {
    node.properties.set(key, reading.subschema(value, 'properties', key));
  }
  node.patternProperties = reading.entries('patternProperties').map(([source, value]) => ({
    source,
    pattern: reading.regex(source, undefined, 'patternProperties', source),
    node: reading.subschema(value, 'patternProperties', source),
  }));
  node.additionalProperties = reading.schema('additionalProperties');
  node.unevaluatedProperties = reading.schema('unevaluatedProperties');
  node.propertyNames = reading.schema('propertyNames');
  const required = reading.any('required');
  if (typeof required === 'boolean') {
    reading.refuse(
      'must be a list of names, on the object that holds them. buildYup reads "required": true on a property.',
      'required',
    );
  }
  if (required !== undefined) node.required = reading.names(required, 'required');
}

function readDependencies(reading: Reading): void {
  const { pointer, forks } = reading.node;
  // 2019-09 split `dependencies` in two, and lets it keep its meaning.
  for (const keyword of ['dependencies', 'dependentRequired', 'dependentSchemas']) {
    for (const [key, value] of reading.entries(keyword)) {
      const isList =
        keyword === 'dependencies' ? Array.isArray(value) : keyword === 'dependentRequired';
      const then = isList
        ? newNode(pointer, { required: reading.names(value, keyword, key) })
        : reading.subschema(value, keyword, key);
      const test = newNode(pointer, { types: TYPES.object, required: new Set([key]) });
      forks.push({ keyword: 'if', test, branches: [then, newNode(pointer)] });
    }
  }
}

function readApplicators(reading: Reading): void {
  const { node } = reading;
  for (const keyword of ['allOf', 'anyOf', 'oneOf'] as const) {
    const branches = reading.schemas(keyword);
    if (!branches) continue;
    if (!branches.length) reading.refuse('must hold at least one schema.', keyword);
    if (keyword === 'allOf') node.allOf = node.allOf.concat(branches);
    else node.forks.push({ keyword, branches });
  }
  node.not = reading.schema('not');
  const test = reading.schema('if');
  if (!test) return;
  const branch = (keyword: string): typeof test => reading.schema(keyword) ?? newNode(node.pointer);
  node.forks.push({ keyword: 'if', test, branches: [branch('then'), branch('else')] });
}

/** Reads the keywords that have no say in a verdict. */
export function readAnnotations(reading: Reading): void {
  const { node, keywords } = reading;
  node.title = reading.text('title');
  node.default = readData(reading, 'default');
  for (const keyword of Object.keys(keywords)) {
    if (!NOTES.includes(keyword) && !keyword.startsWith('x-')) continue;
    (node.notes ??= {})[keyword] = readData(reading, keyword);
  }
}

/** Reads every keyword that decides a verdict, except for references. */
export function readAssertions(reading: Reading): void {
  if (reading.language.draft >= 2019) reading.entries('$defs');
  reading.entries('definitions');
  readType(reading);
  readValues(reading);
  readScalars(reading);
  readItems(reading);
  readProperties(reading);
  readApplicators(reading);
  readDependencies(reading);
}

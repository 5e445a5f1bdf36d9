import { readKey } from '../../path/access';
import { mixed } from '../../schema/mixed';
import type { AnyObjectSchema } from '../../schema/object';
import { commonValues, TYPES } from '../node';
import { readData } from '../read/keywords';
import type { ReaderExtension } from '../read/read-document';
import type { KeywordReader } from '../read/keyword-reader';
import { isKeywords, type Keywords } from '../read/resources';
import type { YupBuilderConfig } from './config';
import { methodCalls, type BuilderCall, toDate } from './methods';
import { required, saysNullable, siblingCalls } from './siblings';

const TYPE_ALIASES = new Map([
  ['bool', 'boolean'],
  ['int', 'integer'],
  ['date', 'string'],
]);

/** Spells `type` the standard way, with a date as a string for now. Says whether it is a date. */
function translateType({ keywords }: KeywordReader): boolean {
  const names = [keywords.type ?? []]
    .flat()
    .map((name) => (typeof name === 'string' ? name.toLowerCase() : name));
  const isUntyped = keywords.type === undefined || names.includes('mixed');
  keywords.type = isUntyped
    ? undefined
    : names.map((name) => TYPE_ALIASES.get(name as string) ?? name);
  return names.includes('date') || (keywords.minDate ?? keywords.maxDate) != null;
}

/** `oneOf` and `anyOf` list values, unless all that they hold is objects, which are schemas. */
function takeValueLists(reader: KeywordReader): unknown[][] {
  return ['oneOf', 'anyOf'].flatMap((keyword) => {
    if (reader.list(keyword)?.every(isKeywords) ?? true) return [];
    const values = readData(reader, keyword) as unknown[];
    delete reader.keywords[keyword];
    return [values];
  });
}

function knownKeysCalls(reader: KeywordReader): BuilderCall[] {
  return ['noUnknown', 'propertyNames'].flatMap((keyword): BuilderCall[] => {
    const given = reader.any(keyword);
    if (given === undefined || (keyword === 'propertyNames' && isKeywords(given))) return [];
    delete reader.keywords[keyword];
    if (given === false) return [];
    const names = given === true ? [] : [...reader.names(given, keyword)];
    return [
      (schema, { message }) => {
        if (schema.type !== 'object') return schema;
        const container = schema as AnyObjectSchema;
        const added = names.filter((name) => !Object.hasOwn(container.fields, name));
        const fields = Object.fromEntries(added.map((name) => [name, mixed().nullable()]));
        return container.shape(fields).noUnknown(true, message(keyword));
      },
    ];
  });
}

function settingCalls(reader: KeywordReader, isDate: boolean): BuilderCall[] {
  const calls: BuilderCall[] = [];
  const label = reader.text('label');
  const fallback = readData(reader, 'default');
  const refused = reader.list('notOneOf')?.map((value) => (isDate ? toDate(value) : value));
  if (label && !reader.text('title')) calls.push((schema) => schema.label(label));
  if (reader.flag('strict')) calls.push((schema) => schema.strict());
  if (refused) calls.push((schema, { message }) => schema.notOneOf(refused, message('notOneOf')));
  if (fallback !== undefined) {
    const isText = isDate && fallback !== null && typeof fallback !== 'function';
    calls.push((schema) => schema.default(isText ? toDate(fallback) : fallback));
  }
  return calls;
}

/** As in yup, what is required may not be `''`, and what is not may be `null`. */
function presenceCall(reader: KeywordReader, written: Keywords): BuilderCall {
  for (const keyword of ['notRequired', 'nullable', 'isNullable', 'null']) reader.flag(keyword);
  const isRequired = written.required === true && !written.notRequired;
  const refusesNull = [written.nullable, written.isNullable, written.null].includes(false);
  return (schema, refinement) => {
    const { presence, validateOnly } = refinement;
    if (validateOnly || presence === 'root' || presence === 'offered') return schema;
    if (isRequired || presence === 'required') {
      const takesNull =
        saysNullable(written) ||
        (!isRequired && written.type === undefined && schema.spec.nullable);
      return required(schema, refinement, takesNull);
    }
    return schema.spec.optional && !refusesNull ? schema.nullable() : schema;
  };
}

/** Adds the properties that say themselves whether they are required to their object's list. */
function requireProperties(reader: KeywordReader, byDefault: boolean): void {
  const names = reader.node.required;
  for (const [key, property] of reader.entries('properties')) {
    const own = readKey(property, 'required');
    if (readKey(property, 'notRequired')) names.delete(key);
    else if (own === true || (byDefault && own !== false)) names.add(key);
  }
}

/** schema-to-yup's keywords, on top of the standard ones. */
export function yupExtension({ mode, formats = true }: YupBuilderConfig): ReaderExtension {
  return (reader, readStandard) => {
    const { node, keywords: written } = reader;
    const keywords = { ...written };
    reader.keywords = keywords;
    const isDate = translateType(reader);
    const valueLists = takeValueLists(reader);
    const { format } = keywords;
    // yup's own tests pass over `''`, which forms that are not in form mode rely on.
    if (
      (format === 'email' || format === 'url') &&
      formats &&
      readKey(formats, format) === undefined
    ) {
      Object.assign(keywords, { [format]: true, format: undefined });
    }
    const calls = [
      presenceCall(reader, written),
      ...settingCalls(reader, isDate),
      ...methodCalls(reader, isDate),
      ...knownKeysCalls(reader),
      ...siblingCalls(reader, { ...written, ...(isDate && { type: 'date' }) }),
    ];
    if (typeof keywords.required === 'boolean') delete keywords.required;
    readStandard();

    requireProperties(reader, mode?.notRequired === false);
    node.items ??= reader.schema('of') ?? reader.schema('itemsOf');
    node.values = commonValues([node.values, ...valueLists]);
    if (saysNullable(written)) node.orNull = true;
    if (isDate) {
      node.types = TYPES.date;
      node.values = node.values?.map((value) => (value === null ? value : toDate(value)));
    }
    node.refine = (schema, refinement) =>
      calls.reduce((built, builderCall) => builderCall(built, refinement), schema);
  };
}

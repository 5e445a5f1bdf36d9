import { readKey } from '../../path/access';
import { mixed } from '../../schema/mixed';
import type { AnyObjectSchema } from '../../schema/object';
import { commonValues, TYPES } from '../node';
import { readData } from '../read/keywords';
import type { Dialect } from '../read/read-document';
import type { Reading } from '../read/reading';
import { isKeywords, type Keywords } from '../read/resources';
import type { YupBuilderConfig } from './config';
import { methodSteps, type Step, toDate } from './methods';
import { required, saysNullable, siblingSteps } from './siblings';

const TYPE_ALIASES = new Map([
  ['bool', 'boolean'],
  ['int', 'integer'],
  ['date', 'string'],
]);

/** Spells `type` the standard way, with a date as a string for now. Says whether it is a date. */
function translateType({ keywords }: Reading): boolean {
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
function takeValueLists(reading: Reading): unknown[][] {
  return ['oneOf', 'anyOf'].flatMap((keyword) => {
    if (reading.list(keyword)?.every(isKeywords) ?? true) return [];
    const values = readData(reading, keyword) as unknown[];
    delete reading.keywords[keyword];
    return [values];
  });
}

function knownKeysSteps(reading: Reading): Step[] {
  return ['noUnknown', 'propertyNames'].flatMap((keyword): Step[] => {
    const given = reading.any(keyword);
    if (given === undefined || (keyword === 'propertyNames' && isKeywords(given))) return [];
    delete reading.keywords[keyword];
    if (given === false) return [];
    const names = given === true ? [] : [...reading.names(given, keyword)];
    return [
      (schema, { message }) => {
        if (schema.type !== 'object') return schema;
        const holder = schema as AnyObjectSchema;
        const added = names.filter((name) => !Object.hasOwn(holder.fields, name));
        const fields = Object.fromEntries(added.map((name) => [name, mixed().nullable()]));
        return holder.shape(fields).noUnknown(true, message(keyword));
      },
    ];
  });
}

function settingSteps(reading: Reading, isDate: boolean): Step[] {
  const steps: Step[] = [];
  const label = reading.text('label');
  const fallback = readData(reading, 'default');
  const refused = reading.list('notOneOf')?.map((value) => (isDate ? toDate(value) : value));
  if (label && !reading.text('title')) steps.push((schema) => schema.label(label));
  if (reading.flag('strict')) steps.push((schema) => schema.strict());
  if (refused) steps.push((schema, { message }) => schema.notOneOf(refused, message('notOneOf')));
  if (fallback !== undefined) {
    const isText = isDate && fallback !== null && typeof fallback !== 'function';
    steps.push((schema) => schema.default(isText ? toDate(fallback) : fallback));
  }
  return steps;
}

/** As in yup, what is required may not be `''`, and what is not may be `null`. */
function presenceStep(reading: Reading, written: Keywords): Step {
  for (const keyword of ['notRequired', 'nullable', 'isNullable', 'null']) reading.flag(keyword);
  const isRequired = written.required === true && !written.notRequired;
  const refusesNull = [written.nullable, written.isNullable, written.null].includes(false);
  return (schema, refinement) => {
    const { presence, judging } = refinement;
    if (judging || presence === 'root' || presence === 'offered') return schema;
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
function requireProperties(reading: Reading, byDefault: boolean): void {
  const names = reading.node.required;
  for (const [key, property] of reading.entries('properties')) {
    const own = readKey(property, 'required');
    if (readKey(property, 'notRequired')) names.delete(key);
    else if (own === true || (byDefault && own !== false)) names.add(key);
  }
}

/** schema-to-yup's keywords, on top of the standard ones. */
export function yupDialect({ mode, formats = true }: YupBuilderConfig): Dialect {
  return (reading, readStandard) => {
    const { node, keywords: written } = reading;
    const keywords = (reading.keywords = { ...written });
    const isDate = translateType(reading);
    const valueLists = takeValueLists(reading);
    const { format } = keywords;
    // yup's own tests pass over `''`, which forms that are not in form mode rely on.
    if (
      (format === 'email' || format === 'url') &&
      formats &&
      readKey(formats, format) === undefined
    ) {
      Object.assign(keywords, { [format]: true, format: undefined });
    }
    const steps = [
      presenceStep(reading, written),
      ...settingSteps(reading, isDate),
      ...methodSteps(reading, isDate),
      ...knownKeysSteps(reading),
      ...siblingSteps(reading, { ...written, ...(isDate && { type: 'date' }) }),
    ];
    if (typeof keywords.required === 'boolean') delete keywords.required;
    readStandard();

    requireProperties(reading, mode?.notRequired === false);
    node.items ??= reading.schema('of') ?? reading.schema('itemsOf');
    node.values = commonValues([node.values, ...valueLists]);
    if (saysNullable(written)) node.orNull = true;
    if (isDate) {
      node.types = TYPES.date;
      node.values = node.values?.map((value) => (value === null ? value : toDate(value)));
    }
    node.refine = (schema, refinement) =>
      steps.reduce((built, step) => step(built, refinement), schema);
  };
}

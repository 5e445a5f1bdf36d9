import type {
  ARRAY_MESSAGES,
  AutoFieldsWord,
  COMMON_MESSAGES,
  DATE_MESSAGES,
  FormWord,
} from '../errors/locale';

type Texts<Key extends PropertyKey> = Record<Key, string>;
type Common = typeof COMMON_MESSAGES;

/** What a limit can count. */
export type Unit = 'characters' | 'items' | 'digits';

/** A count of something, by plural category. `#` stands for the number. */
type Plurals = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/**
 * Every text of one language. `${min:items}` writes the limit `min` as a count of `items`.
 * A message that says the same to people as another one has no text here: see `everyText`.
 */
export interface Translation {
  units: Record<Unit, Plurals>;
  /** What a value of the wrong type is told, by the type that was wanted. */
  notType: Texts<'string' | 'number' | 'boolean' | 'date' | 'array'>;
  mixed: Texts<Exclude<keyof Common['mixed'], 'notType' | 'defined' | 'notNull'>>;
  string: Texts<
    Exclude<keyof Common['string'], 'matches' | 'uuid' | 'datetime' | 'datetime_offset'>
  >;
  number: Texts<keyof Common['number']>;
  date: Texts<keyof typeof DATE_MESSAGES>;
  boolean: Texts<'isValue'>;
  object: Texts<'noUnknown'>;
  array: Texts<keyof typeof ARRAY_MESSAGES>;
  document: Texts<
    | 'notAllowed'
    | 'exactlyOne'
    | 'multipleOf'
    | 'format'
    | 'startsWith'
    | 'endsWith'
    | 'contains'
    | 'notContains'
    | 'uniqueItems'
    | 'minContains'
    | 'maxContains'
  >;
  form: Texts<Exclude<FormWord | AutoFieldsWord, 'refusedKey'>>;
}

/** The text of every message but `mixed.notType`, by group and key. */
export function everyText(
  texts: Omit<Translation, 'units' | 'notType'>,
): Record<string, Texts<string>> {
  const { mixed, string, object, array, document, form } = texts;
  const { required, default: invalid } = mixed;
  const inFormat = (format: string): string => document.format.replace('${format}', format);
  const unknownKeys = object.noUnknown.replace('unknown}', 'properties}');
  return {
    ...texts,
    mixed: { ...mixed, defined: required, notNull: required },
    string: {
      ...string,
      matches: inFormat('${regex}'),
      uuid: inFormat('UUID'),
      datetime: inFormat('2024-05-03T14:30:00Z'),
      datetime_offset: inFormat('2024-05-03T14:30:00Z'),
    },
    object: { ...object, exact: unknownKeys },
    tuple: { notType: invalid },
    document: {
      ...document,
      onlyNull: document.notAllowed,
      types: invalid,
      severalAlternatives: invalid,
      conditionAfterDefaults: invalid,
      unevaluatedItems: invalid,
      pattern: invalid,
      date: inFormat('2024-05-03'),
      time: inFormat('14:30:00Z'),
      hostname: inFormat('example.com'),
      ipv4: inFormat('IPv4'),
      ipv6: inFormat('IPv6'),
      byte: inFormat('Base64'),
      uriReference: string.url,
      minProperties: array.min,
      maxProperties: array.max,
      propertyNames: unknownKeys,
    },
    form: { ...form, refusedKey: document.notAllowed },
  };
}

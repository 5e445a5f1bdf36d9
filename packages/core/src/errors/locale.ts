/* eslint-disable @typescript-eslint/no-explicit-any -- yup's public types have it */
import { writeKey } from '../path/access';
import { formatMessage, type Message, type MessageParams } from './message';
import { notType } from './not-type';
import { printValue } from './print-value';

type Group<Plain extends string, WithParams = unknown> = { [Key in Plain]?: Message } & {
  [Key in keyof WithParams]?: Message<WithParams[Key] & Record<string, unknown>>;
};
type Sizes = { length: { length: number }; min: { min: number }; max: { max: number } };

/** Messages by kind of schema and by test. Any that is left out keeps its current text. */
export interface LocaleObject {
  /** For the tests that every kind has. */
  mixed?: Group<
    'default' | 'required' | 'defined' | 'notNull' | 'notType' | 'unique' | 'unavailable' | 'depth',
    Record<'oneOf' | 'notOneOf', { values: any }>
  >;
  /** For the tests of `string()`. */
  string?: Group<
    'datetime' | 'datetime_offset' | 'trim' | 'lowercase' | 'uppercase',
    Sizes &
      Record<'matches' | 'email' | 'url' | 'uuid', { regex: RegExp }> & {
        datetime_precision: { precision: number };
      }
  >;
  /** For the tests of `number()`. */
  number?: Group<
    'integer',
    Omit<Sizes, 'length'> &
      Record<'lessThan' | 'negative', { less: number }> &
      Record<'moreThan' | 'positive', { more: number }>
  >;
  /** For the tests of `date()`. */
  date?: Group<never, { min: { min: Date | string }; max: { max: Date | string } }>;
  /** For the tests of `boolean()`. */
  boolean?: Group<'isValue'>;
  /** For the tests of `object()`. */
  object?: Group<never, { noUnknown: { unknown: string[] }; exact: { properties: string[] } }>;
  /** For the tests of `array()`. */
  array?: Group<'distinct', Sizes>;
  /** For a `tuple()` of the wrong type or length. */
  tuple?: Group<'notType'>;
  /** For the rules that only an imported JSON Schema or GraphQL document has. */
  document?: Record<string, Message | undefined>;
  /** The words of a form's interface. `${path}` is the label of what a button acts on. */
  form?: Group<FormWord | AutoFieldsWord>;
}

type Messages = Record<string, Message | undefined>;
type Table = Record<string, Messages | undefined>;

/** Where a default message is kept: its group and its key. A group that is not common brings its English. */
export type MessageKey = (
  | { group: keyof typeof COMMON_MESSAGES; key: string; english?: undefined }
  | { group: keyof LocaleObject; key: string; english: Messages }
) & {
  /** What a form says in its place, where this one is meant for programmers. */
  inForm?: MessageKey;
};

function notTuple(params: MessageParams): unknown {
  const { path, value, spec } = params;
  if (!Array.isArray(value))
    return formatMessage(findMessage({ group: 'mixed', key: 'notType' }), { ...params });
  const wanted: number = spec.types.length;
  const problem = `too ${value.length < wanted ? 'few' : 'many'} items`;
  return `${path} tuple value has ${problem}, expected a length of ${wanted} but got ${value.length} for value: \`${printValue(value, true)}\``;
}

export const COMMON_MESSAGES = {
  mixed: {
    default: '${path} is invalid',
    required: '${path} is a required field',
    defined: '${path} must be defined',
    notNull: '${path} cannot be null',
    oneOf: '${path} must be one of the following values: ${values}',
    notOneOf: '${path} must not be one of the following values: ${values}',
    notType,
    unique: '${path} is already taken',
    unavailable: '${path} could not be checked',
    depth: '${path} is cyclic, or nested more than ${limit} levels deep',
  },
  string: {
    length: '${path} must be exactly ${length} characters',
    min: '${path} must be at least ${min} characters',
    max: '${path} must be at most ${max} characters',
    matches: '${path} must match the following: "${regex}"',
    email: '${path} must be a valid email',
    url: '${path} must be a valid URL',
    uuid: '${path} must be a valid UUID',
    datetime: '${path} must be a valid ISO date-time',
    datetime_precision:
      '${path} must be a valid ISO date-time with a sub-second precision of exactly ${precision} digits',
    datetime_offset: '${path} must be a valid ISO date-time with UTC "Z" timezone',
    trim: '${path} must be a trimmed string',
    lowercase: '${path} must be a lowercase string',
    uppercase: '${path} must be a upper case string',
  },
  number: {
    min: '${path} must be greater than or equal to ${min}',
    max: '${path} must be less than or equal to ${max}',
    lessThan: '${path} must be less than ${less}',
    moreThan: '${path} must be greater than ${more}',
    positive: '${path} must be a positive number',
    negative: '${path} must be a negative number',
    integer: '${path} must be an integer',
  },
  boolean: { isValue: '${path} field must be ${value}' },
  object: {
    noUnknown: '${path} field has unspecified keys: ${unknown}',
    exact: '${path} object contains unknown properties: ${properties}',
  },
};

// Each of these comes with the rules that use it, so that a bundle without them is without it too.
export const DATE_MESSAGES = {
  min: '${path} field must be later than ${min}',
  max: '${path} field must be at earlier than ${max}',
};
export const ARRAY_MESSAGES = {
  min: '${path} field must have at least ${min} items',
  max: '${path} field must have less than or equal to ${max} items',
  length: '${path} must have ${length} items',
  distinct: '${path} is a duplicate',
};
export const TUPLE_MESSAGES = { notType: notTuple };

export const FORM_WORDS = {
  root: 'This',
  item: 'Item',
  yes: 'Yes',
  no: 'No',
  checking: 'Checking…',
  summary: 'There is a problem',
  invalidDate: 'Enter a valid date',
  skippedTime: 'The clocks go forward that day, and skip this time',
};

/** More of the group `form`, apart so that a form without `<AutoFields>` leaves them out. */
export const AUTO_FIELDS_WORDS = {
  list: 'the list',
  add: 'Add to ${path}',
  open: 'Add ${path}',
  remove: 'Remove ${path}',
  moveUp: 'Move ${path} up',
  moveDown: 'Move ${path} down',
  newKey: 'New key in ${path}',
  refusedKey: '"${path}" is not allowed as a key here',
  choose: 'Kind of ${path}',
  chooseRoot: 'Kind',
  kindText: 'Text',
  kindNumber: 'Number',
  kindBoolean: 'Yes or no',
  kindDate: 'Date',
  kindList: 'List',
  kindGroup: 'Group',
  kindOther: 'Other',
};

/** The name of a word of a form's interface. */
export type FormWord = keyof typeof FORM_WORDS;

/** The name of a word on the buttons and selects of `<AutoFields>`. */
export type AutoFieldsWord = keyof typeof AUTO_FIELDS_WORDS;

function allMessages(): LocaleObject {
  const { mixed, string, number, boolean, object } = COMMON_MESSAGES;
  const [date, array, tuple] = [DATE_MESSAGES, ARRAY_MESSAGES, TUPLE_MESSAGES];
  return {
    mixed,
    string,
    number,
    date,
    boolean,
    object,
    array,
    tuple,
    document: {},
    form: { ...FORM_WORDS, ...AUTO_FIELDS_WORDS },
  };
}

/**
 * The English messages. `setLocale` never changes them, so `setLocale(defaultLocale)` is a reset.
 * Keys of your own that were given to `setLocale` can be read here too.
 */
export const defaultLocale: LocaleObject = /* @__PURE__ */ allMessages();

/** What `setLocale` has set. It is replaced, not changed, so its identity tells when it has. */
export let currentLocale: Table = {};

/** Changes whenever `setLocale` is called, and only then. */
export function localeVersion(): unknown {
  return currentLocale;
}

/** The keys of `defaultLocale` that are not built in, as `group.key`. */
const addedKeys = /* @__PURE__ */ new Set<string>();

/** A plugin sets the messages of its own tests, and reads them back from `defaultLocale`. */
function keepAddedMessages(group: string, messages: Messages): void {
  const known = (defaultLocale as Table)[group] as Messages;
  for (const [key, message] of Object.entries(messages)) {
    if (!Object.hasOwn(known, key)) addedKeys.add(`${group}.${key}`);
    if (addedKeys.has(`${group}.${key}`)) writeKey(known, key, message);
  }
}

/**
 * Replaces default messages everywhere, in schemas that were built earlier too.
 *
 * @example setLocale({ number: { min: 'Deve ser maior que ${min}' } });
 */
export function setLocale(custom: LocaleObject): void {
  // `defaultLocale` has no messages of imported rules to put back: those come with their importer.
  if (custom === defaultLocale) currentLocale = {};
  for (const [group, messages] of Object.entries(custom as Table)) {
    if (!Object.hasOwn(defaultLocale, group)) {
      const groups = Object.keys(defaultLocale).join(', ');
      throw new TypeError(`setLocale has no group "${group}". Use one of: ${groups}.`);
    }
    if (messages && group !== 'document') keepAddedMessages(group, messages);
    currentLocale = { ...currentLocale, [group]: { ...currentLocale[group], ...messages } };
  }
}

export function englishOf({ group, key, english }: MessageKey): Message {
  return (english ?? (COMMON_MESSAGES as Table)[group]!)[key]!;
}

/** The message in force: this call's, else `setLocale`'s, else the English one. */
export function findMessage(where: MessageKey, messages?: LocaleObject): Message {
  const { group, key } = where;
  const own = (messages as Table | undefined)?.[group]?.[key];
  return own ?? currentLocale[group]?.[key] ?? englishOf(where);
}

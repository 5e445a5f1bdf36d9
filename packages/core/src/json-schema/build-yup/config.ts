import type { Message } from '../../errors/message';
import { parsePath } from '../../path/segments';
import { type KeywordMessages, Messages } from '../assemble/messages';
import { entriesOf, type FromJsonSchemaOptions } from '../from-json-schema';
import { isKeywords } from '../read/resources';

/** The second argument of {@link buildYup}. */
export interface YupBuilderConfig extends Omit<FromJsonSchemaOptions, 'messages'> {
  /**
   * Messages by property, at any depth, and keyword. A key such as `$required` is for every property.
   *
   * @example { email: { required: 'We need your email', format: 'That is no email address' } }
   */
  errMessages?: Readonly<Record<string, Readonly<Record<string, Message | undefined>> | Message>>;
  /** With `notRequired: false`, a property is required unless it says otherwise. */
  mode?: { notRequired?: boolean | undefined };
  /** Has no effect: fields may depend on each other without it. */
  dependenciesMap?: object;
  /** Has no effect: nothing is logged. */
  logging?: boolean;
}

const SUPPORTED = [
  'errMessages',
  'mode',
  'dependenciesMap',
  'logging',
  'draft',
  'documents',
  'formats',
];

/** Keywords that mean the same, so that a message for one is a message for the others. */
const SYNONYMS = [
  ['type', 'typeError'],
  ['min', 'minimum', 'minLength', 'minItems', 'minDate'],
  ['max', 'maximum', 'maxLength', 'maxItems', 'maxDate'],
  ['moreThan', 'exclusiveMinimum'],
  ['lessThan', 'exclusiveMaximum'],
  ['pattern', 'matches', 'regex'],
  ['enum', 'oneOf', 'anyOf'],
  ['noUnknown', 'propertyNames'],
  ['refValueFor', 'refValue'],
];

function withSynonyms(given: KeywordMessages): KeywordMessages {
  const implied = SYNONYMS.flatMap((names) => {
    const message = names.map((name) => given[name]).find((found) => found !== undefined);
    return names.map((name) => [name, message]);
  });
  return { ...Object.fromEntries(implied), ...given };
}

/** Refuses an option that would change the result in schema-to-yup and would be ignored here. */
export function checkConfig(config: YupBuilderConfig): void {
  const given = (option: string, map: unknown): string[] =>
    entriesOf(option, map, '', () => true).flatMap(([key, value]) =>
      value === undefined ? [] : [key],
    );
  const [unsupported] = [
    ...given('config', config).filter((key) => !SUPPORTED.includes(key)),
    ...given('mode', config.mode).flatMap((key) => (key === 'notRequired' ? [] : [`mode.${key}`])),
  ];
  if (unsupported === undefined) return;
  throw new TypeError(
    `buildYup does not support the config option "${unsupported}". Add a check of your own with "formats", or replace a field: object({ ...buildYup(document).shapeConfig, name: yourSchema }).`,
  );
}

export function messagesOf({ errMessages }: YupBuilderConfig): Messages {
  const entries = entriesOf<Message>('errMessages', errMessages, '', () => true);
  return Messages.from(
    entries.map(([key, given]): [string[], KeywordMessages] => {
      if (isKeywords(given)) {
        return [['**', ...parsePath(key).map(String)], withSynonyms(given as KeywordMessages)];
      }
      if (key.startsWith('$')) return [['**'], withSynonyms({ [key.slice(1)]: given })];
      throw new TypeError(
        `"${key}" in "errMessages" must hold messages by keyword, as in { required: '…' }.`,
      );
    }),
  );
}

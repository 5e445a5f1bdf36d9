import type { MessageKey } from '../errors/locale';

/** The English of the rules that only a document has. They are the group `document` of a locale. */
export const DOCUMENT_MESSAGES = {
  notAllowed: '${path} is not allowed',
  onlyNull: '${path} must be null',
  types: '${path} must be ${types}',
  severalAlternatives: '${path} must fit only one of its alternatives',
  conditionAfterDefaults: '${path} does not meet its condition once its defaults are filled in',
  exactlyOne: '${path} must have exactly one of: ${keys}',

  multipleOf: '${path} must be a multiple of ${multipleOf}',

  pattern: '${path} is not in the expected format',
  format: '${path} must be a valid ${format}',
  date: '${path} must be a valid date, such as 2024-05-03',
  time: '${path} must be a valid time with its zone, such as 14:30:00Z',
  hostname: '${path} must be a valid host name',
  ipv4: '${path} must be a valid IPv4 address',
  ipv6: '${path} must be a valid IPv6 address',
  uriReference: '${path} must be a valid URL or path',
  byte: '${path} must be Base64',
  startsWith: '${path} must start with "${startsWith}"',
  endsWith: '${path} must end with "${endsWith}"',
  contains: '${path} must contain "${contains}"',
  notContains: '${path} must not contain "${notContains}"',

  uniqueItems: '${path} must not have duplicate items',
  minContains: '${path} must have at least ${min} of the wanted items',
  maxContains: '${path} must have at most ${max} of the limited items',
  unevaluatedItems: '${path} has items that are not allowed',

  minProperties: '${path} must have at least ${min} entries',
  maxProperties: '${path} must have at most ${max} entries',
  propertyNames: '${path} has names that are not allowed: ${properties}',
};

export type DocumentMessage = keyof typeof DOCUMENT_MESSAGES;

export function documentMessage(key: DocumentMessage): MessageKey {
  return { group: 'document', key, english: DOCUMENT_MESSAGES };
}

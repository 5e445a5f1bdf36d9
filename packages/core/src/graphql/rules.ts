import type { Rule } from '../engine';
import { type DocumentMessage, documentMessage } from '../json-schema/document-messages';
import { readKey } from '../path/access';

/** A rule that the core does not have, with what `toJsonSchema` writes for it. */
interface OwnRule extends Rule {
  jsonSchema(limit: never): object;
}

export const FINITE: OwnRule = {
  name: 'finite',
  message: { group: 'mixed', key: 'default' },
  passes: Number.isFinite,
  jsonSchema: () => ({}),
};

/** `@oneOf`. Its limit is the keys. */
export const EXACTLY_ONE: OwnRule = {
  name: 'oneOf',
  message: documentMessage('exactlyOne'),
  passes: (value: object, keys: string[]) =>
    keys.filter((key) => readKey(value, key) !== undefined).length === 1,
  details: (keys: string[]) => ({ keys: keys.join(', ') }),
  jsonSchema: (keys: string[]) => ({ oneOf: keys.map((key) => ({ required: [key] })) }),
};

function textRule(
  name: DocumentMessage,
  passes: (text: string, part: string) => boolean,
  pattern: (escaped: string) => string,
): OwnRule {
  return {
    name,
    message: documentMessage(name),
    param: name,
    passes,
    jsonSchema: (part: string) => ({
      pattern: pattern(part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')),
    }),
  };
}

export const TEXT_RULES = {
  startsWith: textRule(
    'startsWith',
    (text, part) => text.startsWith(part),
    (part) => `^${part}`,
  ),
  endsWith: textRule(
    'endsWith',
    (text, part) => text.endsWith(part),
    (part) => `${part}$`,
  ),
  contains: textRule(
    'contains',
    (text, part) => text.includes(part),
    (part) => part,
  ),
  notContains: textRule(
    'notContains',
    (text, part) => !text.includes(part),
    (part) => `^(?![\\s\\S]*${part})`,
  ),
};

const BASE64 = '^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$';

/** The format `byte`, which JSON Schema does not have. */
export const BYTE: OwnRule = {
  name: 'byte',
  message: documentMessage('byte'),
  // The pattern keeps a way back for each group of four, which a large file would overflow.
  passes: (text: string) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text),
  jsonSchema: () => ({ pattern: BASE64 }),
};

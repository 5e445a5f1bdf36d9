import type { Rule } from '../engine';
import { readKey } from '../path/access';

/** A rule that the core does not have, with its message and what `toJsonSchema` writes for it. */
export interface OwnRule extends Rule {
  text: string;
  jsonSchema(limit: never): object;
}

const DEFAULT_MESSAGE = { group: 'mixed', key: 'default' } as const;

export const FINITE: Rule & Pick<OwnRule, 'jsonSchema'> = {
  name: 'finite',
  message: DEFAULT_MESSAGE,
  passes: Number.isFinite,
  jsonSchema: () => ({}),
};

/** `@oneOf`. Its limit is the keys. */
export const EXACTLY_ONE: OwnRule = {
  name: 'oneOf',
  message: DEFAULT_MESSAGE,
  text: '${path} must have exactly one of: ${keys}',
  passes: (value: object, keys: string[]) =>
    keys.filter((key) => readKey(value, key) !== undefined).length === 1,
  details: (keys: string[]) => ({ keys: keys.join(', ') }),
  jsonSchema: (keys: string[]) => ({ oneOf: keys.map((key) => ({ required: [key] })) }),
};

function textRule(
  name: string,
  demand: string,
  passes: (text: string, part: string) => boolean,
  pattern: (escaped: string) => string,
): OwnRule {
  return {
    name,
    message: DEFAULT_MESSAGE,
    param: name,
    text: `\${path} must ${demand} "\${${name}}"`,
    passes,
    jsonSchema: (part: string) => ({
      pattern: pattern(part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')),
    }),
  };
}

export const TEXT_RULES = {
  startsWith: textRule(
    'startsWith',
    'start with',
    (text, part) => text.startsWith(part),
    (part) => `^${part}`,
  ),
  endsWith: textRule(
    'endsWith',
    'end with',
    (text, part) => text.endsWith(part),
    (part) => `${part}$`,
  ),
  contains: textRule(
    'contains',
    'contain',
    (text, part) => text.includes(part),
    (part) => part,
  ),
  notContains: textRule(
    'notContains',
    'not contain',
    (text, part) => !text.includes(part),
    (part) => `^(?![\\s\\S]*${part})`,
  ),
};

const BASE64 = '^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$';

/** The format `byte`, which JSON Schema does not have. */
export const BYTE: OwnRule = {
  name: 'byte',
  message: DEFAULT_MESSAGE,
  text: '${path} must be Base64',
  // The pattern keeps a way back for each group of four, which a large file would overflow.
  passes: (text: string) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text),
  jsonSchema: () => ({ pattern: BASE64 }),
};

import type { Rule } from '../engine/definition';
import { isEmail, UUID } from '../formats/patterns';
import { isUrl } from '../formats/url';
import { readKey } from '../path/access';

/** A rule that the core does not have, with its message and what `toJsonSchema` writes for it. */
export interface OwnRule extends Rule {
  text: string;
  jsonSchema(limit: never): object;
}

const DEFAULT_MESSAGE = ['mixed', 'default'] as const;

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

export const MULTIPLE_OF: OwnRule = {
  name: 'multipleOf',
  message: DEFAULT_MESSAGE,
  param: 'multipleOf',
  text: '${path} must be a multiple of ${multipleOf}',
  passes(value: number, step: number) {
    // In binary, 0.3 / 0.1 is not quite 3.
    const times = value / step;
    if (Number.isInteger(step)) return value % step === 0;
    return Math.abs(times - Math.round(times)) <= Math.abs(times) * 4 * Number.EPSILON;
  },
  jsonSchema: (multipleOf: number) => ({ multipleOf }),
};

function format(
  format: string,
  name: string,
  noun: string,
  passes: (text: string) => boolean,
): [string, OwnRule] {
  const text = `\${path} must be ${noun}`;
  return [format, { name, message: DEFAULT_MESSAGE, text, passes, jsonSchema: () => ({ format }) }];
}

export const FORMATS = new Map<unknown, OwnRule>([
  format('email', 'email', 'a valid email', isEmail),
  format('uri', 'url', 'a valid URL', isUrl),
  format('uuid', 'uuid', 'a valid UUID', (text) => UUID.test(text)),
]);

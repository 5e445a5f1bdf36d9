import type { Rule, Transform } from '../engine/definition';
import { isString } from '../engine/rules';
import { DATE_TIME, isDateTime, ISO } from '../formats/iso-date';
import { EMAIL, isEmail, UUID } from '../formats/patterns';
import { isUrl, URL_OUTLINE } from '../formats/url';
import { builtIn } from './derive';
import { sizeRules } from './size-rules';

/** A value's own text, unless it has none that means anything. */
export const TO_STRING: Transform = /* @__PURE__ */ builtIn((value: object) => {
  try {
    const text: unknown = Array.isArray(value) ? value : value.toString();
    return text === '[object Object]' ? value : text;
  } catch {
    // It has no `toString`, or one that does not work on it.
    return value;
  }
}, 'coercion');

/** A transform for text, which leaves any other value for the type check. */
function onText(change: (text: string) => string): Transform {
  return builtIn((value: unknown) => (isString(value) ? change(value) : value));
}

export const SIZE = /* @__PURE__ */ sizeRules((name) => ['string', name]);

function patternRule(
  name: string,
  allowsEmpty: boolean,
  passes: (text: string, regex: RegExp) => boolean,
): Rule {
  return {
    name,
    message: ['string', name],
    param: 'regex',
    passes: (text: string, regex: RegExp) => (allowsEmpty && text === '') || passes(text, regex),
  };
}

/** `search` ignores `lastIndex`, so a global or sticky pattern keeps nothing between calls. */
const matches = (text: string, regex: RegExp): boolean => text.search(regex) >= 0;

export const MATCHES = /* @__PURE__ */ patternRule('matches', false, matches);
export const MATCHES_OR_EMPTY = /* @__PURE__ */ patternRule('matches', true, matches);

/** Each format's rule, and the pattern that `describe()` shows for it. */
export const FORMATS = {
  email: [/* @__PURE__ */ patternRule('email', true, isEmail), EMAIL],
  url: [/* @__PURE__ */ patternRule('url', true, isUrl), URL_OUTLINE],
  uuid: [/* @__PURE__ */ patternRule('uuid', false, matches), UUID],
  datetime: [/* @__PURE__ */ patternRule('datetime', true, isDateTime), DATE_TIME],
} as const;

export const DATETIME_OFFSET: Rule = {
  name: 'datetime_offset',
  message: ['string', 'datetime_offset'],
  param: 'allowOffset',
  passes: (text: string, allowOffset) =>
    !text || !!allowOffset || (text.endsWith('Z') && ISO.test(text)),
};

export const DATETIME_PRECISION: Rule = {
  name: 'datetime_precision',
  message: ['string', 'datetime_precision'],
  param: 'precision',
  passes: (text: string, precision: number | undefined) =>
    !text ||
    precision == null ||
    (ISO.test(text) && (/[.,](\d+)/.exec(text)?.[1] ?? '').length === precision),
};

function tidiness(
  name: string,
  key: string,
  tidy: (text: string) => string,
): readonly [Rule, Transform] {
  const passes = (text: string): boolean => tidy(text) === String(text);
  return [{ name, message: ['string', key], exclusive: true, passes }, onText(tidy)];
}

/** Each is a transform, and the rule that says the same of a value that is not cast. */
export const TIDY = {
  trim: /* @__PURE__ */ tidiness('trim', 'trim', (text) => text.trim()),
  lowercase: /* @__PURE__ */ tidiness('string_case', 'lowercase', (text) => text.toLowerCase()),
  uppercase: /* @__PURE__ */ tidiness('string_case', 'uppercase', (text) => text.toUpperCase()),
};

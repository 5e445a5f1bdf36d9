import type { Rule, Transform } from '../engine/definition';
import { isAtLeast, isString, newRule } from '../engine/rules';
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

/** Its limit is 1. */
export const NOT_EMPTY = /* @__PURE__ */ newRule('required', ['mixed', 'required'], isAtLeast);

export const SIZE = /* @__PURE__ */ sizeRules((name) => ['string', name]);

function textRule(name: string, passes: Rule['passes'], param = 'regex'): Rule {
  return newRule(name, ['string', name], passes, { param });
}

function orEmpty(passes: (text: string, regex: RegExp) => boolean): Rule['passes'] {
  return (text: string, regex: RegExp) => text === '' || passes(text, regex);
}

/** `search` ignores `lastIndex`, so a global or sticky pattern keeps nothing between calls. */
const matches = (text: string, regex: RegExp): boolean => text.search(regex) >= 0;

export const MATCHES = /* @__PURE__ */ textRule('matches', matches);
export const MATCHES_OR_EMPTY = /* @__PURE__ */ textRule('matches', orEmpty(matches));

/** Each format's rule, and the pattern that `describe()` shows for it. */
export const FORMATS = {
  email: [/* @__PURE__ */ textRule('email', orEmpty(isEmail)), EMAIL],
  url: [/* @__PURE__ */ textRule('url', orEmpty(isUrl)), URL_OUTLINE],
  uuid: [/* @__PURE__ */ textRule('uuid', matches), UUID],
  datetime: [/* @__PURE__ */ textRule('datetime', orEmpty(isDateTime)), DATE_TIME],
} as const;

export const DATETIME_OFFSET = /* @__PURE__ */ textRule(
  'datetime_offset',
  (text: string, allowOffset) => !text || !!allowOffset || (text.endsWith('Z') && ISO.test(text)),
  'allowOffset',
);

export const DATETIME_PRECISION = /* @__PURE__ */ textRule(
  'datetime_precision',
  (text: string, precision: number | undefined) =>
    !text ||
    precision == null ||
    (ISO.test(text) && (/[.,](\d+)/.exec(text)?.[1] ?? '').length === precision),
  'precision',
);

function tidiness(
  name: string,
  key: string,
  tidy: (text: string) => string,
): readonly [Rule, Transform] {
  const passes = (text: string): boolean => tidy(text) === String(text);
  return [newRule(name, ['string', key], passes, { exclusive: true }), onText(tidy)];
}

/** Each is a transform, and the rule that says the same of a value that is not cast. */
export const TIDY = {
  trim: /* @__PURE__ */ tidiness('trim', 'trim', (text) => text.trim()),
  lowercase: /* @__PURE__ */ tidiness('string_case', 'lowercase', (text) => text.toLowerCase()),
  uppercase: /* @__PURE__ */ tidiness('string_case', 'uppercase', (text) => text.toUpperCase()),
};

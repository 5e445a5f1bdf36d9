import { isAtLeast, isString, newRule, type Rule, type Transform } from '../engine';
import { isDateTime, isInUtc, ISO } from '../formats/iso-date';
import { withLineFeeds } from '../formats/line-ends';
import { isEmail } from '../formats/patterns';
import { isUrl } from '../formats/url';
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
export const NOT_EMPTY = /* @__PURE__ */ newRule(
  'required',
  { group: 'mixed', key: 'required' },
  isAtLeast,
);

/** A page shows a line end as one character, though a record may spell it with two. */
function shownLength(text: string): number {
  return withLineFeeds(text).length;
}

export const SIZE = /* @__PURE__ */ sizeRules((key) => ({ group: 'string', key }), shownLength);

function textRule(name: string, passes: Rule['passes'], param = 'regex'): Rule {
  return newRule(name, { group: 'string', key: name }, passes, { param });
}

/** As in yup, the pattern may be anything that `search` takes. */
function matches(text: string, regex: RegExp): boolean {
  // A global or sticky pattern writes to its `lastIndex`, which may be frozen, so a copy is run.
  if (regex.global || regex.sticky) return text.search(new RegExp(regex)) >= 0;
  return regex instanceof RegExp ? regex.test(text) : text.search(regex) >= 0;
}

export const MATCHES = /* @__PURE__ */ textRule('matches', matches);
export const MATCHES_OR_EMPTY = /* @__PURE__ */ textRule(
  'matches',
  (text: string, regex: RegExp) => text === '' || matches(text, regex),
);

// A format's limit is the pattern that `describe()` shows for it.
export const IS_EMAIL = /* @__PURE__ */ textRule(
  'email',
  (text: string) => text === '' || isEmail(text),
);
export const IS_URL = /* @__PURE__ */ textRule('url', (text: string) => text === '' || isUrl(text));
export const IS_UUID = /* @__PURE__ */ textRule('uuid', matches);
export const IS_DATETIME = /* @__PURE__ */ textRule(
  'datetime',
  (text: string) => text === '' || isDateTime(text),
);

export const DATETIME_OFFSET = /* @__PURE__ */ textRule(
  'datetime_offset',
  (text: string, allowOffset) => !text || !!allowOffset || isInUtc(text),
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

/** A transform, and the rule that checks the same under `strict`. */
export interface Normalizer {
  rule: Rule;
  transform: Transform;
}

function normalizer(name: string, key: string, normalize: (text: string) => string): Normalizer {
  const passes = (text: string): boolean => normalize(text) === String(text);
  const rule = newRule(name, { group: 'string', key }, passes, { exclusive: true });
  return { rule, transform: Object.assign(onText(normalize), { ensures: rule }) };
}

export const TRIM = /* @__PURE__ */ normalizer('trim', 'trim', (text) => text.trim());
export const LOWERCASE = /* @__PURE__ */ normalizer('string_case', 'lowercase', (text) =>
  text.toLowerCase(),
);
export const UPPERCASE = /* @__PURE__ */ normalizer('string_case', 'uppercase', (text) =>
  text.toUpperCase(),
);

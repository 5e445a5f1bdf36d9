import { allowedValues, type Frame, plansWithSteps } from '../engine';
import { parseControlDate } from '../formats/control-date';
import { withAsciiDomain } from '../formats/email-address';
import { withLineFeeds } from '../formats/line-ends';
import { parseLocaleNumber, parsePlainNumber } from '../formats/locale-number';
import { optionKeys } from '../formats/option-key';
import { oncePerList } from '../path/per-list';

/** More than the longest number takes when it is written out with group marks. */
const MAX_NUMBER_LENGTH = 1000;

const optionsByKey = /* @__PURE__ */ oncePerList((options) => {
  const byKey = new Map<string, unknown>();
  optionKeys(options)
    .map(withLineFeeds)
    .forEach((key, index) => {
      if (!byKey.has(key)) byKey.set(key, options[index]);
    });
  return byKey;
});

/** The value of `oneOf` that some text stands for. */
export function optionFor(frame: Frame, text: string): unknown {
  const options = frame.plan.def.spec.formRules?.options?.() ?? allowedValues(frame);
  return options && optionsByKey(options).get(text);
}

function isEmail(frame: Frame): boolean {
  return plansWithSteps(frame).some(({ tests }) => tests.some(({ rule }) => rule.name === 'email'));
}

/** Reads a number as a locale writes it, or else as HTML does in every language. */
function readNumber(text: string, locale: string | undefined): number {
  if (text.length > MAX_NUMBER_LENGTH) return NaN;
  return locale ? parseLocaleNumber(text, locale) : parsePlainNumber(text);
}

/**
 * The value that a form holds while a control of this field holds `entry`. Numbers are plain
 * decimals when there is no `locale`.
 */
export function readEntry(frame: Frame, entry: unknown, locale: string | undefined): unknown {
  if (typeof entry !== 'string') return entry;
  const option = entry ? optionFor(frame, entry) : undefined;
  if (option !== undefined) return option;
  const { type } = frame.plan.def;
  if (type === 'string') return isEmail(frame) ? withAsciiDomain(entry) : entry;
  const text = entry.trim();
  if (!text) return type === 'mixed' && entry ? entry : null;
  if (type === 'date') return parseControlDate(text);
  if (type === 'number') return readNumber(text, locale);
  // A box with no `value` attribute posts "on".
  return type === 'boolean' && /^(?:true|false|on)$/.test(text) ? text !== 'false' : entry;
}

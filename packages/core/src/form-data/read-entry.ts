import { allowedValues, type Frame, plansWithSteps } from '../engine';
import { parseControlDate } from '../formats/control-date';
import { withAsciiDomain } from '../formats/email-address';
import { parseLocaleNumber } from '../formats/locale-number';
import { optionKey } from '../formats/option-key';
import { withLineFeeds } from './posted';

/** More than the longest number takes when it is written out with group marks. */
const MAX_NUMBER_LENGTH = 1000;

/** The value of `oneOf` that some text stands for. */
export function optionFor(frame: Frame, text: string): unknown {
  return allowedValues(frame)?.find(
    (option, index) => withLineFeeds(optionKey(option, index)) === text,
  );
}

/** As in any locale, a whole number with more digits than can be held is no number. */
function readPlainNumber(text: string): number {
  const [, digits] = /^-?(\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i.exec(text) ?? [];
  const value = Number(text);
  if (!digits || !Number.isFinite(value)) return NaN;
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  return significant(digits) === significant(value.toExponential()) ? value : NaN;
}

/** A number's digits, without the zeros at either end. */
function significant(text: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(text.replace('.', ''))?.[0] ?? '';
}

function isEmail(frame: Frame): boolean {
  return plansWithSteps(frame).some(({ tests }) => tests.some(({ rule }) => rule.name === 'email'));
}

/** Reads a number as a locale writes it, or else as HTML does in every language. */
function readNumber(text: string, locale: string | undefined): number {
  if (text.length > MAX_NUMBER_LENGTH) return NaN;
  return locale ? parseLocaleNumber(text, locale) : readPlainNumber(text);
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

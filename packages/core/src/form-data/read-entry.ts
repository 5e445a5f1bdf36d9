import { allowedValues, type Frame } from '../engine';
import { parseControlDate } from '../formats/control-date';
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

/** Reads a number as a locale writes it, or else as HTML does in every language. */
function readNumber(text: string, locale: string | undefined): number {
  if (text.length > MAX_NUMBER_LENGTH) return NaN;
  if (locale) return parseLocaleNumber(text, locale);
  const value = /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : NaN;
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
  if (type === 'string') return entry;
  const text = entry.trim();
  if (!text) return type === 'mixed' && entry ? entry : null;
  if (type === 'date') return parseControlDate(text);
  if (type === 'number') return readNumber(text, locale);
  // A box with no `value` attribute posts "on".
  return type === 'boolean' && /^(?:true|false|on)$/.test(text) ? text !== 'false' : entry;
}

import { allowedValues, type Frame } from '../engine';
import { parseIsoDate } from '../formats/iso-date';
import { parseLocaleNumber } from '../formats/locale-number';
import { isPlain } from '../path/values';
import { withLineFeeds } from './posted';

/** More than the longest number takes when it is written out with group marks. */
const MAX_NUMBER_LENGTH = 1000;

/**
 * The value of an `<option>` or a radio button, as `<Field>` writes it. All objects print alike, so
 * they go by position.
 */
function keyOf(option: unknown, index: number): string {
  if (isPlain(option) || String(option).startsWith('[object ')) return String(index);
  return option instanceof Date ? option.toJSON() : withLineFeeds(String(option ?? ''));
}

/** The value of `oneOf` that some text stands for. */
export function optionFor(frame: Frame, text: string): unknown {
  return allowedValues(frame)?.find((option, index) => keyOf(option, index) === text);
}

/** Reads what a month, date, datetime-local or time input posts. With no offset it is local. */
function readDate(text: string): Date {
  const dated = /^\d\d:/.test(text) ? `1970-01-01T${text}` : text;
  const isControlText = /^\d{4}-\d\d(?:-\d\d)?(?:$|[T ]\d\d:)/.test(dated);
  return new Date((isControlText ? parseIsoDate(dated) : NaN) ?? NaN);
}

/** Reads a number as a locale writes it, or else as HTML does in every language. */
function readNumber(text: string, locale: string | undefined): number {
  if (text.length > MAX_NUMBER_LENGTH) return NaN;
  if (locale) return parseLocaleNumber(text, locale);
  return /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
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
  if (type === 'date') return readDate(text);
  if (type === 'number') return readNumber(text, locale);
  // A box with no `value` attribute posts "on".
  return type === 'boolean' && /^(?:true|false|on)$/.test(text) ? text !== 'false' : entry;
}

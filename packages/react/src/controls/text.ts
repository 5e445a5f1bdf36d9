// A value as the text of an input, and back.
import {
  type FieldDescription,
  formatControlDate,
  formatInstant,
  formatLocaleNumber,
  fromLibraryDate,
  parseControlDate,
  parseLocaleNumber,
  parsePlainNumber,
  readableValue,
  valueKey,
  withAsciiDomain,
  withLineFeeds,
} from '@fieldwise/core/binding';
import type { FieldState } from '../store/state/field-state';
import { isUnreadable } from '../store/state/shown-value';

/** What decides how a field's text is written and read. */
export type TextField = Pick<FieldDescription, 'type' | 'format' | 'datetime' | 'time'> & {
  locale: string;
};

/** The browser localises these inputs itself, and their values are plain decimals. */
export function holdsPlainNumbers(inputType: string): boolean {
  return /^(number|range|select|radio|checkbox)/.test(inputType);
}

export function isDateInput(inputType: string): boolean {
  return /^(date|time|month|week)/.test(inputType);
}

/** Whether an input shows any text, as opposed to only a number or a date in its own notation. */
function takesAnyText(inputType: string): boolean {
  return !holdsPlainNumbers(inputType) && !isDateInput(inputType);
}

/** Whether an input's text stands for a date, be it held as a `Date` or as an ISO date-time. */
export function showsDate({ type, datetime }: TextField, inputType: string): boolean {
  return type === 'date' || (!!datetime && isDateInput(inputType));
}

/** The date that a value stands for, if it is a valid one. */
export function toDate(value: unknown): Date | undefined {
  const date =
    typeof value === 'string' ? parseControlDate(value) : (fromLibraryDate(value) ?? value);
  return date instanceof Date && !isNaN(date.getTime()) ? date : undefined;
}

/** ISO text as an input for dates takes it, which shows nothing for any other form. */
function fitIsoText(text: string, inputType: string): string {
  const [, day, offset] = /^(\d{4}-\d\d-\d\d)[T ][\d:.]+(Z|[+-][\d:]+)?$/i.exec(text) ?? [];
  // A day is the one that is written, in every zone.
  const date = toDate(day && !inputType.includes('time') ? day : text);
  if (!day || !date) return text;
  return inputType === 'datetime-local' && !offset ? text : formatControlDate(date, inputType);
}

/** A value as the text of an input of some `type`. */
export function toText(value: unknown, field: TextField, inputType: string): string {
  if (isUnreadable(value)) return '';
  if (field.time && inputType === 'time') return field.time.toText(readableValue(value));
  const date = value instanceof Date || showsDate(field, inputType) ? toDate(value) : undefined;
  if (date) return inputType === 'hidden' ? valueKey(date) : formatControlDate(date, inputType);
  if (typeof value === 'number' && field.type === 'number' && !holdsPlainNumbers(inputType)) {
    return formatLocaleNumber(value, field.locale);
  }
  const text = withLineFeeds(readableValue(value));
  return isDateInput(inputType) ? fitIsoText(text, inputType) : text;
}

/** What was typed into a field, if this kind of control can show it as it is. */
export function typedText(
  { text, source, value }: FieldState,
  inputType: string,
): string | undefined {
  if (!source || source.controlType === inputType) return text;
  const isInAnyNotation = takesAnyText(source.controlType) || isUnreadable(value);
  return isInAnyNotation && takesAnyText(inputType) ? text : undefined;
}

/** The text that a field's control shows. */
export function shownText(field: FieldState, inputType: string): string {
  if (field.holds) return '';
  // While the time of a date is half typed, its day stays on the page.
  const value = isUnreadable(field.value) ? field.source?.lastDate : field.shownValue;
  return typedText(field, inputType) ?? toText(value, field, inputType);
}

/**
 * The value for the text of an input. Text that is no number or date gives `NaN` or an invalid date.
 * A day or a time alone takes the rest from `lastDate`.
 */
export function fromText(
  text: string,
  field: TextField,
  inputType: string,
  lastDate: Date | undefined,
): unknown {
  if (field.format === 'email') return withAsciiDomain(text);
  if (field.time) return field.time.fromText(text);
  if (field.type !== 'number' && !showsDate(field, inputType)) return text;
  const trimmed = text.trim();
  if (field.type === 'number') {
    if (!trimmed) return null;
    const isPlain = holdsPlainNumbers(inputType);
    return isPlain ? parsePlainNumber(trimmed) : parseLocaleNumber(trimmed, field.locale);
  }
  const date = parseControlDate(trimmed, lastDate);
  if (!field.datetime) return trimmed ? date : null;
  return isUnreadable(date) ? text : formatInstant(date, field.datetime.precision);
}

import { formatLocaleNumber, parseLocaleNumber } from '@fieldwise/core';
import type { FieldState } from '../store/field-state';

/** The browser localises these inputs itself, and their values are plain decimals. */
const isPlainNumber = (inputType: string): boolean =>
  /^(number|range|select|radio|checkbox)/.test(inputType);

/** Whether a control posts plain decimals that a server would misread in the form's locale. */
export function postsForeignNumbers(field: FieldState, inputType: string, shown: unknown): boolean {
  const isMisread = (text: unknown): unknown =>
    text && parseLocaleNumber(String(text), field.locale) !== Number(text);
  return (
    field.type === 'number' && isPlainNumber(inputType) && ['1.5', shown].flat().some(isMisread)
  );
}

/** A date on the user's own clock, as `2024-05-03T09:30:00`. */
function localTime(date: Date): string {
  const shifted = new Date(0);
  shifted.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  shifted.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds());
  return shifted.toJSON()?.slice(0, 19) ?? '';
}

/** Reads an ISO month, day, time or both. Without an offset it is local, and a day is its midnight. */
function readDate(text: string): Date {
  const [, month = '1970-01', day = '-01', time = '00:00'] =
    /^(?:(\d{4}-\d\d)(-\d\d)?)?(?:(?:^|[T ])(\d\d:\d\d.*))?$/.exec(text) ?? [0, 'never'];
  // `Date` would roll 31 February over into March.
  const isReal = new Date(month + day).toJSON()?.startsWith(month + day);
  return new Date(isReal ? `${month}${day}T${time}` : NaN);
}

/** A value as the DOM holds it where no user reads it. */
export function keyOf(value: unknown): string {
  return String((value instanceof Date ? value.toJSON() : value) ?? '');
}

/** A value as the text of an input of some `type`. */
export function toText(value: unknown, { type, locale }: FieldState, inputType: string): string {
  // Initial values that came as JSON hold their dates, and often their numbers, as text.
  if (typeof value === 'string' && value) {
    const date = type === 'date' && readDate(value);
    if (date && !isNaN(+date)) value = date;
    else if (type === 'number' && /^-?\d+\.\d+$/.test(value)) value = Number(value);
  }
  if (typeof value === 'number') {
    if (type === 'date') value = new Date(value);
    else if (isNaN(value)) return '';
    else if (type === 'number' && !isPlainNumber(inputType))
      return formatLocaleNumber(value, locale);
  }
  if (!(value instanceof Date) || inputType === 'hidden') return keyOf(value);
  const time = localTime(value).replace(/:00$/, '');
  if (inputType === 'time') return time.slice(11);
  return inputType === 'datetime-local' ? time : time.slice(0, inputType === 'month' ? 7 : 10);
}

/** The value for the text of an input. Text that is no number or date gives `NaN` or an invalid date. */
export function fromText(text: string, field: FieldState, inputType: string): unknown {
  const { type, locale, value } = field;
  if (type !== 'number' && type !== 'date') return text;
  if (!text.trim()) return null;
  // A time is set on the day that the field has, if it has one.
  const day = inputType === 'time' && toText(value, field, 'date');
  if (type === 'date') return readDate((day ? `${day}T` : '') + text.trim());
  return isPlainNumber(inputType) ? Number(text) : parseLocaleNumber(text, locale);
}

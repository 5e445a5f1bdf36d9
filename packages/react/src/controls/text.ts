import {
  formatLocaleNumber,
  parseControlDate,
  parseLocaleNumber,
  valueKey,
  withAsciiDomain,
} from '@fieldwise/core/binding';
import type { FieldState } from '../store/state/field-state';

/** The browser localises these inputs itself, and their values are plain decimals. */
function holdsPlainNumbers(inputType: string): boolean {
  return /^(number|range|select|radio|checkbox)/.test(inputType);
}

/** Whether a control posts plain decimals that a server would misread in the form's locale. */
export function postsForeignNumbers(field: FieldState, inputType: string, shown: unknown): boolean {
  if (field.type !== 'number' || !holdsPlainNumbers(inputType)) return false;
  // The sample stands for whatever is entered before the page is interactive.
  const texts = ['1.5', shown].flat().filter(Boolean);
  return texts.some((text) => parseLocaleNumber(String(text), field.locale) !== Number(text));
}

/** A date on the user's own clock, as `2024-05-03T09:30:00`. */
function toLocalIso(date: Date): string {
  const shifted = new Date(0);
  shifted.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  shifted.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds());
  return shifted.toJSON()?.slice(0, 19) ?? '';
}

function dateToText(date: Date, inputType: string): string {
  if (inputType === 'hidden') return valueKey(date);
  // An input that is given seconds shows them, even when they are zero.
  const dateTime = toLocalIso(date).replace(/:00$/, '');
  if (inputType === 'datetime-local') return dateTime;
  if (inputType === 'time') return dateTime.slice('yyyy-mm-ddT'.length);
  if (inputType === 'month') return dateTime.slice(0, 'yyyy-mm'.length);
  return dateTime.slice(0, 'yyyy-mm-dd'.length);
}

/** Initial values that came as JSON hold their dates, and often their numbers, in another type. */
function revive(value: unknown, fieldType: string | undefined): unknown {
  if (fieldType === 'date' && typeof value === 'number') return new Date(value);
  if (typeof value !== 'string') return value;
  if (fieldType === 'date') {
    const date = parseControlDate(value);
    return isNaN(date.getTime()) ? value : date;
  }
  return fieldType === 'number' && /^-?\d+\.\d+$/.test(value) ? Number(value) : value;
}

/** A value as the text of an input of some `type`. */
export function toText(given: unknown, field: FieldState, inputType: string): string {
  const value = revive(given, field.type);
  if (value instanceof Date) return dateToText(value, inputType);
  if (typeof value !== 'number') return valueKey(value);
  if (isNaN(value)) return '';
  const isLocalised = field.type === 'number' && !holdsPlainNumbers(inputType);
  return isLocalised ? formatLocaleNumber(value, field.locale) : valueKey(value);
}

function dateFromText(text: string, field: FieldState, inputType: string): Date {
  // A time is set on the day that the field has, if it has one.
  const day = inputType === 'time' ? toText(field.value, field, 'date') : '';
  return parseControlDate(day ? `${day}T${text}` : text);
}

/** The value for the text of an input. Text that is no number or date gives `NaN` or an invalid date. */
export function fromText(text: string, field: FieldState, inputType: string): unknown {
  if (field.format === 'email') return withAsciiDomain(text);
  if (field.type !== 'number' && field.type !== 'date') return text;
  if (!text.trim()) return null;
  if (field.type === 'date') return dateFromText(text.trim(), field, inputType);
  return holdsPlainNumbers(inputType) ? Number(text) : parseLocaleNumber(text, field.locale);
}

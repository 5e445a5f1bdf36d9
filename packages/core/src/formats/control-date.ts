// Dates as HTML's date, time, datetime-local, month and week inputs write them, on the local clock.
import { parseIsoDate } from './iso-date';

const TIME_ALONE = /^[T ]?(?=\d\d:)/;
/** Of ISO's forms, only those with dashes and colons: `20240503` may be a half-typed anything. */
const EXTENDED_FORM = /^\d{4}-\d\d(?:-\d\d)?(?:$|[T ]\d\d:)/;
const LOCAL_TIME = /[T ]([01]\d|2[0-3]):([0-5]\d)(?::[0-5]\d(?:\.\d+)?)?$/;
const WEEK = /^(\d{4})-W(\d\d)$/;
const DAY_IN_MS = 86_400_000;

/** A date on the local clock, as `2024-05-03T09:30:00.000`. */
export function toLocalIso(date: Date): string {
  const shifted = new Date(0);
  shifted.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  shifted.setUTCHours(
    date.getHours(),
    date.getMinutes(),
    date.getSeconds(),
    date.getMilliseconds(),
  );
  return shifted.toJSON()?.slice(0, -1) ?? '';
}

/** Days since Monday. */
function weekdayOf(date: Date): number {
  return (date.getDay() + 6) % 7;
}

/** A week belongs to the year that has its Thursday. */
function formatWeek(date: Date): string {
  const day = Date.parse(toLocalIso(date).slice(0, 10));
  const thursday = new Date(day + (3 - weekdayOf(date)) * DAY_IN_MS);
  const year = String(thursday.getUTCFullYear()).padStart(4, '0');
  const week = Math.floor((thursday.getTime() - Date.parse(year)) / (7 * DAY_IN_MS)) + 1;
  return `${year}-W${String(week).padStart(2, '0')}`;
}

function parseWeek(text: string, year: string, week: string): Date {
  // 4 January is always in the first week.
  const monday = new Date(parseIsoDate(`${year}-01-04`) ?? NaN);
  monday.setDate(4 - weekdayOf(monday) + (Number(week) - 1) * 7);
  return formatWeek(monday) === text ? monday : new Date(NaN);
}

/** A date as the text of an input of some `type`. Any type that is not for dates gets the day. */
export function formatControlDate(date: Date, inputType: string): string {
  if (isNaN(date.getTime())) return '';
  if (inputType === 'week') return formatWeek(date);
  // An input that is given seconds shows them, even when they are zero.
  const dateTime = toLocalIso(date).replace(/(?::00)?\.\d+$/, '');
  if (inputType === 'datetime-local') return dateTime;
  if (inputType === 'time') return dateTime.slice('yyyy-mm-ddT'.length);
  return dateTime.slice(0, inputType === 'month' ? 'yyyy-mm'.length : 'yyyy-mm-dd'.length);
}

/** Whether text is a day alone or a time alone, and so only part of a date. */
export function datePartOf(text: string): 'day' | 'time' | undefined {
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return 'day';
  return TIME_ALONE.test(text) ? 'time' : undefined;
}

/** The date that text gives if a time that the clocks skip is moved on. */
function readLeniently(text: string, base: Date | undefined): Date {
  const [, year, week] = WEEK.exec(text) ?? [];
  if (year && week) return parseWeek(text, year, week);
  const [day = '1970-01-01', time] = base ? toLocalIso(base).split('T') : [];
  const whole = time && datePartOf(text) === 'day' ? `${text}T${time}` : text;
  const dated = whole.replace(TIME_ALONE, `${day}T`).replace(/z$/, 'Z');
  return new Date((EXTENDED_FORM.test(dated) ? parseIsoDate(dated) : undefined) ?? NaN);
}

/** Whether text names a local time that does not exist on its day, as the clocks go forward. */
export function isSkippedTime(text: string, base?: Date): boolean {
  const [, hour, minute] = LOCAL_TIME.exec(`T${text}`) ?? [];
  const date = readLeniently(text, base);
  if (!hour || isNaN(date.getTime())) return false;
  return date.getHours() !== Number(hour) || date.getMinutes() !== Number(minute);
}

/**
 * Reads the text of a date, time, datetime-local, month or week input. With no offset it is local.
 * A day alone keeps the time of `base`, or is its midnight. A time alone keeps the day of `base`, or
 * is on 1 January 1970. A week is its Monday. Any other text gives an invalid date, and so does a
 * time that the clocks skip.
 */
export function parseControlDate(text: string, base?: Date): Date {
  return isSkippedTime(text, base) ? new Date(NaN) : readLeniently(text, base);
}

/** A valid date as ISO text in UTC, with `precision` digits after the seconds. */
export function formatInstant(date: Date, precision = 3): string {
  const [seconds, fraction = ''] = date.toISOString().slice(0, -1).split('.');
  if (!precision) return `${seconds}Z`;
  return `${seconds}.${fraction.padEnd(precision, '0').slice(0, precision)}Z`;
}

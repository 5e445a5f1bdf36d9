/** A full ISO date-time with its zone, as `string().datetime()` wants it. */
export const DATE_TIME = /^\d{4}-\d{2}-\d{2}T\d{2}:\d{2}:\d{2}(\.\d+)?(([+-]\d{2}(:?\d{2})?)|Z)$/;

/** Any ISO form, partial and compact ones too. */
export const ISO =
  /^(\d{4}|[+-]\d{6})(?:-?(\d\d)(?:-?(\d\d))?)?(?:[ T]?(\d\d):?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?(Z|[+-](\d\d)(?::?(\d\d))?)?)?$/;

/** Whether that month, counted from 1, has that day. */
export function isRealDay(year: number, month: number, day: number): boolean {
  const isLeap = year % (year % 100 ? 4 : 400) === 0;
  const length = month === 2 ? 28 + Number(isLeap) : [4, 6, 9, 11].includes(month) ? 30 : 31;
  return month >= 1 && month <= 12 && day >= 1 && day <= length;
}

/**
 * A {@link DATE_TIME} whose time exists. That includes 24:00:00 and a leap second, which ends the
 * hour unless the zone has minutes. {@link parseIsoDate} has the same rule in numbers, and a test
 * holds the two together.
 */
const WITH_REAL_TIME =
  /^\d{4}-\d{2}-\d{2}T(?:(?:[01]\d|2[0-3]):(?:59:60|[0-5]\d:(?:[0-5]\d|60(?=.*[+-]\d\d:?(?!00)\d)))|24:00:00(?!\.0?0?[1-9]))(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)$/;

const ZERO = 48;

/** Whether text is a {@link DATE_TIME} that exists. */
export function isDateTime(text: string): boolean {
  if (!WITH_REAL_TIME.test(text)) return false;
  const twoDigits = (at: number): number =>
    (text.charCodeAt(at) - ZERO) * 10 + text.charCodeAt(at + 1) - ZERO;
  return isRealDay(twoDigits(0) * 100 + twoDigits(2), twoDigits(5), twoDigits(8));
}

const COMMON_UTC = /^\d\d\d\d-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?Z$/;

/** Whether text is any {@link ISO} form with the zone `Z`. The usual form is the quickest to tell. */
export function isInUtc(text: string): boolean {
  return COMMON_UTC.test(text) || (text.endsWith('Z') && ISO.test(text));
}

/**
 * The time that ISO text stands for, local unless it names a zone. `NaN` for a day or a time that
 * does not exist, and `undefined` for text that is not ISO.
 */
export function parseIsoDate(text: string): number | undefined {
  const match = ISO.exec(text);
  if (!match) return undefined;
  const part = (index: number, absent = 0): number => Number(match[index] ?? absent);
  const [year, month, day] = [part(1), part(2, 1), part(3, 1)];
  const [hour, minute, second] = [part(4), part(5), part(6)];
  const millisecond = Number((match[7] ?? '').padEnd(3, '0').slice(0, 3));
  const [zoneHours, zoneMinutes] = [part(9), part(10)];
  const endOfDay = hour === 24 && !minute && !second && !millisecond;
  const leapSecond = second === 60 && (minute === 59 || zoneMinutes > 0);
  if (!isRealDay(year, month, day) || (hour > 23 && !endOfDay) || minute > 59) return NaN;
  if ((second > 59 && !leapSecond) || zoneHours > 23 || zoneMinutes > 59) return NaN;
  const zone = match[8];
  // The short way misreads the years 0 to 99.
  if (!zone && year > 99)
    return new Date(year, month - 1, day, hour, minute, second, millisecond).getTime();
  const date = new Date(2000, 0, 1, 12);
  if (!zone) {
    date.setFullYear(year, month - 1, day);
    return date.setHours(hour, minute, second, millisecond);
  }
  const offset = (zone[0] === '-' ? -1 : 1) * (zoneHours * 60 + zoneMinutes);
  date.setUTCFullYear(year, month - 1, day);
  return date.setUTCHours(hour, minute - offset, second, millisecond);
}

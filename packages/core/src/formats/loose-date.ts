import { isRealDay } from './iso-date';

const MONTHS = 'janfebmaraprmayjunjulaugsepoctnovdec';

/**
 * The time that the platform reads from loose text such as `jan 15 2014`, except that a day which
 * its month lacks is `NaN` rather than a day of the next month.
 */
export function parseLooseDate(text: string): number {
  const time = Date.parse(text);
  const calendar = text.toLowerCase().replace(/(?<!\d)\d\d?:\d[^]*?(?=\s|$)/g, '');
  const day = /(?<!\d)(?:29|30|31)(?!\d)/.exec(calendar)?.[0];
  if (isNaN(time) || !day) return time;
  // The text names the month before the one that it was read as only when the day ran over, or when
  // a zone moved it; the calendar tells the two apart.
  const before = new Date(time - 5 * 86_400_000);
  const month = before.getMonth();
  const named = new RegExp(
    `${MONTHS.slice(month * 3, month * 3 + 3)}|(?<!\\d)0?${month + 1}\\D${day}`,
  );
  return named.test(calendar) && !isRealDay(before.getFullYear(), month + 1, +day) ? NaN : time;
}

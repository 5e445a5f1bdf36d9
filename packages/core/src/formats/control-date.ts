import { parseIsoDate } from './iso-date';

const TIME_ALONE = /^[T ]?(?=\d\d:)/;
/** Of ISO's forms, only those with dashes and colons: `20240503` may be a half-typed anything. */
const EXTENDED_FORM = /^\d{4}-\d\d(?:-\d\d)?(?:$|[T ]\d\d:)/;

/**
 * Reads the text of a month, date, datetime-local or time input. With no offset it is local, a day
 * is its midnight, and a time alone is on 1 January 1970. Any other text gives an invalid date.
 */
export function parseControlDate(text: string): Date {
  const dated = text.replace(TIME_ALONE, '1970-01-01T').replace(/z$/, 'Z');
  const time = EXTENDED_FORM.test(dated) ? parseIsoDate(dated) : undefined;
  return new Date(time ?? NaN);
}

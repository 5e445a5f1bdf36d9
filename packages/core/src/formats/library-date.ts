import { isDateObject } from '../path/values';

/** The `Date` that a date library's object stands for: dayjs's, moment's, Luxon's or Firestore's. */
export function fromLibraryDate(value: unknown): Date | undefined {
  const source = value as { toDate?: unknown; toJSDate?: unknown } | null | undefined;
  const convert = source?.toDate ?? source?.toJSDate;
  try {
    const date: unknown = typeof convert === 'function' ? convert.call(source) : undefined;
    return isDateObject(date) ? date : undefined;
  } catch {
    // A method of that name that needs arguments, such as a time zone.
    return undefined;
  }
}

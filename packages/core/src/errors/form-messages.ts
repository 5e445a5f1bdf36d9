import { readKey } from '../path/access';
import type { Segment } from '../path/segments';
import { isDateObject } from '../path/values';
import { COMMON_MESSAGES, englishOf, type MessageKey } from './locale';
import type { Message } from './message';
import { printValue } from './print-value';
import { memoize } from './memoize';

/** The words of a key in any case: `firstName`, `first_name` and `FIRST-NAME` all have two. */
export function wordsOf(key: string): string[] {
  return (
    key.match(
      /(?<!\d)\d*(?:1st|2nd|3rd|[04-9]th)(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}']+|(?:\p{Lu}(?!\p{Ll}))+|\p{N}+/gu,
    ) ?? []
  );
}

const readableKey = /* @__PURE__ */ memoize((key) => {
  const isAcronym = (word: string): boolean => /\p{Lu}{2}/u.test(word) && !key.includes('_');
  const words = wordsOf(key).map((word) => (isAcronym(word) ? word : word.toLowerCase()));
  return (words.join(' ') || key).replace(/^./, (first) => first.toUpperCase());
});

/** A name for people: `firstName` gives "First name", and `tags[1]` gives "Tags 2". */
export function readableName(segments: readonly Segment[]): string {
  const last = segments.at(-1);
  if (last === undefined) return 'This';
  if (typeof last === 'string') return readableKey(last);
  return `${segments.length > 1 ? readableName(segments.slice(0, -1)) : 'Item'} ${last + 1}`;
}

const WANTED = {
  string: 'text',
  number: 'a number',
  boolean: 'yes or no',
  date: 'a date',
  array: 'a list',
};

/** Swaps the English messages that are meant for programmers. A user's own are left alone. */
export function toFormMessage(message: Message, where: MessageKey, type: string): Message {
  const { mixed } = COMMON_MESSAGES;
  if (message === mixed.defined) return mixed.required;
  const isNotType =
    message === mixed.notType || (where.key === 'notType' && message === englishOf(where));
  if (!isNotType) return message;
  const wanted = readKey(WANTED, type) as string | undefined;
  return wanted ? `\${path} must be ${wanted}` : mixed.default;
}

/** As `printValue`, but a date is the day, and the time if it has one, on the user's own clock. */
export function printFormValue(value: unknown): string {
  if (!isDateObject(value) || isNaN(+value)) return printValue(value);
  const local = printValue(new Date(+value - value.getTimezoneOffset() * 60_000));
  return local.slice(0, 16).replace('T00:00', '').replace('T', ' ');
}

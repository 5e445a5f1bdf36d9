import { readKey } from '../path/access';
import type { Segment } from '../path/segments';
import { isDateObject } from '../path/values';
import type { Params } from './issue';
import { COMMON_MESSAGES, englishOf, type LocaleObject, type MessageKey } from './locale';
import type { Message } from './message';
import { printValue } from './print-value';
import { memoize } from './memoize';
import { formWord } from './words';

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
export function readableName(segments: readonly Segment[], messages?: LocaleObject): string {
  const last = segments.at(-1);
  if (last === undefined) return formWord('root', messages);
  if (typeof last === 'string') return readableKey(last);
  const list = segments.slice(0, -1);
  return `${list.length ? readableName(list, messages) : formWord('item', messages)} ${last + 1}`;
}

const WANTED = {
  string: 'text',
  number: 'a number',
  boolean: 'yes or no',
  date: 'a date',
  array: 'a list',
};

/** yup's English, and what a form says in its place. */
const REWORDINGS: [string, string][] = [
  ['at earlier', 'earlier'],
  ['less than or equal to ${max} items', 'at most ${max} items'],
  ['a upper case string', 'in upper case'],
  ['a lowercase string', 'in lower case'],
  ['be a trimmed string', 'not begin or end with a space'],
];

function reworded(english: string, params: Params): string {
  const text = REWORDINGS.reduce((all, [from, to]) => all.replace(from, to), english);
  const counted = /\{(\w+)\} (?:item|character|digit)s$/.exec(text)?.[1];
  return counted && params[counted] === 1 ? text.slice(0, -1) : text;
}

/** Swaps the English messages that are meant for programmers. A user's own are left alone. */
export function toFormMessage(
  message: Message,
  where: MessageKey,
  type: string,
  params: Params,
): Message {
  const { mixed } = COMMON_MESSAGES;
  if (message === mixed.defined) return mixed.required;
  const isEnglish = message === englishOf(where);
  if (message === mixed.notType || (where.key === 'notType' && isEnglish)) {
    const wanted = readKey(WANTED, type) as string | undefined;
    return wanted ? `\${path} must be ${wanted}` : mixed.default;
  }
  return isEnglish && typeof message === 'string' ? reworded(message, params) : message;
}

/** As `printValue`, but a date is the day, and the time if it has one, on the user's own clock. */
export function printFormValue(value: unknown): string {
  if (!isDateObject(value) || isNaN(+value)) return printValue(value);
  const local = printValue(new Date(+value - value.getTimezoneOffset() * 60_000));
  return local.slice(0, 16).replace('T00:00', '').replace('T', ' ');
}

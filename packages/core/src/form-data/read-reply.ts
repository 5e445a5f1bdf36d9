import { describeField, type FieldOptions, type SchemaLike } from '../engine';
import { parseControlDate } from '../formats/control-date';
import { optionKey } from '../formats/option-key';
import { readKey, readPath, writeKey } from '../path/access';
import { parsePath } from '../path/segments';
import { copyValue, isPlain } from '../path/values';
import type { FormReply, ReplyText } from './reply';

const wallClockDates = /* @__PURE__ */ new WeakSet<object>();

/** Whether a date came in a reply as a day and a time, which the server holds on a clock of its own. */
export function isWallClockDate(value: unknown): boolean {
  return wallClockDates.has(value as object);
}

function readDate(text: string): Date {
  const date = parseControlDate(text);
  if (!text.endsWith('Z')) wallClockDates.add(date);
  return date;
}

function isReplyText(value: unknown): boolean {
  return ['path', 'text'].every((key) => typeof readKey(value, key) === 'string');
}

function isRecordOrAbsent(value: unknown): boolean {
  return value == null || isPlain(value);
}

/** Whether a value has the shape that a post's `reply()` gives. */
export function isReply(value: unknown): value is FormReply {
  const texts = readKey(value, 'texts');
  const hasTexts = Array.isArray(texts) && texts.every(isReplyText);
  const hasRecord = ['posted', 'saved'].every((key) => isRecordOrAbsent(readKey(value, key)));
  return hasTexts && hasRecord && !!readKey(value, 'replyId') && isPlain(readKey(value, 'errors'));
}

/** The values that a reply's `saved` or `posted` stand for, with dates and options as a form holds them. */
export function replyValues(schema: SchemaLike, reply: FormReply, options: FieldOptions): unknown {
  const values = copyValue(reply.saved ?? reply.posted);
  const valueOf = ({ path, text, type }: ReplyText, json: unknown): unknown => {
    if (!text.trim()) return null;
    if (type === 'date' || type === 'wholeDate') return readDate(text.trim());
    if (type === 'number') return json ?? NaN;
    const offered = describeField(schema, path, values, options).options;
    return offered?.find((option, index) => optionKey(option, index) === text) ?? json;
  };
  for (const text of reply.texts) {
    const segments = parsePath(text.path);
    const key = segments.pop();
    const holder = readPath(values, segments);
    if (key === undefined || !isPlain(holder)) continue;
    try {
      writeKey(holder, key, valueOf(text, readKey(holder, key)));
    } catch {
      // The page's schema has no such field, so its value stays as JSON has it.
    }
  }
  return values;
}

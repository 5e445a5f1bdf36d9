import { parsePath, readKey, type Segment } from '@fieldwise/core/binding';
import { isPlainObject } from '../tree/draft';

interface ServerError {
  segments: Segment[];
  /** With none, the path's error is cleared. */
  message: string | undefined;
}

/** Whether the object at a path has a field of some name, such as a contact form's `message`. */
type HasField = (segments: Segment[], key: string) => boolean;

const MESSAGE_KEYS = ['message', 'detail', 'msg'];
/** The keys under which zod's `format()` and `flattenError()` keep messages. */
const ZOD_WRAPPERS = ['_errors', 'formErrors', 'fieldErrors'];

/** The text of a message, or of an object that stands for one. */
function messageOf(error: unknown, segments: Segment[], hasField: HasField): string | undefined {
  if (typeof error !== 'object') return error ? String(error) : undefined;
  return MESSAGE_KEYS.filter((key) => !hasField(segments, key))
    .map((key) => readKey(error, key))
    .find((text): text is string => typeof text === 'string' && text !== '');
}

function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A JSON Pointer, plain (`/rows/0`) or as a URL's fragment (`#/rows/0`). */
function parsePointer(pointer: string): Segment[] {
  const plain = pointer.startsWith('#') ? percentDecode(pointer.slice(1)) : pointer;
  const keys = plain.replace(/^\//, '');
  return keys ? keys.split('/').map((key) => key.replace(/~1/g, '/').replace(/~0/g, '~')) : [];
}

/** Where an entry of a list of errors says that it belongs. */
function placeOf(entry: unknown): Segment[] {
  const pointer = readKey(entry, 'pointer');
  if (typeof pointer === 'string') return parsePointer(pointer);
  const path = readKey(entry, 'path') ?? readKey(entry, 'field') ?? '';
  // TypeBox and OpenAPI validators give a pointer as the path.
  if (typeof path === 'string' && path.startsWith('/')) return parsePointer(path);
  if (!Array.isArray(path)) return parsePath(String(path));
  return path.map((step) => (isPlainObject(step) ? step.key : step) as Segment);
}

function readList(errors: unknown[], segments: Segment[], hasField: HasField): ServerError[] {
  if (!errors.length) return [{ segments, message: undefined }];
  const entries = Array.from(errors);
  const messages = entries.map((entry, index) => messageOf(entry, [...segments, index], hasField));
  // A gap, as in `[null, 'No']`, or anything nested shows that the list has an entry for each row.
  const isByRow = messages.includes(undefined);
  return entries.flatMap((entry, index) => {
    const message = messages[index];
    if (!message) return readErrorsAt(entry, [...segments, index], hasField);
    const place = segments.length ? [] : placeOf(entry);
    const rowPlace = isByRow && !place.length ? [index] : place;
    return [{ segments: [...segments, ...rowPlace], message }];
  });
}

function readMap(errors: object, segments: Segment[], hasField: HasField): ServerError[] {
  const entries = errors instanceof Map ? [...errors] : Object.entries(errors);
  return entries.flatMap(([key, inner]) => {
    const isWrapper = ZOD_WRAPPERS.includes(key) && !hasField(segments, key);
    const place = isWrapper ? [] : parsePath(String(key));
    return readErrorsAt(inner, [...segments, ...place], hasField);
  });
}

function readErrorsAt(errors: unknown, segments: Segment[], hasField: HasField): ServerError[] {
  if (Array.isArray(errors)) return readList(errors, segments, hasField);
  const message = messageOf(errors, segments, hasField);
  if (message || !errors) return [{ segments, message }];
  const isMap = isPlainObject(errors) || errors instanceof Map;
  return isMap ? readMap(errors, segments, hasField) : [{ segments, message: String(errors) }];
}

/**
 * A server's errors as a list. They may come as a map by path, nested as the values are, as a list
 * of `{ path, message }` or of RFC 9457's `{ pointer, detail }`. One with no path is the root's.
 */
export function readServerErrors(errors: unknown, hasField: HasField = () => false): ServerError[] {
  // At the top, an object's `message` is the error of a field of that name.
  if (isPlainObject(errors)) return readMap(errors, [], hasField);
  return readErrorsAt(errors, [], hasField).filter(
    ({ segments, message }) => message || segments.length,
  );
}

/** Whether a server's errors refuse anything. */
export function hasMessage(errors: unknown): boolean {
  return readServerErrors(errors).some(({ message }) => message);
}

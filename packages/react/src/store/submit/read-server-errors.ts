import { parsePath, readKey, type Segment } from '@fieldwise/core/binding';
import { isPlainObject } from '../tree/draft';

interface ServerError {
  segments: Segment[];
  /** With none, the path's error is cleared. */
  message: string | undefined;
}

/** The text of a message, or of an object that stands for one. */
function messageOf(error: unknown): string | undefined {
  if (typeof error !== 'object') return error ? String(error) : undefined;
  const hasPointer = typeof readKey(error, 'pointer') === 'string';
  const message = readKey(error, hasPointer ? 'detail' : 'message') ?? readKey(error, 'message');
  return typeof message === 'string' && message ? message : undefined;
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
  const path = readKey(entry, 'path') ?? '';
  if (!Array.isArray(path)) return parsePath(String(path));
  return path.map((step) => (isPlainObject(step) ? step.key : step) as Segment);
}

function readList(errors: unknown[], segments: Segment[]): ServerError[] {
  const entries = Array.from(errors);
  if (!entries.length) return readErrorsAt(undefined, segments);
  // A gap, as in `[null, 'No']`, or anything nested shows that the list has an entry for each row.
  const isByRow = !entries.every(messageOf);
  return entries.flatMap((entry, index) => {
    const place = segments.length || !messageOf(entry) ? [] : placeOf(entry);
    const rowPlace = isByRow && !place.length ? [index] : place;
    return readErrorsAt(entry, [...segments, ...rowPlace]);
  });
}

function readMap(errors: object, segments: Segment[]): ServerError[] {
  return Object.entries(errors).flatMap(([key, inner]) =>
    readErrorsAt(inner, [...segments, ...parsePath(key)]),
  );
}

function readErrorsAt(errors: unknown, segments: Segment[]): ServerError[] {
  if (Array.isArray(errors)) return readList(errors, segments);
  const message = messageOf(errors);
  if (message || !errors) return [{ segments, message }];
  return isPlainObject(errors)
    ? readMap(errors, segments)
    : [{ segments, message: String(errors) }];
}

/**
 * A server's errors as a list. They may come as a map by path, nested as the values are, as a list
 * of `{ path, message }` or of RFC 9457's `{ pointer, detail }`. One with no path is the root's.
 */
export function readServerErrors(errors: unknown): ServerError[] {
  // At the top, an object's `message` is the error of a field of that name.
  if (isPlainObject(errors)) return readMap(errors, []);
  return readErrorsAt(errors, []).filter(({ segments, message }) => message || segments.length);
}

/** Whether a server's errors refuse anything. */
export function hasMessage(errors: unknown): boolean {
  return readServerErrors(errors).some(({ message }) => message);
}

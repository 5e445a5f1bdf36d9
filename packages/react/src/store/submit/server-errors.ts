import { parsePath, readKey, type Segment } from '@fieldwise/core/binding';
import type { Store } from '../store';
import { isPlainObject } from '../tree/draft';
import { type Node, nodeAt } from '../tree/node';
import { setServerError } from '../validation/errors';

interface ServerError {
  segments: Segment[];
  /** With none, the path's error is cleared. */
  message: string | undefined;
}

/**
 * A server's errors as a list. Servers also send a list of messages for a path, objects with a
 * `message`, errors nested as the values are, and errors with no path, which go to the root.
 */
export function readServerErrors(errors: unknown, segments?: Segment[]): ServerError[] {
  const given = [errors].flat();
  const [first] = given;
  const ownMessage = readKey(first, 'message');
  // At the top, an object's `message` is the error of a field of that name.
  const isErrorObject = typeof ownMessage === 'string' && (!!segments || !isPlainObject(errors));
  const isNested = !isErrorObject && given.some(isPlainObject);
  if (isNested) {
    return Object.entries(errors as object).flatMap(([key, inner]) => {
      const relative = Array.isArray(errors) ? [Number(key)] : parsePath(key);
      return readServerErrors(inner, [...(segments ?? []), ...relative]);
    });
  }
  if (first) return [{ segments: segments ?? [], message: String(ownMessage ?? first) }];
  return segments ? [{ segments, message: undefined }] : [];
}

/** Sets a server's errors. A key that the schema does not know is kept too: it is still an error. */
export function addServerErrors(
  store: Store,
  errors: unknown,
  applies?: (node: Node) => boolean,
): void {
  const list = readServerErrors(errors);
  for (const { segments, message } of list) {
    const node = nodeAt(store.root, segments);
    if (applies && !applies(node)) continue;
    node.feedback.muted = list.length > 1;
    setServerError(store, node, message);
  }
}

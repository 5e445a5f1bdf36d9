import { type Issue, parsePath, printPath, readKey, type Segment, writeKey } from '@fieldwise/core';
import { isRecord } from './draft';
import { lineage, type Node, nodeAt, segmentsOf, walk } from './node';
import { markVerdict, setServerError, type Store } from './store';
import type { FormErrors } from './types';

/** Sorts nodes as a whole run reports them: children in order, then their parent. */
function byRunOrder(a: Node, b: Node): number {
  const [left, right] = [lineage(a), lineage(b)];
  const depth = [...left, undefined].findIndex((node, index) => node !== right[index]);
  const rank = (node: Node | undefined): number =>
    node ? node.parent!.children!.indexOf(node.key) : Infinity;
  return rank(left[depth]) - rank(right[depth]);
}

/** Every error at a node: from the rules that name it, then from the server. */
export function errorsAt(node: Node): Pick<Issue, 'path' | 'message'>[] {
  if (!hasError(node)) return [];
  const sources = [...(node.readers.issue ?? [])].sort(byRunOrder);
  const errors: ReturnType<typeof errorsAt> = sources.flatMap((source) => source.issues.get(node)!);
  if (node.serverError)
    errors.push({ path: printPath(segmentsOf(node)), message: node.serverError });
  return errors;
}

export function hasError(node: Node): boolean {
  return !!(node.readers.issue?.size || node.serverError);
}

/** The first message at each path, in the order of the schema. */
export function collectErrors(store: Store): FormErrors {
  const errors = {};
  walk(store.root, (node) => {
    const first = errorsAt(node)[0];
    if (first) writeKey(errors, first.path, first.message);
  });
  return errors;
}

/** Shows the errors at and under some nodes, and says whether there were none. */
export function reveal(store: Store, tops: readonly Node[]): boolean {
  let valid = true;
  for (const top of tops) {
    walk(top, (node) => {
      const failed = hasError(node);
      valid &&= !failed;
      node.judged ||= node.reached;
      node.shown ||= failed || node.touched;
      if (!failed) return;
      node.muted = true;
      markVerdict(store, node);
    });
  }
  return valid;
}

type ServerError = [segments: Segment[], message: string | undefined];

/**
 * A server's errors as pairs of path and message. Servers also send a list of messages for a path,
 * objects with a `message`, errors nested as the values are, and errors with no path, which go to
 * the root.
 */
export function readServerErrors(errors: unknown, at?: Segment[]): ServerError[] {
  const given = [errors].flat();
  const [first] = given;
  const message = readKey(first, 'message');
  // At the top, an object's `message` is the error of a field of that name.
  const isOne = typeof message === 'string' && (at || !isRecord(errors));
  if (isOne || !given.some(isRecord)) {
    return at || first ? [[at ?? [], first ? String(message ?? first) : undefined]] : [];
  }
  return Object.entries(errors as object).flatMap(([key, inner]) =>
    readServerErrors(inner, [...(at ?? []), ...(Array.isArray(errors) ? [+key] : parsePath(key))]),
  );
}

/** Sets a server's errors. A key that the schema does not know is kept too: it is still an error. */
export function addServerErrors(
  store: Store,
  errors: unknown,
  applies?: (node: Node) => boolean,
): void {
  const entries = readServerErrors(errors);
  for (const [segments, message] of entries) {
    const node = nodeAt(store.root, segments);
    if (applies && !applies(node)) continue;
    node.muted = entries.length > 1;
    setServerError(store, node, message);
  }
}

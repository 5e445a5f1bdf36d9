import { type Issue, parsePath, printPath, writeKey } from '@fieldwise/core';
import { lineage, type Node, nodeAt, segmentsOf, walk } from './node';
import { markVerdict, setServerError, type Store } from './store';
import type { FormErrors, ServerErrors } from './types';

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
  const { readers, serverError: message } = node;
  const sources = [...(readers.issue ?? [])].sort(byRunOrder);
  const issues = sources.flatMap((source) => source.issues!.get(node)!);
  return message ? [...issues, { path: printPath(segmentsOf(node)), message }] : issues;
}

export function hasError(node: Node): boolean {
  return !!(node.readers.issue?.size || node.serverError);
}

/** The first message at each path, in the order of the schema. */
export function collectErrors(store: Store): FormErrors {
  const errors = {};
  walk(store.root, (node) => {
    const first = hasError(node) && errorsAt(node)[0];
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

/** Sets a server's errors. A key that the schema does not know is kept too: it is still an error. */
export function addServerErrors(
  store: Store,
  errors: ServerErrors | undefined,
  applies?: (node: Node) => boolean,
): void {
  const entries = Object.entries(errors ?? {});
  for (const [path, given] of entries) {
    const node = nodeAt(store.root, parsePath(path));
    // Many servers send a list of messages for each field.
    const [message] = [given].flat();
    if (applies && !applies(node)) continue;
    node.muted = entries.length > 1;
    setServerError(store, node, message ? String(message) : undefined);
  }
}

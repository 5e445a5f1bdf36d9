import type { Issue } from '@fieldwise/core';
import { isSameContent, writeKey } from '@fieldwise/core/binding';
import type { Store } from '../store';
import { lineage, type Node, nodeAt, pathOf } from '../tree/node';
import { addReader } from '../tree/readers';
import { markErrorsChanged } from '../tree/subscriptions';
import type { FormErrors } from '../types';

/** An issue, or a server's error, which has no `params`. */
export interface NodeError {
  path: string;
  message: string;
  type?: Issue['type'];
  params?: Issue['params'];
}

/** The value that failed does not count, as its own edit tells its readers. */
function isSameParam(key: string, a: Issue['params'], b: Issue['params']): boolean {
  return key === 'value' || key === 'originalValue' || isSameContent(a[key], b[key]);
}

/** Whether readers would see no difference. One test may report on a thousand fields at each edit. */
function isSameIssue(a: Issue, b: Issue): boolean {
  if (a.message !== b.message || a.path !== b.path || a.type !== b.type) return false;
  const keys = Object.keys(a.params);
  if (keys.length !== Object.keys(b.params).length) return false;
  return keys.every((key) => isSameParam(key, a.params, b.params));
}

function areSameIssues(a: readonly Issue[] = [], b: readonly Issue[] = []): boolean {
  return a.length === b.length && a.every((issue, at) => isSameIssue(issue, b[at] as Issue));
}

/** Sorts what a node found by the node that each issue names, and tells those nodes of it. */
export function byNamedNode(
  store: Store,
  source: Node,
  issues: readonly Issue[],
  kind: 'issue' | 'warning',
): Map<Node, Issue[]> {
  const sorted = new Map<Node, Issue[]>();
  for (const issue of issues) {
    const named = nodeAt(store.root, issue.segments);
    addReader(named, kind, source);
    sorted.set(named, [...(sorted.get(named) ?? []), issue]);
  }
  return sorted;
}

/** Replaces what a node's own rules found. */
export function setIssues(store: Store, source: Node, issues: readonly Issue[]): void {
  const before = source.validation.issues;
  if (!before.size && !issues.length) return;
  const after = byNamedNode(store, source, issues, 'issue');
  source.validation.issues = after;
  store.errorCount += after.size - before.size;
  for (const named of new Set([...before.keys(), ...after.keys()])) {
    if (areSameIssues(before.get(named), after.get(named))) continue;
    store.cache.errors = undefined;
    markErrorsChanged(store, named);
  }
}

export function setServerError(store: Store, node: Node, message: string | undefined): void {
  const { feedback } = node;
  if (message === feedback.serverError) return;
  if (feedback.serverError) store.errorCount--;
  if (message) store.errorCount++;
  feedback.serverError = message;
  feedback.leadsWithServerError = false;
  store.cache.errors = undefined;
  markErrorsChanged(store, node);
}

export function clearServerError(store: Store, node: Node): void {
  setServerError(store, node, undefined);
}

/** A node's place among its siblings. With no node it is the parent's own turn, which comes last. */
function runPosition(node: Node | undefined): number {
  return node?.parent?.validation.childKeys?.indexOf(node.key) ?? Infinity;
}

/** Sorts nodes as a whole run reports them: children in order, then their parent. */
export function byRunOrder(a: Node, b: Node): number {
  const left = lineage(a);
  const right = lineage(b);
  let depth = 0;
  while (depth < left.length && left[depth] === right[depth]) depth++;
  return runPosition(left[depth]) - runPosition(right[depth]);
}

export function hasError(node: Node): boolean {
  return !!node.readers.issue?.size || !!node.feedback.serverError;
}

/** Every error at a node: from the rules that name it, then from the server. */
export function errorsAt(node: Node): NodeError[] {
  if (!hasError(node)) return [];
  const sources = [...(node.readers.issue ?? [])].sort(byRunOrder);
  const errors: NodeError[] = sources.flatMap(
    ({ validation }) => validation.issues.get(node) ?? [],
  );
  const { serverError, leadsWithServerError } = node.feedback;
  if (!serverError) return errors;
  const fromServer = { path: pathOf(node), message: serverError };
  return leadsWithServerError ? [fromServer, ...errors] : [...errors, fromServer];
}

/** The first message at each path, in the order of the schema. */
export function collectErrors(store: Store): FormErrors {
  const errors = {};
  const visit = (node: Node): void => {
    const [first] = errorsAt(node);
    if (first) writeKey(errors, first.path, first.message);
    // A container's test makes the nodes that it reads, before their turn.
    const reached = node.validation.childKeys?.map((key) => node.children.get(String(key))) ?? [];
    for (const child of new Set([...reached, ...node.children.values()])) {
      if (child) visit(child);
    }
  };
  visit(store.root);
  return errors;
}

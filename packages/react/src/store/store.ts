import type { AnySchema, FieldReport } from '@fieldwise/core';
import type { Draft } from './draft';
import { type CheckState, type Link, type Node, readAt } from './node';
import type { FormErrors, FormOptions } from './types';

/**
 * Why rules are being run, which decides what an async test with new inputs does: after an `edit`
 * it waits for a pause, after an `answer` it starts at once, and in a `quiet` run (mount, reset, a
 * new schema, late initial values) it has no reason to run.
 */
export type Cause = 'quiet' | 'edit' | 'answer';

/** The type of the issue that stands in for a throwing transform, `when` or `lazy`. */
export const CRASH = 'crash';

/** A submit or a `validate` that is waiting for the checks at and under some nodes. */
export interface Wait {
  readonly tops: readonly Node[];
  /** Set when an edit, a reset or an unmount has made its verdict moot. */
  ended?: boolean;
  done(ended?: boolean): void;
}

/** What the store asks of whatever shows it. */
export interface Host {
  /** Enters what the controls hold but have not reported. */
  adopt(): void;
  focus(node: Node): void;
  focusInvalid(): void;
}

/** Told of the store's work as it happens. */
interface Observer {
  /** `report.stopped` says where a sequence stopped. */
  ran(node: Node, report: FieldReport): void;
  rendered?(node: Node): void;
  check(node: Node, id: string, state: CheckState): void;
}

/** One form's mutable insides. Every change goes through `update`. */
export interface Store {
  schema: AnySchema;
  options: FormOptions<unknown>;
  /** The schema of the render under way, whose new fields appear before it is applied. */
  nextSchema?: AnySchema;
  readonly draft: Draft;
  readonly root: Node;
  /** By entry; the key `undefined` stands for the list of entries, or for a context that has none. */
  readonly contextReaders: Map<string | undefined, Set<Node>>;
  /** Nodes whose rules must run again. */
  readonly stale: Set<Node>;
  /** Nodes whose listeners must be told. */
  readonly changed: Set<Node>;
  /** Nodes with a pending check. */
  readonly pending: Set<Node>;
  readonly waits: Set<Wait>;
  readonly listeners: Set<() => void>;
  /** Zero when there is neither an issue nor a server error. */
  errorCount: number;
  /** Whole-form snapshots, each dropped when it goes out of date and made again on demand. */
  errors?: FormErrors | undefined;
  touched?: Record<string, boolean> | undefined;
  isDirty?: boolean | undefined;
  /** Counts updates. */
  version: number;
  /** Counts the user's edits. */
  edits: number;
  lastEdited?: Node;
  /** Set during IME composition: the fields whose new error is being held back. */
  composing?: Set<Node> | undefined;
  unmounted?: boolean;
  submission?: Submission | undefined;
  submitCount: number;
  submitError?: unknown;
  /** The `submitCount` of the last submit, if it ended with errors, until all are mended. */
  failedSubmit?: number | undefined;
  host?: Host;
  observer?: Observer | undefined;
  /** Makes a change, runs the rules that it made stale, and tells the listeners. */
  update(change: () => void, cause?: Cause): void;
}

/** The one submit under way. */
export interface Submission {
  readonly result: Promise<boolean>;
  readonly controller: AbortController;
  /** `onSubmit` is on the stack. */
  calling?: boolean;
}

export function valueAt(store: Store, node: Node): unknown {
  return readAt(store.draft.value, node);
}

/** Notes that what a field shows may have changed. */
export function markChanged(store: Store, node: Node): void {
  node.current = false;
  if (node.listeners?.size) store.changed.add(node);
}

/** As `markChanged`, for errors and checks, which a list shows on behalf of its items. */
export function markVerdict(store: Store, node: Node): void {
  markChanged(store, node);
  if (node.parent?.info?.holds === 'items') markChanged(store, node.parent);
}

/** Makes stale whatever depends on a node in one of the given ways. */
export function wakeReaders(store: Store, node: Node, ...links: Link[]): void {
  for (const link of links) node.readers[link]?.forEach((reader) => store.stale.add(reader));
}

export function setServerError(store: Store, node: Node, message?: string): void {
  if (message === node.serverError) return;
  store.errorCount += Number(!!message) - Number(!!node.serverError);
  node.serverError = message;
  store.errors = undefined;
  markVerdict(store, node);
}

/** Adds a listener, and returns the function that removes it. */
export function listen(source: { listeners?: Set<() => void> }, listener: () => void): () => void {
  const listeners = (source.listeners ??= new Set()).add(listener);
  return () => void listeners.delete(listener);
}

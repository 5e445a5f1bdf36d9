import type { AnySchema } from '@fieldwise/core';
import type { FieldReport, Segment } from '@fieldwise/core/binding';
import type { Save } from './record/saves';
import type { Post, Posting } from './submit/post';
import type { Submission } from './submit/submission';
import type { Draft } from './tree/draft';
import { type Node, readAt } from './tree/node';
import type { NodeView, Subscribable } from './tree/subscriptions';
import type { Language } from './language';
import type { FormChange, FormErrors, FormOptions } from './types';
import type { CheckState } from './validation/async-checks';
import type { Wait } from './validation/waits';

/**
 * Why rules are being run, which decides what an async test with new inputs does: after an `edit`
 * it is debounced, after an `answer` it starts at once, and in a `quiet` run (mount, reset, a new
 * schema, late initial values) it has no reason to run.
 */
export type Cause = 'quiet' | 'edit' | 'answer';

/** What the store asks of whatever shows it. */
export interface Host {
  /** Enters what the controls hold but have not reported. */
  syncFromDom(): void;
  focus(node: Node): void;
  focusInvalid(): void;
  hasFocus(node: Node): boolean;
  /** Where the page posts a submit that no button began, if anywhere. */
  postFor?(intent: string | undefined): Post | undefined;
}

/** The alternatives that the user has chosen. Only a form that shows a chooser has this. */
export interface Choosers {
  /** The position of the one that is chosen at a path. */
  readonly chosenAt: (segments: readonly Segment[]) => number | undefined;
  /** Before an edit: keeps the alternatives around it as they are on the page. */
  holdAround(edited: Node): void;
  /** Lets a node's value decide again, and drops what was entered in its other alternatives. */
  forget(node: Node): void;
}

/** Told of the store's work as it happens. */
interface Observer {
  /** `report.stopped` says where a sequence stopped. */
  ran(node: Node, report: FieldReport): void;
  rendered?(node: Node): void;
  check(node: Node, id: string, state: CheckState): void;
}

/** Whole-form snapshots, each dropped when it goes out of date and made again on demand. */
interface FormCache {
  errors?: FormErrors | undefined;
  touched?: Record<string, boolean> | undefined;
  dirty?: Record<string, boolean> | undefined;
}

/** One form's mutable insides. Every change goes through `update`. */
export interface Store extends Subscribable {
  schema: AnySchema;
  options: FormOptions<unknown>;
  language: Language;
  /** The schema of the render under way, whose new fields appear before it is applied. */
  renderingSchema?: AnySchema;
  host?: Host;
  choosers?: Choosers;
  /** For the engine's option of that name. */
  readonly isLeftOver: (segments: readonly Segment[]) => boolean;
  observer?: Observer | undefined;
  unmounted?: boolean;
  /** Makes a change, runs the rules that it made stale, and tells the listeners. */
  update(change: () => void, cause?: Cause): void;
  /** Counts updates. */
  version: number;

  // The tree
  readonly draft: Draft;
  readonly root: Node;
  /** By entry; the key `undefined` stands for the list of entries, or for a context that has none. */
  readonly contextReaders: Map<string | undefined, Set<Node>>;
  /** The views whose listeners must be told. */
  readonly changed: Set<NodeView>;
  readonly cache: FormCache;

  // Validation
  /** Nodes whose rules must run again. */
  readonly stale: Set<Node>;
  /** Nodes with a pending check. */
  readonly pending: Set<Node>;
  readonly waits: Set<Wait>;
  /** Nodes whose `warn` steps found something. */
  readonly warningSources: Set<Node>;
  /** Zero when there is neither an issue nor a server error. */
  errorCount: number;
  /** Set during IME composition: the fields whose new error is being held back. */
  composing?: Set<Node> | undefined;

  // The record
  /** Counts the user's edits. */
  editCount: number;
  /** The initial values, for as long as the draft differs from them only in what is computed. */
  computedOver?: unknown;
  /** The fields whose new value is still being read. */
  laterEdits?: Map<Node, Promise<void>>;
  /** The nodes that would be sent differently from their initial values, leaving children aside. */
  readonly dirty: Set<Node>;
  /** The nodes that have to be compared with their initial values again. */
  readonly maybeDirty: Set<Node>;
  /** The option `initialValues` has changed before, so it may well do so after a save. */
  getsNewRecords?: boolean;
  /** The last `initialValues` that had an id. They outlast the gap in which the next are loading. */
  identifiedRecord?: unknown;
  lastSave?: Save | undefined;
  /** The edits that `onChange` has yet to hear of. */
  readonly unreportedChanges: FormChange[];
  isReportingChanges?: boolean;

  // Submit
  submission?: Submission | undefined;
  /** The submits that wait for the one under way. */
  readonly queuedSubmissions: Submission[];
  /** They wait for the record that names the rows which the last save created. */
  isAwaitingIds?: boolean;
  /** `useAutosave` is running, so edits are saved with no submit by the user. */
  hasAutosave?: boolean;
  posting?: Posting | undefined;
  /** The ids of the replies that must not be applied again. */
  readonly appliedReplies: Set<string>;
  /** The nodes that got a server's error though they are no fields. */
  readonly strayErrors: Set<Node>;
  isSubmitSuccessful: boolean;
  submitCount: number;
  submitError?: unknown;
  /** For the warning that nothing shows it. */
  isSubmitErrorRead?: boolean;
  /** The `submitCount` of the last submit, if it ended with errors, until all are mended. */
  failedSubmit?: number | undefined;
}

export function valueAt(store: Store, node: Node): unknown {
  return readAt(store.draft.value, node);
}

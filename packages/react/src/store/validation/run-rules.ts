import type { Issue } from '@fieldwise/core';
import {
  describeField,
  type FieldDescription,
  hasNodeEnv,
  type Process,
  type Segment,
  unavailableMessage,
  validateField,
  type ValidateFieldOptions,
} from '@fieldwise/core/binding';
import { endComputed, setComputed } from '../record/computed';
import { needsRereading, rereadText } from '../record/typed-text';
import { type Cause, type Store, valueAt } from '../store';
import { canonicalChild, type Node, pathOf, segmentsOf } from '../tree/node';
import { dropOldReads, invalidateReaders, trackReads } from '../tree/readers';
import { markChanged } from '../tree/subscriptions';
import { answerOrSchedule, settleChecks } from './async-checks';
import { computedInOrder, type ComputedOrder, knownResults } from './computed-order';
import { releaseKeptErrors, waitsForDelegate } from './delegates';
import { clearServerError, setIssues } from './errors';
import { setWarnings } from './warnings';

declare const process: Process;

/** The type of the issue that stands in for a throwing transform, `when` or `lazy`. */
const CRASH = 'crash';

const NONE: readonly never[] = [];

/** One sweep over the stale nodes. */
interface Pass extends ComputedOrder {
  readonly cause: Cause;
  /** It met the engine's depth limit. It goes depth first and stops there, as a whole run does. */
  tooDeep?: boolean;
  /** The nodes whose text it has read again. Once is all, as the value may choose the type. */
  reread?: Set<Node>;
  /** It has gone round too often, and writes no more computed values. */
  isUnending?: boolean;
}

/** Past this, fields that make each other computed through `when` are taken never to settle. */
const MAX_ROUNDS = 100;

/** What one run of a node's own rules found. */
interface Findings {
  readonly issues: readonly Issue[];
  readonly warnings: readonly Issue[];
}

const NO_FINDINGS: Findings = { issues: NONE, warnings: NONE };

/** Runs a node's own rules. The ids of the async tests whose turn came are added to `offeredIds`. */
function validateNode(store: Store, node: Node, pass: Pass, offeredIds: string[]): Findings {
  const segments = segmentsOf(node);
  // Assigned, because a spread with more keys after it would double the cost of an edit.
  const options: ValidateFieldOptions = trackReads(store, node);
  options.computedValues = knownResults(store, node, pass);
  options.isAsync = (id) => !!node.validation.asyncTestIds?.has(id);
  options.onAsync = (test) => {
    if (waitsForDelegate(node)) {
      test.started?.abort();
      return undefined;
    }
    offeredIds.push(test.id);
    return answerOrSchedule(store, node, test, pass.cause);
  };
  const report = validateField(store.schema, segments, store.draft.value, options);
  node.description = report;
  node.validation.delegated = report.delegated;
  invalidateReaders(store, node, 'verdict');
  store.observer?.ran(node, report);

  // The schema sees no text at all in a half-typed day, and would let it be dropped.
  const validationMessage = node.input?.validationMessage;
  if (!validationMessage || report.skipped) return report;
  const reason =
    typeof validationMessage === 'string'
      ? validationMessage
      : store.language.word(validationMessage.word);
  const message = `${report.label}: ${reason}`;
  const issue = { path: report.path, segments, type: 'typeError', message, params: {} };
  return { issues: [issue], warnings: NONE };
}

/** Keeps the description of a node that a whole run would not reach up to date, if it has one. */
function describeNode(store: Store, node: Node, pass: Pass): void {
  if (!node.description || node.removed) return;
  const options = trackReads(store, node);
  options.computedValues = knownResults(store, node, pass);
  node.description = describeField(store.schema, segmentsOf(node), store.draft.value, options);
}

/** After a callback threw, the field stays on the page, so that the user can edit their way out. */
function recoverFromCrash(store: Store, node: Node, cause: unknown): readonly Issue[] {
  const { reached } = node.validation;
  const path = pathOf(node);
  const known = node.description ?? { label: path, children: NONE, limits: {}, getDefault() {} };
  const output = reached ? valueAt(store, node) : undefined;
  const computed = node.computed && { value: undefined, isReusable: false };
  if (hasNodeEnv && process.env.NODE_ENV !== 'production') {
    if ((cause as Error | undefined)?.name === 'ComputedCycleError') console.error(cause);
  }
  node.description = { ...known, path, skipped: !reached, output, computed } as FieldDescription;
  if (!reached) return NONE;
  const message = unavailableMessage(
    known.label || store.language.word('root'),
    store.options.messages,
  );
  return [{ path, segments: segmentsOf(node), type: CRASH, message, params: { cause } }];
}

/** What a callback of the schema threw in a node's last run, if one did. */
export function thrownAt(node: Node): unknown {
  const ownIssue = node.validation.issues.get(node)?.[0];
  return ownIssue?.type === CRASH ? ownIssue.params.cause : undefined;
}

function hasSameKeys(keys: readonly Segment[], before: readonly Segment[] | undefined): boolean {
  return keys.length === before?.length && keys.every((key, index) => key === before[index]);
}

/** Brings a node's children in line with its description, and runs those that came or went. */
function reconcileChildren(store: Store, node: Node, pass: Pass): void {
  const { validation, description } = node;
  const descends = description && validation.reached && !pass.tooDeep;
  const childKeys = descends ? description.children : NONE;
  if (childKeys === validation.childKeys) return;
  if (!childKeys.length && !node.children.size) return;
  if (hasSameKeys(childKeys, validation.childKeys)) return;
  validation.childKeys = childKeys;
  const reachedChildren = new Set(childKeys.map((key) => canonicalChild(node, key)));
  for (const child of node.children.values()) {
    const reached = reachedChildren.has(child);
    if (child.validation.reached === reached) continue;
    child.validation.reached = reached;
    // A branch that goes takes its errors with it.
    if (!reached) clearServerError(store, child);
    runNode(store, child, pass);
  }
}

/** Brings a node's value in line with whether its last run found it computed, and as what. */
function reconcileComputed(store: Store, node: Node, pass: Pass, wasEditable: boolean): void {
  if (pass.isUnending) return;
  const result = node.removed ? undefined : node.description?.computed;
  if (result) {
    setComputed(store, node, result, wasEditable);
  } else if (node.computed) {
    endComputed(store, node, node.computed);
    pass.early = undefined;
  }
}

/** Runs one node's own rules, or only describes it if a whole run would not reach it. */
export function runNode(store: Store, node: Node, pass: Pass): void {
  const { validation } = node;
  validation.reads.count = 0;
  store.stale.delete(node);

  const offeredIds: string[] = [];
  const wasEditable = !!node.description && !node.description.computed;
  let findings = NO_FINDINGS;
  try {
    if (validation.reached) findings = validateNode(store, node, pass, offeredIds);
    else describeNode(store, node, pass);
  } catch (cause) {
    findings = { issues: recoverFromCrash(store, node, cause), warnings: NONE };
  }
  const { issues, warnings } = findings;

  if (node.description?.skipped) clearServerError(store, node);
  setIssues(store, node, issues);
  setWarnings(store, node, warnings);
  dropOldReads(node);
  reconcileComputed(store, node, pass, wasEditable);
  settleChecks(store, node, offeredIds);
  releaseKeptErrors(store, node);
  store.maybeDirty.add(node);
  markChanged(store, node);
  if (issues.some(({ type }) => type === 'depth')) pass.tooDeep = true;
  reconcileChildren(store, node, pass);
  if (needsRereading(node) && !pass.reread?.has(node)) {
    pass.reread = (pass.reread ?? new Set<Node>()).add(node);
    rereadText(store, node);
  }
}

function runComputed(store: Store, pass: Pass): void {
  const unsettled = computedInOrder(store);
  pass.unsettled = unsettled;
  for (const node of unsettled) {
    if (store.stale.has(node)) runNode(store, node, pass);
    unsettled.delete(node);
  }
}

/**
 * Runs every stale node. Computed fields go first, so that no rule sees one out of date. Any other
 * runs after its ancestors, which decide whether it is reached.
 */
export function runStale(store: Store, cause: Cause = 'quiet'): void {
  if (!store.stale.size) return;
  const pass: Pass = { cause };
  const refresh = (node: Node): void => {
    if (node.parent) refresh(node.parent);
    if (store.stale.has(node) && !node.computed) runNode(store, node, pass);
  };
  for (let round = 0; store.stale.size; round++) {
    pass.isUnending = round > MAX_ROUNDS;
    runComputed(store, pass);
    store.stale.forEach(refresh);
  }
}

import {
  describeField,
  type FieldDescription,
  type FieldOptions,
  isSameContent,
  type Issue,
  parsePath,
  printPath,
  type Segment,
  validateField,
  type ValidateFieldOptions,
} from '@fieldwise/core';
import { settleSlots, takeTest } from './async-checks';
import { addReader, childOf, type Node, nodeAt, segmentsOf } from './node';
import { type Cause, CRASH, markChanged, markVerdict, setServerError, type Store } from './store';

const NONE: readonly never[] = [];

/** One sweep over the stale nodes. */
interface Pass {
  cause: Cause;
  /** It met the engine's depth limit. It goes depth first and stops there, as a whole run does. */
  tooDeep?: boolean;
}

/** A child under the key that the schema gave, which knows an index from a key that looks like one. */
function canonicalChild(parent: Node, key: Segment): Node {
  return Object.assign(childOf(parent, key), { key });
}

/** Options for the engine that record `node` as a reader of whatever is read. */
export function readingAs(store: Store, node: Node): FieldOptions {
  const { contextReaders, options } = store;
  return {
    context: options.context,
    messages: options.messages,
    onRead(segments, kind) {
      addReader((nodeAt(store.root, segments).readers[kind] ??= new Set()), node);
    },
    onContextRead(key) {
      if (!contextReaders.has(key)) contextReaders.set(key, new Set());
      addReader(contextReaders.get(key)!, node);
    },
  };
}

function setIssues(store: Store, node: Node, issues: readonly Issue[]): void {
  const before = node.issues;
  if (!before.size && !issues.length) return;
  const after = (node.issues = new Map<Node, Issue[]>());
  for (const issue of issues) {
    const named = nodeAt(store.root, issue.segments);
    addReader((named.readers.issue ??= new Set()), node);
    after.set(named, [...(after.get(named) ?? []), issue]);
  }
  store.errorCount += after.size - before.size;
  const compare = (_: unknown, named: Node): void => {
    const wording = (found: typeof before): unknown =>
      found.get(named)?.map(({ path, message }) => [path, message]);
    if (isSameContent(wording(before), wording(after))) return;
    store.errors = undefined;
    markVerdict(store, named);
  };
  before.forEach(compare);
  after.forEach(compare);
}

/** Runs one node's own rules, or only describes it if a whole run would not reach it. */
function run(store: Store, node: Node, pass: Pass): void {
  store.stale.delete(node);
  const { schema, draft } = store;
  const { reads, info: before } = node;
  const segments = segmentsOf(node);
  const taken: string[] = [];
  let issues: readonly Issue[] = NONE;
  node.reads = new Set();
  try {
    if (node.reached) {
      // Assigned, because a spread with more keys after it would double the cost of an edit.
      const options: ValidateFieldOptions = readingAs(store, node);
      options.isAsync = (id) => !!node.slowTests?.has(id);
      options.onAsync = (test) => {
        taken.push(test.id);
        return takeTest(store, node, test, pass.cause);
      };
      const report = validateField(schema, segments, draft.value, options);
      node.info = report;
      issues = report.issues;
      // The schema sees no text at all in a half-typed day, and would let it be dropped.
      if (node.complaint && node.text === '' && !report.skipped) {
        const message = `${report.label}: ${node.complaint}`;
        issues = [{ path: report.path, segments, type: 'typeError', message, params: {} }];
      }
      store.observer?.ran(node, report);
    } else if (before && !node.removed) {
      node.info = describeField(schema, segments, draft.value, readingAs(store, node));
    }
  } catch (cause) {
    // The field stays on the page with its text, so that the user can edit their way out.
    const path = printPath(segments);
    const known = before ?? { label: path, children: NONE, getDefault() {} };
    const info = { ...known, path, skipped: !node.reached } as FieldDescription;
    node.info = info;
    if (node.reached) {
      const message = `${info.label || 'This'} could not be checked`;
      issues = [{ path, segments, type: CRASH, message, params: { cause } }];
    }
  }
  if (node.info?.skipped) setServerError(store, node);
  setIssues(store, node, issues);
  // Links that still hold are left in place: taking one out of a large set and back is not O(1).
  for (const readers of reads) if (!node.reads.has(readers)) readers.delete(node);
  settleSlots(store, node, taken);
  markChanged(store, node);
  pass.tooDeep ||= issues.some(({ type }) => type === 'depth');
  const children = node.reached && !pass.tooDeep ? node.info!.children : NONE;
  if (children === node.children || !(children.length || node.kids.size)) return;
  // The kids are brought in line with the children, and those that came or went are run.
  node.children = children;
  const reached = new Set(children.map((key) => canonicalChild(node, key)));
  for (const kid of node.kids.values()) {
    if (kid.reached === reached.has(kid)) continue;
    kid.reached = !kid.reached;
    // A branch that goes takes its errors with it.
    if (!kid.reached) setServerError(store, kid);
    run(store, kid, pass);
  }
}

/** Runs every stale node, each after its ancestors, which decide whether it is reached. */
export function runStale(store: Store, cause: Cause = 'quiet'): void {
  if (!store.stale.size) return;
  const pass = { cause };
  const refresh = (node: Node): void => {
    if (node.parent) refresh(node.parent);
    if (store.stale.has(node)) run(store, node, pass);
  };
  store.stale.forEach(refresh);
}

/** The described node for a name. Throws if no branch of the schema could hold it. */
export function fieldAt(store: Store, name: string): Node {
  runStale(store);
  if (typeof name !== 'string') throw new TypeError(`A field's name must be a path, not ${name}.`);
  let node: Node | undefined = store.root;
  for (const key of parsePath(name)) node = node?.kids.get(String(key));
  if (node?.info) return node;
  const info = describeField(
    store.nextSchema ?? store.schema,
    name,
    store.draft.value,
    store.options,
  );
  node = info.segments.reduce(canonicalChild, store.root);
  node.info = info;
  run(store, node, { cause: 'quiet' });
  return node;
}

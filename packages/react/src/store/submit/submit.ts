import { isSameContent, readKey } from '@fieldwise/core/binding';
import { type Store, valueAt } from '../store';
import { release } from '../tree/draft';
import { type Node, readAt, walk } from '../tree/node';
import { clearServerError } from '../validation/errors';
import { revealErrors } from '../validation/feedback';
import { CRASH } from '../validation/run-rules';
import { awaitChecks } from '../validation/validate';
import { castOutput } from './output';
import { addServerErrors, readServerErrors } from './server-errors';

/** The one submit under way. */
export interface Submission {
  readonly result: Promise<boolean>;
  resolve(ok: boolean): void;
  readonly controller: AbortController;
  /** `onSubmit` is on the stack. */
  isCallingHandler: boolean;
}

function createSubmission(): Submission {
  let resolve: Submission['resolve'] = () => {};
  const result = new Promise<boolean>((settle) => {
    resolve = settle;
  });
  return { result, resolve, controller: new AbortController(), isCallingHandler: false };
}

/** Cancels whatever is waiting for checks, and disowns a running `onSubmit` unless that is the caller. */
export function abortSubmit(store: Store): void {
  for (const wait of store.waits) wait.cancelled = true;
  const { submission } = store;
  if (submission?.isCallingHandler) return;
  store.submission = undefined;
  submission?.controller.abort();
}

/** Ends a submit. Only one that has run its course has an outcome to apply. */
function finish(
  store: Store,
  submission: Submission,
  ok: boolean,
  applyOutcome?: () => void,
): void {
  let hasFailed = false;
  store.update(() => {
    submission.resolve(ok);
    if (store.submission !== submission) return;
    store.submission = undefined;
    if (!applyOutcome) return;
    applyOutcome();
    hasFailed = !ok && store.errorCount > 0;
    store.failedSubmit = hasFailed ? store.submitCount : undefined;
  });
  if (hasFailed) store.host?.focusInvalid();
}

/** Shows why the values were refused. What a callback of the schema threw becomes `submitError`. */
function showRefusal(store: Store): void {
  walk(store.root, (node) => {
    const ownIssue = node.validation.issues.get(node)?.[0];
    if (ownIssue?.type === CRASH) store.submitError ??= ownIssue.params.cause;
  });
  revealErrors(store, [store.root]);
}

/** Calls `onSubmit` at once, and resolves to the `errors` that it returns. */
async function callOnSubmit(store: Store, values: unknown, signal: AbortSignal): Promise<unknown> {
  const { options } = store;
  const output = castOutput(store, values);
  const returned = await options.onSubmit?.(output, { signal });
  return readKey(returned, 'errors');
}

function send(store: Store, submission: Submission): void {
  const { draft, editCount } = store;
  const sent = release(draft, draft.value);
  const isAsSent = (node: Node): boolean =>
    store.editCount === editCount || isSameContent(readAt(sent, node), valueAt(store, node));
  const onAnswer = (errors: unknown): void => {
    const ok = !readServerErrors(errors).some(({ message }) => message);
    finish(store, submission, ok, () => addServerErrors(store, errors, isAsSent));
  };
  const onThrow = (error: unknown): void => {
    finish(store, submission, false, () => {
      store.submitError = error;
    });
  };
  submission.isCallingHandler = true;
  callOnSubmit(store, sent, submission.controller.signal).then(onAnswer, onThrow);
  submission.isCallingHandler = false;
}

/** Checks the form and calls `onSubmit`. A second call joins the submit that is under way. */
export function submit(store: Store): Promise<boolean> {
  if (store.submission) return store.submission.result;
  const submission = createSubmission();
  store.host?.syncFromDom();
  store.update(() => {
    store.submission = submission;
    store.submitCount++;
    store.submitError = undefined;
    walk(store.root, (node) => clearServerError(store, node));
    awaitChecks(store, [store.root], (cancelled) => {
      if (cancelled) finish(store, submission, false);
      else if (store.errorCount) finish(store, submission, false, () => showRefusal(store));
      else send(store, submission);
    });
  });
  return submission.result;
}

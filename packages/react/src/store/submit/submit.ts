// The way of every submit: wait for its turn, check, send to a handler, and show the outcome.
import { readKey } from '@fieldwise/core/binding';
import { markSaved } from '../record/mark-saved';
import { reset, valuesForReset } from '../record/reset';
import { nodeAsSent, type Save, settleSave, startSave } from '../record/saves';
import type { Store } from '../store';
import { walk } from '../tree/node';
import type { SubmitExtras } from '../types';
import { clearServerError, collectErrors } from '../validation/errors';
import { revealErrors } from '../validation/feedback';
import { CRASH } from '../validation/run-rules';
import { awaitChecks } from '../validation/validate';
import { changesOf } from './changes';
import { castOutput } from './output';
import { readServerErrors } from './read-server-errors';
import { addServerErrors } from './server-errors';
import { createSubmission, serves, type Submission, type SubmitRequest } from './submission';

/** A submit is `refused` by the schema or a server, and has `failed` if its handler threw. */
type Outcome = 'accepted' | 'refused' | 'failed' | 'cancelled';

function startNext(store: Store): void {
  if (store.submission) return;
  const next = store.queuedSubmissions.shift();
  if (next) start(store, next);
}

/** Ends a submit. One that a reset or an unmount has disowned leaves no trace. */
function finish(store: Store, submission: Submission, outcome: Outcome, apply?: () => void): void {
  submission.resolve(outcome === 'accepted');
  if (store.submission !== submission) return;
  const { quiet, draft } = submission.request;
  // A draft may have errors of the schema's, which are not why it failed.
  const leadsToErrors = !quiet && (outcome === 'refused' || (outcome === 'failed' && !draft));
  const following = store.queuedSubmissions[0];
  store.update(() => {
    store.submission = undefined;
    apply?.();
    store.isSubmitSuccessful = outcome === 'accepted';
    if (leadsToErrors) store.failedSubmit = store.submitCount;
    else if (outcome === 'accepted') store.failedSubmit = undefined;
  });
  try {
    if (leadsToErrors && store.errorCount && !following) store.host?.focusInvalid();
    if (outcome === 'refused') store.options.onInvalid?.(collectErrors(store));
  } catch (error) {
    store.update(() => {
      store.submitError = error;
    });
  }
  startNext(store);
}

/** Shows why the values were refused. What a callback of the schema threw becomes `submitError`. */
function showRefusal(store: Store, { request }: Submission): void {
  walk(store.root, (node) => {
    const ownIssue = node.validation.issues.get(node)?.[0];
    if (ownIssue?.type === CRASH) store.submitError ??= ownIssue.params.cause;
  });
  if (!request.quiet) revealErrors(store, [store.root]);
}

/** Calls the handler at once, and resolves to the `errors` that it answers. */
async function callHandler(store: Store, submission: Submission, save: Save): Promise<unknown> {
  const { draft, intent, handler } = submission.request;
  const { signal } = submission.controller;
  const { onSaveDraft, onSubmit } = store.options;
  const payload = draft ? save.values : castOutput(store, save.values);
  const extras: SubmitExtras<unknown> = {
    signal,
    intent,
    changes: changesOf(store, payload, save),
    markSaved(record) {
      store.update(() => markSaved(store, save, record));
    },
    reset(values) {
      if (signal.aborted) return;
      store.update(() => reset(store, valuesForReset(store, values), submission));
    },
  };
  const receiver = handler ?? (draft ? onSaveDraft : onSubmit);
  if (draft && !receiver) throw new TypeError('saveDraft() needs the option onSaveDraft.');
  return readKey(await receiver?.(payload, extras), 'errors');
}

/** Whether an error is only how fetch, axios and the like say that their signal was aborted. */
function isAbortError(error: unknown): boolean {
  return /abort|cancel/i.test(String(readKey(error, 'name')));
}

function send(store: Store, submission: Submission): void {
  const save = startSave(store, !!submission.request.draft);
  const onAnswer = (errors: unknown): void => {
    const isRefused = readServerErrors(errors).some(({ message }) => message);
    finish(store, submission, isRefused ? 'refused' : 'accepted', () => {
      addServerErrors(store, errors, (segments) => nodeAsSent(store, save, segments));
      settleSave(store, save, !isRefused);
      if (!isRefused && submission.request.marksSaved) markSaved(store, save);
    });
  };
  const onThrow = (error: unknown): void => {
    const keepError = (): void => {
      store.submitError = error;
    };
    // A handler may reset the form and then fail, which the user still has to hear of.
    const isAfterReset = !store.submission && !store.submitCount;
    if (isAfterReset && !isAbortError(error)) store.update(keepError);
    finish(store, submission, 'failed', () => {
      keepError();
      settleSave(store, save, false);
    });
  };
  submission.isCallingHandler = true;
  callHandler(store, submission, save).then(onAnswer).catch(onThrow);
  submission.isCallingHandler = false;
}

function start(store: Store, submission: Submission): void {
  const { draft } = submission.request;
  const afterChecks = (cancelled: boolean): void => {
    if (cancelled) finish(store, submission, 'cancelled');
    else if (!store.errorCount) send(store, submission);
    else finish(store, submission, 'refused', () => showRefusal(store, submission));
  };
  store.update(() => {
    store.submission = submission;
    submission.editCount = store.editCount;
    store.submitCount++;
    store.submitError = undefined;
    store.isSubmitSuccessful = false;
    walk(store.root, (node) => clearServerError(store, node));
    if (!draft) awaitChecks(store, [store.root], afterChecks);
  });
  if (draft && store.submission === submission) send(store, submission);
}

/** The submission that will carry the present values as `request` asks, if there is one already. */
function findJoinable(store: Store, request: SubmitRequest): Submission | undefined {
  const { submission, queuedSubmissions, editCount } = store;
  const last = queuedSubmissions.at(-1);
  if (last) return serves(last, request) ? last : undefined;
  return submission?.editCount === editCount && serves(submission, request)
    ? submission
    : undefined;
}

/**
 * Checks the form and calls a handler. During a save it joins that one if nothing was edited since,
 * and otherwise follows it. Resolves to whether the values were accepted, and never rejects.
 */
export function submit(store: Store, request: SubmitRequest = {}): Promise<boolean> {
  try {
    store.host?.syncFromDom();
  } catch (error) {
    // `onChange` threw, so what it derives from the last edit may be missing.
    store.update(() => {
      store.submitError = error;
    });
    return Promise.resolve(false);
  }
  const joined = findJoinable(store, request);
  if (joined) {
    joined.request.quiet &&= request.quiet;
    return joined.result;
  }
  const submission = createSubmission(request);
  store.queuedSubmissions.push(submission);
  startNext(store);
  return submission.result;
}

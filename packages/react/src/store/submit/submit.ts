// The way of every submit: wait for its turn, check, call a handler, post, and show the outcome.
import { hasNodeEnv, type Process, readKey } from '@fieldwise/core/binding';
import { markSaved } from '../record/mark-saved';
import { nodeAsSent, type Save, settleSave, startSave } from '../record/saves';
import type { Store } from '../store';
import { walk } from '../tree/node';
import { clearServerError, collectErrors } from '../validation/errors';
import { revealErrors, revealWarnings } from '../validation/feedback';
import { thrownAt } from '../validation/run-rules';
import { awaitChecks } from '../validation/validate';
import { warnIfErrorUnread, warnOnce } from '../warn-once';
import { afterIds } from './await-ids';
import { callHandler } from './call-handler';
import { type Post, sendPost } from './post';
import { hasMessage } from './read-server-errors';
import { followsRedirect } from './redirect';
import { releaseFromAct } from './release-from-act';
import { addServerErrors } from './server-errors';
import { createSubmission, serves, type Submission, type SubmitRequest } from './submission';

declare const process: Process;

/** A submit is `refused` by the schema or a server, and has `failed` if its handler threw. */
type SubmitOutcome = 'accepted' | 'refused' | 'failed' | 'cancelled';

function startNext(store: Store): void {
  if (store.submission || store.isAwaitingIds) return;
  const next = store.queuedSubmissions.shift();
  if (next) start(store, next);
}

/** Ends a submit. One that a reset or an unmount has disowned leaves no trace. */
function finish(
  store: Store,
  submission: Submission,
  outcome: SubmitOutcome,
  apply?: () => void,
): void {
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
  afterIds(store, () => startNext(store), { hasJustSaved: true });
}

/** Shows why the values were refused. What a callback of the schema threw becomes `submitError`. */
function showRefusal(store: Store, { request }: Submission): void {
  walk(store.root, (node) => {
    store.submitError ??= thrownAt(node);
  });
  if (!request.quiet) revealErrors(store, [store.root]);
}

/** Whether an error is only how fetch, axios and the like say that their signal was aborted. */
function isAbortError(error: unknown): boolean {
  return /abort|cancel/i.test(String(readKey(error, 'name')));
}

function accept(store: Store, submission: Submission, save: Save): void {
  finish(store, submission, 'accepted', () => {
    settleSave(store, save, true);
    if (submission.request.marksSaved) markSaved(store, save);
  });
}

function fail(store: Store, submission: Submission, save: Save, error: unknown): void {
  if (followsRedirect(error)) {
    accept(store, submission, save);
    return;
  }
  if (hasNodeEnv && process.env.NODE_ENV !== 'production') {
    // Autosave has a status of its own to tell of a failure.
    if (!submission.request.marksSaved) warnIfErrorUnread(store, error);
  }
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
}

/** Goes on to `next` once every check has an answer and the values have passed. A draft does at once. */
function whenPassed(store: Store, submission: Submission, next: () => void): void {
  if (submission.request.draft) {
    next();
    return;
  }
  const afterChecks = (cancelled: boolean): void => {
    const hasWarnings = store.warningSources.size > 0 || store.pending.size > 0;
    if (hasWarnings && !cancelled && !submission.request.quiet) {
      store.update(() => revealWarnings(store, [store.root]));
    }
    if (cancelled) finish(store, submission, 'cancelled');
    else if (!store.errorCount) next();
    else finish(store, submission, 'refused', () => showRefusal(store, submission));
  };
  store.update(() => awaitChecks(store, [store.root], afterChecks));
}

/** Posts the form, and ends the submit when the browser has it or its action has answered. */
async function post(store: Store, submission: Submission, to: Post, save: Save): Promise<void> {
  const posting = { post: to, save, signal: submission.controller.signal, isRefused: false };
  if (hasNodeEnv && process.env.NODE_ENV !== 'production') releaseFromAct(submission);
  const hasEnded = await sendPost(store, posting);
  const leaveUnsaved = (): void => settleSave(store, save, false);
  if (!hasEnded) finish(store, submission, 'cancelled', leaveUnsaved);
  else if (posting.isRefused) finish(store, submission, 'refused', leaveUnsaved);
  // Unchecked values may have gone to a preview, so only a reply can say that they are saved.
  else if (submission.request.draft) finish(store, submission, 'accepted', leaveUnsaved);
  else accept(store, submission, save);
}

/** The page posts what it shows, so values that were edited since they passed are checked again. */
async function postWhenShown(
  store: Store,
  submission: Submission,
  to: Post,
  passed: Save,
): Promise<void> {
  // React has to render the values, and a form ignores `requestSubmit` during its submit event.
  await new Promise((resolve) => setTimeout(resolve));
  store.host?.syncFromDom();
  const wasReset = store.submission !== submission || store.lastSave !== passed;
  if (wasReset) {
    finish(store, submission, 'cancelled');
  } else if (store.editCount === passed.editCount) {
    await post(store, submission, to, passed);
  } else {
    store.update(() => settleSave(store, passed, false));
    whenPassed(store, submission, () => {
      const save = startSave(store, passed.isDraft);
      postWhenShown(store, submission, to, save).catch((error) =>
        fail(store, submission, save, error),
      );
    });
  }
}

async function deliver(store: Store, submission: Submission, save: Save): Promise<void> {
  const { draft, post: to } = submission.request;
  if (to?.editedSince) return post(store, submission, to, save);
  if (hasNodeEnv && process.env.NODE_ENV !== 'production') {
    if (!draft && !to && !submission.request.handler && !store.options.onSubmit) {
      warnOnce(
        store,
        'the values passed, but have nowhere to go. Write useSchemaForm(schema, { onSubmit }), or give <Form> an action. To only check them, call form.validate().',
      );
    }
  }
  const errors = draft && to ? undefined : await callHandler(store, submission, save);
  if (hasMessage(errors)) {
    finish(store, submission, 'refused', () => {
      addServerErrors(store, errors, (segments) => nodeAsSent(store, save, segments));
      settleSave(store, save, false);
    });
  } else if (to) {
    await postWhenShown(store, submission, to, save);
  } else {
    accept(store, submission, save);
  }
}

function start(store: Store, submission: Submission): void {
  store.update(() => {
    store.submission = submission;
    submission.editCount = store.editCount;
    store.submitCount++;
    store.submitError = undefined;
    store.isSubmitSuccessful = false;
    walk(store.root, (node) => clearServerError(store, node));
  });
  if (store.submission !== submission) return;
  whenPassed(store, submission, () => {
    const save = startSave(store, !!submission.request.draft);
    submission.isCallingHandler = true;
    deliver(store, submission, save).catch((error) => fail(store, submission, save, error));
    submission.isCallingHandler = false;
  });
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
  if (store.laterEdits?.size) {
    return Promise.allSettled(store.laterEdits.values()).then(() => submit(store, request));
  }
  const joined = findJoinable(store, request);
  if (joined) {
    joined.request.quiet &&= request.quiet;
    return joined.result;
  }
  const submission = createSubmission(request);
  store.queuedSubmissions.push(submission);
  afterIds(store, () => startNext(store));
  return submission.result;
}

/** A submit that no button began. It goes wherever the form's own submit does. */
export function submitAsForm(store: Store, request: SubmitRequest): Promise<boolean> {
  return submit(store, { ...request, post: store.host?.postFor?.(request.intent) });
}

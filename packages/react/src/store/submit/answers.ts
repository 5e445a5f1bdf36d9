// A server's answer that no handler returns: a reply, or errors that are given to `setErrors`.
import type { FormReply } from '@fieldwise/core';
import {
  isReply,
  isSameContent,
  readKey,
  replyValues,
  type Segment,
} from '@fieldwise/core/binding';
import { markSaved } from '../record/mark-saved';
import { nodeAsSent, revokeSave } from '../record/saves';
import { type Store, valueAt } from '../store';
import { type Node, nodeAt } from '../tree/node';
import { errorsAt } from '../validation/errors';
import { revealErrors } from '../validation/feedback';
import type { Posting } from './post';
import { hasMessage, readServerErrors } from './read-server-errors';
import { restorePosted } from './restore-posted';
import { savedRecord } from './saved-record';
import { addServerErrors } from './server-errors';

type Locate = (segments: Segment[]) => Node | undefined;

function answerPost(store: Store, posting: Posting, errors: unknown): void {
  posting.isRefused ||= hasMessage(errors);
  if (posting.signal.aborted) return;
  addServerErrors(store, errors, (segments) => {
    const node = nodeAsSent(store, posting.save, segments);
    return node && posting.post.editedSince?.has(node) ? undefined : node;
  });
}

/** Leads to the errors as after a refused submit, though the submit is over or was another page's. */
function showAsRefused(store: Store): void {
  if (store.submission) return;
  if (store.lastSave) revokeSave(store, store.lastSave);
  store.submitCount ||= 1;
  store.isSubmitSuccessful = false;
  store.failedSubmit = store.submitCount;
}

/** Whether errors that come now are about the last post, as nothing has been edited since. */
function awaitsAnswer({ host, lastSave, editCount, submission }: Store): boolean {
  return !submission && editCount === (lastSave?.editCount ?? 0) && !!host?.postFor?.(undefined);
}

export function setErrors(store: Store, errors: unknown): void {
  const { posting } = store;
  const isLateAnswer = !posting && awaitsAnswer(store) && hasMessage(errors);
  store.update(() => {
    if (posting) answerPost(store, posting, errors);
    else addServerErrors(store, errors);
    if (isLateAnswer) showAsRefused(store);
  });
  if (isLateAnswer) store.host?.focusInvalid();
}

/** Finds a field that still holds what a reply says was posted. */
function locateAsPosted(store: Store, posted: unknown): Locate {
  return (segments) => {
    const node = nodeAt(store.root, segments);
    const isAsPosted = isSameContent(segments.reduce(readKey, posted), valueAt(store, node));
    return isAsPosted || !node.parent ? node : undefined;
  };
}

/** Shows the errors of a post whose text has just been put back. */
function showRestoredErrors(store: Store, { errors }: FormReply): void {
  for (const { segments, message } of readServerErrors(errors)) {
    const node = nodeAt(store.root, segments);
    // An error that the schema finds here too has to go when its cause does, wherever that is.
    if (errorsAt(node)[0]?.message !== message) {
      addServerErrors(store, [{ path: segments, message }]);
      // A password or a file does not come back, and "required" is not what was wrong with it.
      node.feedback.leadsWithServerError = true;
    }
    revealErrors(store, [node]);
  }
}

function applyReply(store: Store, reply: FormReply): void {
  const { posting, lastSave, editCount, schema, options } = store;
  const save = posting?.save ?? lastSave;
  if (reply.saved) markSaved(store, save, savedRecord(store, reply, save));
  if (posting) {
    answerPost(store, posting, reply.errors);
    return;
  }
  if (lastSave) {
    addServerErrors(store, reply.errors, (segments) => nodeAsSent(store, lastSave, segments));
  } else if (editCount) {
    addServerErrors(
      store,
      reply.errors,
      locateAsPosted(store, replyValues(schema, reply, options)),
    );
  } else {
    if (reply.posted) restorePosted(store, replyValues(schema, reply, options), reply.texts);
    showRestoredErrors(store, reply);
  }
  if (hasMessage(reply.errors)) showAsRefused(store);
  else store.isSubmitSuccessful ||= !!reply.saved && !store.submission;
}

/** Applies a reply, unless it has been already or is none. */
export function receiveReply(store: Store, reply: unknown): void {
  if (!isReply(reply) || store.appliedReplies.has(reply.replyId)) return;
  store.appliedReplies.add(reply.replyId);
  store.update(() => applyReply(store, reply));
  // A submit that is under way leads to the errors as it ends.
  if (!reply.ok && !store.submission && store.failedSubmit) store.host?.focusInvalid();
}

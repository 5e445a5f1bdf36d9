import { hasNodeEnv, isReply, type Process, readKey } from '@fieldwise/core/binding';
import { markSaved } from '../record/mark-saved';
import { reset, valuesForReset } from '../record/reset';
import type { Save } from '../record/saves';
import { noteSentText } from '../record/sent-text';
import type { Store } from '../store';
import type { SubmitExtras } from '../types';
import { changesOf } from './changes';
import { warnOfStrippedIds } from './lost-row-ids';
import { castOutput } from './output';
import { savedRecord } from './saved-record';
import type { Submission } from './submission';

declare const process: Process;

/** Calls the handler at once, and resolves to the `errors` that it answers. */
export async function callHandler(
  store: Store,
  submission: Submission,
  save: Save,
): Promise<unknown> {
  const { draft, intent, handler } = submission.request;
  const { signal } = submission.controller;
  const { onSaveDraft, onSubmit } = store.options;
  const payload = draft ? save.values : castOutput(store, save.values);
  if (!draft) noteSentText(store, payload);
  if (hasNodeEnv && process.env.NODE_ENV !== 'production') warnOfStrippedIds(store, payload);
  const extras: SubmitExtras<unknown> = {
    signal,
    intent,
    changes: changesOf(store, payload, save),
    markSaved(record) {
      store.update(() => markSaved(store, save, record));
    },
    reset(values) {
      if (signal.aborted || save.isOfOtherRecord) return;
      store.update(() => reset(store, valuesForReset(store, values), submission));
    },
  };
  const receiver = handler ?? (draft ? onSaveDraft : onSubmit);
  if (draft && !receiver) throw new TypeError('saveDraft() needs the option onSaveDraft.');
  const answer = await receiver?.(payload, extras);
  if (isReply(answer)) {
    store.appliedReplies.add(answer.replyId);
    if (answer.saved) extras.markSaved(savedRecord(store, answer, save));
  }
  return readKey(answer, 'errors');
}

import { recordId } from '../record/other-record';
import type { Store } from '../store';
import { subscribe } from '../tree/subscriptions';
import { submitAsForm } from './submit';

/** Where an autosave stands. A form that cannot be saved until its errors are mended is `'idle'`. */
export type AutosaveStatus = 'idle' | 'waiting' | 'saving' | 'saved' | 'failed';

/** Whether the last submit, by whatever means, carried everything that has been edited. */
function isAllSent({ lastSave, editCount }: Store): boolean {
  return lastSave?.editCount === editCount && !lastSave.isDraft;
}

function hasUnsaved(store: Store): boolean {
  // An edit that goes back to the initial value is clean, until the save under way is accepted.
  const isSaving = store.lastSave?.state === 'pending';
  return (store.dirty.size > 0 || isSaving) && !isAllSent(store);
}

function canSave({ errorCount, options, identifiedRecord }: Store): boolean {
  // While the next record loads, `onSubmit` may already save to that one.
  const isBetweenRecords = options.initialValues == null && !!recordId(identifiedRecord);
  return !errorCount && !isBetweenRecords;
}

function restingStatus(store: Store): AutosaveStatus {
  const { lastSave, dirty } = store;
  if (!lastSave || (dirty.size && !isAllSent(store))) return 'idle';
  if (lastSave.state === 'accepted') return 'saved';
  return isAllSent(store) ? 'failed' : 'idle';
}

/** One form's running autosave. */
export interface Autosave {
  /** Sends the edits that wait, or whose save failed, at once. It may be called after `stop`. */
  flush(): void;
  stop(): void;
}

/** Saves a form whenever its edits pause. */
export function startAutosave(
  store: Store,
  getDebounce: () => number,
  onStatus: (status: AutosaveStatus) => void,
): Autosave {
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** The edit that the timer is waiting after, and the one after which a save was last tried. */
  let timedEdit: number | undefined;
  let triedEdit: number | undefined;

  function isDue(): boolean {
    return canSave(store) && hasUnsaved(store) && triedEdit !== store.editCount;
  }

  function save(): void {
    clearTimeout(timer);
    timedEdit = undefined;
    triedEdit = store.editCount;
    void submitAsForm(store, { quiet: true, marksSaved: true });
  }

  function follow(): void {
    const { submission, editCount } = store;
    // A Save button beside the autosave must leave the form as clean as the autosave does.
    if (submission && !submission.request.draft) submission.request.marksSaved = true;
    const waitsAfter = isDue() && !submission && !store.composing ? editCount : undefined;
    if (waitsAfter !== timedEdit) {
      clearTimeout(timer);
      timedEdit = waitsAfter;
      if (waitsAfter !== undefined) timer = setTimeout(save, getDebounce());
    }
    if (submission || store.queuedSubmissions.length) onStatus('saving');
    else onStatus(isDue() ? 'waiting' : restingStatus(store));
  }

  const unsubscribe = subscribe(store, follow);
  follow();
  store.hasAutosave = true;
  return {
    flush() {
      const hasFailed = store.dirty.size > 0 && store.lastSave?.state === 'failed';
      if (isDue() || (hasFailed && canSave(store))) save();
    },
    stop() {
      store.hasAutosave = false;
      unsubscribe();
      clearTimeout(timer);
    },
  };
}

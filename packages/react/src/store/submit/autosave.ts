import type { Store } from '../store';
import { subscribe } from '../tree/subscriptions';
import { submitAsForm } from './submit';

/** Where an autosave stands. A form that cannot be saved until its errors are mended is `'idle'`. */
export type AutosaveStatus = 'idle' | 'waiting' | 'saving' | 'saved' | 'failed';

/** Whether the last save, by whatever means, carried everything that has been edited. */
function isAllSent({ lastSave, editCount }: Store): boolean {
  return lastSave?.editCount === editCount;
}

function hasUnsaved(store: Store): boolean {
  return store.dirty.size > 0 && !isAllSent(store);
}

function restingStatus(store: Store): AutosaveStatus {
  const { lastSave, dirty } = store;
  if (!lastSave || (dirty.size && !isAllSent(store))) return 'idle';
  if (lastSave.state === 'accepted') return 'saved';
  return isAllSent(store) ? 'failed' : 'idle';
}

/** Saves a form whenever its edits pause, until the function that is returned is called. */
export function startAutosave(
  store: Store,
  getDebounce: () => number,
  onStatus: (status: AutosaveStatus) => void,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** The edit that the timer is waiting after, and the one after which a save was last tried. */
  let timedEdit: number | undefined;
  let triedEdit: number | undefined;

  function save(): void {
    timedEdit = undefined;
    triedEdit = store.editCount;
    void submitAsForm(store, { quiet: true, marksSaved: true });
  }

  function follow(): void {
    const { submission, editCount } = store;
    // A Save button beside the autosave must leave the form as clean as the autosave does.
    if (submission && !submission.request.draft) submission.request.marksSaved = true;
    const isDue = hasUnsaved(store) && !store.errorCount && triedEdit !== editCount;
    const waitsAfter = isDue && !submission && !store.composing ? editCount : undefined;
    if (waitsAfter !== timedEdit) {
      clearTimeout(timer);
      timedEdit = waitsAfter;
      if (waitsAfter !== undefined) timer = setTimeout(save, getDebounce());
    }
    if (submission || store.queuedSubmissions.length) onStatus('saving');
    else onStatus(isDue ? 'waiting' : restingStatus(store));
  }

  const unsubscribe = subscribe(store, follow);
  follow();
  return () => {
    unsubscribe();
    clearTimeout(timer);
  };
}

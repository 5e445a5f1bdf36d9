import { useEffect, useInsertionEffect, useRef, useState } from 'react';
import { type Autosave, type AutosaveStatus, startAutosave } from '../store/submit/autosave';
import { type AnyForm, storeOf } from './form-handle';

/** The options of `useAutosave`. */
export interface AutosaveOptions {
  /** How long after the last edit the form is saved, in milliseconds. Default 1000. */
  debounce?: number | undefined;
}

/** A phone may end a hidden page without another event. Returns the function that stops listening. */
function flushWhenHidden({ flush }: Autosave): () => void {
  const onVisibilityChange = (): void => {
    if (document.visibilityState === 'hidden') flush();
  };
  document.addEventListener('visibilitychange', onVisibilityChange);
  window.addEventListener('pagehide', flush);
  return () => {
    document.removeEventListener('visibilitychange', onVisibilityChange);
    window.removeEventListener('pagehide', flush);
  };
}

/**
 * Submits quietly once a dirty, valid form has paused, and marks it saved. A save that failed is
 * tried again after the next edit. Edits that wait are sent at once when the form or the page goes.
 *
 * @example
 * const status = useAutosave(form, { debounce: 500 });
 */
export function useAutosave(
  form: Pick<AnyForm, 'submit'>,
  { debounce = 1000 }: AutosaveOptions = {},
): AutosaveStatus {
  'use no memo';
  const store = storeOf(form, 'useAutosave()');
  const [status, setStatus] = useState<AutosaveStatus>('idle');
  const delay = useRef(debounce);
  useEffect(() => {
    delay.current = debounce;
  }, [debounce]);
  const isRemoved = useRef(false);
  // Unlike other effects, this one is not undone by StrictMode or a hidden <Activity>.
  useInsertionEffect(() => {
    isRemoved.current = false;
    return () => {
      isRemoved.current = true;
    };
  }, []);
  useEffect(() => {
    let last: AutosaveStatus | undefined;
    const onStatus = (next: AutosaveStatus): void => {
      if (next !== last) setStatus(next);
      last = next;
    };
    const autosave = startAutosave(store, () => delay.current, onStatus);
    const stopListening = flushWhenHidden(autosave);
    const flushUnlessTurnedOff = (): void => {
      const isTurnedOff = isRemoved.current && !store.unmounted;
      // StrictMode has started another by now.
      if (!isTurnedOff && !store.hasAutosave) autosave.flush();
    };
    return () => {
      stopListening();
      autosave.stop();
      queueMicrotask(flushUnlessTurnedOff);
    };
  }, [store]);
  return status;
}

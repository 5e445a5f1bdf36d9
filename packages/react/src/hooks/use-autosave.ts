import { useEffect, useRef, useState } from 'react';
import { type AutosaveStatus, startAutosave } from '../store/submit/autosave';
import { type AnyForm, storeOf } from './form-handle';

/** The options of `useAutosave`. */
export interface AutosaveOptions {
  /** How long after the last edit the form is saved, in milliseconds. Default 1000. */
  debounce?: number | undefined;
}

/**
 * Submits quietly once a dirty, valid form has paused, and marks it saved. A save that failed is
 * tried again after the next edit.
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
  useEffect(() => {
    let last: AutosaveStatus | undefined;
    const onStatus = (next: AutosaveStatus): void => {
      if (next !== last) setStatus(next);
      last = next;
    };
    return startAutosave(store, () => delay.current, onStatus);
  }, [store]);
  return status;
}

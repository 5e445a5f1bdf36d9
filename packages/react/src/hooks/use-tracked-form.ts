import { useMemo } from 'react';
import type { FormStore } from '../store/create-store';
import type { FormState } from '../store/types';
import { type BoundStore, createHandle, type FormApi } from './form-handle';
import { useSnapshot } from './use-snapshot';

type StateKey = keyof FormState<unknown>;

/** A form whose getters note, in `seen`, each part of the state that is read. */
function createTrackedForm(
  store: BoundStore,
  { state }: FormStore,
  seen: Map<StateKey, unknown>,
): FormApi<unknown> {
  const form = createHandle(store);
  // Not enumerable, or React's development build would read them all as it logs a `form` prop.
  for (const key of Object.keys(state) as StateKey[]) {
    Object.defineProperty(form, key, {
      get() {
        if (!seen.has(key)) seen.set(key, state[key]);
        return state[key];
      },
    });
  }
  return form as FormApi<unknown>;
}

/** Returns a function that gives one component's form, anew whenever a part that it read has changed. */
function trackForm(store: BoundStore): (from: FormStore) => FormApi<unknown> {
  const seen = new Map<StateKey, unknown>();
  let form: FormApi<unknown> | undefined;
  let served: FormApi<unknown> | undefined;
  return (from) => {
    if (from !== store) {
      served ??= createTrackedForm(store, from, new Map());
      return served;
    }
    for (const [key, before] of seen) {
      const now = store.state[key];
      if (!Object.is(before, now)) form = undefined;
      seen.set(key, now);
    }
    form ??= createTrackedForm(store, store, seen);
    return form;
  };
}

/** The calling component's view of a store. */
export function useTrackedForm<T>(store: BoundStore): FormApi<T> {
  'use no memo';
  const getForm = useMemo(() => trackForm(store), [store]);
  return useSnapshot(store, store, getForm) as unknown as FormApi<T>;
}

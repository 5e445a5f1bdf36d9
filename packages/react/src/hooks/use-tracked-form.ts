import { useMemo } from 'react';
import type { FormStore } from '../store/create-store';
import type { FormState } from '../store/types';
import { type BoundStore, createHandle, type FormApi, type Scope, scopeIn } from './form-handle';
import { useSnapshot } from './use-snapshot';

type StateKey = keyof FormState<unknown>;

/** A form whose getters note, in `seen`, each part of the state that is read. */
function createTrackedForm(
  store: BoundStore,
  scope: Scope,
  { state }: Scope,
  seen: Map<StateKey, unknown>,
): FormApi<unknown> {
  const form = createHandle(store, scope);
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
function trackForm(store: BoundStore, scope: Scope): (from: FormStore) => FormApi<unknown> {
  const seen = new Map<StateKey, unknown>();
  let form: FormApi<unknown> | undefined;
  let served: FormApi<unknown> | undefined;
  return (from) => {
    if (from !== store) {
      served ??= createTrackedForm(store, scope, scopeIn(from, scope), new Map());
      return served;
    }
    for (const [key, before] of seen) {
      const now = scope.state[key];
      if (!Object.is(before, now)) form = undefined;
      seen.set(key, now);
    }
    form ??= createTrackedForm(store, scope, scope, seen);
    return form;
  };
}

/** The calling component's view of a store, or of a group in it. */
export function useTrackedForm<T>(store: BoundStore, scope: Scope = store): FormApi<T> {
  'use no memo';
  const getForm = useMemo(() => trackForm(store, scope), [store, scope]);
  return useSnapshot(store, store, getForm) as unknown as FormApi<T>;
}

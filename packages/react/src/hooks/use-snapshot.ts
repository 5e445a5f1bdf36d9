import { useCallback, useEffect, useInsertionEffect, useLayoutEffect, useRef } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import type { FormStore } from '../store/create-store';
import { type Subscribable, subscribe } from '../store/tree/subscriptions';
import type { BoundStore } from './form-handle';

/** A layout effect that React 18 does not warn about on a server. */
export const useCommitEffect: typeof useEffect = (effect, dependencies) => {
  const useEitherEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;
  useEitherEffect(effect, dependencies);
};

const neverOutdated = (): boolean => false;

/**
 * Subscribes to the store or to the view of one of its nodes, and reads a snapshot. `read` has to
 * use the store that it is given: while hydrating, that is the form as the server rendered it.
 */
export function useSnapshot<T>(
  store: BoundStore,
  source: Subscribable,
  read: (from: FormStore) => T,
  readAsServed = read,
): T {
  'use no memo';
  const getSnapshot = (): T => read(store);
  const getServerSnapshot = (): T => readAsServed(store.getServerSnapshot());
  // The ref itself stands for this hook in `pendingOptionRenders`.
  const isOutdated = useRef(neverOutdated);
  const subscribeToSource = useCallback(
    (rerender: () => void) => {
      const unsubscribe = subscribe(source, () => {
        // Until its passive effects have run, React compares with the render before the last.
        if (!isOutdated.current()) return;
        if (store.isApplyingOptions) store.pendingOptionRenders.add(isOutdated);
        rerender();
      });
      return () => {
        unsubscribe();
        store.pendingOptionRenders.delete(isOutdated);
      };
    },
    [store, source],
  );
  const snapshot = useSyncExternalStore(subscribeToSource, getSnapshot, getServerSnapshot);
  useInsertionEffect(() => {
    isOutdated.current = () => {
      try {
        return !Object.is(getSnapshot(), snapshot);
      } catch {
        // A selector may throw for a row that is about to go. If it stays, its render throws too.
        return true;
      }
    };
  });
  useCommitEffect(() => {
    // Options may have been applied earlier in this very commit, and then the render is still owed.
    const pending = store.pendingOptionRenders;
    if (pending.has(isOutdated) && !isOutdated.current()) pending.delete(isOutdated);
  });
  return snapshot;
}

import { useCallback, useEffect, useInsertionEffect, useLayoutEffect, useRef } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import { listen } from '../store/store';
import type { BoundStore } from './form-handle';

/** A layout effect that React 18 does not warn about on a server. */
export const useCommitEffect: typeof useEffect = (effect, dependencies) =>
  (typeof document === 'undefined' ? useEffect : useLayoutEffect)(effect, dependencies);

/** Subscribes to the store or to one of its nodes, and reads a snapshot from it. */
export function useSlice<T>(
  store: BoundStore,
  source: { listeners?: Set<() => void> },
  read: () => T,
  readOnServer = read,
): T {
  'use no memo';
  const isOutdated = useRef<() => boolean>(undefined);
  const subscribe = useCallback(
    (notify: () => void) => {
      const stop = listen(source, () => {
        // Until its passive effects have run, React compares with the render before the last.
        if (!isOutdated.current!()) return;
        if (store.applying) store.echoes.add(isOutdated);
        notify();
      });
      return () => {
        stop();
        store.echoes.delete(isOutdated);
      };
    },
    [store, source],
  );
  const snapshot = useSyncExternalStore(subscribe, read, readOnServer);
  useInsertionEffect(() => {
    isOutdated.current = () => {
      try {
        return !Object.is(read(), snapshot);
      } catch {
        // A selector may throw for a row that is about to go. If it stays, its render throws too.
        return true;
      }
    };
  });
  useCommitEffect(() => {
    // Options may have been applied earlier in this very commit, and then the render is still owed.
    if (store.echoes.has(isOutdated) && !isOutdated.current!()) store.echoes.delete(isOutdated);
  });
  return snapshot;
}

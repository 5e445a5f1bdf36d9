import { useCallback, useEffect, useLayoutEffect, useRef } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import { listen } from '../store/store';
import type { BoundStore } from './form-handle';

/** A layout effect that React 18 does not warn about on a server. */
export const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** Subscribes to the store or to one of its nodes, and reads a snapshot from it. */
export function useSlice<T>(
  store: BoundStore,
  source: { listeners?: Set<() => void> },
  read: () => T,
  readOnServer = read,
): T {
  const committed = useRef<{ read: () => T; snapshot: T }>(undefined);
  const subscribe = useCallback(
    (notify: () => void) => {
      const stop = listen(source, () => {
        const last = committed.current;
        if (store.applying && last && !Object.is(last.read(), last.snapshot)) {
          store.echoes.add(committed);
        }
        notify();
      });
      return () => {
        stop();
        store.echoes.delete(committed);
      };
    },
    [store, source],
  );
  const snapshot = useSyncExternalStore(subscribe, read, readOnServer);
  useCommitEffect(() => {
    committed.current = { read, snapshot };
    // Options may have been applied earlier in this very commit, and then the render is still owed.
    if (store.echoes.has(committed) && Object.is(read(), snapshot)) store.echoes.delete(committed);
  });
  return snapshot;
}

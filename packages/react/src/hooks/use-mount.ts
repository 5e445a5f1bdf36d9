import { useEffect, useInsertionEffect, useRef, version } from 'react';
import { mount } from '../store/mount';
import type { Store } from '../store/store';

/** Before 19.2, React undoes no insertion effect of a component that goes while Suspense hides it. */
function skipsHiddenCleanup(): boolean {
  return /^(18|19\.[01])\./.test(version);
}

/** Keeps a store mounted for as long as its component exists, whether shown or hidden. */
export function useMount(store: Store): void {
  'use no memo';
  const unmount = useRef<() => void>(undefined);
  const hasEffects = useRef(false);

  // Unlike other effects, this one is not undone by StrictMode, Suspense or a hidden <Activity>.
  useInsertionEffect(() => {
    unmount.current = mount(store);
    return unmount.current;
  }, [store]);

  useEffect(() => {
    if (!skipsHiddenCleanup()) return;
    hasEffects.current = true;
    return () => {
      hasEffects.current = false;
      // StrictMode runs the effect again at once.
      queueMicrotask(() => {
        if (!hasEffects.current && !store.unmounted) unmount.current?.();
      });
    };
  }, [store]);
}

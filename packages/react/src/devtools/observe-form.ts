import { printPath } from '@fieldwise/core';
import { type AnyForm, storeOf } from '../hooks/form-handle';
import { type Node, segmentsOf } from '../store/node';
import { listen, type Store } from '../store/store';

/** One piece of a form's work. */
export type FormActivity = {
  /** The printed path that the work was for. */
  path: string;
  /** When it was done, from `performance.now()`. */
  time: number;
} & (
  | {
      /** The path's own rules ran. */
      type: 'ran';
      /** The step, counted from 0, at which its `sequence` failed. */
      stopped: { step: number; of: number } | undefined;
    }
  | {
      /** A `<Field>`, or a component with `useField`, rendered for the path. */
      type: 'rendered';
    }
  | {
      /** One of the path's async tests changed state. */
      type: 'check';
      /** Tells the path's tests apart. */
      id: string;
      /** What the test has come to. `reused` means that its last answer was still good. */
      state: 'waiting' | 'running' | 'aborted' | 'answered' | 'reused';
    }
);

type Listener = (activity: readonly FormActivity[]) => void;

/** A store has room for one observer, which all of its listeners share. */
const watches = /* @__PURE__ */ new WeakMap<Store, { listeners: Set<Listener>; stop(): void }>();

/** Reports a store's work to `listeners`, and returns the function that ends that. */
function watch(store: Store, listeners: Set<Listener>): () => void {
  let batch: FormActivity[] | undefined;
  // The store is halfway through an update when it reports, so listeners hear of it afterwards.
  const openBatch = (): FormActivity[] => {
    if (batch) return batch;
    const activity: FormActivity[] = (batch = []);
    queueMicrotask(() => {
      batch = undefined;
      for (const listener of listeners) listener(activity);
    });
    return activity;
  };
  const at = (node: Node): { path: string; time: number } => ({
    path: printPath(segmentsOf(node)),
    time: performance.now(),
  });
  store.observer = {
    ran(node, { stopped, issues }) {
      // A sequence that only waits for an answer has not failed.
      openBatch().push({ type: 'ran', ...at(node), stopped: issues.length ? stopped : undefined });
    },
    rendered: (node) => openBatch().push({ type: 'rendered', ...at(node) }),
    check: (node, id, state) => openBatch().push({ type: 'check', ...at(node), id, state }),
  };
  const stopListening = listen(store, openBatch);
  return () => {
    stopListening();
    store.observer = undefined;
  };
}

/**
 * Calls `listener` in a microtask after each change of a form, with the work that was done for it,
 * in order. That may be none. Returns the function that stops it.
 *
 * @example
 * useEffect(() => observeForm(form, (activity) => console.table(activity)), [form]);
 */
export function observeForm(form: Pick<AnyForm, 'submit'>, listener: Listener): () => void {
  const store = storeOf(form, 'observeForm()');
  if (!watches.has(store)) {
    const listeners = new Set<Listener>();
    watches.set(store, { listeners, stop: watch(store, listeners) });
  }
  const { listeners, stop } = watches.get(store)!;
  // Wrapped, so that one function may be given twice and stopped once.
  const own: Listener = (activity) => listener(activity);
  listeners.add(own);
  return () => {
    if (!listeners.delete(own) || listeners.size) return;
    stop();
    watches.delete(store);
  };
}

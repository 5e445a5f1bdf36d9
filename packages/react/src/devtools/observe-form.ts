import { type AnyForm, storeOf } from '../hooks/form-handle';
import type { Store } from '../store/store';
import { type Node, pathOf } from '../store/tree/node';
import { subscribe } from '../store/tree/subscriptions';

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
interface Observation {
  readonly listeners: Set<Listener>;
  stop(): void;
}

const observations = /* @__PURE__ */ new WeakMap<Store, Observation>();

function startObserving(store: Store): Observation {
  const listeners = new Set<Listener>();
  let batch: FormActivity[] | undefined;
  // The store is halfway through an update when it reports, so listeners hear of it afterwards.
  const openBatch = (): FormActivity[] => {
    if (batch) return batch;
    const activity: FormActivity[] = [];
    batch = activity;
    queueMicrotask(() => {
      batch = undefined;
      for (const listener of listeners) listener(activity);
    });
    return activity;
  };
  const stamp = (node: Node): { path: string; time: number } => ({
    path: pathOf(node),
    time: performance.now(),
  });
  store.observer = {
    ran(node, { stopped, issues }) {
      // A sequence that only waits for an answer has not failed.
      openBatch().push({
        type: 'ran',
        ...stamp(node),
        stopped: issues.length ? stopped : undefined,
      });
    },
    rendered: (node) => openBatch().push({ type: 'rendered', ...stamp(node) }),
    check: (node, id, state) => openBatch().push({ type: 'check', ...stamp(node), id, state }),
  };
  const unsubscribe = subscribe(store, openBatch);
  const stop = (): void => {
    unsubscribe();
    store.observer = undefined;
    observations.delete(store);
  };
  const observation = { listeners, stop };
  observations.set(store, observation);
  return observation;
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
  const { listeners, stop } = observations.get(store) ?? startObserving(store);
  // Wrapped, so that one function may be given twice and stopped once.
  const own: Listener = (activity) => listener(activity);
  listeners.add(own);
  return () => {
    const wasListening = listeners.delete(own);
    if (wasListening && !listeners.size) stop();
  };
}

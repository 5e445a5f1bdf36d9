import type { AnySchema } from '@fieldwise/core';
import { stopSlot } from './async-checks';
import { reset } from './baseline';
import { withDefaults } from './defaults';
import { createDraft } from './draft';
import { edit, editMany, unlessEvent } from './edits';
import { addServerErrors } from './errors';
import { liveState } from './form-state';
import { createNode, isWithin, walk } from './node';
import { fieldAt, runStale } from './run-rules';
import type { Cause, Store } from './store';
import { abandon, submit, validate } from './submit';
import type { FormActions, FormOptions, FormState } from './types';

/** A whole form, without React or the DOM. */
export interface FormStore extends Store {
  /** Live: each read gives the current snapshot of that part. */
  readonly state: FormState<unknown>;
  readonly actions: FormActions<unknown>;
}

/** Tells the listeners, then concludes each wait that has nothing left to wait for. */
function publish(store: Store): void {
  const { changed, waits, pending } = store;
  for (const node of changed) {
    changed.delete(node);
    node.listeners!.forEach((listener) => listener());
  }
  store.listeners.forEach((listener) => listener());
  for (const wait of waits) {
    const isBusy = !wait.ended && [...pending].some((node) => isWithin(node, wait.tops));
    if (!isBusy && waits.delete(wait)) wait.done(wait.ended);
  }
}

function createActions(store: Store, state: FormState<unknown>): FormActions<unknown> {
  const { root, update } = store;
  let snapshot: FormState<unknown> | undefined;
  return {
    getState() {
      const next = { ...state };
      const keys = Object.keys(next) as (keyof typeof next)[];
      if (!snapshot || keys.some((key) => !Object.is(next[key], snapshot![key]))) snapshot = next;
      return snapshot;
    },
    setValue: (path, value) => update(() => edit(store, fieldAt(store, path), value), 'edit'),
    setValues: (partial) => update(() => editMany(store, partial), 'edit'),
    setErrors: (errors) => update(() => addServerErrors(store, errors)),
    validate: (paths = '') =>
      validate(
        store,
        [paths].flat().map((path) => fieldAt(store, path)),
      ),
    submit: () => submit(store),
    reset(values) {
      const given = unlessEvent(values) && withDefaults(store.schema, store.options, values);
      update(() => reset(store, given || root.base));
    },
    focus: (path) => store.host?.focus(fieldAt(store, path)),
  };
}

/** Makes a form. This calls no test and starts no timer. */
export function createStore(schema: AnySchema, options: FormOptions<unknown> = {}): FormStore {
  if (typeof schema?.cast !== 'function') {
    throw new TypeError('A form needs a schema, such as object({ name: string() }).');
  }
  const values = withDefaults(schema, options, options.initialValues);
  const root = createNode(undefined, '', values);
  const store: Store = {
    schema,
    options,
    root,
    draft: createDraft(values),
    contextReaders: new Map(),
    stale: new Set([root]),
    changed: new Set(),
    pending: new Set(),
    waits: new Set(),
    listeners: new Set(),
    errorCount: 0,
    version: 0,
    edits: 0,
    submitCount: 0,
    update(change: () => void, cause?: Cause) {
      runStale(store);
      try {
        change();
      } finally {
        runStale(store, cause);
        if (!store.errorCount) store.failedSubmit = undefined;
        store.version++;
        publish(store);
      }
    },
  };
  const state = liveState(store);
  return Object.assign(store, { state, actions: createActions(store, state) });
}

/**
 * Marks the form as on the page, and returns the function that takes it off: that clears every
 * timer, aborts every signal and drops a waiting submit. Mounting again resumes pending checks.
 */
export function mount(store: Store): () => void {
  // React forbids updates while it mounts and unmounts, so listeners are told just afterwards.
  const catchUp = (): void =>
    queueMicrotask(() =>
      store.update(() => store.pending.forEach((node) => store.stale.add(node))),
    );
  if (store.unmounted) catchUp();
  store.unmounted = false;
  return () => {
    store.unmounted = true;
    if (store.waits.size) catchUp();
    abandon(store);
    walk(store.root, (node) => node.slots?.forEach(stopSlot));
  };
}

import { isSameContent, writeKey } from '@fieldwise/core/binding';
import { collectDirty } from '../record/dirty';
import type { Store } from '../store';
import { release } from '../tree/draft';
import { pathOf, walk } from '../tree/node';
import type { FormErrors, FormState } from '../types';
import { collectErrors } from '../validation/errors';
import { runStale } from '../validation/run-rules';
import { undecidedNodes } from '../validation/waits';
import { collectWarnings } from '../validation/warnings';

function collectTouched(store: Store): Record<string, boolean> {
  const touched = {};
  walk(store.root, (node) => {
    if (node.feedback.touched) writeKey(touched, pathOf(node), true);
  });
  return touched;
}

/** Returns a function that gives back its last result for as long as the content is the same. */
export function createStabilizer<T>(): (next: T) => T {
  let last: T;
  return (next) => {
    if (!isSameContent(last, next)) last = next;
    return last;
  };
}

/**
 * A view of the store whose every part is worked out only when it is read. The first run of the
 * rules waits for the first reader too, so that making a store calls no test.
 */
export function liveState(store: Store): FormState<unknown> {
  const { cache } = store;
  const stableErrors = createStabilizer<FormErrors>();
  const stableWarnings = createStabilizer<FormErrors>();
  const stableTouched = createStabilizer<Record<string, boolean>>();
  const stableDirty = createStabilizer<Record<string, boolean>>();
  return {
    get values() {
      // Computed fields get their values by running.
      runStale(store);
      return release(store.draft, store.draft.value);
    },
    get errors() {
      runStale(store);
      cache.errors ??= stableErrors(collectErrors(store));
      return cache.errors;
    },
    get warnings() {
      runStale(store);
      return stableWarnings(collectWarnings(store));
    },
    get touched() {
      cache.touched ??= stableTouched(collectTouched(store));
      return cache.touched;
    },
    get isValid() {
      runStale(store);
      return !store.errorCount && !undecidedNodes(store).length;
    },
    get isDirty() {
      return store.dirty.size > 0;
    },
    get dirty() {
      cache.dirty ??= stableDirty(collectDirty(store));
      return cache.dirty;
    },
    get initialValues() {
      return store.root.record.initialValue;
    },
    get isValidating() {
      return store.pending.size > 0;
    },
    get isSubmitting() {
      return !!store.submission || store.queuedSubmissions.length > 0;
    },
    get isSubmitSuccessful() {
      return store.isSubmitSuccessful;
    },
    get submitCount() {
      return store.submitCount;
    },
    get submitError() {
      store.isSubmitErrorRead = true;
      return store.submitError;
    },
  };
}

function hasSameParts(a: FormState<unknown>, b: FormState<unknown>): boolean {
  const keys = Object.keys(a) as (keyof FormState<unknown>)[];
  return keys.every((key) => Object.is(a[key], b[key]));
}

/** Returns a function that copies a live state, anew only when a part of it has changed. */
export function stateSnapshots(state: FormState<unknown>): () => FormState<unknown> {
  let snapshot: FormState<unknown> | undefined;
  return () => {
    const next = { ...state };
    if (!snapshot || !hasSameParts(snapshot, next)) snapshot = next;
    return snapshot;
  };
}

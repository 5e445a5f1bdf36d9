import { isSameContent, printPath, writeKey } from '@fieldwise/core';
import { isFormDirty } from './dirty';
import { release } from './draft';
import { collectErrors } from './errors';
import { segmentsOf, walk } from './node';
import { runStale } from './run-rules';
import type { Store } from './store';
import type { FormState } from './types';

function collectTouched(store: Store): Record<string, boolean> {
  const touched = {};
  walk(store.root, (node) => node.touched && writeKey(touched, printPath(segmentsOf(node)), true));
  return touched;
}

/** Gives back the previous result for as long as new ones have the same content. */
export function keepingIdentity<T>(): (next: T) => T {
  let last: T;
  return (next) => (isSameContent(last, next) ? last : (last = next));
}

/** A view of the store whose every part is worked out only when it is read. */
export function liveState(store: Store): FormState<unknown> {
  const errors = keepingIdentity<FormState<unknown>['errors']>();
  const touched = keepingIdentity<Record<string, boolean>>();
  // The first run waits for the first reader, so that making a store calls no test.
  const checked = (): Store => (runStale(store), store);
  return {
    get values() {
      return release(store.draft, store.draft.value);
    },
    get errors() {
      return (checked().errors ??= errors(collectErrors(store)));
    },
    get touched() {
      return (store.touched ??= touched(collectTouched(store)));
    },
    get isValid() {
      return !checked().errorCount && !store.pending.size;
    },
    get isDirty() {
      return (store.isDirty ??= isFormDirty(store));
    },
    get isValidating() {
      return store.pending.size > 0;
    },
    get isSubmitting() {
      return !!store.submission;
    },
    get submitCount() {
      return store.submitCount;
    },
    get submitError() {
      return store.submitError;
    },
  };
}

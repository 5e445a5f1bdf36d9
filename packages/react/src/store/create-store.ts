import type { AnySchema } from '@fieldwise/core';
import { hasNodeEnv, type Process } from '@fieldwise/core/binding';
import { createActions } from './actions';
import { languageOf } from './language';
import { withDefaults } from './record/defaults';
import { refreshDirty } from './record/dirty';
import { isLeftOver } from './record/left-over';
import { reportChanges } from './record/on-change';
import { liveState } from './state/form-state';
import type { Cause, Store } from './store';
import { receiveReply } from './submit/answers';
import { createDraft } from './tree/draft';
import { createNode } from './tree/node';
import { notifyChanged } from './tree/subscriptions';
import type { FormActions, FormOptions, FormState } from './types';

declare const process: Process;
import { runStale } from './validation/run-rules';
import { settleWaits } from './validation/waits';

/** A whole form, without React or the DOM. */
export interface FormStore extends Store {
  /** Live: each read gives the current snapshot of that part. */
  readonly state: FormState<unknown>;
  readonly actions: FormActions<unknown>;
}

function update(store: FormStore, change: () => void, cause?: Cause): void {
  runStale(store);
  refreshDirty(store);
  try {
    change();
  } finally {
    runStale(store, cause);
    refreshDirty(store);
    if (!store.errorCount) store.failedSubmit = undefined;
    store.version++;
    notifyChanged(store);
    settleWaits(store);
  }
  reportChanges(store, store.actions);
}

function adviceFor(schema: AnySchema | undefined, vendor: string | undefined): string {
  if (!vendor && !schema?.cast) return 'A form needs a schema, such as object({ name: string() }).';
  return !vendor || vendor === 'yup'
    ? "This is yup's schema. Import object, string and the rest from '@fieldwise/core' instead."
    : `This is ${vendor}'s schema. Write fromStandardSchema(schema), from '@fieldwise/core/standard-schema'.`;
}

function assertOurs(schema: AnySchema | undefined): void {
  const vendor = schema?.['~standard']?.vendor;
  if (vendor === 'fieldwise') return;
  if (hasNodeEnv && process.env.NODE_ENV !== 'production') {
    throw new TypeError(adviceFor(schema, vendor));
  }
  throw new TypeError('A form needs a schema from @fieldwise/core.');
}

/** Makes a form. This calls no test and starts no timer. */
export function createStore(schema: AnySchema, options: FormOptions<unknown> = {}): FormStore {
  assertOurs(schema);
  const values = withDefaults(schema, options, options.initialValues);
  const root = createNode(undefined, '', values);
  const store: Store = {
    schema,
    options,
    language: languageOf(options),
    update: (change, cause) => update(formStore, change, cause),
    isLeftOver: (segments) => isLeftOver(formStore, segments),
    version: 0,
    listeners: new Set(),
    draft: createDraft(values),
    root,
    contextReaders: new Map(),
    changed: new Set(),
    cache: {},
    stale: new Set([root]),
    pending: new Set(),
    waits: new Set(),
    warningSources: new Set(),
    errorCount: 0,
    editCount: 0,
    identifiedRecord: options.initialValues,
    dirty: new Set(),
    maybeDirty: new Set(),
    unreportedChanges: [],
    queuedSubmissions: [],
    appliedReplies: new Set(),
    strayErrors: new Set(),
    isSubmitSuccessful: false,
    submitCount: 0,
  };
  const state = liveState(store);
  const formStore = Object.assign(store, { state, actions: createActions(store, state) });
  // A server renders no effect, and the page has to hydrate to what it rendered.
  receiveReply(store, options.reply);
  store.version = 0;
  return formStore;
}

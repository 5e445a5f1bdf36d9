import { isSameContent, readKey } from '@fieldwise/core';
import { release } from './draft';
import { compose } from './edits';
import { addServerErrors, readServerErrors, reveal } from './errors';
import { type Node, readAt, walk } from './node';
import { CRASH, setServerError, type Store, type Submission, valueAt, type Wait } from './store';

/**
 * Starts every check that lacks an answer at and under `tops`, and calls `done` when all have one.
 * The sync rules run again too, as one may read the clock or have thrown last time.
 */
function awaitChecks(store: Store, tops: readonly Node[], done: Wait['done']): void {
  compose(store, false);
  store.waits.add({ tops, done });
  for (const top of tops) {
    walk(top, (node) => {
      if (node.reached) store.stale.add(node);
      node.slots?.forEach(({ answer }, id, slots) => answer?.unavailable && slots.delete(id));
    });
  }
}

export function validate(store: Store, tops: readonly Node[]): Promise<boolean> {
  store.host?.adopt();
  return new Promise((resolve) => {
    store.update(() =>
      awaitChecks(store, tops, (ended) =>
        store.update(() => resolve(!ended && reveal(store, tops))),
      ),
    );
  });
}

/** Ends whatever is waiting for checks, and disowns a running `onSubmit` unless that is the caller. */
export function abandon(store: Store): void {
  for (const wait of store.waits) wait.ended = true;
  const { submission } = store;
  if (submission?.calling) return;
  store.submission = undefined;
  submission?.controller.abort();
}

/** Calls `onSubmit` at once, and resolves to the `errors` that it returns. */
async function callOnSubmit(
  { schema, options }: Store,
  values: unknown,
  signal: AbortSignal,
): Promise<unknown> {
  const output = schema.cast(values, { mode: 'form', assert: false, context: options.context });
  return readKey(await options.onSubmit?.(output, { signal }), 'errors');
}

export function submit(store: Store): Promise<boolean> {
  if (store.submission) return store.submission.result;
  const { root, host } = store;
  let resolve!: (ok: boolean) => void;
  const submission: Submission = {
    result: new Promise((settle) => (resolve = settle)),
    controller: new AbortController(),
  };

  /** Only a submit that has run its course has an outcome to `record`. */
  const finish = (ok: boolean, record?: () => void): void => {
    let failed = false;
    store.update(() => {
      resolve(ok);
      if (store.submission !== submission) return;
      store.submission = undefined;
      if (!record) return;
      record();
      failed = !ok && store.errorCount > 0;
      store.failedSubmit = failed ? store.submitCount : undefined;
    });
    if (failed) host?.focusInvalid();
  };

  const refuse = (): void => {
    walk(root, (node) => {
      const own = node.issues.get(node)?.[0];
      if (own?.type === CRASH) store.submitError ??= own.params.cause;
    });
    reveal(store, [root]);
  };

  const send = (): void => {
    const { draft, edits } = store;
    const sent = release(draft, draft.value);
    const isUnchanged = (node: Node): boolean =>
      store.edits === edits || isSameContent(readAt(sent, node), valueAt(store, node));
    submission.calling = true;
    callOnSubmit(store, sent, submission.controller.signal).then(
      (errors) =>
        finish(!readServerErrors(errors).some(([, message]) => message), () =>
          addServerErrors(store, errors, isUnchanged),
        ),
      (error) => finish(false, () => (store.submitError = error)),
    );
    submission.calling = false;
  };

  host?.adopt();
  store.update(() => {
    store.submission = submission;
    store.submitCount++;
    store.submitError = undefined;
    walk(root, (node) => setServerError(store, node));
    awaitChecks(store, [root], (ended) => {
      if (ended) finish(false);
      else if (store.errorCount) finish(false, refuse);
      else send();
    });
  });
  return submission.result;
}

import { isSameContent, readKey } from '@fieldwise/core';
import { release } from './draft';
import { compose } from './edits';
import { addServerErrors, hasError, readServerErrors, reveal } from './errors';
import { type Node, segmentsOf, walk } from './node';
import { CRASH } from './run-rules';
import { setServerError, type Store, type Submission, valueAt, type Wait } from './store';

/**
 * Starts every check that lacks an answer at and under `tops`, and calls `done` when all have one.
 * The sync rules run again too, as one may read the clock or have thrown last time.
 */
function awaitChecks(store: Store, tops: readonly Node[], done: (ended: boolean) => void): void {
  const wait: Wait = { tops, done: () => done(!!wait.ended) };
  compose(store, false);
  store.waits.add(wait);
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

/** Calls `onSubmit`, and resolves to the change that records its outcome and says if all went well. */
async function send(store: Store, submission: Submission): Promise<() => boolean> {
  const { draft, edits, options } = store;
  const sent = release(draft, draft.value);
  try {
    let result: unknown;
    try {
      submission.calling = true;
      const output = store.schema.cast(sent, {
        mode: 'form',
        assert: false,
        context: options.context,
      });
      result = options.onSubmit?.(output, { signal: submission.controller.signal });
    } finally {
      submission.calling = false;
    }
    const errors = readKey(await result, 'errors');
    const isUnchanged = (node: Node): boolean =>
      store.edits === edits ||
      isSameContent(segmentsOf(node).reduce(readKey, sent), valueAt(store, node));
    return () => {
      if (store.submission === submission) addServerErrors(store, errors, isUnchanged);
      return !readServerErrors(errors).some(([, message]) => message);
    };
  } catch (error) {
    return () => {
      if (store.submission === submission) store.submitError = error;
      return false;
    };
  }
}

export function submit(store: Store): Promise<boolean> {
  if (store.submission) return store.submission.result;
  const { root, host } = store;
  let resolve!: (ok: boolean) => void;
  const submission: Submission = {
    result: new Promise((settle) => (resolve = settle)),
    controller: new AbortController(),
  };

  const finish = (conclude: () => boolean, ended?: boolean): void => {
    let failed = false;
    store.update(() => {
      const ok = conclude();
      resolve(ok);
      if (store.submission !== submission) return;
      store.submission = undefined;
      if (ended) return;
      failed = !ok && store.errorCount > 0;
      store.failedSubmit = failed ? store.submitCount : undefined;
    });
    if (failed) host?.focusInvalid();
  };

  const refuse = (): boolean => {
    walk(root, (node) => {
      const own = hasError(node) ? node.issues?.get(node)?.[0] : undefined;
      if (own?.type === CRASH) store.submitError ??= own.params.cause;
    });
    return reveal(store, [root]);
  };

  host?.adopt();
  store.update(() => {
    store.submission = submission;
    store.submitCount++;
    store.submitError = undefined;
    walk(root, (node) => setServerError(store, node));
    awaitChecks(store, [root], (ended) => {
      if (ended) finish(() => false, true);
      else if (store.errorCount) finish(refuse);
      else void send(store, submission).then(finish);
    });
  });
  return submission.result;
}

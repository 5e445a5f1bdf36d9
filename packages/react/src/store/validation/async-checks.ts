import type { Answer, AsyncTest, Check, CheckInputs } from '@fieldwise/core/binding';
import type { Cause, Store } from '../store';
import type { Node } from '../tree/node';
import { markErrorsChanged } from '../tree/subscriptions';
import { isAwaited } from './waits';

const DEFAULT_DEBOUNCE = 300;

export type CheckState = 'waiting' | 'running' | 'aborted' | 'answered' | 'reused';

/** One async test of one field, for one set of inputs. */
export interface AsyncCheck {
  inputs: CheckInputs;
  /** It has a reason to run and no answer yet. */
  pending: boolean;
  /** It belongs to a `warn`, so nothing waits for it. */
  readonly isWarning: boolean;
  /** Its debounce is over. */
  due: boolean;
  timer?: ReturnType<typeof setTimeout> | undefined;
  /** The call of the test that is under way. */
  request?: Check | undefined;
  answer?: Answer;
  /** Tells the store's observer. */
  report(state: CheckState): void;
}

/** Clears a check's timer and aborts its request. A pending one starts over at its field's next run. */
function stop(check: AsyncCheck): void {
  const { timer, request } = check;
  clearTimeout(timer);
  check.timer = undefined;
  check.request = undefined;
  request?.abort();
  if (timer || request) check.report('aborted');
}

export function stopChecks(node: Node): void {
  node.validation.checks?.forEach(stop);
}

/** Stops the checks that have not sent their request yet. */
export function stopDebounces(node: Node): void {
  node.validation.checks?.forEach((check) => {
    if (!check.request) stop(check);
  });
}

/** Ends a check's debounce. Its field runs again first, so that the test sees the newest values. */
function flushDebounce(store: Store, node: Node, check: AsyncCheck): void {
  if (!check.pending || check.request) return;
  check.due = true;
  store.stale.add(node);
}

export function flushDebounces(store: Store, node: Node): void {
  node.validation.checks?.forEach((check) => flushDebounce(store, node, check));
}

/** Drops the answers of tests that threw, so that they are asked again. */
export function forgetUnavailable(node: Node): void {
  node.validation.checks?.forEach((check, id, checks) => {
    if (check.answer?.unavailable) checks.delete(id);
  });
}

function awaitAnswer(store: Store, node: Node, check: AsyncCheck, request: Check): void {
  clearTimeout(check.timer);
  check.timer = undefined;
  check.request = request;
  check.inputs = request.inputs;
  check.report('running');
  void request.answer.then((answer) => {
    // A test may ignore its signal, and answer after it was aborted.
    if (check.request !== request) return;
    const accept = (): void => {
      check.request = undefined;
      check.answer = answer;
      store.stale.add(node);
      check.report('answered');
    };
    store.update(accept, check.pending ? 'answer' : 'quiet');
  });
}

/** The check for a test's present inputs: the last one if they are the same, or else a new one. */
function currentCheck(store: Store, node: Node, test: AsyncTest, cause: Cause): AsyncCheck {
  const { id, started } = test;
  const { validation } = node;
  validation.checks ??= new Map();
  const previous = validation.checks.get(id);
  let inputs: CheckInputs;
  if (previous) {
    const changedInputs = test.changedSince(previous.inputs);
    if (!changedInputs && !started) return previous;
    stop(previous);
    inputs = changedInputs ?? previous.inputs;
  } else {
    inputs = test.inputs();
  }
  const check: AsyncCheck = {
    inputs,
    pending: cause !== 'quiet' || !!previous?.pending,
    isWarning: test.isWarning,
    due: cause === 'answer',
    report: (state) => store.observer?.check(node, id, state),
  };
  validation.checks.set(id, check);
  if (started) {
    validation.asyncTestIds ??= new Set();
    validation.asyncTestIds.add(id);
    awaitAnswer(store, node, check, started);
  }
  return check;
}

function startDebounce(store: Store, node: Node, check: AsyncCheck, test: AsyncTest): void {
  const delay = test.debounce ?? store.options.debounce ?? DEFAULT_DEBOUNCE;
  check.timer = setTimeout(() => store.update(() => flushDebounce(store, node, check)), delay);
  check.report('waiting');
}

/** Sends the request of a check that has a reason to run: now, or after its debounce. */
function schedule(store: Store, node: Node, check: AsyncCheck, test: AsyncTest): void {
  const awaited = isAwaited(store, node);
  if (awaited) check.pending = true;
  if (!check.pending || check.request) return;
  if (!awaited && (store.unmounted || store.composing)) return;
  if (awaited || check.due) awaitAnswer(store, node, check, test.start());
  else if (!check.timer) startDebounce(store, node, check, test);
}

/** Takes an async test whose turn has come. Returns its answer if there is a current one. */
export function answerOrSchedule(
  store: Store,
  node: Node,
  test: AsyncTest,
  cause: Cause,
): Answer | undefined {
  const check = currentCheck(store, node, test, cause);
  if (!check.answer) {
    schedule(store, node, check, test);
    return undefined;
  }
  if (!check.pending) check.report('reused');
  check.pending = false;
  return check.answer;
}

/** After a run: stops the checks whose turn did not come. Their verdicts stay, to be reused. */
export function settleChecks(store: Store, node: Node, offeredIds: readonly string[]): void {
  let isPending = false;
  node.validation.checks?.forEach((check, id, checks) => {
    if (!offeredIds.includes(id)) {
      stop(check);
      check.pending = false;
      if (!check.answer || check.answer.unavailable) checks.delete(id);
    }
    if (check.pending) isPending = true;
  });
  if (isPending === store.pending.has(node)) return;
  if (isPending) store.pending.add(node);
  else store.pending.delete(node);
  markErrorsChanged(store, node);
}

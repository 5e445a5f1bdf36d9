import type { Answer, AsyncTest, Check } from '@fieldwise/core';
import { isWithin, type Node, type Slot } from './node';
import { type Cause, markVerdict, type Store } from './store';

const DEFAULT_DEBOUNCE = 300;

/** Clears a slot's timer and aborts its check. A pending one starts over at its field's next run. */
export function stopSlot(slot: Slot): void {
  const { timer, check } = slot;
  clearTimeout(timer);
  slot.timer = slot.check = undefined;
  check?.abort();
  if (timer || check) slot.report('aborted');
}

function awaitAnswer(store: Store, node: Node, slot: Slot, check: Check): void {
  clearTimeout(slot.timer);
  slot.timer = undefined;
  slot.check = check;
  slot.inputs = check.inputs;
  slot.report('running');
  void check.answer.then((answer) => {
    if (slot.check !== check) return;
    store.update(
      () => {
        slot.check = undefined;
        slot.answer = answer;
        store.stale.add(node);
        slot.report('answered');
      },
      slot.pending ? 'answer' : 'quiet',
    );
  });
}

/** Ends a slot's pause. Its field runs again first, so that the check sees the newest values. */
export function hurry(store: Store, node: Node, slot: Slot): void {
  if (!slot.pending || slot.check) return;
  slot.ready = true;
  store.stale.add(node);
}

/** Takes an async test whose turn has come. Returns its answer if there is a current one. */
export function takeTest(
  store: Store,
  node: Node,
  test: AsyncTest,
  cause: Cause,
): Answer | undefined {
  const { id, started } = test;
  const slots = (node.slots ??= new Map<string, Slot>());
  let slot = slots.get(id);
  const inputs = slot ? test.changedSince(slot.inputs) : test.inputs();
  if (!slot || inputs || started) {
    if (slot) stopSlot(slot);
    const pending = cause !== 'quiet' || !!slot?.pending;
    slot = {
      inputs: inputs ?? slot!.inputs,
      pending,
      ready: cause === 'answer',
      report: (state) => store.observer?.check(node, id, state),
    };
    slots.set(id, slot);
    if (started) {
      (node.slowTests ??= new Set()).add(id);
      awaitAnswer(store, node, slot, started);
    }
  }
  if (slot.answer) {
    if (!slot.pending) slot.report('reused');
    slot.pending = false;
    return slot.answer;
  }
  const awaited = [...store.waits].some(({ tops, ended }) => !ended && isWithin(node, tops));
  slot.pending ||= awaited;
  if (!slot.pending || slot.check) return;
  if (!awaited && (store.unmounted || store.composing)) return;
  if (awaited || slot.ready) awaitAnswer(store, node, slot, test.start());
  else if (!slot.timer) {
    slot.timer = setTimeout(
      () => store.update(() => hurry(store, node, slot)),
      test.debounce ?? store.options.debounce ?? DEFAULT_DEBOUNCE,
    );
    slot.report('waiting');
  }
  return undefined;
}

/** After a run: drops the checks whose turn did not come. Their verdicts stay, to be reused. */
export function settleSlots(store: Store, node: Node, taken: readonly string[]): void {
  let pending = false;
  node.slots?.forEach((slot, id, slots) => {
    if (!taken.includes(id)) {
      stopSlot(slot);
      slot.pending = false;
      if (!slot.answer || slot.answer.unavailable) slots.delete(id);
    }
    pending ||= slot.pending;
  });
  if (pending === store.pending.has(node)) return;
  if (pending) store.pending.add(node);
  else store.pending.delete(node);
  markVerdict(store, node);
}

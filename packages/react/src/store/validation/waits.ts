import type { Store } from '../store';
import { isWithin, type Node } from '../tree/node';
import { delegatingAncestor } from './delegates';

/** A submit or a `validate` that is waiting for the checks at and under some nodes. */
export interface Wait {
  readonly targets: readonly Node[];
  /** An edit, a reset or an unmount has made its verdict moot. */
  cancelled: boolean;
  done(cancelled: boolean): void;
}

function covers({ targets }: Wait, node: Node): boolean {
  return targets.some((target) => isWithin(node, target) || node === delegatingAncestor(target));
}

/** Whether something is waiting for a node's checks. */
export function isAwaited(store: Store, node: Node): boolean {
  return [...store.waits].some((wait) => !wait.cancelled && covers(wait, node));
}

/** Cancels the waits whose verdict a change at a node could alter. */
export function cancelWaitsAt(store: Store, node: Node): void {
  for (const wait of store.waits) {
    const holdsTarget = wait.targets.some((target) => isWithin(target, node));
    if (holdsTarget || covers(wait, node)) wait.cancelled = true;
  }
}

/** The nodes with a pending check that may yet give an error. */
export function undecidedNodes(store: Store): Node[] {
  return [...store.pending].filter(({ validation }) =>
    [...(validation.checks?.values() ?? [])].some((check) => check.pending && !check.isWarning),
  );
}

/** Concludes each wait that has nothing left to wait for. */
export function settleWaits(store: Store): void {
  for (const wait of store.waits) {
    const isBusy = !wait.cancelled && undecidedNodes(store).some((node) => covers(wait, node));
    if (isBusy) continue;
    store.waits.delete(wait);
    wait.done(wait.cancelled);
  }
}

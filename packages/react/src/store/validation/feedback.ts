// When an error is shown: after an edit, a blur, a submit, or the end of IME composition.
import type { Store } from '../store';
import { isWithin, type Node, walk } from '../tree/node';
import { markChanged, markErrorsChanged } from '../tree/subscriptions';
import { flushDebounces, stopDebounces } from './async-checks';
import { delegatingAncestor } from './delegates';
import { errorsAt, hasError } from './errors';
import { warningAt } from './warnings';

/** A server's error is shown at once. */
export function showsErrors({ feedback }: Node): boolean {
  return feedback.showsErrors || !!feedback.serverError;
}

/** The message that a node shows now. */
export function shownError(node: Node): string | undefined {
  return showsErrors(node) ? errorsAt(node)[0]?.message : undefined;
}

/** The warning that a node shows now. */
export function shownWarning(node: Node): string | undefined {
  return showsErrors(node) ? warningAt(node)?.message : undefined;
}

export function showErrorsAfterEdit(store: Store, { feedback }: Node): void {
  feedback.muted = false;
  if (feedback.validated || store.options.showErrors === 'change') feedback.showsErrors = true;
}

/** Shows the warnings at and under some nodes, and those that a pending check may yet give. */
export function revealWarnings(store: Store, targets: readonly Node[]): void {
  const warned = [...store.warningSources].flatMap(({ validation }) => [
    ...validation.warnings.keys(),
  ]);
  for (const node of [...warned, ...store.pending]) {
    if (!targets.some((target) => isWithin(node, target))) continue;
    node.feedback.showsErrors = true;
    markErrorsChanged(store, node);
  }
}

/** Shows the errors at and under some nodes, and says whether there were none. */
export function revealErrors(store: Store, targets: readonly Node[]): boolean {
  revealWarnings(store, targets);
  let isValid = true;
  for (const target of targets) {
    walk(target, (node) => {
      const { feedback } = node;
      if (node.validation.reached) feedback.validated = true;
      if (feedback.touched) feedback.showsErrors = true;
      if (!hasError(node)) return;
      isValid = false;
      feedback.showsErrors = true;
      feedback.muted = true;
      markErrorsChanged(store, node);
    });
  }
  return isValid;
}

/** Starts or ends IME composition, during which new errors and requests are held back. */
export function setComposing(store: Store, composing: boolean): void {
  if (composing === !!store.composing) return;
  store.composing?.forEach((node) => markChanged(store, node));
  store.composing = composing ? new Set() : undefined;
  for (const node of store.pending) {
    stopDebounces(node);
    if (!composing) store.stale.add(node);
  }
}

/** The user has left a field. */
export function blur(store: Store, node: Node): void {
  const { feedback } = node;
  setComposing(store, false);
  if (!feedback.touched) store.cache.touched = undefined;
  feedback.touched = true;
  if (!feedback.showsErrors) feedback.muted = false;
  if (feedback.validated || store.options.showErrors !== 'submit') feedback.showsErrors = true;
  markErrorsChanged(store, node);
  walk(node, (inner) => flushDebounces(store, inner));
  const owner = delegatingAncestor(node);
  if (owner) flushDebounces(store, owner);
}

import type { Issue } from '@fieldwise/core';
import { writeKey } from '@fieldwise/core/binding';
import type { Store } from '../store';
import type { Node } from '../tree/node';
import { markErrorsChanged } from '../tree/subscriptions';
import type { FormErrors } from '../types';
import { byNamedNode, byRunOrder, hasError } from './errors';

/** Replaces what a node's `warn` steps found. */
export function setWarnings(store: Store, source: Node, warnings: readonly Issue[]): void {
  const before = source.validation.warnings;
  if (!before.size && !warnings.length) return;
  const after = byNamedNode(store, source, warnings, 'warning');
  source.validation.warnings = after;
  if (after.size) store.warningSources.add(source);
  else store.warningSources.delete(source);
  for (const named of [...before.keys(), ...after.keys()]) markErrorsChanged(store, named);
}

/** A node's first warning. An error silences the warnings at its path, and those found from there. */
export function warningAt(node: Node): Issue | undefined {
  const sources = node.readers.warning;
  if (!sources?.size || hasError(node)) return undefined;
  const [first] = [...sources].filter((source) => !hasError(source)).sort(byRunOrder);
  return first?.validation.warnings.get(node)?.[0];
}

/** The first warning at each path. */
export function collectWarnings(store: Store): FormErrors {
  const warnings = {};
  for (const source of store.warningSources) {
    for (const named of source.validation.warnings.keys()) {
      const warning = warningAt(named);
      if (warning) writeKey(warnings, warning.path, warning.message);
    }
  }
  return warnings;
}

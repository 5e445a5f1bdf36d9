// A schema from another library is one test, of the container that it stands for, on all that is in it.
import type { Store } from '../store';
import { lineage, type Node } from '../tree/node';
import { addReader } from '../tree/readers';
import { markChanged } from '../tree/subscriptions';

/** The container above a node whose test speaks for it, if there is one. */
export function delegatingAncestor({ parent }: Node): Node | undefined {
  return parent && lineage(parent).find(({ validation }) => validation.delegated);
}

/** Whether a node's async tests have to wait: the other library has an error there, or no answer yet. */
export function waitsForDelegate(node: Node): boolean {
  const owner = delegatingAncestor(node);
  if (!owner) return false;
  addReader(owner, 'verdict', node);
  if (!owner.validation.delegated?.result) return true;
  return [...owner.validation.issues.keys()].some((named) => lineage(named).includes(node));
}

/** Lets a field keep its error on the page, if the other library's next answer is still pending. */
export function keepErrorIfPending(store: Store, node: Node): boolean {
  const owner = delegatingAncestor(node);
  if (!owner || owner.validation.delegated?.result || !store.pending.has(owner)) return false;
  owner.validation.keptErrors ??= new Set();
  owner.validation.keptErrors.add(node);
  return true;
}

/** After a container's run, the fields that kept an error look again. */
export function releaseKeptErrors(store: Store, { validation: { keptErrors } }: Node): void {
  keptErrors?.forEach((node) => markChanged(store, node));
  keptErrors?.clear();
}

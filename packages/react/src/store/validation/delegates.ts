// A schema from another library is one test, of the container that it stands for, on all that is in it.
import { lineage, type Node } from '../tree/node';
import { addReader } from '../tree/readers';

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

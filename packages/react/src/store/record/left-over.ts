import { describeField, isSameContent, type Segment } from '@fieldwise/core/binding';
import { type Store, valueAt } from '../store';
import { childOf } from '../tree/node';
import { locateInitial } from './initial-values';

/**
 * Whether a value that no branch of a document now asks for is left over from a branch that did.
 * One that was loaded with no branch to show it is part of the record, like an unknown key.
 */
export function isLeftOver(store: Store, path: readonly Segment[]): boolean {
  const node = path.reduce(childOf, store.root);
  if (!isSameContent(valueAt(store, node), node.record.initialValue)) return true;
  const { values, segments } = locateInitial(store, node);
  const loaded = describeField(store.schema, segments, values, { context: store.options.context });
  return !loaded.skipped && !loaded.isMisfit;
}

import { optionFinder, valueKey } from '@fieldwise/core/binding';
import type { Store } from '../store';
import type { Node } from '../tree/node';
import { outputAt } from './dirty';
import { locateInitial } from './initial-values';

/** A choice whatever its type: the `options` prop may have `1` for a field that sends `'1'`. */
function comparable(item: unknown): unknown {
  return typeof item === 'object' && !(item instanceof Date) ? item : valueKey(item);
}

function hasSameItems(some: unknown[], others: unknown[]): boolean {
  const positionOf = optionFinder(some.map(comparable));
  const positions = new Set(others.map((item) => positionOf(comparable(item))));
  return !positions.has(-1) && positions.size === some.length;
}

/** The initial list, if `chosen` has just its items. Ticking a choice again must not reorder them. */
export function inInitialOrder(store: Store, node: Node, chosen: unknown): unknown {
  const initial = node.record.initialValue;
  if (!Array.isArray(initial) || !Array.isArray(chosen)) return chosen;
  if (chosen.length > initial.length) return chosen;
  if (hasSameItems(chosen, initial)) return initial;
  if (chosen.length < initial.length) return chosen;
  // A record may spell the choice 3 as '3.0'.
  const { values, segments } = locateInitial(store, node);
  const cast = initial.map(
    (item, index) => outputAt(store, values, [...segments, index]).value ?? item,
  );
  return hasSameItems(chosen, cast) ? initial : chosen;
}

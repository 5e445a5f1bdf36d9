// Computed fields run before their readers, which then take their results and do not compute them.
import type { ComputedValues } from '@fieldwise/core/binding';
import type { Store } from '../store';
import { type Node, nodeAt } from '../tree/node';
import { columnOf } from '../tree/readers';

/** Where one sweep over the stale nodes stands with the computed fields. */
export interface ComputedOrder {
  /** Those whose last result may be out of date, in the order in which they will run. */
  unsettled?: Set<Node>;
  /** What those gave that were read before their own turn. */
  early?: Map<Node, { value: unknown }> | undefined;
}

/** The stale computed fields and those that read them, each before its readers. */
export function computedInOrder(store: Store): Set<Node> {
  const seen = new Set<Node>();
  const readersFirst: Node[] = [];
  const visit = (node: Node): void => {
    if (!node.computed || seen.has(node)) return;
    seen.add(node);
    node.readers.value?.forEach(visit);
    columnOf(node)?.readers.value?.forEach(visit);
    readersFirst.push(node);
  };
  store.stale.forEach(visit);
  return new Set(readersFirst.reverse());
}

/** What a node's run may take for granted of the computed fields that it reads. */
export function knownResults(store: Store, reader: Node, order: ComputedOrder): ComputedValues {
  return {
    get(segments) {
      const node = nodeAt(store.root, segments);
      if (node === reader) return undefined;
      const isCurrent = !store.stale.has(node) && !order.unsettled?.has(node);
      const result = node.computed?.result;
      return isCurrent && result?.isReusable ? result : order.early?.get(node);
    },
    set(segments, value) {
      order.early ??= new Map();
      order.early.set(nodeAt(store.root, segments), { value });
    },
  };
}

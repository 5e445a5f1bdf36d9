import { type FieldDescription, isSameContent } from '@fieldwise/core/binding';
import { itemsOf } from '../record/rows';
import { type Store, valueAt } from '../store';
import { childOf, type FieldNode, type Node } from '../tree/node';
import { shownError } from '../validation/feedback';

/** What `useFieldArray` shows of a list. */
export interface ListState {
  path: string;
  keys: string[];
  error: string | undefined;
}

/** A list's last snapshot, with what its keys were worked out from. */
interface CachedList {
  description: FieldDescription;
  length: number | undefined;
  state: ListState;
}

const cachedLists = /* @__PURE__ */ new WeakMap<Node, CachedList>();

let rowKeyCount = 0;

function rowKeyOf({ record }: Node): string {
  if (record.rowKey === undefined) {
    rowKeyCount++;
    record.rowKey = `row-${rowKeyCount}`;
  }
  return record.rowKey;
}

function rowKeysOf(store: Store, list: FieldNode, lastKeys: string[] | undefined): string[] {
  const keys = Array.from(itemsOf(store, list), (_, index) => rowKeyOf(childOf(list, index)));
  return lastKeys && isSameContent(lastKeys, keys) ? lastKeys : keys;
}

/** A list's snapshot. An edit inside a row leaves it as it is, at no cost for the other rows. */
export function listState(store: Store, list: FieldNode): ListState {
  const { description } = list;
  const value = valueAt(store, list);
  const length = Array.isArray(value) ? value.length : undefined;
  const last = cachedLists.get(list);
  const hasSameRows = last?.description === description && last.length === length;
  const keys = hasSameRows ? last.state.keys : rowKeysOf(store, list, last?.state.keys);
  const next = { path: description.path, keys, error: shownError(list) };
  const state = last && isSameContent(last.state, next) ? last.state : next;
  cachedLists.set(list, { description, length, state });
  return state;
}

import { isSameContent } from '@fieldwise/core/binding';
import { itemsOf } from '../record/rows';
import { type Store, valueAt } from '../store';
import { childOf, type FieldNode, type Node, pathOf } from '../tree/node';
import { shownError, shownWarning } from '../validation/feedback';

/** What `useFieldArray` shows of a list. */
export interface ListState {
  path: string;
  keys: string[];
  error: string | undefined;
  warning: string | undefined;
}

/** A list's last snapshot, with what its keys were worked out from. */
interface CachedList {
  /** The keys that the list's last run gave, which stay the same array until its rows change. */
  source: object;
  length: number | undefined;
  state: ListState;
}

const cachedLists = /* @__PURE__ */ new WeakMap<Node, CachedList>();

/** For each form: how many rows have got their key at each path. */
const rowCounts = /* @__PURE__ */ new WeakMap<Store, Map<string, number>>();

/** Made from where a row first stood, so that the copy of a form that hydrates gives the same keys. */
function reactKeyOf(store: Store, row: Node): string {
  if (row.record.reactKey === undefined) {
    const path = pathOf(row);
    const counts = rowCounts.get(store) ?? new Map<string, number>();
    const count = (counts.get(path) ?? 0) + 1;
    rowCounts.set(store, counts.set(path, count));
    row.record.reactKey = `row-${count}-${path}`;
  }
  return row.record.reactKey;
}

function reactKeysOf(store: Store, list: FieldNode, lastKeys: string[] | undefined): string[] {
  const keys = Array.from(itemsOf(store, list), (_, index) =>
    reactKeyOf(store, childOf(list, index)),
  );
  return lastKeys && isSameContent(lastKeys, keys) ? lastKeys : keys;
}

/** A list's snapshot. An edit inside a row leaves it as it is, at no cost for the other rows. */
export function listState(store: Store, list: FieldNode): ListState {
  const { description } = list;
  const value = valueAt(store, list);
  const length = Array.isArray(value) ? value.length : undefined;
  const last = cachedLists.get(list);
  const { childKeys } = list.validation;
  const source = childKeys?.length ? childKeys : description;
  const hasSameRows = last?.source === source && last.length === length;
  const keys = hasSameRows ? last.state.keys : reactKeysOf(store, list, last?.state.keys);
  const next = {
    path: description.path,
    keys,
    error: shownError(list),
    warning: shownWarning(list),
  };
  const state = last && isSameContent(last.state, next) ? last.state : next;
  cachedLists.set(list, { source, length, state });
  return state;
}

import type { Store } from '../store';
import type { FieldNode } from '../tree/node';
import { rearrange, type Row } from './rows';
import { forgetUndoneEdit } from './undone-edits';
import { unlessEvent } from './unless-event';

/** The ways to change one list. An index with no row changes nothing. */
export interface RowActions {
  append(value?: unknown): void;
  insert(index: number, value?: unknown): void;
  remove(index: number | readonly number[]): void;
  move(from: number, to: number): void;
  swap(a: number, b: number): void;
  replace(values: readonly unknown[]): void;
}

export function rowActions(store: Store, list: FieldNode): RowActions {
  const changeRows = (change: (rows: Row[]) => void): void => {
    store.update(() => {
      rearrange(store, list, change);
      forgetUndoneEdit(store, list);
    }, 'edit');
  };
  return {
    append(value) {
      changeRows((rows) => rows.push({ value: unlessEvent(value) }));
    },
    insert(index, value) {
      changeRows((rows) => rows.splice(Math.max(index, 0), 0, { value: unlessEvent(value) }));
    },
    remove(index) {
      changeRows((rows) => {
        const lastFirst = [...new Set([index].flat())].sort((a, b) => b - a);
        for (const at of lastFirst) {
          if (rows[at]) rows.splice(at, 1);
        }
      });
    },
    move(from, to) {
      changeRows((rows) => {
        const moved = rows[from];
        if (!moved || !rows[to]) return;
        rows.splice(from, 1);
        rows.splice(to, 0, moved);
      });
    },
    swap(a, b) {
      changeRows((rows) => {
        const first = rows[a];
        const second = rows[b];
        if (!first || !second) return;
        rows[a] = second;
        rows[b] = first;
      });
    },
    replace(values) {
      changeRows((rows) => {
        rows.length = 0;
        for (const value of values) rows.push({ value });
      });
    },
  };
}

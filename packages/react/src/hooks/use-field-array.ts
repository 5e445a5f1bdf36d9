import type { ListPath, PathTo, PathValue } from '@fieldwise/core';
import { useMemo } from 'react';
import { rowActions } from '../store/record/row-actions';
import { listState } from '../store/state/list-state';
import { viewOf } from '../store/tree/subscriptions';
import type { Entered } from '../store/types';
import { fieldAt } from '../store/validation/field-at';
import { findScope, type FormOrGroup, pathIn, storeOf } from './form-handle';
import { useSnapshot } from './use-snapshot';

/** One row of a list. */
export interface FieldRow<Name extends string = string> {
  /** For React's `key`. It stays with the row, and is no part of the values. */
  key: string;
  /** The row's path, such as `items[0]`. In a group it is relative to the group. */
  name: `${Name}[${number}]`;
  /** Its position, from 0. */
  index: number;
}

/** A list's rows, and the ways to change them. A row's state moves with it. */
export interface FieldArrayApi<Item, Name extends string = string> {
  /** The rows, in order. */
  rows: readonly FieldRow<Name>[];
  /** The list's own message to show now, such as that of `min(1)`. */
  error: string | undefined;
  /** The message of the list's own `warn` to show now. */
  warning: string | undefined;
  /** Adds a row at the end: `value` merged over the schema's defaults. */
  append(value?: Entered<Item>): void;
  /** Adds a row before `index`. */
  insert(index: number, value?: Entered<Item>): void;
  /** Removes the row at `index`, or the rows at several, with their state. */
  remove(index: number | readonly number[]): void;
  /** Takes out the row at `from` and puts it back at `to`. Past either end, nothing happens. */
  move(from: number, to: number): void;
  /** Exchanges two rows. */
  swap(a: number, b: number): void;
  /** Replaces all rows with new ones. */
  replace(values: readonly Entered<Item>[]): void;
}

/** A list in a component that is generic in its form, where a row's path is known by what it holds. */
interface ListInAnyForm<T, Item> extends Omit<FieldArrayApi<Item>, 'rows'> {
  /** The rows, in order. */
  rows: readonly (Omit<FieldRow, 'name'> & { name: PathTo<T, Item> })[];
}

type ItemOf<List> = unknown extends List
  ? List
  : List extends readonly (infer Item)[]
    ? Item
    : never;

type NamedList<T, P extends string, List> = [List] extends [never]
  ? FieldArrayApi<ItemOf<PathValue<T, P>>, P>
  : ListInAnyForm<T, ItemOf<List>>;

/**
 * The rows of a list. The component re-renders when rows come, go or move, not when one is edited.
 *
 * @example
 * const { rows, append } = useFieldArray(form, 'items');
 * rows.map((row) => <Field key={row.key} name={`${row.name}.title`} />);
 */
export function useFieldArray<
  T,
  P extends ListPath<T> = never,
  List extends readonly unknown[] = never,
>(form: FormOrGroup<T>, name: P | PathTo<T, List>): NamedList<T, P, NoInfer<List>> {
  'use no memo';
  const store = storeOf(form, 'useFieldArray()');
  const fullName = pathIn(form, name);
  const list = fieldAt(store, fullName);
  const { path, keys, error, warning } = useSnapshot(store, viewOf(list), (from) =>
    listState(from, fieldAt(from, fullName)),
  );
  const listName = findScope(form)?.base ? name : path;
  const rows = useMemo(
    () => keys.map((key, index) => ({ key, name: `${listName}[${index}]`, index }) as FieldRow),
    [listName, keys],
  );
  const actions = useMemo(() => rowActions(store, list), [store, list]);
  return useMemo(
    () => ({ rows, error, warning, ...actions }),
    [rows, error, warning, actions],
  ) as never;
}

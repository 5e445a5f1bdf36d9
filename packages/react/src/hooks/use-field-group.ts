import type { Path, PathTo } from '@fieldwise/core';
import { useMemo } from 'react';
import { viewOf } from '../store/tree/subscriptions';
import type { FormStore } from '../store/create-store';
import { type FieldNode, type Node, pathOf } from '../store/tree/node';
import { fieldAt } from '../store/validation/field-at';
import { type FieldGroup, type FormOrGroup, pathIn, type Scope, storeOf } from './form-handle';
import { groupActions } from './group-actions';
import { groupState } from './group-state';
import { useSnapshot } from './use-snapshot';
import { useTrackedForm } from './use-tracked-form';
import type { NamedValue } from '../store/types';

type GroupOf<Value> = FieldGroup<unknown extends Value ? Value : NonNullable<Value>>;

function checkIsGroup({ description: { path, type, skipped } }: FieldNode): void {
  if (skipped || !/^(string|number|boolean|date)$/.test(type ?? '')) return;
  throw new TypeError(
    `useFieldGroup(): "${path}" is a ${type}, and has no fields. Name an object, or use useField().`,
  );
}

function groupScope(store: FormStore, base: Node): Scope {
  const state = groupState(store, base);
  const scope: Scope = {
    base,
    state,
    actions: groupActions(store, base, state),
    within: (from) => (from === store ? scope : groupScope(from, fieldAt(from, pathOf(base)))),
  };
  return scope;
}

/**
 * The object at a path, to be given wherever a `form` is, with paths relative to it. Groups nest,
 * and a row can be one. The component re-renders only for the group's state that it reads.
 *
 * @example
 * const billing = useFieldGroup(form, 'billing');
 * return <Field form={billing} name="city" />;
 */
export function useFieldGroup<T, P extends Path<T> & string = never, V = never>(
  form: FormOrGroup<T>,
  name: P | PathTo<T, V>,
): GroupOf<NamedValue<T, P, NoInfer<V>>> {
  'use no memo';
  const store = storeOf(form, 'useFieldGroup()');
  const fullName = pathIn(form, name);
  // Another node comes to this path when rows move or are replaced.
  const base = useSnapshot(store, viewOf(fieldAt(store, fullName)), () => fieldAt(store, fullName));
  checkIsGroup(base);
  const parts = useMemo(() => groupScope(store, base), [store, base]);
  // A row that moves is a new group to React, so that memoized components learn its new path.
  const path = pathOf(base);
  const scope = useMemo(() => ({ ...parts, path }), [parts, path]);
  return useTrackedForm(store, scope) as never;
}

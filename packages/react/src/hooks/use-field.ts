import type { Path, PathTo } from '@fieldwise/core';
import { useCallback } from 'react';
import { drawnChoices, isLocked } from '../controls/control';
import type { MountedField } from '../controls/elements';
import { inputPropsOf } from '../controls/input-props';
import { commitEdit } from '../store/record/edits';
import { viewOf } from '../store/tree/subscriptions';
import type { ControlOptions, FieldApi } from './field-api';
import { type BoundStore, type FormOrGroup, pathIn, storeOf } from './form-handle';
import { useMountedField } from './use-mounted-field';
import type { NamedValue } from '../store/types';

/** What `useField` gives for a mounted field. */
export function useFieldApi(
  store: BoundStore,
  mounted: MountedField,
  hasHint: boolean,
): FieldApi<unknown> {
  'use no memo';
  const { node, id } = mounted;
  const { field } = mounted.control;
  const isEditable = !isLocked(mounted.control);
  const setValue = useCallback(
    (value: unknown) => {
      if (isEditable) commitEdit(store, node, { value });
    },
    [store, node, isEditable],
  );
  return {
    value: field.value,
    error: field.error,
    errors: field.errors,
    warning: field.warning,
    get issues() {
      viewOf(node).isIssuesRead = true;
      return field.issues;
    },
    touched: field.touched,
    dirty: field.dirty,
    validating: field.validating,
    required: field.required,
    skipped: field.skipped,
    readOnly: field.readOnly,
    disabled: field.disabled,
    meta: field.meta,
    limits: field.limits,
    choices: drawnChoices(mounted.control) as FieldApi['choices'],
    label: field.label,
    options: field.options as FieldApi<unknown>['options'],
    setValue,
    inputProps: inputPropsOf(store, store.host, mounted, hasHint),
    labelProps: { id: `${id}-label`, htmlFor: id },
    hintProps: { id: `${id}-hint` },
    errorProps: { id: `${id}-error`, 'aria-live': field.muted ? 'off' : 'polite' },
  };
}

/**
 * One field of a form. The component re-renders only when this field's state changes.
 *
 * @example
 * const { inputProps, labelProps, errorProps, label, error } = useField(form, 'email');
 */
export function useField<T, P extends Path<T> & string = never, V = never>(
  form: FormOrGroup<T>,
  name: P | PathTo<T, V>,
  control?: ControlOptions,
): FieldApi<NamedValue<T, P, NoInfer<V>>> {
  'use no memo';
  const store = storeOf(form, 'useField()');
  const mounted = useMountedField(store, pathIn(form, name), control ?? {}, control?.id);
  return useFieldApi(store, mounted, !!control?.hint) as never;
}

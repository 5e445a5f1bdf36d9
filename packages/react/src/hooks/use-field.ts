import type { Path, PathTo } from '@fieldwise/core';
import { useCallback } from 'react';
import type { MountedField } from '../controls/elements';
import { inputPropsOf } from '../controls/input-props';
import { commitEdit } from '../store/record/edits';
import type { ControlOptions, FieldApi } from './field-api';
import { type BoundStore, type FormOrGroup, pathIn, storeOf } from './form-handle';
import { useMountedField } from './use-mounted-field';
import type { NamedValue } from '../store/types';

/** What `useField` gives for a mounted field. */
export function useFieldApi(store: BoundStore, mounted: MountedField): FieldApi<unknown> {
  'use no memo';
  const { node, id } = mounted;
  const { field } = mounted.control;
  const setValue = useCallback(
    (value: unknown) => commitEdit(store, node, { value }),
    [store, node],
  );
  return {
    value: field.value,
    error: field.error,
    errors: field.errors,
    warning: field.warning,
    touched: field.touched,
    dirty: field.dirty,
    validating: field.validating,
    required: field.required,
    skipped: field.skipped,
    label: field.label,
    options: field.options as FieldApi<unknown>['options'],
    setValue,
    inputProps: inputPropsOf(store, store.host, mounted),
    labelProps: { id: `${id}-label`, htmlFor: id },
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
): FieldApi<NamedValue<T, P, V>> {
  'use no memo';
  const store = storeOf(form, 'useField()');
  const mounted = useMountedField(store, pathIn(form, name), control ?? {});
  return useFieldApi(store, mounted) as never;
}

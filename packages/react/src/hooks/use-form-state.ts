import { useState } from 'react';
import type { FormStore } from '../store/create-store';
import { createStabilizer } from '../store/state/form-state';
import type { FormState } from '../store/types';
import {
  type AnyForm,
  findScope,
  scopeIn,
  type FormApi,
  type FormOrGroup,
  storeOf,
  useStore,
} from './form-handle';
import { useSnapshot } from './use-snapshot';
import { useTrackedForm } from './use-tracked-form';

/**
 * One slice of a form's state. The component re-renders only when the slice's content changes, so
 * the selector may be written inline and may build an object.
 *
 * @example
 * const canSave = useFormState(form, (state) => state.isDirty && state.isValid);
 */
export function useFormState<T, Slice>(
  form: FormOrGroup<T>,
  selector: (state: FormState<T>) => Slice,
): Slice {
  'use no memo';
  const store = storeOf(form, 'useFormState()');
  const scope = findScope(form) ?? store;
  const [stabilize] = useState(createStabilizer<unknown>);
  // A slice may be new each time it is made, so it is made once for each render and each change.
  let source: FormStore | undefined;
  let version: number | undefined;
  let slice: unknown;
  return useSnapshot(store, store, (from) => {
    if (source !== from || version !== from.version) {
      const { state, actions } = scopeIn(from, scope);
      const selected: unknown = selector(state as FormState<T>);
      // The live state never changes identity, so a selector that returns it gets a copy.
      slice = stabilize(selected === state ? actions.getState() : selected);
      source = from;
      version = from.version;
    }
    return slice as Slice;
  });
}

/** The form of the nearest `<Form>`. Name its output type to have paths checked. */
export function useFormContext(): AnyForm;
export function useFormContext<T>(): FormApi<T>;
export function useFormContext(): AnyForm {
  'use no memo';
  return useTrackedForm(useStore(undefined, 'useFormContext'));
}

import type { Path, PathValue } from '@fieldwise/core';
import { type ReactNode, useCallback, useId } from 'react';
import { type Control, controlOf, type Option } from '../controls/control';
import { syncElements, unreportedEntry } from '../controls/native-state';
import { adopt, enter, type Mounted, nativesOf } from '../controls/page';
import { afterClick } from '../controls/pointer';
import { readChange } from '../controls/read-control';
import { compose, leave } from '../store/edits';
import { fieldState, type FieldState } from '../store/field-state';
import { fieldAt } from '../store/run-rules';
import type { Store } from '../store/store';
import type { Entered } from '../store/types';
import { type BoundStore, type FormApi, storeOf } from './form-handle';
import { useCommitEffect, useSlice } from './use-slice';

/** One choice: the value itself, or `{ value, label, disabled }`. */
export type FieldOption = Option<ReactNode>;

/** Says which control a field has, where the schema alone does not. */
export interface ControlOptions {
  /** An input's `type`, such as `password`, `datetime-local` or `file`, or `select`. */
  type?: string | undefined;
  /** The choices, in place of those of `oneOf`. */
  options?: readonly FieldOption[] | undefined;
  /** The control's id. Default: one from `useId`. */
  id?: string | undefined;
}

/** Props for a native control or a library's. */
export interface InputProps {
  /** The control's id, by which a failed submit finds it. */
  id: string;
  /** The printed path. */
  name: string;
  /** Left out for plain text, a select and a group. */
  type?: string;
  /** The text to show, or the chosen option as text; an array of them for a list. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- must fit any control's prop
  value?: any;
  /** For a single checkbox. */
  checked?: boolean;
  /** The field holds a list. */
  multiple?: boolean;
  /** The default that applies while the control is empty. */
  placeholder?: string;
  /** For a number that is typed as text. */
  inputMode?: 'decimal';
  /** There is an error to show. */
  'aria-invalid': boolean;
  /** Leaving it empty is an error. */
  'aria-required'?: boolean;
  /** The id in `errorProps`, while there is an error to show. */
  'aria-describedby'?: string;
  /** Takes an event or a bare value. Text is read as the field's type. */
  onChange(change: unknown, value?: unknown): void;
  /** Marks the field as touched, and starts a check that is waiting. */
  onBlur(event?: unknown): void;
  /** Toggles a checkbox that is a `<button>`. */
  onClick?(event: unknown): void;
  /** Holds back new errors and checks during IME input. */
  onCompositionStart(): void;
  /** Lets them go on. */
  onCompositionEnd(): void;
}

/** One field's state, and the props that wire up its markup. */
export interface FieldApi<Value> {
  /** What was entered: text as typed, a number or a date parsed. */
  value: Entered<Value>;
  /** The message to show now. */
  error: string | undefined;
  /** All its messages, shown or not. */
  errors: readonly string[];
  /** The user has visited and left it. */
  touched: boolean;
  /** It differs from its initial value. */
  dirty: boolean;
  /** An async test is waiting for a pause or for its answer. */
  validating: boolean;
  /** Leaving it empty, or unticked, is an error. */
  required: boolean;
  /** The schema leaves it out for now, so it should not be rendered. */
  skipped: boolean;
  /** The schema's label, else the key made readable. */
  label: string;
  /** The values of `oneOf`; for a list, those of its items. */
  options:
    readonly (Value extends readonly (infer Item)[] ? Item : NonNullable<Value>)[] | undefined;
  /** Sets the value as it is, with no reading of text. */
  setValue(value: Entered<Value>): void;
  /** For the control. */
  inputProps: InputProps;
  /** For its `<label>`. */
  labelProps: { id: string; htmlFor: string };
  /** For an element that is always rendered and holds `error`, so that a new one is announced. */
  errorProps: { id: string; 'aria-live': 'polite' | 'off' };
}

function inputPropsOf(store: BoundStore, mounted: Mounted): InputProps {
  const { node, control, id } = mounted;
  const { type, multiple, shown, placeholder, field } = control;
  const props: InputProps = {
    id,
    name: field.path,
    'aria-invalid': !!field.error,
    onChange: (change, value) => enter(store, node, readChange(control, change, value)),
    onBlur(event) {
      // Going from one box of a group to the next is not leaving the field.
      if ((event as { relatedTarget?: { name?: string } })?.relatedTarget?.name === field.path)
        return;
      afterClick(() => {
        adopt(store, mounted);
        store.update(() => leave(store, node));
      });
    },
    onCompositionStart: () => store.update(() => compose(store, true)),
    onCompositionEnd: () => store.update(() => compose(store, false)),
  };
  if (multiple) props.multiple = true;
  if (typeof shown === 'boolean') {
    props.type = type;
    props.checked = shown;
    props.value = 'true';
    // A library's box may be a <button>, which has no change event and would submit the form.
    props.onClick = (event) => {
      if (((event as Event).currentTarget as Element).tagName !== 'BUTTON') return;
      (event as Event).preventDefault();
      enter(store, node, [!shown]);
    };
  } else if (type === 'file') props.type = type;
  else {
    props.value = shown;
    if (placeholder) props.placeholder = placeholder;
    if (type === 'text') {
      if (field.type === 'number') props.inputMode = 'decimal';
    } else if (!multiple && type !== 'select' && type !== 'radio') props.type = type;
  }
  if (field.required) props['aria-required'] = true;
  if (field.error) props['aria-describedby'] = `${id}-error`;
  return props;
}

/** `useField`, with the control that `<Field>` needs to draw it. */
export function useControl(
  store: BoundStore,
  name: string,
  given: ControlOptions = {},
): [FieldApi<unknown>, Control] {
  'use no memo';
  const page = store.host;
  const node = fieldAt(store, name);
  const read = (from: Store = store): FieldState => fieldState(from, fieldAt(from, name));
  let hydrating = false;
  const field = useSlice(store, node, read, () => {
    hydrating = typeof document !== 'undefined';
    return read(store.asServed());
  });
  const ownId = useId();
  const id = given.id ?? ownId;
  const control = controlOf(field, given.type, given.options);
  const mounted = { node, control, id };
  // Read now, because hydrating a textarea overwrites what was typed before the script arrived.
  let early = hydrating ? unreportedEntry(control, nativesOf(page, mounted)) : undefined;

  useCommitEffect(() => {
    store.observer?.rendered?.(node);
    if (field.skipped) return;
    page.mounted.add(mounted);
    if (early) enter(store, node, early);
    else if (control.type !== 'text') syncElements(control, nativesOf(page, mounted));
    early = undefined;
    return () => void page.mounted.delete(mounted);
  });
  useCommitEffect(() => {
    const tell = (): void => page.listeners.forEach((listener) => listener());
    tell();
    return tell;
  }, [page, field.path, field.skipped, id]);

  const setValue = useCallback((value: unknown) => enter(store, node, [value]), [store, node]);
  const api: FieldApi<unknown> = {
    value: field.value,
    error: field.error,
    errors: field.errors,
    touched: field.touched,
    dirty: field.dirty,
    validating: field.validating,
    required: field.required,
    skipped: field.skipped,
    label: field.label,
    options: field.options as FieldApi<unknown>['options'],
    setValue,
    inputProps: inputPropsOf(store, mounted),
    labelProps: { id: `${id}-label`, htmlFor: id },
    errorProps: { id: `${id}-error`, 'aria-live': field.muted ? 'off' : 'polite' },
  };
  return [api, control];
}

/**
 * One field of a form. The component re-renders only when this field's state changes.
 *
 * @example
 * const { inputProps, labelProps, errorProps, label, error } = useField(form, 'email');
 */
export function useField<T, P extends Path<T>>(
  form: FormApi<T>,
  name: P,
  control?: ControlOptions,
): FieldApi<PathValue<T, P>> {
  'use no memo';
  return useControl(storeOf(form, 'useField()'), name, control)[0] as FieldApi<PathValue<T, P>>;
}

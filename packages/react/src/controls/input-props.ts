import { commitEdit } from '../store/record/edits';
import { fieldState } from '../store/state/field-state';
import type { Store } from '../store/store';
import { blur } from '../store/validation/feedback';
import { endAbandonedComposition, endComposition, startComposition } from './composition';
import { checkboxText, type Control, isLocked } from './control';
import { keepDateParts } from './date-parts';
import type { MountedField, PageFields } from './elements';
import { limitProps } from './limit-props';
import { afterClick } from './pointer';
import { readChange, readChecked } from './read-control';
import { steadyInput } from './steady-input';
import { noteOwnText, syncFromDom } from './sync-from-dom';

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
  /** From the schema's `meta({ field })`. */
  autoComplete?: string;
  /** The schema's lower limit, for a date picker, a slider or a number input. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- must fit any control's prop
  min?: any;
  /** The schema's upper limit, likewise. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- must fit any control's prop
  max?: any;
  /** The schema or the form says that it cannot be edited. `onChange` then does nothing. */
  readOnly?: boolean;
  /** As `readOnly`, for a control on which browsers ignore that. */
  'aria-readonly'?: boolean;
  /** The form is disabled. */
  disabled?: boolean;
  /** There is an error to show. */
  'aria-invalid': boolean;
  /** Leaving it empty is an error. */
  'aria-required'?: boolean;
  /** The ids of the hint, and of the error or warning while there is one to show. */
  'aria-describedby'?: string;
  /** Takes an event or a bare value. Text is read as the field's type. */
  onChange(change: unknown, value?: unknown): void;
  /** Marks the field as touched, and starts a check that is waiting. */
  onBlur(event?: unknown): void;
  /** Toggles a checkbox that is a `<button>`. */
  onClick?(event: unknown): void;
  /** Keeps a file from being dropped on a read-only input. */
  onDrop?(event: unknown): void;
  /** Holds back new errors and checks during IME input. */
  onCompositionStart(event?: unknown): void;
  /** Lets them go on. */
  onCompositionEnd(): void;
}

function handleChange(
  store: Store,
  page: PageFields,
  mounted: MountedField,
  change: unknown,
  second: unknown,
): void {
  const { node, control } = mounted;
  endAbandonedComposition(store);
  if (isLocked(control)) return;
  if (typeof change === 'string') {
    noteOwnText(page, mounted);
    // A mask reports the value that it is given, too. That is no edit.
    if (change === control.shown && fieldState(store, node) === control.field) return;
  }
  commitEdit(store, node, readChange(mounted, change, second));
}

function handleBlur(store: Store, page: PageFields, mounted: MountedField, event: unknown): void {
  const next = (event as { relatedTarget?: { name?: string } } | undefined)?.relatedTarget;
  // Going from one checkbox of a group to the next is not leaving the field.
  if (next?.name === mounted.control.field.path) return;
  afterClick(() => {
    syncFromDom(store, page, mounted);
    store.update(() => blur(store, mounted.node));
  });
}

function checkboxProps(store: Store, mounted: MountedField, checked: boolean): Partial<InputProps> {
  return {
    type: mounted.control.type,
    checked,
    value: checkboxText(mounted.control, true),
    // A library's checkbox may be a <button>, which has no change event and would submit the form.
    onClick(event: Event) {
      if ((event.currentTarget as Element).tagName !== 'BUTTON') return;
      event.preventDefault();
      if (isLocked(mounted.control)) return;
      commitEdit(store, mounted.node, readChecked(mounted, !checked));
    },
  };
}

function valueProps({ type, multiple, shown, placeholder, field }: Control): Partial<InputProps> {
  if (type === 'file') return { type };
  const props: Partial<InputProps> = { value: shown };
  if (placeholder) props.placeholder = placeholder;
  if (type === 'text' && field.type === 'number') props.inputMode = 'decimal';
  const isTypeImplied = multiple || type === 'text' || type === 'select' || type === 'radio';
  if (!isTypeImplied) props.type = type;
  return props;
}

function preventDefault(event: Event): void {
  event.preventDefault();
}

/** Browsers honour `readOnly` on text alone. React puts any other control back, but for a file input. */
export function readOnlyProps({ type, multiple }: Control): Partial<InputProps> {
  if (type === 'file') return { readOnly: true, onClick: preventDefault, onDrop: preventDefault };
  const hasOwnRole = type === 'select' || type === 'range' || (type === 'checkbox' && !multiple);
  return hasOwnRole ? { readOnly: true, 'aria-readonly': true } : { readOnly: true };
}

export function inputPropsOf(
  store: Store,
  page: PageFields,
  mounted: MountedField,
  hasHint: boolean,
): InputProps {
  const { control, request, id } = mounted;
  const { field, shown } = control;
  const props: InputProps = {
    id,
    name: field.path,
    'aria-invalid': !!field.error,
    onChange(change, value) {
      const target = (change as Event | null | undefined)?.target;
      keepDateParts(target);
      steadyInput(target);
      handleChange(store, page, mounted, change, value);
    },
    onBlur: (event) => handleBlur(store, page, mounted, event),
    onCompositionStart: (event) => startComposition(store, id, event),
    onCompositionEnd: () => endComposition(store),
  };
  if (control.multiple) props.multiple = true;
  const isCheckbox = typeof shown === 'boolean';
  Object.assign(props, isCheckbox ? checkboxProps(store, mounted, shown) : valueProps(control));
  if (field.required) props['aria-required'] = true;
  Object.assign(props, limitProps(control), field.readOnly && readOnlyProps(control));
  if (field.disabled) props.disabled = true;
  // The default that applies while the control is empty is what would be sent, so it comes first.
  if (request.placeholder) props.placeholder ??= request.placeholder;
  if (request.autoComplete) props.autoComplete = request.autoComplete;
  const describedBy = [
    hasHint && `${id}-hint`,
    (field.error || field.warning) && `${id}-error`,
  ].filter(Boolean);
  if (describedBy.length) props['aria-describedby'] = describedBy.join(' ');
  return props;
}

import type { FieldLimits } from '@fieldwise/core/binding';
import type { ReactNode } from 'react';
import type { Option } from '../controls/choices';
import type { InputProps } from '../controls/input-props';
import type { FieldIssue } from '../store/state/field-state';
import type { ComparedByMembers, Entered } from '../store/types';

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
  /** Help that is shown with the control and read out with it. */
  hint?: ReactNode;
}

/** One choice of a select or a group, ready to draw. */
export interface FieldChoice {
  /** The text that stands for it in `inputProps.value` and `inputProps.onChange`, and in a post. */
  key: string;
  /** What the field holds when it is chosen. */
  value: unknown;
  /** What to show. */
  label: ReactNode;
  /** It is shown, but cannot be chosen. */
  disabled: boolean | undefined;
}

type OptionOf<Value> = unknown extends Value
  ? Value
  : Value extends readonly (infer Item)[]
    ? Item
    : NonNullable<Value>;

/** One field's state, and the props that wire up its markup. */
export interface FieldApi<Value = unknown> {
  /** For types only: it lets a `FieldApi<string>` be given as a `FieldApi<unknown>`. */
  readonly '~value'?: ComparedByMembers<Value>;
  /** What was entered: text as typed, a number or a date parsed. */
  value: Entered<Value>;
  /** The message to show now. */
  error: string | undefined;
  /** All its messages, shown or not. */
  errors: readonly string[];
  /** The message of a `warn` to show now. There is none while the field has an error. */
  warning: string | undefined;
  /** The `type` and `params` behind each of `errors`. */
  issues: readonly FieldIssue[];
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
  /** The schema's `readOnly()` or the form's option: it is shown and sent, but takes no edit. */
  readOnly: boolean;
  /** The form's option `disabled`. */
  disabled: boolean;
  /** What the schema's `meta()` was given. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- its shape is the app's own
  meta: Readonly<Record<string, any>> | undefined;
  /** What the schema's `min`, `max` and `length` allow, with refs resolved. */
  limits: FieldLimits;
  /** For a select, radio buttons or a group of checkboxes: what to draw, with labels. */
  choices: readonly FieldChoice[] | undefined;
  /** The schema's label, else the key made readable. */
  label: string;
  /** The values of `oneOf`; for a list, those of its items. */
  options: readonly OptionOf<Value>[] | undefined;
  /** Sets the value as it is, with no reading of text. Does nothing while read-only or disabled. */
  setValue(value: Entered<Value>): void;
  /** For the control. */
  inputProps: InputProps;
  /** For its `<label>`. */
  labelProps: { id: string; htmlFor: string };
  /** For the hint. Give `useField` the option `hint`, so that the control refers to it. */
  hintProps: { id: string };
  /** For an element that is always rendered and holds `error` or `warning`, so that a new one is announced. */
  errorProps: { id: string; 'aria-live': 'polite' | 'off' };
}

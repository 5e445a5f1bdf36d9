import { formatLocaleNumber, isPlain, isSameContent } from '@fieldwise/core';
import type { FieldState } from '../store/field-state';
import { keyOf, toText } from './text';

/** One choice: the value itself, or the value with what to show for it. */
export type Option<Label = string> =
  | string
  | number
  | boolean
  | Date
  | {
      /** What the field holds when this is chosen. */
      readonly value: unknown;
      /** What to show. Default: the value as text. */
      readonly label?: Label;
      /** It is shown, but cannot be chosen. */
      readonly disabled?: boolean;
    };

/** A choice as a control shows it. `key` is what the DOM holds and a form posts. */
interface Choice {
  key: string;
  value: unknown;
  label: unknown;
  disabled: boolean | undefined;
}

/** A field as one kind of control shows it. */
export interface Control {
  field: FieldState;
  /** An input's `type`, or `select`. */
  type: string;
  /** It holds a list. */
  multiple: boolean;
  choices: Choice[] | undefined;
  /** What the DOM should hold: text, the keys of the chosen, or whether the box is ticked. */
  shown: string | string[] | boolean;
  placeholder: string | undefined;
}

function labelOf(value: unknown, locale: string): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'number') return formatLocaleNumber(value, locale);
  return value instanceof Date ? value.toLocaleDateString(locale) : String(value);
}

function choicesOf(options: readonly unknown[], locale: string): Choice[] {
  return options.flatMap((option, index) => {
    const { value, label, disabled } =
      isPlain(option) && 'value' in option ? option : ({ value: option } as Partial<Choice>);
    // All objects print alike, so they go by position.
    const key = isPlain(value) || keyOf(value).startsWith('[object ') ? `${index}` : keyOf(value);
    // An empty value is a choice only when it has words of its own, such as "Any".
    if (!key && !label) return [];
    return {
      key,
      value,
      label: label ?? labelOf(value, locale),
      disabled: disabled as boolean | undefined,
    };
  });
}

function typeFor({ type, format, options }: FieldState, listed: unknown): string {
  if (type === 'boolean') {
    return listed || (options?.includes(true) && options.includes(false)) ? 'radio' : 'checkbox';
  }
  return listed || options ? 'select' : type === 'date' ? type : (format ?? 'text');
}

/** Picks a field's control from its schema, unless `given` names one. */
export function controlOf(field: FieldState, given?: string, listed?: readonly unknown[]): Control {
  const { locale, fallback } = field;
  const multiple = field.holds === 'items';
  const type = given ?? (multiple ? 'checkbox' : typeFor(field, listed));
  const isBox = type === 'checkbox' && !multiple;
  const picks = type === 'checkbox' ? multiple : type === 'select' || type === 'radio';
  const options = listed ?? (field.type === 'boolean' && !multiple ? [true, false] : field.options);
  const choices = picks && options ? choicesOf(options, locale) : undefined;
  const choiceFor = (value: unknown): Choice | undefined =>
    choices?.find((choice) => choice.value === value) ??
    // Options that are written inline, and values that were loaded, are equal but not the same.
    choices?.find((choice) => isPlain(value) && isSameContent(choice.value, value));
  const keyFor = (value: unknown): string => choiceFor(value)?.key ?? keyOf(value);

  // Boxes and radio buttons have no placeholder, so they show the default that applies as chosen.
  const value = field.value ?? (type === 'select' && !multiple ? undefined : fallback);
  let shown: Control['shown'];
  if (isBox) shown = value === true || value === 'true';
  else if (multiple) shown = Array.isArray(value) ? value.map(keyFor) : [];
  else if (picks) shown = keyFor(value);
  // A slider cannot show what was typed into a text box for the same field.
  else shown = (type === 'range' ? undefined : field.text) ?? toText(field.value, field, type);

  let placeholder;
  if (fallback != null && typeof shown === 'string' && type !== 'radio') {
    const label = choiceFor(fallback)?.label;
    placeholder = typeof label === 'string' ? label : toText(fallback, field, type);
  }
  return { field, type, multiple, choices, shown, placeholder };
}

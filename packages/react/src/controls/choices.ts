import {
  formatLocaleNumber,
  isPlain,
  isSameContent,
  optionKey,
  valueKey,
} from '@fieldwise/core/binding';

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
export interface Choice {
  key: string;
  value: unknown;
  label: unknown;
  disabled: boolean | undefined;
}

function defaultLabel(value: unknown, locale: string): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'number') return formatLocaleNumber(value, locale);
  return value instanceof Date ? value.toLocaleDateString(locale) : String(value);
}

function inLongForm(option: unknown): Partial<Choice> {
  return isPlain(option) && 'value' in option ? option : { value: option };
}

export function choicesOf(options: readonly unknown[], locale: string): Choice[] {
  return options.flatMap((option, index) => {
    const { value, label, disabled } = inLongForm(option);
    const key = optionKey(value, index);
    // An empty value is a choice only when it has words of its own, such as "Any".
    if (!key && !label) return [];
    return { key, value, label: label ?? defaultLabel(value, locale), disabled };
  });
}

export function findChoice(choices: Choice[] | undefined, value: unknown): Choice | undefined {
  const identical = choices?.find((choice) => choice.value === value);
  if (identical || !isPlain(value)) return identical;
  // Options that are written inline, and values that were loaded, are equal but not the same.
  return choices?.find((choice) => isSameContent(choice.value, value));
}

/** What the DOM holds while a value is chosen, whether or not it is on offer. */
export function keyOfChosen(choices: Choice[] | undefined, value: unknown): string {
  return findChoice(choices, value)?.key ?? valueKey(value);
}

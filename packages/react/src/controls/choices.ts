import {
  formatLocaleNumber,
  languageTag,
  optionFinder,
  optionKey,
  optionKeys,
  readableValue,
} from '@fieldwise/core/binding';
import type { FieldState } from '../store/state/field-state';
import { isPlainObject } from '../store/tree/draft';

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

type Language = Pick<FieldState, 'locale' | 'word'>;
type Chooser = Language & Pick<FieldState, 'options'>;

function defaultLabel(value: unknown, { locale, word }: Language): string {
  if (typeof value === 'boolean') return word(value ? 'yes' : 'no');
  if (typeof value === 'number') return formatLocaleNumber(value, locale);
  if (value instanceof Date) return value.toLocaleDateString(languageTag(locale));
  return readableValue(value);
}

function inLongForm(option: unknown): Partial<Choice> {
  return isPlainObject(option) && 'value' in option ? option : { value: option };
}

/**
 * Gives the key of a value that is posted as its place among the options. A server knows only the
 * schema's, which the `options` prop may sort or cut. No option there has a negative place.
 */
function schemaKeys({ options }: Chooser): (value: unknown, ownKey: string) => string {
  let positionOf: ((value: unknown) => number) | undefined;
  return (value, ownKey) => {
    const goesByPlace = optionKey(value, 0) !== optionKey(value, 1);
    if (!options || !goesByPlace) return ownKey;
    positionOf ??= optionFinder(options);
    const position = positionOf(value);
    return position < 0 ? `-${ownKey}` : String(position);
  };
}

export function choicesOf(options: readonly unknown[], field: Chooser): Choice[] {
  const keyOf = schemaKeys(field);
  const given = options.map(inLongForm);
  const keys = optionKeys(given.map(({ value }) => value));
  return given.flatMap(({ value, label, disabled }, index) => {
    const key = keyOf(value, keys[index] ?? '');
    // An empty value is a choice only when it has words of its own, such as "Any".
    if (!key && !label) return [];
    return { key, value, label: label ?? defaultLabel(value, field), disabled };
  });
}

/** A choice for each value: the one on offer, or else one that stands for the value itself. */
export function choicesFor(
  values: readonly unknown[],
  offered: readonly Choice[],
  field: Chooser,
): Choice[] {
  const keyOf = schemaKeys(field);
  const positionOf = optionFinder(offered.map(({ value }) => value));
  return values.map((value, index) => {
    const choice = offered[positionOf(value)];
    if (choice) return choice;
    // Objects go by position, and no option has a negative one.
    const key = keyOf(value, optionKey(value, -1 - index));
    return { key, value, label: defaultLabel(value, field), disabled: undefined };
  });
}

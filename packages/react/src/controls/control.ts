import { optionFinder } from '@fieldwise/core/binding';
import type { FieldState } from '../store/state/field-state';
import { checkboxValue, fitsCheckbox, isSpelledOut, isTicked } from './checkbox-values';
import { type Choice, choicesFor, choicesOf } from './choices';
import { shownText, toText } from './text';

/** A field as one kind of control shows it. */
export interface Control {
  field: FieldState;
  /** An input's `type`, or `select`. */
  type: string;
  /** It holds a list. */
  multiple: boolean;
  /** Its text has had a line break, which an `<input>` would drop. */
  multiline: boolean;
  /** What is on offer. */
  choices: Choice[] | undefined;
  /** What the field's other controls have on offer. */
  offeredElsewhere: readonly Choice[];
  /** What a picker or a list holds, on offer or not. */
  chosen: Choice[];
  /** What the DOM should hold: text, the keys of the chosen, or whether the checkbox is ticked. */
  shown: string | string[] | boolean;
  placeholder: string | undefined;
}

function defaultType({ holds, type, format, options }: FieldState, hasOwnOptions: boolean): string {
  if (holds === 'items') return 'checkbox';
  if (type === 'boolean') {
    const offersBoth = options?.includes(true) && options.includes(false);
    return hasOwnOptions || offersBoth ? 'radio' : 'checkbox';
  }
  if (hasOwnOptions || options) return 'select';
  if (type === 'date') return 'date';
  return format ?? 'text';
}

/** Whether the user picks from choices, as opposed to typing or ticking a single checkbox. */
function isPicker({ type, multiple }: Control): boolean {
  return type === 'select' || type === 'radio' || (type === 'checkbox' && multiple);
}

function schemaOptions({ type, holds, options }: FieldState): readonly unknown[] | undefined {
  if (type === 'boolean' && holds !== 'items') return [true, false];
  // An object in `oneOf` is the value itself, even if it has the keys `value` and `label`.
  return options?.map((value) => ({ value }));
}

/** Checkboxes and radio buttons have no placeholder, so they show the default that applies. */
function valueOrDefault({ shownValue, fallback }: FieldState): unknown {
  return shownValue == null || shownValue === '' ? (fallback ?? shownValue) : shownValue;
}

function chosenValues(control: Control): unknown[] {
  const { field, type, multiple } = control;
  const value = type === 'select' && !multiple ? field.shownValue : valueOrDefault(field);
  if (multiple) return Array.isArray(value) ? value : [];
  return isPicker(control) ? [value] : [];
}

function shownBy({ field, type, multiple, chosen }: Control): Control['shown'] {
  if (multiple) return chosen.map(({ key }) => key);
  if (type !== 'checkbox') return chosen[0]?.key ?? shownText(field, type);
  return isTicked(field, valueOrDefault(field));
}

/** What a single checkbox posts while it is ticked, or stands for while it is not. */
export function checkboxText({ field, shown }: Control, checked: boolean): string {
  const holdsIt = isSpelledOut(field) && shown === checked;
  return String((holdsIt ? valueOrDefault(field) : checkboxValue(field, checked)) ?? '');
}

function placeholderOf({ field, type, multiple, choices }: Control): string | undefined {
  const { fallback } = field;
  if (fallback == null || multiple || type === 'checkbox' || type === 'radio') return undefined;
  const label = choices && choicesFor([fallback], choices, field)[0]?.label;
  return typeof label === 'string' ? label : toText(fallback, field, type);
}

/** A field's control. The schema decides whatever `ownType` and `ownOptions` leave open. */
export function controlOf(
  field: FieldState,
  ownType?: string,
  ownOptions?: readonly unknown[],
): Control {
  const asked = ownType ?? defaultType(field, !!ownOptions);
  const type = asked === 'checkbox' && !fitsCheckbox(field) ? 'select' : asked;
  const control: Control = {
    field,
    type,
    multiple: field.holds === 'items',
    multiline: field.multiline && !ownType && type === 'text',
    choices: undefined,
    offeredElsewhere: [],
    chosen: [],
    shown: '',
    placeholder: undefined,
  };
  const options = ownOptions ?? schemaOptions(field);
  if (options && isPicker(control)) control.choices = choicesOf(options, field);
  control.chosen = choicesFor(chosenValues(control), control.choices ?? [], field);
  control.shown = shownBy(control);
  control.placeholder = placeholderOf(control);
  return control;
}

/** What a control holds but does not offer, each once. */
export function notOffered({ choices, chosen }: Control): Choice[] {
  const byKey = new Map(chosen.map((choice) => [choice.key, choice]));
  for (const { key } of choices ?? []) byKey.delete(key);
  byKey.delete('');
  return [...byKey.values()];
}

/** What a control holds that neither it offers nor the schema allows. */
export function refusedChoices(control: Control): Choice[] {
  const { options } = control.field;
  const others = notOffered(control);
  if (!options || !others.length) return [];
  const positionOf = optionFinder(options);
  return others.filter(({ value }) => positionOf(value) < 0);
}

/**
 * The choices to draw. A select shows any value for what it is, and not as its first option. A group
 * adds what is chosen and in no other group, so that the user can see it and untick it.
 */
export function drawnChoices(control: Control): Choice[] | undefined {
  const { type, choices, offeredElsewhere } = control;
  if (!choices) return undefined;
  const others = notOffered(control);
  if (type === 'select') return [...others, ...choices];
  if (!others.length) return choices;
  const positionOf = optionFinder(offeredElsewhere.map(({ value }) => value));
  return [...choices, ...others.filter(({ value }) => positionOf(value) < 0)];
}

/** Whether the user may not edit a field. */
export function isLocked({ field }: Control): boolean {
  return field.readOnly || field.disabled;
}

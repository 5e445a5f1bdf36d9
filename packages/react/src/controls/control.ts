import { optionFinder } from '@fieldwise/core/binding';
import type { FieldState } from '../store/state/field-state';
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
  const value = valueOrDefault(field);
  return value === true || value === 'true';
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
  const type = ownType ?? defaultType(field, !!ownOptions);
  const control: Control = {
    field,
    type,
    multiple: field.holds === 'items',
    multiline: field.multiline && !ownType && type === 'text',
    choices: undefined,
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
 * The choices to draw. A select shows any value for what it is, and not as its first option. In a
 * group, a choice that the schema has withdrawn stays, so that the user can see it and untick it.
 */
export function drawnChoices(control: Control): Choice[] | undefined {
  const { type, choices } = control;
  if (!choices) return undefined;
  return type === 'select'
    ? [...notOffered(control), ...choices]
    : [...choices, ...refusedChoices(control)];
}

/** Whether the user may not edit a field. */
export function isLocked({ field }: Control): boolean {
  return field.readOnly || field.disabled;
}

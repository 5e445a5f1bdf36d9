import type { FieldState } from '../store/state/field-state';
import { type Choice, choicesOf, findChoice, keyOfChosen } from './choices';
import { toText } from './text';

/** Which control a field has. */
interface ControlKind {
  field: FieldState;
  /** An input's `type`, or `select`. */
  type: string;
  /** It holds a list. */
  multiple: boolean;
  choices: Choice[] | undefined;
}

/** What the DOM should hold: text, the keys of the chosen, or whether the checkbox is ticked. */
type Shown = string | string[] | boolean;

/** A field as one kind of control shows it. */
export interface Control extends ControlKind {
  shown: Shown;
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
function isPicker(type: string, multiple: boolean): boolean {
  return type === 'select' || type === 'radio' || (type === 'checkbox' && multiple);
}

function schemaOptions({ type, holds, options }: FieldState): readonly unknown[] | undefined {
  return type === 'boolean' && holds !== 'items' ? [true, false] : options;
}

function shownBy({ field, type, multiple, choices }: ControlKind): Shown {
  // Checkboxes and radio buttons have no placeholder, so they show the default that applies as chosen.
  const isSingleSelect = type === 'select' && !multiple;
  const value = isSingleSelect ? field.value : (field.value ?? field.fallback);
  if (multiple) return Array.isArray(value) ? value.map((item) => keyOfChosen(choices, item)) : [];
  if (type === 'checkbox') return value === true || value === 'true';
  if (isPicker(type, multiple)) return keyOfChosen(choices, value);
  // A slider cannot show what was typed into a text box for the same field.
  if (field.text !== undefined && type !== 'range') return field.text;
  return toText(field.value, field, type);
}

function placeholderOf({ field, type, multiple, choices }: ControlKind): string | undefined {
  const { fallback } = field;
  if (fallback == null || multiple || type === 'checkbox' || type === 'radio') return undefined;
  const label = findChoice(choices, fallback)?.label;
  return typeof label === 'string' ? label : toText(fallback, field, type);
}

/** A field's control. The schema decides whatever `ownType` and `ownOptions` leave open. */
export function controlOf(
  field: FieldState,
  ownType?: string,
  ownOptions?: readonly unknown[],
): Control {
  const multiple = field.holds === 'items';
  const type = ownType ?? defaultType(field, !!ownOptions);
  const options = ownOptions ?? schemaOptions(field);
  const choices =
    options && isPicker(type, multiple) ? choicesOf(options, field.locale) : undefined;
  const kind = { field, type, multiple, choices };
  return { ...kind, shown: shownBy(kind), placeholder: placeholderOf(kind) };
}

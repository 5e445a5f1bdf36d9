import { isSameContent, readKey } from '@fieldwise/core/binding';
import type { Edit } from '../store/record/edits';
import type { Choice } from './choices';
import type { Control } from './control';
import { fromText } from './text';

export type NativeControl = HTMLInputElement & Pick<HTMLSelectElement, 'options'>;

/** Turns text or a choice's key into a value. Anything else is a value already. */
function readValue(control: Control, given: unknown, inputType = control.type): Edit {
  const { field, choices, multiple } = control;
  if (multiple && Array.isArray(given)) {
    const itemControl = { ...control, multiple: false };
    return { value: given.map((key) => readValue(itemControl, key, 'select').value) };
  }
  if (typeof given !== 'string') return { value: given ?? (multiple ? [] : null) };
  const choice = choices?.find(({ key }) => key === given);
  if (choice) return { value: choice.value ?? null };
  if (!given && /^(select|radio)/.test(inputType)) return { value: null };
  const value = fromText(given, field, inputType);
  // The text is kept only where the value could not give it back as it was typed.
  const needsText = value !== given && inputType !== 'range';
  return needsText ? { value, text: given } : { value };
}

/** The keys of the chosen options of a `<select>`. */
export function selectedKeys(element: NativeControl): string[] {
  return [...element.options].filter(({ selected }) => selected).map(({ value }) => value);
}

/**
 * The items that have no checkbox here, as they may have one in another group or behind a filter.
 * What the schema no longer allows could never be unticked, so it is left out.
 */
function itemsNotOffered({ field, shown }: Control, choices: Choice[]): unknown[] {
  return (shown as string[]).flatMap((heldKey, index) => {
    const item = readKey(field.value ?? field.fallback, index);
    const isAllowed = field.options?.some((option) => isSameContent(option, item)) ?? true;
    const isOffered = choices.some(({ key }) => key === heldKey);
    return isAllowed && !isOffered ? [item] : [];
  });
}

/** The value of a group after some checkboxes were toggled, in the order of its choices. */
function readCheckboxes(control: Control, toggled: readonly NativeControl[]): Edit {
  const { choices } = control;
  const keys = new Set(control.shown as string[]);
  for (const { checked, value } of toggled) {
    if (checked) keys.add(value);
    else keys.delete(value);
  }
  if (!choices) return { ...readValue(control, [...keys]), unordered: true };
  const ticked = choices.filter(({ key }) => keys.has(key)).map(({ value }) => value);
  return { value: [...itemsNotOffered(control, choices), ...ticked], unordered: true };
}

/** A half-typed date or number, which the browser reports as no text at all. */
function readBadInput({ field }: Control, { validationMessage }: NativeControl): Edit {
  if (field.type === 'string') return { value: '', text: '', validationMessage };
  return { value: field.type === 'date' ? new Date(NaN) : NaN, text: '' };
}

export function filesOf(element: NativeControl): File[] {
  return [...(element.files ?? [])];
}

/** What a native control, or a library's stand-in for one, holds. `toggled` changed together. */
export function readElement(control: Control, element: NativeControl, toggled = [element]): Edit {
  const { type, value } = element;
  if (type === 'file') {
    const files = filesOf(element);
    return { value: control.multiple ? files : (files[0] ?? null) };
  }
  if (type === 'checkbox') {
    return control.multiple ? readCheckboxes(control, toggled) : { value: element.checked };
  }
  if (type === 'select-multiple') {
    return { ...readValue(control, selectedKeys(element)), unordered: true };
  }
  if (element.validity?.badInput && !value) return readBadInput(control, element);
  return readValue(control, value, type);
}

/** What a change handler was given: an event, a bare value, or a click and then the value. */
export function readChange(control: Control, change: unknown, second: unknown): Edit {
  const event = change as { type?: string; target?: NativeControl } | null | undefined;
  if (!event?.target || typeof event.target !== 'object') return readValue(control, change);
  const isClickThenValue = event.target.nodeType && event.type !== 'change' && second !== undefined;
  return isClickThenValue ? readValue(control, second) : readElement(control, event.target);
}

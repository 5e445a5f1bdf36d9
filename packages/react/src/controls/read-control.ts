import { isSameContent, readKey } from '@fieldwise/core';
import type { Control } from './control';
import { fromText } from './text';

/**
 * A new value, the text that it was read from where the two are not the same thing, and the
 * browser's complaint where no value of the field's type can say that the text is unreadable.
 */
export type Entry = [value: unknown, text?: string, complaint?: string];

export type NativeControl = HTMLInputElement & Pick<HTMLSelectElement, 'options'>;

/** Turns text or a choice's key into a value. Anything else is a value already. */
function readValue(control: Control, given: unknown, inputType = control.type): Entry {
  const { field, choices, multiple } = control;
  if (multiple && Array.isArray(given)) {
    const item = { ...control, multiple: false };
    return [given.map((key) => readValue(item, key, 'select')[0])];
  }
  if (typeof given !== 'string') return [given ?? (multiple ? [] : null)];
  const choice = choices?.find(({ key }) => key === given);
  if (choice) return [choice.value ?? null];
  if (!given && /^(select|radio)/.test(inputType)) return [null];
  const value = fromText(given, field, inputType);
  return value === given || inputType === 'range' ? [value] : [value, given];
}

/** The keys of the chosen options of a `<select>`. */
export function selectedKeys(element: NativeControl): string[] {
  return [...element.options].filter(({ selected }) => selected).map(({ value }) => value);
}

/** The value of a group of boxes after some were ticked or unticked, in the order of its choices. */
function readBoxes(control: Control, boxes: readonly NativeControl[]): Entry {
  const { field, choices } = control;
  const shown = control.shown as string[];
  const keys = new Set(shown);
  for (const { checked, value } of boxes) keys[checked ? 'add' : 'delete'](value);
  if (!choices) return readValue(control, [...keys]);
  // What has no box here may have one in another group, or behind a filter. What the schema
  // no longer allows can never be unticked, so it goes with this change.
  const others = shown.flatMap((held, index) => {
    const item = readKey(field.value ?? field.fallback, index);
    const isAllowed = field.options?.some((option) => isSameContent(option, item)) ?? true;
    return isAllowed && !choices.some(({ key }) => key === held) ? [item] : [];
  });
  return [[...others, ...choices.filter(({ key }) => keys.has(key)).map(({ value }) => value)]];
}

/** What a native control, or a library's stand-in for one, holds. `boxes` changed together. */
export function readElement(control: Control, element: NativeControl, boxes = [element]): Entry {
  const { type, value, files } = element;
  const { multiple, field } = control;
  if (type === 'file') return [multiple ? [...files!] : (files![0] ?? null)];
  if (type === 'checkbox') return multiple ? readBoxes(control, boxes) : [element.checked];
  if (type === 'select-multiple') return readValue(control, selectedKeys(element));
  // A half-typed date or number, which the browser reports as no text at all.
  if (element.validity?.badInput && !value) {
    if (field.type === 'string') return ['', '', element.validationMessage];
    return [field.type === 'date' ? new Date(NaN) : NaN, ''];
  }
  return readValue(control, value, type);
}

/** What a change handler was given: an event, a bare value, or a click and then the value. */
export function readChange(control: Control, change: unknown, second: unknown): Entry {
  const event = change as { type?: string; target?: NativeControl } | null | undefined;
  const target = event?.target;
  if (typeof target !== 'object' || !target) return readValue(control, change);
  const isOwnChange = !target.nodeType || event!.type === 'change' || second === undefined;
  return isOwnChange ? readElement(control, target) : readValue(control, second);
}

// What a control reports, as an edit of its field.
import { formatControlDate, formatInstant, fromLibraryDate } from '@fieldwise/core/binding';
import type { Edit } from '../store/record/edits';
import { isUnreadable } from '../store/state/shown-value';
import { checkboxValue, isSpelledOut, isTicked } from './checkbox-values';
import { checkboxText, type Control, notOffered, refusedChoices } from './control';
import type { MountedField } from './elements';
import { holdsFileAsText, readFileAsText } from './file-as-text';
import { readText } from './read-text';
import { fromText, isDateInput } from './text';

export type NativeControl = HTMLInputElement & Pick<HTMLSelectElement, 'options'>;

/** The state of one checkbox, or of one option of a `<select multiple>`. */
type Toggle = Pick<NativeControl, 'value' | 'checked'>;

/** The values for some keys of choices. Anything but text is a value already. */
function valuesOf({ field, choices = [], chosen }: Control, keys: readonly unknown[]): unknown[] {
  const byKey = new Map([...chosen, ...choices].map((choice) => [choice.key, choice]));
  return keys.map((key) => {
    if (typeof key !== 'string') return key ?? null;
    const choice = byKey.get(key);
    if (choice) return choice.value ?? null;
    return key ? fromText(key, field, 'select', undefined) : null;
  });
}

/** A value as it is, but for a picker's date in a field that keeps dates as text. */
function readPicked({ field, type }: Control, given: unknown): Edit {
  const date = fromLibraryDate(given) ?? given;
  const { datetime, format } = field;
  const keepsDateAsText =
    field.type === 'string' && (datetime || format === 'date' || isDateInput(type));
  if (!keepsDateAsText || !(date instanceof Date)) return { value: given };
  if (isUnreadable(date)) {
    return { value: String(date), text: String(date), validationMessage: { word: 'invalidDate' } };
  }
  return {
    value: datetime ? formatInstant(date, datetime.precision) : formatControlDate(date, type),
  };
}

/** The edit for a single checkbox. `text` is its `value` attribute, which a form would post. */
export function readChecked(
  { control, node }: MountedField,
  checked: boolean,
  text?: string,
): Edit {
  const { field } = control;
  const initial = node.record.initialValue;
  // Ticking again a checkbox that was ticked by default must not bring its optional object about.
  if (checked && field.isTickedInOptional && initial === undefined) return { value: undefined };
  if (!isSpelledOut(field)) return { value: checked };
  const isUndone = initial != null && initial !== '' && isTicked(field, initial) === checked;
  if (isUndone) return { value: initial };
  // "on" is what a browser gives where there is no attribute.
  const isOwnText = checked && text && text !== 'on' && text !== checkboxText(control, true);
  if (isOwnText) return { value: fromText(text, field, 'checkbox', undefined) };
  return { value: checkboxValue(field, checked) };
}

/** Turns text or a choice's key into a value. Anything else is a value already. */
function readValue(mounted: MountedField, given: unknown, inputType = mounted.control.type): Edit {
  const { control, node } = mounted;
  if (typeof given === 'boolean' && control.type === 'checkbox') return readChecked(mounted, given);
  if (control.multiple && Array.isArray(given)) return { value: valuesOf(control, given) };
  if (given == null) return { value: control.multiple ? [] : null };
  if (typeof given !== 'string') return readPicked(control, given);
  const isKey =
    /^(select|radio)/.test(inputType) || control.choices?.some(({ key }) => key === given);
  if (isKey) return { value: valuesOf(control, [given])[0], isPicked: true };
  return readText(control, { text: given, inputType }, node.record.initialValue);
}

/** The keys of the chosen options of a `<select>`. */
export function selectedKeys(element: NativeControl): string[] {
  return [...element.options].filter(({ selected }) => selected).map(({ value }) => value);
}

/** The keys that have an option in this select, or a checkbox in this one's group. */
function keysOnPage(element: NativeControl): Set<string> {
  // A library's stand-in for an element is on no page.
  if (!element.nodeType) return new Set();
  const inputs = (element.getRootNode() as Document).querySelectorAll('input');
  const group = [...inputs].filter(
    ({ name, form }) => name === element.name && form === element.form,
  );
  return new Set([...(element.options ?? group)].map(({ value }) => value));
}

/** The value of a list after some of its choices were toggled, in the order of its choices. */
function readToggles({ control }: MountedField, element: NativeControl, toggled: Toggle[]): Edit {
  const keys = new Set(control.shown as string[]);
  for (const { checked, value } of toggled) {
    if (checked) keys.add(value);
    else keys.delete(value);
  }
  // What the schema refuses would block every submit, if there is nothing to untick it with.
  const refused = refusedChoices(control);
  const onPage = refused.length ? keysOnPage(element) : undefined;
  for (const { key } of refused) if (!onPage?.has(key)) keys.delete(key);
  if (!control.choices) return { value: valuesOf(control, [...keys]), unordered: true };
  // What is not on offer here may be so in another group, or behind a filter.
  const ticked = [...notOffered(control), ...control.choices].filter(({ key }) => keys.has(key));
  return { value: ticked.map(({ value }) => value), unordered: true };
}

/** Whether the browser keeps a control's text back, as it is not yet a date or a number. */
export function hasBadInput({ validity, value }: NativeControl): boolean {
  return !!validity?.badInput && !value;
}

export function filesOf(element: NativeControl): File[] {
  return [...(element.files ?? [])];
}

/** What a native control, or a library's stand-in for one, holds. `toggled` changed together. */
export function readElement(
  mounted: MountedField,
  element: NativeControl,
  toggled = [element],
): Edit {
  const { control } = mounted;
  const { type, value } = element;
  if (type === 'file') {
    const files = filesOf(element);
    const [file] = files;
    if (file && holdsFileAsText(control.field)) return readFileAsText(file, control.field.value);
    return { value: control.multiple ? files : (file ?? null) };
  }
  if (type === 'checkbox') {
    return control.multiple
      ? readToggles(mounted, element, toggled)
      : readChecked(mounted, element.checked, value);
  }
  if (type === 'select-multiple') {
    const options = [...element.options].map(({ value, selected }) => ({
      value,
      checked: selected,
    }));
    return readToggles(mounted, element, options);
  }
  if (hasBadInput(element)) {
    const typed = { text: '', inputType: type, badInputMessage: element.validationMessage };
    return readText(control, typed, undefined);
  }
  return readValue(mounted, value, type);
}

/** What a change handler was given: an event, a bare value, or a click and then the value. */
export function readChange(mounted: MountedField, change: unknown, second: unknown): Edit {
  const event = change as { type?: string; target?: NativeControl } | null | undefined;
  if (!event?.target || typeof event.target !== 'object') return readValue(mounted, change);
  const isClickThenValue = event.target.nodeType && event.type !== 'change' && second !== undefined;
  return isClickThenValue ? readValue(mounted, second) : readElement(mounted, event.target);
}

import { isSameContent } from '@fieldwise/core';
import type { Control } from './control';
import { type Entry, type NativeControl, readElement, selectedKeys } from './read-control';

/** Whether a field holds what `readElement` makes of a half-typed date or number. */
const isHalfTyped = ({ text, value }: Control['field']): boolean => text === '' && value !== null;

function holdsOther({ shown, field }: Control, element: NativeControl): boolean {
  const { type, value, checked } = element;
  const keys = [shown].flat();
  if (type === 'file') {
    return [...element.files!].some((file) => ![field.value].flat().includes(file));
  }
  if (type === 'checkbox') return checked !== (shown === true || keys.includes(value));
  if (type === 'radio') return checked && value !== shown;
  if (element.options) {
    const offered = [...element.options].map((option) => option.value);
    const wanted = offered.filter((key) => keys.includes(key));
    // A select that is not offering its value falls back to the first option by itself.
    if (!wanted.length && type === 'select-one' && value === offered[0]) return false;
    return String(wanted) !== String(selectedKeys(element));
  }
  // No event tells of a date going from empty to half typed, or back.
  if (element.validity.badInput !== isHalfTyped(field)) return true;
  // React keeps `defaultValue` at what it rendered, which a masked input may have reformatted.
  if (value === shown || value === element.defaultValue) return false;
  // The browser tidies some text by itself: an empty slider shows its middle.
  const probe = element.cloneNode() as NativeControl;
  probe.value = String(shown);
  return probe.value !== value;
}

/** What the user or the browser put into a field's elements without an event reaching React. */
export function unreportedEntry(control: Control, elements: NativeControl[]): Entry | undefined {
  const changed = elements.filter((element) => holdsOther(control, element));
  return changed[0] && readElement(control, changed[0], changed);
}

/** A file input starts empty whenever it mounts, and would then neither show nor post its files. */
function showFiles(element: NativeControl, value: unknown): void {
  const files = [value].flat().filter((file) => file instanceof File);
  if (isSameContent([...element.files!], files)) return;
  element.value = '';
  // The simulated DOMs of test runners have no DataTransfer, or one with no real list.
  const transfer = globalThis.DataTransfer && new DataTransfer();
  if (!files.length || !transfer?.files.item) return;
  for (const file of files) transfer.items.add(file);
  element.files = transfer.files;
}

/** Does for a field's elements what React leaves undone. */
export function syncElements({ field, shown }: Control, elements: NativeControl[]): void {
  for (const element of elements) {
    // React resets a form after its action, which would take these back to how they started.
    if (element.options) {
      for (const option of element.options) option.toggleAttribute('selected', option.selected);
    } else if (element.type === 'checkbox' || element.type === 'radio') {
      // As rows move, React 18 gives two groups one name for a moment, and one loses its choice.
      if (element.value === shown && !elements.some(({ checked }) => checked))
        element.checked = true;
      element.defaultChecked = element.checked;
    } else if (element.type === 'file') {
      showFiles(element, field.value);
    } else if (element.validity.badInput && !isHalfTyped(field) && !element.matches(':focus')) {
      element.value = '';
    }
  }
}

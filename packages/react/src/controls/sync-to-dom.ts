import { isSameContent } from '@fieldwise/core/binding';
import type { Control } from './control';
import { keepDateParts } from './date-parts';
import { isReadAs } from './file-as-text';
import { filesOf, hasBadInput, type NativeControl } from './read-control';
import { isHalfTyped } from './sync-from-dom';

/** `instanceof` would miss a file that was picked in an iframe. */
function isFile(value: unknown): value is File {
  return value instanceof File || Object.prototype.toString.call(value) === '[object File]';
}

/** A file input starts empty whenever it mounts, and would then neither show nor post its files. */
function showFiles(element: NativeControl, value: unknown): void {
  const files = [value].flat().filter(isFile);
  const chosen = filesOf(element);
  if (isSameContent(chosen, files) || chosen.some((file) => isReadAs(file, value))) return;
  element.value = '';
  // The simulated DOMs of test runners have no DataTransfer, or one with no real list.
  const transfer = globalThis.DataTransfer && new DataTransfer();
  if (!files.length || !transfer?.files.item) return;
  for (const file of files) transfer.items.add(file);
  element.files = transfer.files;
}

/** Does for a field's elements what React leaves undone. */
export function syncToDom(control: Control, elements: NativeControl[]): void {
  const { field, shown } = control;
  for (const element of elements) {
    // React resets a form after its action, which would take these back to how they started.
    if (element.options) {
      for (const option of element.options) option.toggleAttribute('selected', option.selected);
    } else if (element.type === 'checkbox' || element.type === 'radio') {
      // As rows move, React 18 gives two groups one name for a moment, and one loses its choice.
      const hasLostChoice = element.value === shown && !elements.some(({ checked }) => checked);
      if (hasLostChoice) element.checked = true;
      element.defaultChecked = element.checked;
    } else if (element.type === 'file') {
      showFiles(element, field.value);
    } else if (hasBadInput(element) && !isHalfTyped(control) && !element.matches(':focus')) {
      // React takes a half-typed date for an empty one, and so would leave it there after a reset.
      element.value = '';
    }
    keepDateParts(element);
  }
}

/** A library's `<button>` that got `type="checkbox"` is a submit button, which Enter in any field clicks. */
export function keepFromSubmitting(element: Element | undefined): void {
  if (element?.matches('button[type=checkbox]')) element.setAttribute('type', 'button');
}

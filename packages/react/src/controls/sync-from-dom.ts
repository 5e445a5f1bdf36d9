// Finds what the user or the browser put into a control without an event reaching React.
import { commitEdit, type Edit } from '../store/record/edits';
import { fieldState, type FieldState } from '../store/state/field-state';
import type { Store } from '../store/store';
import type { Control } from './control';
import { type MountedField, nativeControlsOf, type PageFields } from './elements';
import { filesOf, type NativeControl, readElement, selectedKeys } from './read-control';

/** Whether a field holds what `readElement` makes of a half-typed date or number. */
export function isHalfTyped({ text, value }: FieldState): boolean {
  return text === '' && value !== null;
}

function selectDiffers({ shown }: Control, select: NativeControl): boolean {
  const shownKeys = [shown].flat();
  const offered = [...select.options].map((option) => option.value);
  const wanted = offered.filter((key) => shownKeys.includes(key));
  // A select that is not offering its value falls back to the first option by itself.
  if (!wanted.length && select.type === 'select-one' && select.value === offered[0]) return false;
  return String(wanted) !== String(selectedKeys(select));
}

function textDiffers({ shown, field }: Control, input: NativeControl): boolean {
  // No event tells of a date going from empty to half typed, or back.
  if (input.validity.badInput !== isHalfTyped(field)) return true;
  // React keeps `defaultValue` at what it rendered, which a masked input may have reformatted.
  if (input.value === shown || input.value === input.defaultValue) return false;
  // The browser tidies some text by itself: an empty slider shows its middle.
  const probe = input.cloneNode() as NativeControl;
  probe.value = String(shown);
  return probe.value !== input.value;
}

function elementDiffers(control: Control, element: NativeControl): boolean {
  const { shown, field } = control;
  const { type, value, checked } = element;
  if (type === 'file') {
    const held = [field.value].flat();
    return filesOf(element).some((file) => !held.includes(file));
  }
  if (type === 'checkbox') {
    const shouldBeChecked = shown === true || [shown].flat().includes(value);
    return checked !== shouldBeChecked;
  }
  if (type === 'radio') return checked && value !== shown;
  return element.options ? selectDiffers(control, element) : textDiffers(control, element);
}

/** What a field's elements hold, if it is not what was rendered. */
export function unreportedEdit(page: PageFields, mounted: MountedField): Edit | undefined {
  const { control } = mounted;
  const elements = nativeControlsOf(page, mounted);
  const changed = elements.filter((element) => elementDiffers(control, element));
  const [first] = changed;
  return first && readElement(control, first, changed);
}

/** Enters what a field's elements hold but never reported, as after a silent autofill. */
export function syncFromDom(store: Store, page: PageFields, mounted: MountedField): void {
  const { node, control } = mounted;
  // Elements that React has yet to update hold an older value, not a newer one.
  if (!Object.is(fieldState(store, node).value, control.field.value)) return;
  const edit = unreportedEdit(page, mounted);
  if (edit) commitEdit(store, node, edit);
}

// Finds what the user or the browser put into a control without an event reaching React.
import { commitEdit, type Edit } from '../store/record/edits';
import { fieldState } from '../store/state/field-state';
import type { Store } from '../store/store';
import { type Control, isLocked } from './control';
import { type MountedField, nativeControlsOf, type PageFields } from './elements';
import { isReadAs } from './file-as-text';
import {
  filesOf,
  hasBadInput,
  type NativeControl,
  readElement,
  selectedKeys,
} from './read-control';
import { typedText } from './text';

/** Text that a component wrote into its input by itself, such as the `(___)` of an empty mask. */
const ownTexts = /* @__PURE__ */ new WeakMap<Element, string>();

/** Notes that what a field's inputs hold now is their own way of showing its value. */
export function noteOwnText(page: PageFields, mounted: MountedField): void {
  for (const element of nativeControlsOf(page, mounted)) ownTexts.set(element, element.value);
}

/** Whether a control holds what `readElement` makes of a half-typed date or number. */
export function isHalfTyped({ field, type }: Control): boolean {
  return typedText(field, type) === '' && field.isHalfTyped;
}

function selectDiffers({ shown }: Control, select: NativeControl): boolean {
  const shownKeys = new Set([shown].flat());
  const offered = [...select.options].map((option) => option.value);
  const wanted = offered.filter((key) => shownKeys.has(key));
  // A select that is not offering its value falls back to the first option by itself.
  if (!wanted.length && select.type === 'select-one' && select.value === offered[0]) return false;
  return String(wanted) !== String(selectedKeys(select));
}

function textDiffers(control: Control, input: NativeControl): boolean {
  const { shown } = control;
  // No event tells of a date going from empty to half typed, or back.
  if (hasBadInput(input) !== isHalfTyped(control)) return true;
  // React keeps `defaultValue` at what it rendered, which a masked input may have reformatted.
  if (input.value === shown || input.value === input.defaultValue) return false;
  // A component that keeps the value from React writes text of its own, and reports for itself.
  const isUncontrolled = shown !== '' && input.defaultValue === '' && input.type !== 'number';
  if (isUncontrolled || ownTexts.get(input) === input.value) return false;
  return tidiedBy(input, String(shown)) !== input.value;
}

/** What an input makes of text. The browser tidies some by itself: an empty slider shows its middle. */
export function tidiedBy(input: NativeControl, text: string): string {
  const probe = input.cloneNode() as NativeControl;
  probe.value = text;
  return probe.value;
}

function elementDiffers(
  control: Control,
  shownKeys: Set<unknown>,
  element: NativeControl,
): boolean {
  const { shown, field } = control;
  const { type, value, checked } = element;
  if (type === 'file') {
    const held = [field.value].flat();
    return filesOf(element).some((file) => !held.includes(file) && !isReadAs(file, field.value));
  }
  if (type === 'checkbox') {
    const shouldBeChecked = shown === true || shownKeys.has(value);
    return checked !== shouldBeChecked;
  }
  if (type === 'radio') return checked && value !== shown;
  return element.options ? selectDiffers(control, element) : textDiffers(control, element);
}

/** What a field's elements hold, if it is not what was rendered. */
export function unreportedEdit(page: PageFields, mounted: MountedField): Edit | undefined {
  const { control } = mounted;
  if (isLocked(control)) return undefined;
  const elements = nativeControlsOf(page, mounted);
  const shownKeys = new Set([control.shown].flat());
  const changed = elements.filter((element) => elementDiffers(control, shownKeys, element));
  const [first] = changed;
  return first && readElement(mounted, first, changed);
}

/** Enters what a field's elements hold but never reported, as after a silent autofill. */
export function syncFromDom(store: Store, page: PageFields, mounted: MountedField): void {
  const { node, control } = mounted;
  // Elements that React has yet to update hold an older value, not a newer one.
  if (!Object.is(fieldState(store, node).value, control.field.value)) return;
  const edit = unreportedEdit(page, mounted);
  if (edit) commitEdit(store, node, edit);
}

// What a field posts beside its control, since `fromFormData` cannot see the control.
import {
  isHeldAsJson,
  isWallClockDate,
  parseControlDate,
  parseLocaleNumber,
  toLocalIso,
} from '@fieldwise/core/binding';
import { isSpelledOut } from './checkbox-values';
import { checkboxText, type Control, notOffered } from './control';
import type { MountedField } from './elements';
import { holdsFileAsText } from './file-as-text';
import { holdsPlainNumbers, isDateInput, showsDate, toDate } from './text';

/** The name and value of a hidden input. */
interface HiddenEntry {
  name: string;
  value: string;
}

/** Whether a control posts plain decimals that a server would misread in the form's locale. */
function postsForeignNumbers({ field, type, shown }: Control): boolean {
  if (field.type !== 'number' || !holdsPlainNumbers(type)) return false;
  // The sample stands for whatever is entered before the page is interactive.
  const texts = ['1.5', shown].flat().filter(Boolean);
  return texts.some((text) => parseLocaleNumber(String(text), field.locale) !== Number(text));
}

function held({ field }: Control, shown: unknown, whole: unknown): HiddenEntry {
  return { name: '$held', value: JSON.stringify({ path: field.path, shown, whole }) };
}

/** The whole of a date that its control shows part of, or shows on the user's own clock. */
function heldDate({ control, node }: MountedField): HiddenEntry | undefined {
  const { field, shown } = control;
  if (field.datetime) return held(control, shown, field.shownValue ?? '');
  const date = toDate(field.shownValue);
  if (!date || field.value === shown) return undefined;
  // Only typed text is compared, as a loaded date may be at midnight on the server and not here.
  const isWhole = field.text !== undefined && +parseControlDate(String(shown)) === +date;
  if (isWhole) return undefined;
  // A server reads what was entered on its own clock, which would move a loaded date at each save.
  const wasEntered = field.dirty || isWallClockDate(node.record.initialValue);
  return held(control, shown, wasEntered ? toLocalIso(date) : date.toISOString());
}

/** In an optional object, a checkbox that is ticked by default counts only once it is changed. */
function heldCheckbox(control: Control): HiddenEntry | undefined {
  const { value, isTickedInOptional } = control.field;
  if (!isTickedInOptional) return undefined;
  return value == null ? held(control, 'true', undefined) : held(control, undefined, undefined);
}

/** An unticked checkbox posts nothing, which a server would not read as 0 or "N". */
function heldUnticked(control: Control): HiddenEntry | undefined {
  const text = checkboxText(control, false);
  return text ? held(control, undefined, text) : undefined;
}

/** The text of a `mixed` field does not say that it stands for a number, a boolean or an object. */
function heldJson(control: Control): HiddenEntry | undefined {
  const { type, value, holds } = control.field;
  const isText = value == null || typeof value === 'string';
  if (type !== 'mixed' || holds || isText || !isHeldAsJson(value)) return undefined;
  return held(control, control.shown, value);
}

/** Without JavaScript no group knows what another draws, so two of them may post the same choice. */
function mayRepeatChoices(control: Control): boolean {
  return !!control.choices && notOffered(control).length > 0;
}

/** `isCustom` says that a component draws the control, perhaps with no native element to post. */
export function hiddenEntryOf(mounted: MountedField, isCustom: boolean): HiddenEntry | undefined {
  const { control } = mounted;
  const { field, type, multiple, chosen, shown } = control;
  if (type === 'checkbox' && !multiple && isSpelledOut(field)) return heldUnticked(control);
  if (multiple && mayRepeatChoices(control)) return held(control, undefined, undefined);
  if (isCustom && !multiple && chosen.length && shown) return held(control, undefined, shown);
  if (postsForeignNumbers(control)) return { name: '$plain', value: field.path };
  if (multiple || chosen.length) return undefined;
  if (type === 'checkbox') return heldCheckbox(control);
  if (type === 'file' && holdsFileAsText(field)) {
    return held(control, field.text ?? '', field.value);
  }
  if (showsDate(field, type)) return heldDate(mounted);
  if (type === 'text' && !isCustom) return heldJson(control);
  const showsPartOfText = isDateInput(type) && !!field.value && field.value !== control.shown;
  return showsPartOfText ? held(control, control.shown, field.value) : undefined;
}

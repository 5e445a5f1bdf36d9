// What typed text means for a field, now and after a branch has changed the field's type.
import { isSkippedTime, toLocalIso } from '@fieldwise/core/binding';
import type { Edit } from '../store/record/edits';
import type { TextSource } from '../store/record/typed-text';
import type { Control } from './control';
import { fromText, showsDate, type TextField, toDate, toText } from './text';

/** What an input holds. */
interface Typed {
  text: string;
  /** The input's `type`. */
  inputType: string;
  /** Set for a half-typed date or number, which the browser reports as no text at all. */
  badInputMessage?: string;
}

function readHalfTyped({ type }: TextField, validationMessage: string): Edit {
  if (type === 'string') return { value: '', text: '', validationMessage };
  return { value: type === 'date' ? new Date(NaN) : NaN, text: '' };
}

function readAs(field: TextField, typed: Typed, lastDate: Date | undefined): Edit {
  const { text, inputType, badInputMessage } = typed;
  if (badInputMessage !== undefined) return readHalfTyped(field, badInputMessage);
  const value = fromText(text, field, inputType, lastDate);
  if (!showsDate(field, inputType) || !isSkippedTime(text.trim(), lastDate)) return { value, text };
  return { value, text, validationMessage: { word: 'skippedTime' } };
}

/** A date to the second, as no input shows more. */
function toWallClock(date: Date): string {
  return toLocalIso(date).slice(0, 'yyyy-mm-ddThh:mm:ss'.length);
}

/**
 * Whether text brings a field back to its initial value, which may hold more than can be typed: the
 * CR of a line end, milliseconds, an offset, the day in a week.
 */
function restores(initial: unknown, field: TextField, typed: Typed, value: unknown): boolean {
  const { text, inputType } = typed;
  if (!showsDate(field, inputType)) {
    const isKeptAsText =
      field.type === 'string' ? typeof initial === 'string' : field.type === 'mixed';
    return isKeptAsText && text !== '' && toText(initial, field, inputType) === text;
  }
  const [before, after] = [toDate(initial), toDate(value)];
  if (!before || !after) return false;
  const showsPeriod = inputType === 'week' || inputType === 'month';
  if (showsPeriod) return toText(before, field, inputType) === text;
  // Text with an offset names one of the two instants that share a time as the clocks go back.
  return !/z$|[+-]\d\d:\d\d$/i.test(text) && toWallClock(before) === toWallClock(after);
}

/** The edit for what was typed into a control. `initial` is its field's initial value. */
export function readText({ field, type }: Control, typed: Typed, initial: unknown): Edit {
  const isDate = showsDate(field, typed.inputType);
  // Typing one part of a date anew goes through states in which there is no date at all.
  const lastDate = isDate ? (toDate(field.shownValue) ?? field.source?.lastDate) : undefined;
  const edit = readAs(field, typed, lastDate);
  if (restores(initial, field, typed, edit.value)) edit.value = initial;
  // A slider has no text of its own.
  if (typed.inputType === 'range') return { value: edit.value };
  const source: TextSource = {
    controlType: type,
    fieldType: field.type,
    lastDate,
    readAs: (changed) => readAs(changed, typed, lastDate),
  };
  return { ...edit, source };
}

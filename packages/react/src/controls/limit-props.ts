import type { FieldState } from '../store/state/field-state';
import type { Control } from './control';
import { holdsPlainNumbers, toDate, toText } from './text';

const DATE_PICKERS = /^(date|datetime-local|month|week)$/;

/** The length of `2030-01-31T09:30`. An input counts its steps from `min`, seconds and all. */
const TO_THE_MINUTE = 16;

function limitFor({ field, type }: Control, limit: unknown): number | string | undefined {
  if (typeof limit === 'number') return holdsPlainNumbers(type) ? limit : undefined;
  if (!limit || !DATE_PICKERS.test(type)) return undefined;
  return toText(limit, field, type).slice(0, TO_THE_MINUTE);
}

/** The range of a date picker or a slider. There is no `maxLength`, which would cut pasted text. */
export function limitProps(control: Control): { min?: number | string; max?: number | string } {
  const min = limitFor(control, control.field.limits.min);
  const max = limitFor(control, control.field.limits.max);
  return { ...(min !== undefined && { min }), ...(max !== undefined && { max }) };
}

/** A field with the date limits that its input was served with, which are on the server's clock. */
export function withServedLimits(field: FieldState, id: string): FieldState {
  const input = field.type === 'date' && (document.getElementById(id) as HTMLInputElement | null);
  if (!input || !(input.min || input.max)) return field;
  return { ...field, limits: { min: toDate(input.min), max: toDate(input.max) } };
}

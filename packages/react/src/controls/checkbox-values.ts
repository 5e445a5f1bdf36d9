// What a single checkbox stands for in a field that is no `boolean()`: 1 and 0, or "Y" and "N".
import type { FieldState } from '../store/state/field-state';

const SPELLINGS = 'true/false 1/0 yes/no Yes/No YES/NO y/n Y/N on/off ON/OFF True/False t/f T/F';
const UNTICKED = /^(0(\.0+)?|false|f|no|n|off|NaN|)$/i;

/** Whether a field keeps its yes or no as a number or as text. */
export function isSpelledOut({ type, holds }: FieldState): boolean {
  return !holds && (type === 'number' || type === 'string');
}

export function isTicked(field: FieldState, value: unknown): boolean {
  if (isSpelledOut(field)) return !UNTICKED.test(String(value ?? '').trim());
  return value === true || value === 'true' || value === 1;
}

/** Whether one checkbox can tell a field's choices apart. It cannot those of "open" and "closed". */
export function fitsCheckbox(field: FieldState): boolean {
  const ticked = field.options?.filter((option) => isTicked(field, option)) ?? [];
  return !isSpelledOut(field) || ticked.length < 2;
}

/** The value for a ticked or an unticked checkbox, as the schema or the record spells it. */
export function checkboxValue(field: FieldState, checked: boolean): unknown {
  if (!isSpelledOut(field)) return checked;
  const { options, shownValue, fallback, type } = field;
  if (options) return options.find((option) => isTicked(field, option) === checked) ?? null;
  if (type === 'number') return Number(checked);
  const pairs = SPELLINGS.split(' ').map((pair) => pair.split('/'));
  const pair = pairs.find((each) => each.includes((shownValue ?? fallback) as string));
  return pair ? pair[checked ? 0 : 1] : String(checked);
}

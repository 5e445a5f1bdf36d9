// A text field with `meta({ field: { type: 'file' } })` holds its file as a data URL.
import { readKey } from '@fieldwise/core/binding';
import type { Edit } from '../store/record/edits';
import type { FieldState } from '../store/state/field-state';

/** What each chosen file was read as. It is `undefined` while that is under way. */
const dataUrls = /* @__PURE__ */ new WeakMap<File, unknown>();

export function holdsFileAsText({ type, holds, meta }: FieldState): boolean {
  return type === 'string' && !holds && readKey(meta?.field, 'type') === 'file';
}

/** Whether a file is the one that a text stands for, or is about to. */
export function isReadAs(file: File, text: unknown): boolean {
  return dataUrls.has(file) && (dataUrls.get(file) ?? text) === text;
}

/** The edit for a chosen file. One that cannot be read leaves its field with the reason as an error. */
export function readFileAsText(file: File, current: unknown): Edit {
  dataUrls.set(file, undefined);
  const later = new Promise<Edit>((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => {
      const value = reader.result ?? '';
      dataUrls.set(file, value);
      resolve({
        value,
        text: file.name,
        ...(reader.error && { validationMessage: reader.error.message }),
      });
    };
    reader.readAsDataURL(file);
  });
  return { value: current, later };
}

import { isPlain } from '../path/values';

/** A value as the DOM holds it where no user reads it, as in a hidden input. */
export function valueKey(value: unknown): string {
  const printable = value instanceof Date ? value.toJSON() : value;
  return String(printable ?? '');
}

/**
 * The `value` of an `<option>`, a radio button or a checkbox, and so what a form posts for it. All
 * objects print alike, so they go by their `index` among the options.
 */
export function optionKey(option: unknown, index: number): string {
  if (isPlain(option)) return String(index);
  const key = valueKey(option);
  return key.startsWith('[object ') ? String(index) : key;
}

/** The key of each option. Where two values print alike, as 1 and '1' do, the later one is numbered. */
export function optionKeys(options: readonly unknown[]): string[] {
  const owners = new Map<string, unknown>();
  return options.map((option, index) => {
    const key = optionKey(option, index);
    if (!owners.has(key)) owners.set(key, option);
    return !key || typeof owners.get(key) === typeof option ? key : `${key}#${index}`;
  });
}

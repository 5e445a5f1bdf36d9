/**
 * Keeps what is left of a date or a time that has lost a part. Its value is then empty, React
 * copies that to the `value` attribute, and Firefox answers by blanking every part. So for as long
 * as the control is half typed, React's writes to `defaultValue` are kept from the attribute.
 */
export function keepDateParts(target: unknown): void {
  const input = target as HTMLInputElement | null | undefined;
  if (!input?.validity || !/^(date|time)/.test(input.type)) return;
  const value = input.defaultValue;
  if (input.validity.badInput) {
    Object.defineProperty(input, 'defaultValue', { value, writable: true, configurable: true });
  } else if (Object.hasOwn(input, 'defaultValue')) {
    Reflect.deleteProperty(input, 'defaultValue');
    input.defaultValue = value;
  }
}

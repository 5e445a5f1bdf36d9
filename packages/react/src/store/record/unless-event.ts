import { readKey } from '@fieldwise/core/binding';

/** `onClick={reset}` and `onClick={append}` hand over an event, which is not meant as a value. */
export function unlessEvent(value: unknown): unknown {
  return readKey(value, 'nativeEvent') || value instanceof Event ? undefined : value;
}

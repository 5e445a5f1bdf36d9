import type { Rule } from '../engine/definition';

type Sized = { length: number };

/** The rules `min`, `max` and `length`, which strings and lists share. */
export function sizeRules(
  messageOf: (name: string) => Rule['message'],
): Record<'min' | 'max' | 'length', Rule> {
  const rule = (name: string, passes: (value: Sized, limit: number) => boolean): Rule => ({
    name,
    message: messageOf(name),
    param: name,
    exclusive: true,
    passes,
  });
  return {
    min: rule('min', (value, limit) => value.length >= limit),
    max: rule('max', (value, limit) => value.length <= limit),
    length: rule('length', (value, limit) => value.length === limit),
  };
}

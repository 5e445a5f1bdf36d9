import { isAtLeast, newRule, type Rule } from '../engine';

type Sized = { length: number };

/** The rules `min`, `max` and `length`, which strings and lists share. */
export function sizeRules(
  messageOf: (name: string) => Rule['message'],
): Record<'min' | 'max' | 'length', Rule> {
  const rule = (name: string, passes: (value: Sized, limit: number) => boolean): Rule =>
    newRule(name, messageOf(name), passes, { param: name, exclusive: true });
  return {
    min: rule('min', isAtLeast),
    max: rule('max', (value, limit) => value.length <= limit),
    length: rule('length', (value, limit) => value.length === limit),
  };
}

import { type Frame, isAtLeast, newRule, type Rule } from '../engine';

type Sized = { length: number };

/**
 * The rules `min`, `max` and `length`, which strings and lists share. In form mode a value also
 * passes if it does by `shownLength`, the length that its user sees.
 */
export function sizeRules(
  messageOf: (name: string) => Rule['message'],
  shownLength?: (value: never) => number,
): Record<'min' | 'max' | 'length', Rule> {
  const rule = (name: string, passes: Rule['passes']): Rule =>
    newRule(name, messageOf(name), passes, { param: name, exclusive: true });
  const lengthIn = (frame: Frame | undefined, value: Sized): number =>
    shownLength && frame?.run.formMode ? shownLength(value as never) : value.length;
  return {
    min: rule('min', isAtLeast),
    max: rule(
      'max',
      (value: Sized, limit: number, frame) =>
        value.length <= limit || lengthIn(frame, value) <= limit,
    ),
    length: rule(
      'length',
      (value: Sized, limit: number, frame) =>
        value.length === limit || lengthIn(frame, value) === limit,
    ),
  };
}

import type { Frame } from '../run/frame';
import { segmentsOf } from '../run/paths';

/**
 * The alternative that a form's user has chosen at a frame. A value that is of another one's type
 * and not of this one's was set since, and overrules the choice.
 */
export function chosenAlternative<T>(
  frame: Frame,
  options: readonly T[],
  holdsValue: (option: T) => boolean,
): T | undefined {
  const position = frame.run.options.chosenAlternative?.(segmentsOf(frame));
  const chosen = position === undefined ? undefined : options[position];
  if (!chosen || frame.raw == null || frame.raw === '') return chosen;
  return holdsValue(chosen) || !options.some(holdsValue) ? chosen : undefined;
}

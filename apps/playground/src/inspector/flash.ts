import type { FormActivity } from '@fieldwise/react/devtools';

/** A submit runs every rule, and a thousand animations would be slower than the form. */
const MAX_FLASHES = 80;

/** The two marks that the style sheet keeps, unseen, on every field. */
const MARKS = { ran: '::after', rendered: '::before' };

/** Lights up each field whose rules ran or that rendered. */
export function flash(stage: Element, activity: readonly FormActivity[]): void {
  for (const { type, path } of activity.slice(0, MAX_FLASHES)) {
    if (type === 'check') continue;
    stage
      .querySelector(`[data-field="${CSS.escape(path)}"]`)
      ?.animate({ opacity: [1, 1, 0] }, { duration: 900, pseudoElement: MARKS[type] });
  }
}

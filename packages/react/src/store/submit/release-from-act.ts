import type { Submission } from './submission';

const PATIENCE_MS = 1000;

// Taken before a test can fake it: a test that moves its own clock on is not stuck.
const setRealTimeout = setTimeout;

/**
 * React does not end an action inside a test's `act()`, and `await act(() => form.submit())` does not
 * end before the submit. To break that deadlock, the promise of a post that has left and is still
 * unanswered resolves. The form itself goes on waiting for the answer.
 */
export function releaseFromAct(submission: Submission): void {
  if (Reflect.get(globalThis, 'IS_REACT_ACT_ENVIRONMENT') !== true) return;
  setRealTimeout(() => submission.resolve(true), PATIENCE_MS);
}

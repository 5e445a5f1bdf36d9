import type { Issue } from '../../errors/issue';

/** What a run collects, in order: issues, and in the place of each async test the promise of its. */
export type Outcome = Issue | Promise<Issue[]>;

/**
 * The part of a test that follows a field's sync tests. `blocked` says that one of those failed, so
 * that a test which waits for them must not start.
 */
export type Deferred = (out: Outcome[], blocked: boolean) => void;

/** Stands for an async test that has no answer. Like an issue it stops a sequence; unlike one it is never reported. */
export const UNANSWERED = {} as Issue;

export function isIssue(outcome: Outcome | undefined): outcome is Issue {
  return !!outcome && !(outcome instanceof Promise);
}

/** Marks a promise as handled: a run that has failed already never looks at it. */
export function ignoreRejection<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

async function awaitAll(out: Outcome[], abortEarly: boolean): Promise<Issue[]> {
  const issues: Issue[] = [];
  for (const outcome of out) {
    for (const issue of isIssue(outcome) ? [outcome] : await outcome) issues.push(issue);
    if (abortEarly && issues.length) break;
  }
  return issues;
}

/** The issues among the outcomes: at once, unless a test really returned a promise. */
export function collect(out: Outcome[], abortEarly: boolean): Issue[] | Promise<Issue[]> {
  return out.every(isIssue) ? out : awaitAll(out, abortEarly);
}

export function joinDeferred(first: Deferred | undefined, second: Deferred): Deferred {
  if (!first) return second;
  return (out, blocked) => {
    first(out, blocked);
    second(out, blocked);
  };
}

import type { Issue } from '../../errors/issue';
import { collect, type Deferred, ignoreRejection, isIssue, type Outcome } from './outcomes';
import type { Run } from './run';

/** Things that run one after the other, until one fails. */
export interface Sequence {
  readonly run: Run;
  readonly length: number;
  startStep(index: number, out: Outcome[]): Deferred | undefined;
}

function noteStop({ run, length }: Sequence, step: number): void {
  run.stopped = { step, of: length };
}

/** Waits for an async step, and goes on with the next if it passed. */
function finishStep(
  sequence: Sequence,
  index: number,
  outcomes: Outcome[],
  blocked: boolean,
): Issue[] | Promise<Issue[]> {
  const { abortEarly } = sequence.run;
  const resume = (issues: Issue[]): Issue[] | Promise<Issue[]> => {
    if (issues.length) {
      noteStop(sequence, index);
      return issues;
    }
    const rest: Outcome[] = [];
    runSequence(sequence, rest, index + 1)?.(rest, blocked);
    return collect(rest, abortEarly);
  };
  const issues = collect(outcomes, abortEarly);
  return issues instanceof Promise ? issues.then(resume) : resume(issues);
}

/** Runs steps from `first` on, stopping at the first that fails and waiting for each that is async. */
export function runSequence(sequence: Sequence, out: Outcome[], first = 0): Deferred | undefined {
  for (let index = first; index < sequence.length; index++) {
    const outcomes: Outcome[] = [];
    const deferred = sequence.startStep(index, outcomes);
    if (!deferred && !outcomes.length) continue;
    if (outcomes.some(isIssue)) {
      // An async test of the failed step may have started, and still has to be collected or aborted.
      if (!sequence.run.abortEarly) deferred?.(outcomes, true);
      noteStop(sequence, index);
      for (const outcome of outcomes) out.push(outcome);
      return undefined;
    }
    return (later, blocked) => {
      deferred?.(outcomes, blocked);
      const issues = finishStep(sequence, index, outcomes, blocked);
      if (issues instanceof Promise) later.push(ignoreRejection(issues));
      else for (const issue of issues) later.push(issue);
    };
  }
  return undefined;
}

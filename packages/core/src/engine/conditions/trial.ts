import type { Issue } from '../../errors/issue';
import { callTest, isAsync } from '../callbacks/call-test';
import type { Test } from '../model/definition';
import { cast } from '../run/cast';
import { checkOwn, checkTree } from '../run/check';
import { CAST, extrasOf, type Frame } from '../run/frame';
import { isIssue, type Outcome } from '../run/outcomes';
import type { Run, Trial } from '../run/run';
import { resolveAndCoerce, withConditions } from './cycles';

/** What the sync rules of a branch said of a value. */
export interface TrialResult {
  /** The frame that was tried, resolved. */
  frame: Frame;
  failures: Issue[];
  /** No async test was passed over, so a value without failures is known to be valid. */
  isComplete: boolean;
}

/** Runs some rules on the side: every sync one, and no async one. `check` gives the frame it ran. */
function runTrial(
  run: Run,
  ignoredTests: readonly Test[],
  check: (out: Outcome[]) => Frame,
): TrialResult {
  let isComplete = true;
  const trial: Trial = {
    ignoredTests,
    holdsBack: ({ custom }) => isAsync(custom),
    call: callTest,
    passOver() {
      isComplete = false;
    },
    defer(_use, started) {
      started?.context._abort();
      isComplete = false;
      return undefined;
    },
  };
  const { trial: outerTrial, abortEarly } = run;
  run.trial = trial;
  run.abortEarly = false;
  try {
    const out: Outcome[] = [];
    const frame = withConditions(run, () => check(out));
    return { frame, failures: out.filter(isIssue), isComplete };
  } finally {
    run.trial = outerTrial;
    run.abortEarly = abortEarly;
  }
}

/** Casts a new frame and tries the rules at and under it. Children that passed need not run again. */
export function tryBranch(branch: Frame, ignoredTests: readonly Test[] = []): TrialResult {
  const result = runTrial(branch.run, ignoredTests, (out) => {
    const frame = resolveAndCoerce(branch);
    cast(frame);
    checkTree(frame, out);
    return frame;
  });
  if (result.isComplete && !result.failures.length) {
    result.frame.children?.forEach((child) => {
      if (child) extrasOf(child).passed = true;
    });
  }
  return result;
}

/** Tries the own rules of a coerced, strict frame. It is its own output, so nothing below is cast. */
export function tryOwnRules(frame: Frame): Issue[] {
  frame.state = CAST;
  frame.value = frame.input;
  const check = (out: Outcome[]): Frame => {
    checkOwn(frame, out);
    return frame;
  };
  return runTrial(frame.run, [], check).failures;
}

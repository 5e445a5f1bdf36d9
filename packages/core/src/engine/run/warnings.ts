import type { Issue } from '../../errors/issue';
import { startStep } from './check';
import { collect, isIssue, type Outcome } from './outcomes';
import { pathOf } from './paths';
import type { Run } from './run';
import { reported } from './validate';

/**
 * Runs the steps of `warn` that a run has met, once its issues are known. A path with an issue gets
 * no warning, and a field whose own checks have not all answered gets none yet.
 */
export function findWarnings(run: Run, issues: Issue[]): Issue[] | Promise<Issue[]> {
  const failedPaths = new Set(issues.map(({ path }) => path));
  const out: Outcome[] = [];
  // A step may have a `warn` of its own, which joins the list while it is being gone through.
  for (const { frame, test, value } of run.warningUses ?? []) {
    if (failedPaths.has(pathOf(frame))) continue;
    const start = out.length;
    startStep(frame, test, 0, value, out)?.(out, out.slice(start).some(isIssue));
  }
  const keep = (all: Issue[]): Issue[] =>
    reported(all, run).filter(({ path }) => !failedPaths.has(path));
  const warnings = collect(out, false);
  return warnings instanceof Promise ? warnings.then(keep) : keep(warnings);
}

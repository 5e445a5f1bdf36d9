import type { Issue } from '../../errors/issue';
import { translated } from '../../errors/wording';
import { readPath } from '../../path/access';
import type { Segment } from '../../path/segments';
import { resolveAndCoerce } from '../conditions/cycles';
import { DEPTH, RuleTest } from '../model/rules';
import { cast } from './cast';
import { checkOwn, checkTree } from './check';
import { delegateOf, delegatingAncestor } from './delegate';
import { DepthError, type Frame, MAX_DEPTH } from './frame';
import { makeIssue, needsText } from './issues';
import { locate, type Location } from './locate';
import { collect, type Outcome, UNANSWERED } from './outcomes';
import type { Run } from './run';

/** What a run found. */
export interface Verdict {
  value: unknown;
  /** A promise only if a test returned one. */
  issues: Issue[] | Promise<Issue[]>;
  /** No async test is without its answer. */
  isAnswered: boolean;
  /** Where its path led, if it had one. */
  location: Location | undefined;
}

export function reported(all: Issue[], run: Run): Issue[] {
  const issues = all.includes(UNANSWERED) ? all.filter((issue) => issue !== UNANSWERED) : all;
  if (!needsText(run)) return issues;
  return issues.map((issue) => translated(issue, run.options.translate));
}

async function reportedLater(all: Promise<Issue[]>, run: Run): Promise<Issue[]> {
  return reported(await all, run);
}

/** The issue of a run that went too deep. It is the root's, since the path may have no end. */
export function depthIssue(root: Frame, error: unknown): Issue {
  // Unions nested at every level can use up a small stack before they reach the limit.
  const isTooDeep = error instanceof (root.run.deep ? RangeError : DepthError);
  if (!isTooDeep) throw error;
  return makeIssue(root, new RuleTest(DEPTH, undefined, MAX_DEPTH), undefined);
}

/** Checks a coerced frame, and gives its output. A form's call leaves the descendants out. */
function checkFrame(frame: Frame, out: Outcome[]): unknown {
  if (frame.run.tracker) return checkOwn(frame, out);
  const value = cast(frame);
  checkTree(frame, out);
  const owner = delegatingAncestor(frame);
  if (owner) delegateOf(owner)?.check(owner, frame, out);
  return value;
}

function checkLocation({ frame, beyond, reached }: Location, out: Outcome[]): unknown {
  if (!reached) return undefined;
  return beyond.length ? readPath(cast(frame), beyond) : checkFrame(frame, out);
}

/** Validates at a path, or everything when there is none. Every validate method is this function. */
export function validateAt(root: Frame, segments: readonly Segment[] | undefined): Verdict {
  let out: Outcome[] = [];
  let location: Location | undefined;
  let value: unknown;
  try {
    location = segments && locate(root, segments);
    value = location ? checkLocation(location, out) : checkFrame(resolveAndCoerce(root), out);
  } catch (error) {
    out = [depthIssue(root, error)];
  }
  const { run } = root;
  if (!out.length) return { value, issues: [], isAnswered: true, location };
  const all = collect(out, run.abortEarly);
  const issues = all instanceof Promise ? reportedLater(all, run) : reported(all, run);
  return { value, issues, isAnswered: !out.includes(UNANSWERED), location };
}

import {
  childAt,
  childKeys,
  fastMode,
  Frame,
  isLazyProxy,
  type Plan,
  planOf,
  resolveAndCoerce,
  type Run,
  runFastPath,
  startRun,
  STRICT,
  tryOwnRules,
} from '../../engine';
import { cached } from '../cached';
import type { Node } from '../node';
import type { ImportContext } from './location';
import { keepSpareStack } from './spare-stack';

/** The strict run on the side of a real one, and what it has found out, so that nothing is tried twice. */
interface Trials {
  run: Run;
  scores: Map<Plan, Map<unknown, number>>;
  /** How many values are being scored, one for the sake of another. */
  nesting: number;
}

const trialsByRun = /* @__PURE__ */ new WeakMap<Run, Trials>();

/** A wrong constant or a stray key suggests that another branch was meant. A slip in a value does not. */
const ERROR_SCORES: Record<string, number> = { oneOf: 3, exact: 3, optionality: 2 };

/** The score of the failures at and under a coerced frame. */
function scoreTree(trials: Trials, frame: Frame): number {
  let score = tryOwnRules(frame).reduce(
    (sum, { type, params }) =>
      sum + ((params?.score as number | undefined) ?? ERROR_SCORES[type ?? ''] ?? 1),
    0,
  );
  for (const key of frame.plan.members && frame.hasType ? childKeys(frame) : []) {
    const child = childAt(frame, key);
    if (child) score += scoreFrame(trials, child, false);
  }
  return score;
}

/** A leaf is only worth remembering where it is the subject of a trial. */
function scoreFrame(trials: Trials, frame: Frame, isSubject: boolean): number {
  const { declared, raw, depth } = frame;
  // The fast path lists the keys, which for a form would count as reading them all.
  if (!isLazyProxy(raw) && !runFastPath(declared, raw, depth, fastMode(true, false))) return 0;
  keepSpareStack(trials.nesting + depth);
  trials.nesting++;
  try {
    const coerced = resolveAndCoerce(frame);
    if (!isSubject && !coerced.plan.members) return scoreTree(trials, coerced);
    const known = cached(trials.scores, coerced.plan, () => new Map<unknown, number>());
    return cached(known, raw, () => scoreTree(trials, coerced));
  } finally {
    trials.nesting--;
  }
}

/** How far a value is, as it stands, from satisfying a node: 0 if it does. `at` is where it stands. */
export function scoreBranch(context: ImportContext, node: Node, value: unknown, at: Frame): number {
  const schema = context.validatorOf(node);
  const trials = cached(trialsByRun, at.run, () => {
    const options = { strict: true, abortEarly: false, stripUnknown: false };
    const made = {
      run: startRun(schema, undefined, options).run,
      scores: new Map(),
      nesting: 0,
    };
    trialsByRun.set(made.run, made);
    return made;
  });
  const frame = new Frame(trials.run, at.parent, at.key, value, planOf(schema));
  frame.strictness = STRICT;
  return scoreFrame(trials, frame, true);
}

export function satisfies(context: ImportContext, node: Node, value: unknown, at: Frame): boolean {
  return !scoreBranch(context, node, value, at);
}

/** As {@link satisfies}, for what a frame's value holds. It counts as one level deeper. */
export function childSatisfies(
  context: ImportContext,
  node: Node,
  child: unknown,
  container: Frame,
): boolean {
  return satisfies(
    context,
    node,
    child,
    new Frame(container.run, container, '', child, container.plan),
  );
}

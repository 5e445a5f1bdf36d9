import {
  BUILT_FROM_FIELDS,
  cast,
  checkTree,
  DepthError,
  describeBeside,
  extrasOf,
  Frame,
  frameBeside,
  noteRead,
  NOTHING,
  type Outcome,
  planOf,
  resolveAndCoerce,
  type Run,
  runFastPath,
  type SchemaLike,
  Trial,
  UNKNOWN,
} from '../engine';
import { MixedSchema } from './mixed';
import { branchPlan, ifChosen, type UnionSelector, valueToSelectBy } from './union-branch';
import { trackDecision } from './when';

/** Runs a branch's sync rules on a frame's value, on the side. */
function attempt(
  frame: Frame,
  value: unknown,
  union: SchemaLike,
  branch: SchemaLike,
  among: readonly SchemaLike[],
): { tried: Frame; failures: Outcome[] } {
  const { run } = frame;
  const { trial: outer, abortEarly, bare } = run;
  const trial = (run.trial = new Trial(union._def.tests));
  const failures: Outcome[] = [];
  run.abortEarly = run.bare = false;
  try {
    const beside = frameBeside(frame, value, branchPlan(planOf(union), branch));
    beside.extras = { among };
    const tried = resolveAndCoerce(beside);
    cast(tried);
    checkTree(tried, failures);
    if (!failures.length && !trial.unsure)
      tried.children?.forEach((child) => (extrasOf(child).passed = true));
    return { tried, failures };
  } finally {
    run.trial = outer;
    run.abortEarly = abortEarly;
    run.bare = bare;
  }
}

/** The trial has already worked out the children, and unions may nest without end. */
function takeOver(frame: Frame, tried: Frame): void {
  if (tried.plan !== frame.plan) return;
  frame.input = tried.input;
  frame.children = tried.children;
  extrasOf(frame).asked = tried.extras?.asked;
}

/** Up to this depth, an object that is tried many times may simply stand in many rows. */
const SHALLOW = 8;
const MAX_TRIES = 1000;

/** Where a choice cannot be remembered the work multiplies at each level, and has to end somewhere. */
function countTry(run: Run, value: unknown): void {
  const tries = ((run.tries ??= new Map()).get(value) ?? 0) + 1;
  if (tries > MAX_TRIES) throw new DepthError();
  run.tries.set(value, tries);
}

/** Whether a frame is inside an absent object that is being built as one of these branches. */
function isBuiltAround({ parent }: Frame, branches: readonly SchemaLike[]): boolean {
  return (
    parent?.input === BUILT_FROM_FIELDS &&
    (parent.extras?.among === branches || isBuiltAround(parent, branches))
  );
}

/** Takes the first branch that passes. If none does, takes the one that came nearest, for its errors. */
export function selectByTrial(branches: readonly SchemaLike[]): UnionSelector {
  // Each branch of a recursive union meets the same children, which would double the work per level.
  const chosen = new WeakMap<Run, Map<unknown, SchemaLike>>();
  const missing: SchemaLike = new MixedSchema().required();
  return {
    key: undefined,
    branches: () => branches,
    describeInner: (frame) => branches.map((branch) => describeBeside(frame, branch)),
    scan(union, value, depth, mode) {
      const first = branches.find((branch) => planOf(branch).isType(value));
      if (!first) return UNKNOWN;
      return ifChosen(runFastPath(branchPlan(union, first), value, depth, mode), NOTHING);
    },
    resolve(union, frame) {
      const value = valueToSelectBy(union, frame);
      const { run, depth } = frame;
      extrasOf(frame).among = branches;
      // To build an absent object again, inside itself, would never end.
      const known =
        value === undefined && isBuiltAround(frame, branches)
          ? missing
          : run.trial && chosen.get(run)?.get(value);
      if (known) return branchPlan(planOf(union), known).schema;
      const isNested = run.trial && typeof value === 'object' && value;
      if (isNested && depth > SHALLOW) countTry(run, value);
      const { highestRead } = run;
      run.highestRead = depth;
      const fits = (branch: SchemaLike): boolean => value != null && planOf(branch).isType(value);
      let best: { branch: SchemaLike; tried: Frame; distance: number } | undefined;
      for (const branch of [
        ...branches.filter(fits),
        ...branches.filter((other) => !fits(other)),
      ]) {
        // A branch that the value is already of has the last word, or 5 would pass as '5'.
        if (best?.tried.hasType && fits(best.branch) && !fits(branch) && typeof value !== 'string')
          break;
        const { tried, failures } = attempt(frame, value, union, branch, branches);
        const distance = failures.length && (tried.hasType ? failures.length : Infinity);
        if (!best || distance < best.distance) best = { branch, tried, distance };
        if (!distance) break;
      }
      trackDecision(frame, branches.indexOf(best!.branch));
      if (isNested && run.highestRead === depth) {
        chosen.set(run, (chosen.get(run) ?? new Map()).set(value, best!.branch));
      }
      noteRead(run, highestRead);
      extrasOf(frame).onPrepared = () => takeOver(frame, best!.tried);
      return best!.tried.plan.schema;
    },
  };
}

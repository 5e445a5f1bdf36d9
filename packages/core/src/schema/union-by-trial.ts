import {
  BUILT_FROM_FIELDS,
  type Alternative,
  chosenAlternative,
  closeReadScope,
  DepthError,
  describeBeside,
  extrasOf,
  type Frame,
  frameBeside,
  labelOf,
  NOTHING,
  openReadScope,
  planOf,
  type Run,
  runFastPath,
  type SchemaLike,
  tryBranch,
  UNKNOWN,
} from '../engine';
import { MixedSchema } from './mixed';
import { branchPlan, ifChosen, type UnionSelector, valueToSelectBy } from './union-branch';
import { trackDecision } from './when';

/** A branch that was tried. Its `distance` is 0 if the value passed. */
interface Candidate {
  branch: SchemaLike;
  tried: Frame;
  distance: number;
}

/** Up to this depth, an object that is tried many times may simply stand in many rows. */
const SHALLOW = 8;
const MAX_TRIES = 1000;

/** For each run: how often each object has been tried by a union inside the trial of another. */
const triesByRun = /* @__PURE__ */ new WeakMap<Run, Map<unknown, number>>();

/** Where a choice cannot be remembered the work multiplies at each level, and has to end somewhere. */
function countTry(run: Run, value: unknown): void {
  const tries = triesByRun.get(run) ?? new Map<unknown, number>();
  const count = (tries.get(value) ?? 0) + 1;
  if (count > MAX_TRIES) throw new DepthError();
  triesByRun.set(run, tries.set(value, count));
}

/** The first branch that a value passes, or else the one that came nearest. */
function bestBranch(
  union: SchemaLike,
  branches: readonly SchemaLike[],
  frame: Frame,
  value: unknown,
): Candidate {
  const fits = (branch: SchemaLike): boolean => value != null && planOf(branch).isType(value);
  const ordered = [...branches.filter(fits), ...branches.filter((branch) => !fits(branch))];
  let best: Candidate | undefined;
  for (const branch of ordered) {
    // A branch that the value is already of has the last word, or 5 would pass as '5'.
    const hasOwnType = best?.tried.hasType && fits(best.branch);
    if (hasOwnType && !fits(branch) && typeof value !== 'string') break;
    const beside = frameBeside(frame, value, branchPlan(planOf(union), branch));
    beside.extras = { unionBranches: frame.extras?.unionBranches };
    // The union's own tests have no say in the choice.
    const { frame: tried, failures } = tryBranch(beside, union._def.tests);
    if (!failures.length) return { branch, tried, distance: 0 };
    const distance = tried.hasType ? failures.length : Infinity;
    if (!best || distance < best.distance) best = { branch, tried, distance };
  }
  return best as Candidate;
}

/** The trial has already worked out the children, and unions may nest without end. */
function takeOver(frame: Frame, tried: Frame): void {
  if (tried.plan !== frame.plan) return;
  frame.input = tried.input;
  frame.children = tried.children;
  extrasOf(frame).earlyChildren = tried.extras?.earlyChildren;
}

/** Whether a frame is inside an absent object that is being built as one of these branches. */
function isBuiltAround({ parent }: Frame, branches: readonly SchemaLike[]): boolean {
  if (parent?.input !== BUILT_FROM_FIELDS) return false;
  return parent.extras?.unionBranches === branches || isBuiltAround(parent, branches);
}

function toAlternative({ _def: { spec, type, members } }: SchemaLike): Alternative {
  return { label: spec.label, type, keys: Object.keys(members?.named ?? {}) };
}

/** Takes the first branch that passes. If none does, takes the one that came nearest, for its errors. */
export function selectByTrial(branches: readonly SchemaLike[]): UnionSelector {
  // Each branch of a recursive union meets the same children, which would double the work per level.
  const chosenByRun = new WeakMap<Run, Map<unknown, SchemaLike>>();
  const missing: SchemaLike = new MixedSchema().required();

  function knownBranch(frame: Frame, value: unknown): SchemaLike | undefined {
    // To build an absent object again, inside itself, would never end.
    if (value === undefined && isBuiltAround(frame, branches)) return missing;
    return frame.run.trial && chosenByRun.get(frame.run)?.get(value);
  }

  return {
    key: undefined,
    branches: () => branches,
    describeInner: (frame) => branches.map((branch) => describeBeside(frame, branch)),
    runFastPath(union, value, depth, mode) {
      const first = branches.find((branch) => planOf(branch).isType(value));
      if (!first) return UNKNOWN;
      return ifChosen(runFastPath(branchPlan(union, first), value, depth, mode), NOTHING);
    },
    resolve(union, frame) {
      const value = valueToSelectBy(union, frame);
      const { run } = frame;
      const extras = extrasOf(frame);
      extras.unionBranches = branches;
      const known = knownBranch(frame, value);
      if (known) return branchPlan(planOf(union), known).schema;

      const isNested = run.trial && typeof value === 'object' && value !== null;
      if (isNested && frame.depth > SHALLOW) countTry(run, value);
      const scope = openReadScope(frame);
      const chosen = chosenAlternative(frame, branches, (each) => planOf(each).isType(value));
      const { branch, tried } = bestBranch(union, chosen ? [chosen] : branches, frame, value);
      const isSelfContained = closeReadScope(frame, scope);
      if (isNested && isSelfContained) {
        chosenByRun.set(run, (chosenByRun.get(run) ?? new Map()).set(value, branch));
      }
      trackDecision(frame, branches.indexOf(branch));
      if (run.tracker && branches.length > 1) {
        extras.alternatives = {
          label: labelOf(frameBeside(frame, value, planOf(union))) ?? '',
          options: branches.map(toAlternative),
          taken: branches.indexOf(branch),
        };
      }
      extras.onCoerced = () => takeOver(frame, tried);
      return tried.plan.schema;
    },
  };
}

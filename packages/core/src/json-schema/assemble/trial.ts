import {
  CAST,
  checkOwn,
  childAt,
  childKeys,
  Frame,
  isLazyProxy,
  type Plan,
  planOf,
  resolveAndCoerce,
  type Run,
  runFastPath,
  scanMode,
  startRun,
  STRICT,
} from '../../engine';
import type { Issue } from '../../errors/issue';
import type { Node } from '../node';
import { cached, type Workshop } from './place';
import { keepSpareStack } from './spare-stack';

/** The strict run on the side of a real one, and what it has found out, so that nothing is tried twice. */
interface Trials {
  run: Run;
  distances: Map<Plan, Map<unknown, number>>;
  /** How many values are being weighed, one for the sake of another. */
  nesting: number;
}

const trialsByRun = /* @__PURE__ */ new WeakMap<Run, Trials>();

/** A wrong constant or a stray key suggests that another branch was meant. A slip in a value does not. */
const WEIGHTS: Record<string, number> = { oneOf: 3, exact: 3, optionality: 2 };

/** The weight of the failures at and under an opened frame. */
function weighTree(trials: Trials, frame: Frame): number {
  // A strict value is its own output, so nothing below has to be cast for its tests to see it.
  frame.state = CAST;
  frame.value = frame.input;
  const failures: Issue[] = [];
  checkOwn(frame, failures);
  let weight = failures.reduce(
    (sum, { type, params }) =>
      sum + ((params?.weight as number | undefined) ?? WEIGHTS[type!] ?? 1),
    0,
  );
  for (const key of frame.plan.members && frame.hasType ? childKeys(frame) : []) {
    const child = childAt(frame, key);
    if (child) weight += weigh(trials, child, false);
  }
  return weight;
}

/** A leaf is only worth remembering where it is the subject of a trial. */
function weigh(trials: Trials, frame: Frame, isSubject: boolean): number {
  const { declared, raw, depth } = frame;
  // A scan lists the keys, which for a form would count as reading them all.
  if (!isLazyProxy(raw) && !runFastPath(declared, raw, depth, scanMode(true, false))) return 0;
  keepSpareStack(trials.nesting + depth);
  trials.nesting++;
  try {
    const opened = resolveAndCoerce(frame);
    if (!isSubject && !opened.plan.members) return weighTree(trials, opened);
    const known = cached(trials.distances, opened.plan, () => new Map<unknown, number>());
    if (!known.has(raw)) known.set(raw, weighTree(trials, opened));
    return known.get(raw)!;
  } finally {
    trials.nesting--;
  }
}

/** How far a value is, as it stands, from satisfying a node: 0 if it does. `at` is where it stands. */
export function distance(workshop: Workshop, node: Node, value: unknown, at: Frame): number {
  const schema = workshop.judgeOf(node);
  const trials = cached(trialsByRun, at.run, () => {
    const options = { strict: true, abortEarly: false, stripUnknown: false };
    const made = {
      run: startRun(schema, undefined, options).run,
      distances: new Map(),
      nesting: 0,
    };
    trialsByRun.set(made.run, made);
    return made;
  });
  const frame = new Frame(trials.run, at.parent, at.key, value, planOf(schema));
  frame.strictness = STRICT;
  return weigh(trials, frame, true);
}

export function satisfies(workshop: Workshop, node: Node, value: unknown, at: Frame): boolean {
  return !distance(workshop, node, value, at);
}

/** As {@link satisfies}, for what a frame's value holds. It counts as one level deeper. */
export function childSatisfies(
  workshop: Workshop,
  node: Node,
  child: unknown,
  holder: Frame,
): boolean {
  return satisfies(workshop, node, child, new Frame(holder.run, holder, '', child, holder.plan));
}

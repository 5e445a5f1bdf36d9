import { cast } from '../../engine/cast';
import { checkTree } from '../../engine/check';
import { Frame, type Run, STRICT, TooDeep } from '../../engine/frame';
import { open } from '../../engine/open';
import type { Outcome } from '../../engine/outcomes';
import { planOf } from '../../engine/plan';
import { startRun } from '../../engine/run';
import type { Issue } from '../../errors/issue';
import type { Node } from '../node';
import { cached, type Workshop } from './place';

/** The strict run on the side of a real one, and what it has found out, so that nothing is tried twice. */
interface Trials {
  run: Run;
  distances: Map<Node, Map<unknown, number>>;
}

const trialsByRun = /* @__PURE__ */ new WeakMap<Run, Trials>();

/** A wrong constant or a stray key suggests that another branch was meant. A slip in a value does not. */
const WEIGHTS: Record<string, number> = { oneOf: 3, exact: 3, optionality: 2 };

/** How far a value is, as it stands, from satisfying a node: 0 if it does. `at` is where it stands. */
export function distance(workshop: Workshop, node: Node, value: unknown, at: Frame): number {
  const schema = workshop.judgeOf(node);
  const trials = cached(trialsByRun, at.run, () => {
    const { run } = startRun(schema, undefined, { strict: true, abortEarly: false });
    const made = { run, distances: new Map() };
    trialsByRun.set(run, made);
    return made;
  });
  return cached(
    cached(trials.distances, node, () => new Map<unknown, number>()),
    value,
    () => {
      const frame = new Frame(trials.run, at.parent, at.key, value, planOf(schema));
      frame.strictness = STRICT;
      const failures: Outcome[] = [];
      try {
        const opened = open(frame);
        cast(opened);
        checkTree(opened, failures);
      } catch (error) {
        // Forks within forks can use up the stack before the data reaches the engine's limit.
        const isOverflow =
          error instanceof Error && /call stack|too much recursion/.test(error.message);
        throw isOverflow ? new TooDeep() : error;
      }
      return (failures as Issue[]).reduce((sum, { type }) => sum + (WEIGHTS[type!] ?? 1), 0);
    },
  );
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

import type { Test } from '../model/definition';
import type { Plan } from '../model/plan';
import type { TestCall } from '../run/run';

// What the fast path leaves for frames to do. A container has the most that any child has.
export const NOTHING = 0;
/** Users' tests have to be called. Every other rule has passed. */
export const CALLS = 1;
export const CHECKS = 2;
export const EVERYTHING = 3;
export type Remaining = typeof NOTHING | typeof CALLS | typeof CHECKS | typeof EVERYTHING;

/** What the fast path found for one value, unless that was valid and its own cast. */
export interface FastResult {
  remaining: Remaining;
  readonly plan: Plan;
  readonly raw: unknown;
  /** The output, unless `EVERYTHING` remains. */
  value: unknown;
  /** Whether the output is present and of the right type. */
  hasType: boolean;
  /** Whether the output is something other than `raw`. */
  changed: boolean;
  /** Its own rules have all passed, and only its children have something left. */
  isTested: boolean;
  /** The first test that it does not pass, where that is known. */
  failedTest: Test | undefined;
  /** If that is a user's test: its call, which may yet turn out to be a promise or a truthy value. */
  call: TestCall | undefined;
  /** By position in the layout or by index, with holes for the children that have none. */
  children: (FastResult | undefined)[] | undefined;
}

export function newResult(
  plan: Plan,
  raw: unknown,
  value: unknown,
  changed: boolean,
  remaining: Remaining = NOTHING,
): FastResult {
  const hasType = value != null;
  return {
    remaining,
    plan,
    raw,
    value,
    hasType,
    changed,
    isTested: false,
    failedTest: undefined,
    call: undefined,
    children: undefined,
  };
}

const nothingKnown = (): FastResult =>
  newResult(undefined as never, undefined, undefined, false, EVERYTHING);

/** A value that the fast path cannot look into. */
export const UNKNOWN = /* @__PURE__ */ nothingKnown();

/** Ends the fast path at once, since data that holds itself twice over would double it at each level. */
export const TOO_DEEP = /* @__PURE__ */ nothingKnown();

/** Adds a child's result to that of a container with this many children. */
export function addChildResult(
  holder: FastResult,
  count: number,
  position: number,
  child: FastResult,
): void {
  holder.children ??= new Array<FastResult>(count);
  holder.children[position] = child;
  if (child.remaining > holder.remaining) holder.remaining = child.remaining;
  holder.changed ||= child.changed;
}

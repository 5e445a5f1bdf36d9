// A schema with a delegate leaves the verdict on all that it holds, and its output, to another library.
import type { Frame } from './frame';
import type { Deferred, Outcome } from './outcomes';

/** What a run asks of a delegate. It comes with the schema, so that a bundle without one is without it. */
export interface Delegate {
  /** Reports what the delegate of `owner` finds at and under a frame. */
  check(owner: Frame, frame: Frame, out: Outcome[]): void;
  /** Holds a field's async tests back until the delegate of `owner` has found no error there. */
  holdBack(owner: Frame, frame: Frame, deferred: Deferred): Deferred;
  /** The output of its own frame. What it refuses stays as it was given to it. */
  outputOf(frame: Frame): unknown;
}

/** The one call of a frame's delegate in a run. */
export interface DelegatedCall {
  /** Its answer, once that has been reported. A form may have kept it from an earlier run. */
  result?: { readonly value?: unknown; readonly issues?: unknown };
}

export function delegateOf(frame: Frame): Delegate | undefined {
  return frame.plan.def.spec.delegate as Delegate | undefined;
}

/** The nearest container around a frame that has a delegate. */
export function delegatingAncestor({ parent }: Frame): Frame | undefined {
  return !parent || delegateOf(parent) ? parent : delegatingAncestor(parent);
}

/** A frame's output, given its cast value. */
export function outputOf(frame: Frame, castValue: unknown): unknown {
  const delegate = delegateOf(frame);
  return delegate ? delegate.outputOf(frame) : castValue;
}

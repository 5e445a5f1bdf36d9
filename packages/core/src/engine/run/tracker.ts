import type { Segment } from '../../path/segments';
import type { Test } from '../model/definition';
import type { Frame } from './frame';
import type { Deferred, Outcome } from './outcomes';

/**
 * What the call that a form makes adds to a run. Its values are recording proxies, so the engine
 * does not report its reads; these are the few places where it has to know.
 */
export interface Tracker {
  /** Gives the context, and notes that it was asked for. */
  context(): unknown;
  /** The real value behind a proxy, for a value that is kept or tested whole. */
  unwrap(value: unknown): unknown;
  /** Whether a child is a filled-in leaf, depending on no more than that. */
  isFilled(holder: unknown, key: Segment): boolean;
  /** Notes a value that a condition decides on, and gives what to pass to the condition. */
  decide<T>(frame: Frame, value: T): T;
  /** Runs a user's test in the engine's place, so that the form can hold an async one back. */
  call(frame: Frame, test: Test, value: unknown, out: Outcome[]): Deferred | undefined;
}

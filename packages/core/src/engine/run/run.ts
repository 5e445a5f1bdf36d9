import type { Wording } from '../../errors/wording';
import type { Segment } from '../../path/segments';
import type { CustomTest, Test } from '../model/definition';
import type { ComputedValues, ReadTracker } from '../form/types';
import type { Frame } from './frame';
import type { Deferred } from './outcomes';

/** The caller's options. They are never written to. */
export interface Options extends Wording {
  strict?: boolean;
  abortEarly?: boolean;
  stripUnknown?: boolean;
  recursive?: boolean;
  disableStackTrace?: boolean;
  context?: unknown;
  mode?: 'form';
  signal?: AbortSignal;
  /** From a form: which of a path's alternatives the user has chosen. */
  chosenAlternative?: ((segments: readonly Segment[]) => number | undefined) | undefined;
  /** From a form: whether a value that no branch now asks for is left over from one that did. */
  isLeftOver?: ((segments: readonly Segment[]) => boolean) | undefined;
  /** A post is being read, so text says nothing of a value's type. */
  readsPost?: boolean;
  /** Where the root stands in a larger value, for a schema that is run by hand. */
  parent?: unknown;
  path?: string;
  from?: unknown[];
}

/** The state of one call. What is not read-only is written by the one file that its comment names. */
export interface Run {
  readonly options: Options;
  readonly formMode: boolean;
  /** A promise from a test is an error. */
  readonly sync: boolean;
  readonly stripUnknown: boolean | undefined;
  /** False in `cast` and `describe`, which ignore `strict()`. */
  readonly validating: boolean;
  /** Issues will become ValidationErrors, so they keep what those need. */
  readonly throws: boolean;
  /** Present in the call that a form makes for one field. */
  readonly tracker: Tracker | undefined;
  /** Makes the `options` of a transform or a default. They cast on demand, so casting cannot import it. */
  readonly callbackOptions: (frame: Frame) => object;

  /** trial.ts: the trial under way. */
  trial: Trial | undefined;
  /** trial.ts: as the call asked, but off during a trial, which counts the failures. */
  abortEarly: boolean;
  /** cycles.ts: the frames whose conditions may yet turn out to be in a cycle. */
  unsettled: Frame[] | undefined;
  /** cycles.ts: the lowest position in `unsettled` that the frame being resolved has read. */
  lowLink: number;
  /** cycles.ts: an unconditional frame is being made, so whatever it reads is one too. */
  ignoresConditions: boolean;
  /** cast.ts: the cast in progress has used an unconditional frame, and so must not be kept. */
  provisional: boolean;
  /** frame.ts: its data, or its chain of waiting conditions, is deep enough to use up the stack. */
  deep: boolean;
  /** read-scope.ts: the least depth that was read from. */
  shallowestRead: number;
  /** check.ts: each `warn` that was met, in a run whose result has warnings. */
  readonly warningUses: WarningUse[] | undefined;
  /** sequence.ts: the step at which a sequence last stopped. */
  stopped: { step: number; of: number } | undefined;
}

/** A user's test, with the value that it is to be called on. */
export interface TestUse {
  readonly frame: Frame;
  readonly test: Test;
  readonly custom: CustomTest;
  readonly value: unknown;
}

/** A `warn`, with the value that its step is to be run on. */
export type WarningUse = Omit<TestUse, 'custom'>;

/** One call of a user's test. */
export interface TestCall {
  /** What it answered or a `Crash`, or a promise of either that never rejects. */
  readonly result: unknown;
  /** Its second argument, which owns its `signal`. */
  readonly context: { _abort(): void };
}

/** What a kind of run does about async tests: await them, hand them to a form, or pass over them. */
export interface AsyncPolicy {
  /** Whether a test is known to be async, and must not be called before its turn. */
  holdsBack(use: TestUse): boolean;
  call(use: TestUse): TestCall;
  /** Takes a test that was held back, or that was `started` and returned a promise. */
  defer(use: TestUse, started: TestCall | undefined): Deferred | undefined;
}

/** A run of the sync rules alone, to see whether a branch fits. */
export interface Trial extends AsyncPolicy {
  /** Tests that have no say in the choice, and are not called. */
  readonly ignoredTests: readonly Test[];
  /** Notes a rule that it leaves to the run itself. */
  passOver(): void;
}

/**
 * What the call that a form makes adds to a run. Its values are tracking proxies, so the engine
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
  trackDecision<T>(frame: Frame, value: T): T;
  /** What is behind a proxy, to read a long list without it. */
  sourceOf(value: unknown): TrackedSource | undefined;
  readonly computedValues: ComputedValues | undefined;
  /** cycles.ts: a field was read without its conditions, because it is in a cycle. */
  metCycle: boolean;
  readonly asyncPolicy: AsyncPolicy;
}

/** One of the form's containers, with its place among the reads. */
interface TrackedSource {
  readonly real: object;
  readonly place: unknown;
  readonly reads: ReadTracker;
}

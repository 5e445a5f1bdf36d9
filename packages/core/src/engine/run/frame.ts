import type { ValidationError } from '../../errors/validation-error';
import type { Segment } from '../../path/segments';
import type { FastResult } from '../fast-path/fast-result';
import type { Alternatives } from '../form/types';
import type { Members, Test } from '../model/definition';
import type { Plan } from '../model/plan';
import type { DelegatedCall } from './delegate';
import type { Run } from './run';

/** A long list as a form's rules read it: see form/wide-read.ts. */
export interface WideRead {
  /** A row's output, or nothing if that needs a frame. */
  row(index: number): unknown;
  /** The lazy outputs that it has made, by index. */
  readonly outputs: readonly (object | undefined)[];
}

/** How deep data may nest: a tree of 256 levels, each an object and a list. Cyclic data ends here too. */
export const MAX_DEPTH = 520;

/** What few frames need. */
export interface Extras {
  /** This frame without its own conditions, which is what a cycle reads. */
  unconditionalFrame?: Frame;
  lazyOutput?: object;
  /** For a list of which a form's rule has read many rows. */
  wideRead?: WideRead | undefined;
  delegatedCall?: DelegatedCall;
  /** Children that were asked for before it was cast, by position, and by key those that have none. */
  earlyChildren?: Map<Segment, Frame>;
  /** For a step of a sequence: the frame whose test it is, and which step. */
  step?: { owner: Frame; test: Test; index: number };
  /** Left by a union, to take over the work of its trial once the frame has its own value. */
  onCoerced?: () => void;
  /** Left by `computed`, to be told when the frame is read before it has its value. */
  onCycle?: () => void;
  /** Its `raw` is not the value given, but the one computed. */
  isComputed?: boolean;
  /** The branches that it is one of, for a union without a key. */
  unionBranches?: readonly unknown[];
  /** What a transform, a default or a condition threw to refuse the value. */
  refusal?: ValidationError;
  /** Those branches, as a form offers them. */
  alternatives?: Alternatives;
  /** Its rules have all run and passed, in a trial. */
  passed?: boolean;
  /** In form mode: it was left empty. */
  blank?: boolean;
  /** In a form's call: what its conditions decided on. */
  decisions?: unknown[];
}

export const NEW = 0;
/** Its conditions are resolved and its own transforms have run. Its children are untouched. */
export const COERCED = 1;
export const CAST = 2;
type State = typeof NEW | typeof COERCED | typeof CAST;

const LENIENT = 0;
export const STRICT = 1;
/** Strict, and not even form mode changes it: what a step sees. */
export const AS_IS = 2;
type Strictness = typeof LENIENT | typeof STRICT | typeof AS_IS;

/** The `lowLink` of a frame that is in no cycle which is still being resolved. */
export const SETTLED = -1;

/** One value with its schema, during one run. Frames are made and cast only when asked for. */
export class Frame {
  declare readonly run: Run;
  declare readonly parent: Frame | undefined;
  declare readonly key: Segment;
  declare readonly depth: number;
  /** The value as it was given. */
  declare raw: unknown;
  /** The plan as it was written, and with its conditions resolved. */
  declare readonly declared: Plan;
  declare plan: Plan;
  /** The value after its own transforms and default, with its children still raw. */
  declare input: unknown;
  /** Whether `input` is present and of the right type. */
  declare hasType: boolean;
  /** The output, once `state` is `CAST`. */
  declare value: unknown;
  declare state: State;
  declare strictness: Strictness;
  /** While it is in `run.unsettled`: the lowest position there that it reads. */
  declare lowLink: number;
  /** By position in the layout or by index. A child that needs no frame is a hole. */
  declare children: (Frame | undefined)[] | undefined;
  /** What the fast path found here, if it came by. */
  declare fastResult: FastResult | undefined;
  declare extras: Extras | undefined;

  constructor(run: Run, parent: Frame | undefined, key: Segment, raw: unknown, plan: Plan) {
    this.run = run;
    this.parent = parent;
    this.key = key;
    this.depth = parent ? parent.depth + 1 : 0;
    this.raw = raw;
    this.declared = plan;
    this.plan = plan;
    this.input = raw;
    this.hasType = false;
    this.value = undefined;
    this.state = NEW;
    this.strictness = parent ? parent.strictness : LENIENT;
    this.lowLink = SETTLED;
    this.children = undefined;
    this.fastResult = undefined;
    this.extras = undefined;
    noteNesting(run, this.depth);
    if (this.depth > MAX_DEPTH) throw new DepthError();
  }
}

/** A frame whose schema holds children. */
export interface ContainerFrame extends Frame {
  plan: Plan & { members: Members };
}

/** Unwinds a run that went past {@link MAX_DEPTH}. It becomes an issue at the edge. */
export class DepthError extends RangeError {
  constructor() {
    super(`A schema or its value is cyclic, or nested more than ${MAX_DEPTH} levels deep`);
  }
}

/** Past half the limit, a small stack may run out before the limit is reached. */
export function noteNesting(run: Run, levels: number): void {
  if (levels > MAX_DEPTH / 2) run.deep = true;
}

export function isContainer(frame: Frame): frame is ContainerFrame {
  return frame.plan.members !== undefined;
}

/** Whether a frame's schema holds children, and its value is of the type that has them. */
export function holdsChildren(frame: Frame): frame is ContainerFrame {
  return frame.hasType && frame.plan.members !== undefined;
}

export function isList(frame: Frame | undefined): boolean {
  return !!frame?.plan.members?.isList;
}

export function extrasOf(frame: Frame): Extras {
  frame.extras ??= {};
  return frame.extras;
}

/** Another frame at the same path. */
export function frameBeside(frame: Frame, raw: unknown, plan: Plan): Frame {
  const beside = new Frame(frame.run, frame.parent, frame.key, raw, plan);
  beside.strictness = frame.strictness;
  return beside;
}

export function rootOf(frame: Frame): Frame {
  return frame.parent ? rootOf(frame.parent) : frame;
}

import type { LocaleObject } from '../../errors/locale';
import { readKey } from '../../path/access';
import { appendSegment, isIndex, parsePath, type Segment } from '../../path/segments';
import type { Test } from '../model/definition';
import type { Finding } from '../fast-path/fast-result';
import { layoutOf, memberPlan, type Plan, positionOf } from '../model/plan';
import type { Tracker } from './tracker';
import type { Trial } from '../conditions/trial';

/** How deep data may nest: a tree of 256 levels, each an object and a list. Cyclic data ends here too. */
export const MAX_DEPTH = 520;

/** The caller's options. They are never written to. */
export interface Options {
  strict?: boolean;
  abortEarly?: boolean;
  stripUnknown?: boolean;
  recursive?: boolean;
  disableStackTrace?: boolean;
  context?: unknown;
  messages?: LocaleObject;
  mode?: 'form';
  signal?: AbortSignal;
  /** Where the root stands in a larger value, for a schema that is run by hand. */
  parent?: unknown;
  path?: string;
  from?: unknown[];
}

/** The state of one call. */
export interface Run {
  readonly options: Options;
  readonly formMode: boolean;
  /** A promise from a test is an error. */
  sync: boolean;
  abortEarly: boolean;
  stripUnknown: boolean | undefined;
  /** False in `cast`, which ignores `strict()`. */
  validating: boolean;
  /** Issues will become ValidationErrors, so they keep what those need. */
  throws: boolean;
  /** Present in the call that a form makes for one field. */
  tracker: Tracker | undefined;
  /** Set while a union tries a branch. */
  trial: Trial | undefined;
  /** How often each object has been tried by a union inside the trial of another. */
  tries?: Map<unknown, number>;
  /** The frames whose conditions may yet turn out to be in a cycle, and the lowest one reached. */
  unsettled: Frame[] | undefined;
  lowest: number;
  /** Its data, or its chain of conditions that wait for each other, is deep enough to use up the stack. */
  deep: boolean;
  /** The least depth that was read from, to tell whether some work depended on its own value alone. */
  highestRead: number;
  /** In form mode: containers that are known to have something filled in, and under which plan. */
  filled?: Map<unknown, Plan>;
  /** The step at which a sequence last stopped. */
  stopped?: { step: number; of: number };
  /** Set while a twin is being made: whatever is opened is a twin too, and no cast is kept. */
  bare: boolean;
  /** Set when the cast in progress has used a twin, and so must not be kept. */
  provisional: boolean;
  /** Makes the `options` that a transform or a default gets. */
  readonly scopeOf: (frame: Frame) => object;
}

/** What few frames need. */
export interface Extras {
  /** This frame without its own conditions, which is what a cycle reads. */
  twin?: Frame;
  view?: object;
  /** Children that were asked for before it was cast, by position, and by key those that have none. */
  asked?: Map<Segment, Frame>;
  /** For a step of a sequence: the frame whose test it is, and which step. */
  step?: { owner: Frame; test: Test; index: number };
  /** Left by a union, to take over the work of its trial once the frame has its own value. */
  onPrepared?: () => void;
  /** The branches that it is one of, for a union without a key. */
  among?: readonly unknown[];
  /** Its rules have all run and passed, in a union's trial. */
  passed?: boolean;
  /** In form mode: it was left empty. */
  blank?: boolean;
  /** In a form's call: what its conditions decided on. */
  decisions?: unknown[];
}

export const NEW = 0;
/** Its conditions are resolved and its own transforms have run. Its children are untouched. */
export const OPENED = 1;
export const CAST = 2;

const COERCED = 0;
export const STRICT = 1;
/** Strict, and not even form mode changes it: what a step sees. */
export const AS_IS = 2;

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
  declare state: number;
  declare strictness: number;
  /** While it is in `run.unsettled`: the lowest position there that it reads. Else -1. */
  declare lowest: number;
  /** By position in the layout or by index. A child that needs no frame is a hole. */
  declare children: Frame[] | undefined;
  /** What a scan found here, if one came by. */
  declare found: Finding | undefined;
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
    this.strictness = parent ? parent.strictness : COERCED;
    this.lowest = -1;
    this.children = undefined;
    this.found = undefined;
    this.extras = undefined;
    if (this.depth > MAX_DEPTH / 2) {
      run.deep = true;
      if (this.depth > MAX_DEPTH) throw new DepthError();
    }
  }
}

/** Unwinds a run that went past {@link MAX_DEPTH}. It becomes an issue at the edge. */
export class DepthError extends RangeError {
  constructor() {
    super(`A schema or its value is cyclic, or nested more than ${MAX_DEPTH} levels deep`);
  }
}

/** Notes a read of a container at some depth. With none, it depends on the reader's whole place. */
export function noteRead(run: Run, depth = -1): void {
  run.highestRead = Math.min(run.highestRead, depth);
}

export function contextOf({ tracker, options }: Run): unknown {
  return tracker ? tracker.context() : options.context;
}

export function extrasOf(frame: Frame): Extras {
  return (frame.extras ??= {});
}

/** Another frame at the same place. */
export function frameBeside(frame: Frame, raw: unknown, plan: Plan): Frame {
  const beside = new Frame(frame.run, frame.parent, frame.key, raw, plan);
  beside.strictness = frame.strictness;
  return beside;
}

/** The child that the schema has for a segment, whether or not the value has one there. */
export function childAt(frame: Frame, segment: Segment): Frame | undefined {
  const { members } = frame.plan;
  if (!members || (members.isList && !isIndex(segment))) return undefined;
  const layout = layoutOf(members);
  const key = members.isList ? Number(segment) : String(segment);
  const position = typeof key === 'number' ? key : positionOf(layout, key);
  // A list of children is made only to cast them all, so that one field never pays for its siblings.
  const children = position === undefined ? undefined : frame.children;
  const known = children ? children[position!] : frame.extras?.asked?.get(position ?? key);
  if (known) return known;

  let plan = layout.plans[position ?? -1];
  if (!plan) {
    const member = members.rest?.(key);
    if (!member) return undefined;
    plan = memberPlan(member);
  }
  const child = new Frame(frame.run, frame, key, readKey(frame.input, key), plan);
  if (children) children[position!] = child;
  else (extrasOf(frame).asked ??= new Map()).set(position ?? key, child);
  return child;
}

/** The frame at a path below another, where the schema has one. Nothing on the way is opened. */
export function frameAt(frame: Frame | undefined, segments: readonly Segment[]): Frame | undefined {
  return segments.reduce((at, key) => at && childAt(at, key), frame);
}

/** The list of a frame's children, to be filled by its cast. */
export function childrenOf(frame: Frame, count: number): Frame[] {
  if (!frame.children) {
    const children = (frame.children = new Array<Frame>(count));
    frame.extras?.asked?.forEach((child, at) => typeof at === 'number' && (children[at] = child));
  }
  return frame.children;
}

/** Whether a whole run reaches this child of an opened frame. */
export function isReached({ parent, key, raw }: Frame): boolean {
  if (!parent!.hasType) return false;
  if (raw !== undefined) return true;
  const { isList: list, named } = parent!.plan.members!;
  const input = parent!.input as unknown[];
  return list ? (key as number) < input.length : Object.hasOwn(named, key) || key in input;
}

export function rootOf(frame: Frame): Frame {
  return frame.parent ? rootOf(frame.parent) : frame;
}

export function segmentsOf(frame: Frame): Segment[] {
  const segments = new Array<Segment>(frame.depth);
  for (let at = frame; at.parent; at = at.parent) segments[at.depth - 1] = at.key;
  const { path } = frame.run.options;
  return path ? [...parsePath(path), ...segments] : segments;
}

/** The printed path. Its plan remembers the last one, which for most fields is their only one. */
export function pathOf({ parent, key, run, declared }: Frame): string {
  if (!parent) return run.options.path ?? '';
  const above = pathOf(parent);
  let { printed } = declared;
  if (!printed || printed.key !== key || printed.above !== above) {
    printed = declared.printed = { above, key, path: appendSegment(above, key) };
  }
  return printed.path;
}

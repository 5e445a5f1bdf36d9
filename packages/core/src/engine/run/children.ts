import { readKey } from '../../path/access';
import { isIndex, type Segment } from '../../path/segments';
import type { Members } from '../model/definition';
import { layoutOf, type Plan, positionOf, restPlan } from '../model/plan';
import { type ContainerFrame, extrasOf, Frame, holdsChildren } from './frame';
import type { Options } from './run';

/** The child that the schema has for a segment, whether or not the value has one there. */
export function childAt(frame: Frame, segment: Segment): Frame | undefined {
  const { members } = frame.plan;
  if (!members || (members.isList && !isIndex(segment))) return undefined;
  const layout = layoutOf(members);
  const key = members.isList ? Number(segment) : String(segment);
  const position = typeof key === 'number' ? key : positionOf(layout, key);
  // The list of children is made only to cast them all, so that one field never pays for its siblings.
  const { children } = frame;
  const isListed = children !== undefined && position !== undefined;
  const known = isListed ? children[position] : frame.extras?.earlyChildren?.get(position ?? key);
  if (known) return known;

  const namedPlan = position === undefined ? undefined : layout.plans[position];
  const plan = namedPlan ?? restPlan(members, key);
  if (!plan) return undefined;
  const child = new Frame(frame.run, frame, key, readKey(frame.input, key), plan);
  if (isListed) {
    children[position] = child;
  } else {
    const extras = extrasOf(frame);
    extras.earlyChildren ??= new Map();
    extras.earlyChildren.set(position ?? key, child);
  }
  return child;
}

/** The frame at a path below another, where the schema has one. Nothing on the way is resolved. */
export function frameAt(frame: Frame | undefined, segments: readonly Segment[]): Frame | undefined {
  return segments.reduce((at, key) => at && childAt(at, key), frame);
}

/** The list of a frame's children, to be filled by its cast. */
export function childrenOf(frame: Frame, count: number): (Frame | undefined)[] {
  if (frame.children) return frame.children;
  const children = new Array<Frame | undefined>(count);
  frame.extras?.earlyChildren?.forEach((child, position) => {
    if (typeof position === 'number') children[position] = child;
  });
  frame.children = children;
  return children;
}

/** Whether a whole run reaches this child of a coerced frame. */
export function isReached(parent: Frame, { key, raw }: Frame): boolean {
  if (!holdsChildren(parent)) return false;
  if (raw !== undefined) return true;
  const { isList, named } = parent.plan.members;
  if (isList) return Number(key) < (parent.input as unknown[]).length;
  return Object.hasOwn(named, key) || key in (parent.input as object);
}

/** Whether a run checks a container's children. As in yup, a tuple always does. */
export function isRecursive({ def }: Plan, options: Options | undefined): boolean {
  return (options?.recursive ?? def.spec.recursive ?? true) || def.type === 'tuple';
}

/** The keys of an object that its schema does not name. */
export function otherKeys({ named }: Members, input: unknown): string[] {
  return Object.keys(input as object).filter((key) => !Object.hasOwn(named, key));
}

/** Whether an object drops the keys that it has no schema for. */
export function stripsUnknown({ run, plan, strictness }: Frame): boolean {
  return !strictness && !!(run.stripUnknown ?? plan.def.spec.noUnknown);
}

/**
 * The keys of a coerced frame's children, in the order of a run. Those without a schema are left
 * out, unless `all` asks for them.
 */
export function childKeys(frame: Frame, all?: boolean): readonly Segment[] {
  const { members } = frame.plan;
  if (!members) return [];
  const { isList, rest } = members;
  const { keys } = layoutOf(members);
  const isWanted = (key: Segment): boolean => all || !!rest?.(key);
  if (isList) {
    const { length } = frame.input as unknown[];
    const indexes: number[] = [];
    for (let index = 0; index < length; index++) {
      if (index < keys.length || isWanted(index)) indexes.push(index);
    }
    return indexes;
  }
  const hasOthers = rest || (all && !keys.length);
  return hasOthers ? [...keys, ...otherKeys(members, frame.input).filter(isWanted)] : keys;
}

/** The key of the child at a position of a container's layout. */
export function keyAt({ plan }: ContainerFrame, position: number): Segment {
  return plan.members.isList ? position : (layoutOf(plan.members).keys[position] ?? position);
}

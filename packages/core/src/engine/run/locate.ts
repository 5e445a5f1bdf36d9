import { isIndex, type Segment } from '../../path/segments';
import { resolveAndCoerce } from '../conditions/cycles';
import { childAt, isReached } from './children';
import type { Frame } from './frame';
import { assertKnownPath } from './unknown-path';

/** Where a walk along a path ended. */
export interface Location {
  /** The deepest frame on the path that has a schema, coerced. */
  frame: Frame;
  /** The segments below it, if the path goes on. */
  beyond: readonly Segment[];
  /** Whether a whole run would check that frame. */
  reached: boolean;
  /** Whether it or an ancestor is skipped. */
  skipped: boolean;
}

/** As in yup, a list's index may be left out for its first row. In a form that is a mistake. */
function impliesFirstRow({ run, plan }: Frame, segment: Segment): boolean {
  if (run.tracker || plan.def.type !== 'array') return false;
  return !isIndex(segment) && !!plan.members?.rest?.(0);
}

/** Walks from the root to a path, resolving only the frames on the way. */
export function locate(root: Frame, path: readonly Segment[]): Location {
  const segments = [...path];
  let frame = resolveAndCoerce(root);
  let skipped = frame.plan.def.skip;
  let reached = true;
  let depth = 0;
  for (; depth < segments.length; depth++) {
    if (impliesFirstRow(frame, segments[depth] as Segment)) segments.splice(depth, 0, 0);
    const child = childAt(frame, segments[depth] as Segment);
    if (!child) break;
    reached &&= isReached(frame, child);
    frame = resolveAndCoerce(child);
    skipped ||= frame.plan.def.skip;
  }
  const beyond = segments.slice(depth);
  if (beyond.length) assertKnownPath(root.declared.schema, segments);
  return { frame, beyond, reached: reached && !skipped, skipped };
}

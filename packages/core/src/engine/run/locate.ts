import { isIndex, printPath, type Segment } from '../../path/segments';
import { type SchemaLike, isRef, type Member } from '../model/definition';
import { childAt, type Frame, isReached } from './frame';
import { resolveAndCoerce } from './coerce';
import { withoutConditions } from '../conditions/resolve';
import { planOf } from '../model/plan';

/** Where a walk along a path ended. */
export interface Place {
  /** The deepest frame on the path that has a schema, opened. */
  frame: Frame;
  /** The segments below it, if the path goes on. */
  beyond: readonly Segment[];
  /** Whether a whole run would check that frame. */
  reached: boolean;
  /** Whether it or an ancestor is skipped. */
  skipped: boolean;
}

/** The schemas that one could turn out to be, or nothing where a callback decides. */
function branchesOf(schema: SchemaLike): SchemaLike[] | undefined {
  const bare = withoutConditions(planOf(schema));
  const all = [bare];
  const { conditions, selector } = schema._def;
  for (const condition of conditions.concat(selector ?? [])) {
    const branches = condition.branches?.(bare);
    if (!branches) return undefined;
    for (const branch of branches) {
      const nested =
        branch._def.selector === bare._def.selector && !branch._def.conditions.length
          ? [branch]
          : branchesOf(branch);
      if (!nested) return undefined;
      all.push(...nested);
    }
  }
  return all;
}

/** Where a path leaves every branch of a schema, and what could have been written there. */
interface DeadEnd {
  depth: number;
  keys: Segment[];
}

/** Follows a path through every branch of a schema. Gives nothing if some branch could hold it. */
function findDeadEnd(root: SchemaLike, segments: readonly Segment[]): DeadEnd | undefined {
  let members: Member[] = [root];
  for (const [depth, segment] of segments.entries()) {
    const next = new Set<Member>();
    const keys = new Set<Segment>();
    for (const member of members) {
      const branches = isRef(member) ? undefined : branchesOf(member);
      if (!branches) return undefined;
      for (const { _def: def } of branches) {
        if (def.selector) continue;
        if (!def.members) {
          if (def.type === 'mixed') return undefined;
          continue;
        }
        const { named, isList: list, rest } = def.members;
        const names = Object.keys(named);
        if (list) keys.add(0);
        else names.forEach((name) => keys.add(name));
        if (list && !isIndex(segment)) continue;
        if (!rest && !names.length) return undefined;
        const key = list ? Number(segment) : String(segment);
        const child = Object.hasOwn(named, key)
          ? (named as Record<Segment, Member>)[key]
          : rest?.(key);
        if (child) next.add(child);
      }
    }
    if (!next.size) return { depth, keys: [...keys] };
    members = [...next];
  }
  return undefined;
}

function editDistance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (const letter of a) {
    let left = Infinity;
    row = row.map((above, at) => {
      const replaced = at ? row[at - 1]! + Number(letter !== b[at - 1]) : Infinity;
      return (left = Math.min(above + 1, left + 1, replaced));
    });
  }
  return row[b.length]!;
}

/** The real path that is most like a wrong one, mended one segment at a time. */
function nearestPath(root: SchemaLike, segments: readonly Segment[]): readonly Segment[] {
  const end = findDeadEnd(root, segments);
  if (!end) return segments;
  const [wrong, ...after] = segments.slice(end.depth);
  const before = segments.slice(0, end.depth);
  const distance = (key: Segment): number =>
    editDistance(String(key).toLowerCase(), String(wrong).slice(0, 100).toLowerCase());
  const [best] = end.keys.sort((a, b) => distance(a) - distance(b));
  if (best === undefined) return before;
  // A list's index was left out rather than misspelled.
  const mended = best === 0 && !isIndex(wrong!) ? [best, wrong!] : [best];
  return nearestPath(root, [...before, ...mended, ...after]);
}

/** The programmer's error for a path that no branch of a schema could hold. */
function unknownPathError(root: SchemaLike, segments: readonly Segment[]): Error {
  const nearest = printPath(nearestPath(root, segments));
  const advice = nearest ? `The nearest path is "${nearest}".` : 'It has no fields.';
  return new Error(`The schema does not contain the path: ${printPath(segments)}. ${advice}`);
}

/** Walks from the root to a path, opening only the frames on the way. */
export function locate(root: Frame, path: readonly Segment[]): Place {
  const segments = [...path];
  let frame = resolveAndCoerce(root);
  let skipped = frame.plan.def.skip;
  let reached = !skipped;
  let depth = 0;
  for (; depth < segments.length; depth++) {
    // As in yup, a list's index may be left out for its first row. In a form that is a mistake.
    const isImplied =
      !root.run.tracker && frame.plan.def.type === 'array' && !isIndex(segments[depth]!);
    if (isImplied && frame.plan.members!.rest?.(0)) segments.splice(depth, 0, 0);
    const child = childAt(frame, segments[depth]!);
    if (!child) break;
    reached &&= isReached(child);
    frame = resolveAndCoerce(child);
    skipped ||= frame.plan.def.skip;
  }
  const { schema } = root.declared;
  if (depth < segments.length && findDeadEnd(schema, segments))
    throw unknownPathError(schema, segments);
  return { frame, beyond: segments.slice(depth), reached: reached && !skipped, skipped };
}

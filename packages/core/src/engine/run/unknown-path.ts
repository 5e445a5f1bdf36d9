import { hasNodeEnv, type Process } from '../../errors/development';
import { isIndex, printPath, type Segment } from '../../path/segments';
import { withoutConditions } from '../conditions/resolve';
import {
  hasChildSchemas,
  isRef,
  type Member,
  type Members,
  type SchemaLike,
} from '../model/definition';
import { planOf } from '../model/plan';

declare const process: Process;

/** The schemas that one could turn out to be, or nothing where a callback decides. */
function branchesOf(schema: SchemaLike): SchemaLike[] | undefined {
  const base = withoutConditions(planOf(schema));
  const all = [base];
  const { conditions, selector } = schema._def;
  for (const condition of conditions.concat(selector ?? [])) {
    const branches = condition.branches?.(base);
    if (!branches) return undefined;
    for (const branch of branches) {
      const isFinal = branch._def.selector === base._def.selector && !branch._def.conditions.length;
      const nested = isFinal ? [branch] : branchesOf(branch);
      if (!nested) return undefined;
      all.push(...nested);
    }
  }
  return all;
}

/** The containers that some members could turn out to be, or nothing if one could hold anything. */
function containersOf(candidates: Iterable<Member>): Members[] | undefined {
  const containers: Members[] = [];
  for (const candidate of candidates) {
    const branches = isRef(candidate) ? undefined : branchesOf(candidate);
    if (!branches) return undefined;
    for (const { _def: def } of branches) {
      if (def.selector) continue;
      if (def.members) containers.push(def.members);
      else if (def.type === 'mixed') return undefined;
    }
  }
  return containers;
}

function memberAt({ named, isList, rest }: Members, segment: Segment): Member | undefined {
  const key = isList ? Number(segment) : String(segment);
  return Object.hasOwn(named, key) ? (named as Record<Segment, Member>)[key] : rest?.(key);
}

/** Where a path leaves every branch of a schema, and what could have been written there. */
interface DeadEnd {
  depth: number;
  segment: Segment;
  keys: Segment[];
}

/** Follows a path through every branch of a schema. Gives nothing if some branch could hold it. */
function findDeadEnd(root: SchemaLike, segments: readonly Segment[]): DeadEnd | undefined {
  let candidates = new Set<Member>([root]);
  for (const [depth, segment] of segments.entries()) {
    const containers = containersOf(candidates);
    if (!containers) return undefined;
    const fitting = containers.filter(({ isList }) => !isList || isIndex(segment));
    if (!fitting.every(hasChildSchemas)) return undefined;
    candidates = new Set(fitting.flatMap((members) => memberAt(members, segment) ?? []));
    if (candidates.size) continue;
    const keysOf = ({ isList, named }: Members): Segment[] => (isList ? [0] : Object.keys(named));
    return { depth, segment, keys: containers.flatMap(keysOf) };
  }
  return undefined;
}

/** The Levenshtein distance, one row of its table at a time. */
function editDistance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (const letter of a) {
    let left = Infinity;
    let diagonal = Infinity;
    row = row.map((above, column) => {
      const replaced = diagonal + Number(letter !== b[column - 1]);
      left = Math.min(above + 1, left + 1, replaced);
      diagonal = above;
      return left;
    });
  }
  return row[b.length] as number;
}

/** The real path that is most like a wrong one, mended one segment at a time. */
function nearestPath(root: SchemaLike, segments: readonly Segment[]): readonly Segment[] {
  const deadEnd = findDeadEnd(root, segments);
  if (!deadEnd) return segments;
  const { depth, segment, keys } = deadEnd;
  const wrong = String(segment).slice(0, 100).toLowerCase();
  const distance = (key: Segment): number => editDistance(String(key).toLowerCase(), wrong);
  const [best] = keys.sort((a, b) => distance(a) - distance(b));
  const before = segments.slice(0, depth);
  if (best === undefined) return before;
  // A list's index was left out rather than misspelled.
  const mended = best === 0 && !isIndex(segment) ? [best, segment] : [best];
  return nearestPath(root, [...before, ...mended, ...segments.slice(depth + 1)]);
}

/** Throws the programmer's error for a path that no branch of a schema could hold. */
export function assertKnownPath(root: SchemaLike, segments: readonly Segment[]): void {
  if (!findDeadEnd(root, segments)) return;
  const problem = `The schema does not contain the path: ${printPath(segments)}.`;
  if (hasNodeEnv && process.env.NODE_ENV !== 'production') {
    const nearest = printPath(nearestPath(root, segments));
    const advice = nearest ? `The nearest path is "${nearest}".` : 'It has no fields.';
    throw new Error(`${problem} ${advice}`);
  }
  throw new Error(problem);
}

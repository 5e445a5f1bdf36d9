import { Frame, lazyProxy, planOf, resolveAndCoerce, type Run } from '../../engine';
import { readKey } from '../../path/access';
import { isIndex, type Segment } from '../../path/segments';
import { type Alternatives, ANY_TYPE, type Fork, type Node, TYPES } from '../node';
import type { Forks } from './forks';
import {
  cached,
  candidates,
  childNodes,
  childPlace,
  namedKeys,
  type Place,
  possibleTypes,
  spread,
} from './place';
import { sharedView } from './shared-view';
import { distance, satisfies } from './trial';

/** Where a value goes at a fork. */
export interface Decision {
  taken: readonly Node[];
  /** No branch fits, and the nearest one is taken for its errors. Or several fit a `oneOf`. */
  failure?: 'none' | 'several';
}

/** A child's place, and whether a form leaves it out because its branch is not taken. */
export interface Child {
  place: Place;
  dormant?: boolean;
}

/** A fork that is being decided, with the branch that is being tried. */
interface Attempt {
  fork: Fork;
  branch?: Node;
}

const decisionsByRun = /* @__PURE__ */ new WeakMap<
  Run,
  Map<Forks, Map<unknown, Map<Fork, Decision>>>
>();

/** Whether a field that a form leaves empty must be absent, as its `null` would count as an answer. */
export function nullWouldCount(forks: Forks, place: Place, key: Segment): boolean {
  if (place.presence !== 'optional' || !forks.certain.forks.length) return false;
  const types = possibleTypes(place.roots);
  if (!(types & TYPES.null) || types === ANY_TYPE || !forks.countsPresence(key)) return false;
  return place.workshop.schemaAt(place).spec.default == null;
}

/** What applies to a child of an opened frame. Only the forks that have a say about it are decided. */
export function childOf(forks: Forks, holder: Frame, key: Segment, attempt?: Attempt): Child {
  const { formMode: form } = holder.run;
  const limit = attempt ? forks.position(attempt.fork) : Infinity;
  const offering: Node[][] = attempt?.branch ? [forks.spreadAll([attempt.branch]).nodes] : [];
  const roots = attempt?.branch ? [...forks.place.roots, attempt.branch] : forks.place.roots;
  const { nodes } = spread(roots, forks.kind, (fork) => {
    if (!forks.affects(fork, key)) return [];
    const isDecided = forks.position(fork) < limit;
    const hasBranch = isDecided || (fork === attempt?.fork && !!attempt.branch);
    if (form && (!hasBranch || forks.keepsOffering(fork, key))) offering.push(forks.reach(fork));
    return isDecided ? decide(forks, holder, fork).taken : [];
  });
  const place = childPlace(forks.place, nodes, key);
  if (form && nullWouldCount(forks, place, key))
    return { place: { ...place, presence: 'offered' } };
  if (place.roots.length || typeof key === 'number') return { place };

  const firstIn = (groups: Node[][]): Node[] =>
    groups
      .flatMap((group) => childNodes(group, key))
      .filter((node) => node.possible)
      .slice(0, 1);
  const isRequired = place.presence === 'required';
  const offered = firstIn(offering);
  if (offered.length)
    return { place: { ...place, roots: offered, presence: isRequired ? 'required' : 'offered' } };
  const declaring =
    form && !isRequired ? forks.reachable.nodes.filter((node) => node.properties.has(key)) : [];
  const dormant = firstIn([declaring]);
  return dormant.length ? { place: { ...place, roots: dormant }, dormant: true } : { place };
}

/** Whether a frame's value is judged as it was given. */
function isUncast({ strictness, run, plan }: Frame): boolean {
  return (!!strictness && !run.formMode) || !plan.members;
}

/**
 * A frame's value as it would be cast in an attempt. Each child is cast when it is read, so that a
 * form knows what a decision depends on.
 */
function castFor(forks: Forks, holder: Frame, attempt: Attempt): unknown {
  const list = forks.kind === 'array';
  const input = holder.hasType ? holder.input : list ? [] : {};
  if (isUncast(holder)) return input;
  const children = new Map<string, [unknown]>();
  const castChild = (key: Segment): unknown => {
    const { place, dormant } = childOf(forks, holder, key, attempt);
    if (dormant) return undefined;
    const plan = planOf(place.workshop.schemaAt(place));
    return sharedView(
      resolveAndCoerce(new Frame(holder.run, holder, key, readKey(input, key), plan)),
    );
  };
  const get = (key: string): unknown => {
    if (list && !isIndex(key)) return readKey(input, key);
    return cached(children, key, (): [unknown] => [castChild(list ? Number(key) : key)])[0];
  };
  const has = (key: string): boolean =>
    list ? Object.hasOwn(input as object, key) : get(key) !== undefined;
  const keys = (): string[] => {
    const named = list ? [] : namedKeys(forks.reachable.nodes);
    return [...new Set([...named, ...Object.keys(input as object)])].filter(has);
  };
  return lazyProxy({ list, get, has, keys });
}

function tryBranches(forks: Forks, holder: Frame, fork: Alternatives): Decision {
  const { workshop } = forks.place;
  const branches = candidates(fork, forks.kind);
  const ways = [(branch: Node): unknown => castFor(forks, holder, { fork, branch })];
  // A branch that the value fits as it is comes before one that it could be cast to.
  if (holder.hasType && !holder.run.formMode && !isUncast(holder)) ways.unshift(() => holder.input);
  // In a form, what was filled in counts before the empty objects and lists that a branch builds.
  if (holder.hasType && holder.run.formMode && !isUncast(holder)) {
    const given = castFor(forks, holder, { fork });
    const away = new Map(branches.map((one) => [one, distance(workshop, one, given, holder)]));
    branches.sort((a, b) => away.get(a)! - away.get(b)!);
  }
  let nearest = { branch: branches[0]!, away: Infinity };
  for (const valueFor of ways) {
    for (const branch of branches) {
      const value = valueFor(branch);
      const away = distance(workshop, branch, value, holder);
      const isRival = (other: Node): boolean =>
        other !== branch && satisfies(workshop, other, value, holder);
      if (!away && !(fork.keyword === 'oneOf' && branches.some(isRival)))
        return { taken: [branch] };
      if (away < nearest.away) nearest = { branch, away };
    }
    if (!nearest.away) break;
  }
  return { taken: [nearest.branch], failure: nearest.away ? 'none' : 'several' };
}

function decideNow(forks: Forks, holder: Frame, fork: Fork): Decision {
  if (fork.keyword === 'if') {
    const holds = satisfies(
      forks.place.workshop,
      fork.test,
      castFor(forks, holder, { fork }),
      holder,
    );
    return { taken: [fork.branches[holds ? 0 : 1]] };
  }
  const discriminator = forks.discriminator(fork);
  if (!discriminator) return tryBranches(forks, holder, fork);
  const { key, branches, offering, requiring } = discriminator;
  const value = readKey(castFor(forks, holder, { fork, branch: offering }), key);
  const branch = branches.get(value);
  if (branch) return { taken: [offering, branch] };
  const tried = value === undefined ? tryBranches(forks, holder, fork) : undefined;
  return { taken: tried && !tried.failure ? [offering, ...tried.taken] : [offering, requiring] };
}

/**
 * Whether the branches' defaults and casts have turned an `if` the other way, to a branch that the
 * output does not satisfy.
 */
export function isOverturned(forks: Forks, holder: Frame, fork: Fork): boolean {
  if (fork.keyword !== 'if' || isUncast(holder)) return false;
  const holds = (node: Node): boolean =>
    satisfies(forks.place.workshop, node, sharedView(holder), holder);
  const branch = fork.branches[holds(fork.test) ? 0 : 1];
  return branch !== decide(forks, holder, fork).taken[0] && !holds(branch);
}

/** Decides a fork for an opened frame's value, once in a run. */
export function decide(forks: Forks, holder: Frame, fork: Fork): Decision {
  const { run } = holder;
  const byValue = cached(
    cached(decisionsByRun, run, () => new Map()),
    forks,
    () => new Map(),
  );
  const decisions: Map<Fork, Decision> = cached(byValue, holder.input, () => new Map());
  return cached(decisions, fork, () => {
    // A twin is cast without conditions, but a decision must be the same whoever asks for it.
    const { bare } = run;
    run.bare = false;
    try {
      return decideNow(forks, holder, fork);
    } finally {
      run.bare = bare;
    }
  });
}

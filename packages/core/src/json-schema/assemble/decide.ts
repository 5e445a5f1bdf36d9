import { Frame, lazyProxy, planOf, resolveAndCoerce, type Run, withConditions } from '../../engine';
import { readKey } from '../../path/access';
import { isIndex, type Segment } from '../../path/segments';
import { cached } from '../cached';
import { type Alternatives, ANY_TYPE, type Branching, type Node, TYPES } from '../node';
import type { ApplicableSchemas } from './applicable-schemas';
import {
  candidates,
  childNodes,
  childLocation,
  namedKeys,
  type InstanceLocation,
  possibleTypes,
  collectSubschemas,
} from './location';
import { sharedOutput } from './shared-output';
import { scoreBranch, satisfies } from './score-branch';

/** Where a value goes at a branching. */
export interface Decision {
  taken: readonly Node[];
  /** No branch fits, and the nearest one is taken for its errors. Or several fit a `oneOf`. */
  failure?: 'none' | 'several';
}

/** A child's location, and whether a form leaves it out because its branch is not taken. */
export interface Child {
  location: InstanceLocation;
  isInactive?: boolean;
}

/** A branching that is being decided, with the branch that is being tried. */
interface Attempt {
  branching: Branching;
  branch?: Node;
}

const decisionsByRun = /* @__PURE__ */ new WeakMap<
  Run,
  Map<ApplicableSchemas, Map<unknown, Map<Branching, Decision>>>
>();

/** Whether a field that a form leaves empty must be absent, as its `null` would count as an answer. */
export function nullWouldCount(
  applicable: ApplicableSchemas,
  location: InstanceLocation,
  key: Segment,
): boolean {
  if (location.presence !== 'optional' || !applicable.certain.branchings.length) return false;
  const types = possibleTypes(location.roots);
  if (!(types & TYPES.null) || types === ANY_TYPE || !applicable.countsPresence(key)) return false;
  return location.context.schemaAt(location).spec.default == null;
}

/** What applies to a child of a coerced frame. Only the branchings that have a say about it are decided. */
export function childOf(
  applicable: ApplicableSchemas,
  container: Frame,
  key: Segment,
  attempt?: Attempt,
): Child {
  const { formMode } = container.run;
  const limit = attempt ? applicable.order(attempt.branching) : Infinity;
  const offering: Node[][] = attempt?.branch ? [applicable.collectAll([attempt.branch]).nodes] : [];
  const roots = attempt?.branch
    ? [...applicable.location.roots, attempt.branch]
    : applicable.location.roots;
  const { nodes } = collectSubschemas(roots, applicable.kind, (branching) => {
    if (!applicable.affects(branching, key)) return [];
    const isDecided = applicable.order(branching) < limit;
    const hasBranch = isDecided || (branching === attempt?.branching && !!attempt.branch);
    if (formMode && (!hasBranch || applicable.keepsOffering(branching, key)))
      offering.push(applicable.reach(branching));
    return isDecided ? decide(applicable, container, branching).taken : [];
  });
  const location = childLocation(applicable.location, nodes, key);
  if (formMode && nullWouldCount(applicable, location, key))
    return { location: { ...location, presence: 'offered' } };
  if (location.roots.length || typeof key === 'number') return { location };

  const firstIn = (groups: Node[][]): Node[] =>
    groups
      .flatMap((group) => childNodes(group, key))
      .filter((node) => node.possibleTypes)
      .slice(0, 1);
  const isRequired = location.presence === 'required';
  const offered = firstIn(offering);
  if (offered.length)
    return {
      location: { ...location, roots: offered, presence: isRequired ? 'required' : 'offered' },
    };
  const declaring =
    formMode && !isRequired
      ? applicable.reachable.nodes.filter((node) => node.properties.has(key))
      : [];
  const declared = firstIn([declaring]);
  return declared.length
    ? { location: { ...location, roots: declared }, isInactive: true }
    : { location };
}

/** Whether a frame's value is validated as it was given. */
function isUncast({ strictness, run, plan }: Frame): boolean {
  return (!!strictness && !run.formMode) || !plan.members;
}

/**
 * A frame's value as it would be cast in an attempt. Each child is cast when it is read, so that a
 * form knows what a decision depends on.
 */
function castFor(applicable: ApplicableSchemas, container: Frame, attempt: Attempt): unknown {
  const list = applicable.kind === 'array';
  const input = container.hasType ? container.input : list ? [] : {};
  if (isUncast(container)) return input;
  const children = new Map<string, unknown>();
  const castChild = (key: Segment): unknown => {
    const { location, isInactive } = childOf(applicable, container, key, attempt);
    if (isInactive) return undefined;
    const plan = planOf(location.context.schemaAt(location));
    return sharedOutput(
      resolveAndCoerce(new Frame(container.run, container, key, readKey(input, key), plan)),
    );
  };
  const get = (key: string): unknown => {
    if (list && !isIndex(key)) return readKey(input, key);
    if (!children.has(key)) children.set(key, castChild(list ? Number(key) : key));
    return children.get(key);
  };
  const has = (key: string): boolean =>
    list ? Object.hasOwn(input as object, key) : get(key) !== undefined;
  const keys = (): string[] => {
    const named = list ? [] : namedKeys(applicable.reachable.nodes);
    return [...new Set([...named, ...Object.keys(input as object)])].filter(has);
  };
  return lazyProxy({ list, get, has, keys });
}

function tryBranches(
  applicable: ApplicableSchemas,
  container: Frame,
  branching: Alternatives,
): Decision {
  const { context } = applicable.location;
  let branches = candidates(branching, applicable.kind);
  const readings = [
    (branch: Node): unknown => castFor(applicable, container, { branching, branch }),
  ];
  // A branch that the value fits as it is comes before one that it could be cast to.
  if (container.hasType && !container.run.formMode && !isUncast(container))
    readings.unshift(() => container.input);
  // In a form, what was filled in counts before the empty objects and lists that a branch builds.
  if (container.hasType && container.run.formMode && !isUncast(container)) {
    const given = castFor(applicable, container, { branching });
    const scored = branches.map((branch) => ({
      branch,
      score: scoreBranch(context, branch, given, container),
    }));
    branches = scored.sort((a, b) => a.score - b.score).map(({ branch }) => branch);
  }
  let nearest = { taken: branches.slice(0, 1), score: Infinity };
  for (const valueFor of readings) {
    for (const branch of branches) {
      const value = valueFor(branch);
      const score = scoreBranch(context, branch, value, container);
      const isRival = (other: Node): boolean =>
        other !== branch && satisfies(context, other, value, container);
      if (!score && !(branching.keyword === 'oneOf' && branches.some(isRival)))
        return { taken: [branch] };
      if (score < nearest.score) nearest = { taken: [branch], score };
    }
    if (!nearest.score) break;
  }
  return { taken: nearest.taken, failure: nearest.score ? 'none' : 'several' };
}

function decideNow(
  applicable: ApplicableSchemas,
  container: Frame,
  branching: Branching,
): Decision {
  if (branching.keyword === 'if') {
    const holds = satisfies(
      applicable.location.context,
      branching.test,
      castFor(applicable, container, { branching }),
      container,
    );
    return { taken: [holds ? branching.then : branching.otherwise] };
  }
  const discriminator = applicable.discriminator(branching);
  if (!discriminator) return tryBranches(applicable, container, branching);
  const { key, branches, offering, requiring } = discriminator;
  const value = readKey(castFor(applicable, container, { branching, branch: offering }), key);
  const branch = branches.get(value);
  if (branch) return { taken: [offering, branch] };
  const tried = value === undefined ? tryBranches(applicable, container, branching) : undefined;
  return { taken: tried && !tried.failure ? [offering, ...tried.taken] : [offering, requiring] };
}

/**
 * Whether the branches' defaults and casts have turned an `if` the other way, to a branch that the
 * output does not satisfy.
 */
export function isOverturned(
  applicable: ApplicableSchemas,
  container: Frame,
  branching: Branching,
): boolean {
  if (branching.keyword !== 'if' || isUncast(container)) return false;
  const holds = (node: Node): boolean =>
    satisfies(applicable.location.context, node, sharedOutput(container), container);
  const branch = holds(branching.test) ? branching.then : branching.otherwise;
  return branch !== decide(applicable, container, branching).taken[0] && !holds(branch);
}

/** Decides a branching for a coerced frame's value, once in a run. */
export function decide(
  applicable: ApplicableSchemas,
  container: Frame,
  branching: Branching,
): Decision {
  const { run } = container;
  const byValue = cached(
    cached(decisionsByRun, run, () => new Map()),
    applicable,
    () => new Map(),
  );
  const decisions: Map<Branching, Decision> = cached(byValue, container.input, () => new Map());
  return cached(decisions, branching, () =>
    withConditions(run, () => decideNow(applicable, container, branching)),
  );
}

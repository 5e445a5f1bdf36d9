import { Frame, lazyProxy, planOf, resolveAndCoerce, withConditions } from '../../engine';
import { readKey } from '../../path/access';
import { isIndex, type Segment } from '../../path/segments';
import { cached } from '../cached';
import { type Alternatives, ANY_TYPE, type Branching, kindOf, type Node, TYPES } from '../node';
import type { Offer } from '../form/alternatives';
import { holdsStray } from '../form/strays';
import { isLeftEmpty, isUnanswered, needsAnswer } from '../form/unanswered';
import type { ApplicableSchemas } from './applicable-schemas';
import {
  candidates,
  childNodes,
  childLocation,
  isReadOnly,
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

/** A container's value on its way through the branchings. */
export interface Evaluation {
  applicable: ApplicableSchemas;
  /** Coerced. */
  container: Frame;
  /** What a form's user has chosen here. */
  chosen: Offer | undefined;
  decisions: Map<Branching, Decision>;
  /** Whether a child goes without its defaults, and without the empty value that it holds. */
  withholdsDefaults(key: Segment): boolean;
  withholdsEmpty(key: Segment): boolean;
  /** Whether a form keeps a key that only the branches that are not taken name. */
  keepsStray(key: string): boolean;
}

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

/** Whether a form leaves a `then` aside for an empty field, until the `if` has been answered. */
function waitsForAnswer(evaluation: Evaluation, branching: Branching, key: Segment): boolean {
  const { applicable, container } = evaluation;
  const tested = applicable.tested(branching);
  if (tested.includes(key as string) || !isUnanswered(applicable, container, branching))
    return false;
  if (!isLeftEmpty(container, key)) return false;
  if (applicable.certain.nodes.some((node) => node.required.has(key as string))) return false;
  // A deciding checkbox that is required counts as unticked, which is an answer.
  const value = castFor(evaluation, { branching });
  return tested.every((deciding) => readKey(value, deciding) === undefined);
}

/** The nodes that apply to a container for one child's sake, and the branches that a form offers. */
function subschemasFor(
  evaluation: Evaluation,
  key: Segment,
  attempt: Attempt | undefined,
): { nodes: Node[]; offering: Node[][]; isPicked: boolean } {
  const { applicable, container } = evaluation;
  const { formMode } = container.run;
  const limit = attempt ? applicable.order(attempt.branching) : Infinity;
  const tried = attempt?.branch ? [attempt.branch] : [];
  const offering = tried.map((branch) => applicable.collectAll([branch]).nodes);
  const roots = [...applicable.location.roots, ...tried];
  let isPicked = false;
  const { nodes } = collectSubschemas(roots, applicable.kind, (branching) => {
    if (!applicable.affects(branching, key)) return [];
    const isDecided = applicable.order(branching) < limit;
    const hasBranch = isDecided || (branching === attempt?.branching && !!attempt.branch);
    if (formMode && (!hasBranch || applicable.keepsOffering(branching, key))) {
      offering.push(applicable.reach(branching));
    }
    if (!isDecided || waitsForAnswer(evaluation, branching, key)) return [];
    isPicked ||= formMode && (branching.keyword === 'if' || !!applicable.discriminator(branching));
    return decide(evaluation, branching).taken;
  });
  return { nodes, offering, isPicked };
}

/** What a form makes of a property's location: what it demands, and what it leaves out. */
function inForm(evaluation: Evaluation, location: InstanceLocation, key: string): InstanceLocation {
  const { applicable, container } = evaluation;
  if (applicable.isDiscriminator(key)) return { ...location, role: 'deciding' };
  if (needsAnswer(applicable, container, key)) return { ...location, presence: 'required' };
  if (location.presence === 'required' && isReadOnly(location.roots)) {
    return { ...location, presence: 'optional' };
  }
  const mustBeAbsent =
    nullWouldCount(applicable, location, key) && readKey(container.input, key) !== null;
  return mustBeAbsent ? { ...location, presence: 'offered' } : location;
}

/** The first subschema of a key that some value could satisfy, as a list of one or none. */
function firstPossible(nodes: Node[], key: string): Node[] {
  return childNodes(nodes, key)
    .filter((node) => node.possibleTypes)
    .slice(0, 1);
}

/** A key that only the branches that are not taken have a subschema for. */
function childOfOtherBranch(
  { applicable, container }: Evaluation,
  location: InstanceLocation,
  key: string,
  offering: Node[][],
): Child {
  const isRequired = location.presence === 'required';
  const offered = offering.flatMap((nodes) => firstPossible(nodes, key)).slice(0, 1);
  if (offered.length && isRequired) return { location: { ...location, roots: offered } };
  if (offered.length) {
    const raw = container.run.formMode ? readKey(container.input, key) : undefined;
    // No control of that branch gives such a value. It was loaded, and nothing that applies refuses it.
    const isForeign =
      raw !== undefined &&
      typeof raw !== 'string' &&
      !Number.isNaN(raw) &&
      !(possibleTypes(offered) & TYPES[raw === null ? 'null' : kindOf(raw)]);
    if (isForeign && raw !== null) return { location };
    const presence = raw === null && !isForeign ? 'optional' : 'offered';
    return { location: { ...location, roots: offered, presence } };
  }
  if (!container.run.formMode || isRequired) return { location };
  const declaring = applicable.reachable.nodes.filter((node) => node.properties.has(key));
  const roots = firstPossible(declaring, key);
  if (!roots.length) return { location };
  const role = holdsStray(container, key) ? location.role : 'leftOver';
  return { location: { ...location, roots, role }, isInactive: true };
}

/** Whether a value does not fit the field that a branch which is not taken offers for it. */
function isMisfit({ container }: Evaluation, { location }: Child, key: string): boolean {
  const raw = readKey(container.input, key);
  if (raw === undefined) return false;
  return location.roots.some((root) => !satisfies(location.context, root, raw, container));
}

/** What applies to a child. Only the branchings that have a say about it are decided. */
export function childOf(evaluation: Evaluation, key: Segment, attempt?: Attempt): Child {
  const { applicable, container } = evaluation;
  const { formMode } = container.run;
  const { nodes, offering, isPicked } = subschemasFor(evaluation, key, attempt);
  let location = childLocation(applicable.location, nodes, key);
  location.isInPickedBranch ||= isPicked;
  location.withoutDefaults ||= evaluation.withholdsDefaults(key);
  if (typeof key === 'number') return { location };
  if (formMode) location = inForm(evaluation, location, key);
  if (formMode && evaluation.withholdsEmpty(key)) location.role = 'omitted';
  if (!location.roots.length) {
    const child = childOfOtherBranch(evaluation, location, key, offering);
    // An attempt has to see what the other branch would make of the value. Of `null` it makes nothing.
    const mayStay = formMode && (!attempt || readKey(container.input, key) === null);
    const isUnwanted = child.isInactive ?? (mayStay && isMisfit(evaluation, child, key));
    if (!isUnwanted || !evaluation.keepsStray(key)) return child;
    return { location: { ...location, role: child.isInactive ? 'stray' : 'misfit' } };
  }

  const certain = childNodes(applicable.certain.nodes, key);
  const isRuledOut = !possibleTypes(location.roots) && !!possibleTypes(certain);
  return { location, isInactive: formMode && isRuledOut && location.presence !== 'required' };
}

/** Whether a frame's value is validated as it was given. */
export function isUncast({ strictness, run, plan }: Frame): boolean {
  return (!!strictness && !run.formMode) || !plan.members;
}

/**
 * A container's value as it would be cast, in an attempt or in the end. Each child is cast when it
 * is read, so that a form knows what a decision depends on.
 */
export function castFor(evaluation: Evaluation, attempt?: Attempt): unknown {
  const { applicable, container } = evaluation;
  const list = applicable.kind === 'array';
  const input = container.hasType ? container.input : list ? [] : {};
  if (isUncast(container)) return input;
  const children = new Map<string, unknown>();
  const castChild = (key: Segment): unknown => {
    const { location, isInactive } = childOf(evaluation, key, attempt);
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

function tryBranches(evaluation: Evaluation, branching: Alternatives): Decision {
  const { applicable, container, chosen } = evaluation;
  const { context } = applicable.location;
  const all = candidates(branching, applicable.kind);
  let branches = chosen?.branch && chosen.branching === branching ? [chosen.branch] : all;
  const readings = [(branch: Node): unknown => castFor(evaluation, { branching, branch })];
  // A branch that the value fits as it is comes before one that it could be cast to.
  if (container.hasType && !container.run.formMode && !isUncast(container))
    readings.unshift(() => container.input);
  // So it does in a form, and then what was filled in counts before the empty objects and lists that
  // a branch builds.
  if (container.hasType && container.run.formMode && !isUncast(container) && branches === all) {
    const given = castFor(evaluation, { branching });
    const fitsAsItIs = (branch: Node): boolean =>
      !container.run.options.readsPost && satisfies(context, branch, container.input, container);
    const scored = branches.map((branch) => ({
      branch,
      needsCast: fitsAsItIs(branch) ? 0 : 1,
      score: scoreBranch(context, branch, given, container),
    }));
    scored.sort((a, b) => a.needsCast - b.needsCast || a.score - b.score);
    branches = scored.map(({ branch }) => branch);
  }
  let nearest = { taken: branches.slice(0, 1), score: Infinity };
  for (const valueFor of readings) {
    for (const branch of branches) {
      const value = valueFor(branch);
      const score = scoreBranch(context, branch, value, container);
      const isRival = (other: Node): boolean =>
        other !== branch && satisfies(context, other, value, container);
      if (!score && !(branching.keyword === 'oneOf' && all.some(isRival)))
        return { taken: [branch] };
      if (score < nearest.score) nearest = { taken: [branch], score };
    }
    if (!nearest.score) break;
  }
  return { taken: nearest.taken, failure: nearest.score ? 'none' : 'several' };
}

function decideNow(evaluation: Evaluation, branching: Branching): Decision {
  const { applicable, container } = evaluation;
  if (branching.keyword === 'if') {
    const holds = satisfies(
      applicable.location.context,
      branching.test,
      castFor(evaluation, { branching }),
      container,
    );
    return { taken: [holds ? branching.then : branching.otherwise] };
  }
  const discriminator = applicable.discriminator(branching);
  if (!discriminator) return tryBranches(evaluation, branching);
  const { key, branches, offering, requiring } = discriminator;
  const value = readKey(castFor(evaluation, { branching, branch: offering }), key);
  const branch = branches.get(value);
  if (branch) return { taken: [offering, branch] };
  const tried = value === undefined ? tryBranches(evaluation, branching) : undefined;
  return { taken: tried && !tried.failure ? [offering, ...tried.taken] : [offering, requiring] };
}

/**
 * Whether the branches' defaults and casts have changed the outcome: the output fits a second
 * branch of a `oneOf`, or turns an `if` to a branch that it does not satisfy.
 */
export function isOverturned(evaluation: Evaluation, branching: Branching): boolean {
  const { applicable, container } = evaluation;
  if (branching.keyword === 'anyOf' || isUncast(container)) return false;
  const holds = (node: Node): boolean =>
    satisfies(applicable.location.context, node, sharedOutput(container), container);
  const { taken, failure } = decide(evaluation, branching);
  if (branching.keyword === 'if') {
    const branch = holds(branching.test) ? branching.then : branching.otherwise;
    return branch !== taken[0] && !holds(branch);
  }
  const branches = candidates(branching, applicable.kind);
  const discriminator = applicable.discriminator(branching);
  if (discriminator) {
    const hasKey = readKey(sharedOutput(container), discriminator.key) !== undefined;
    if (hasKey || taken.includes(discriminator.requiring)) return false;
  }
  const isRival = (branch: Node): boolean => !taken.includes(branch) && holds(branch);
  // Where the branch that is taken fails, it has errors of its own.
  return branches.some(isRival) && (!failure || taken.every(holds));
}

/** Decides a branching, once. */
export function decide(evaluation: Evaluation, branching: Branching): Decision {
  return cached(evaluation.decisions, branching, () =>
    withConditions(evaluation.container.run, () => decideNow(evaluation, branching)),
  );
}

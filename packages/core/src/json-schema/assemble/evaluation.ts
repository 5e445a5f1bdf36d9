// A default, or an empty value in a form, is withheld where it would break a rule that holds without it.
import { type Frame, type Run, withConditions } from '../../engine';
import { readKey } from '../../path/access';
import type { Segment } from '../../path/segments';
import { cached } from '../cached';
import { chosenOffer, type Offer } from '../form/alternatives';
import { holdsStray } from '../form/strays';
import { holdsDefaults, type Node } from '../node';
import type { ApplicableSchemas } from './applicable-schemas';
import { castFor, decide, type Evaluation, isUncast } from './decide';
import { childNodes, collectSubschemas, namedKeys } from './location';
import { satisfies } from './score-branch';
import { sharedRulesFor } from './shared-rules';

/** What is known of one container's value in one run. */
interface Findings {
  decisions: Evaluation['decisions'];
  withheldEmpties?: Set<Segment>;
  withheldDefaults?: Set<Segment>;
  /** What is known of the same value with all its strays kept. */
  withStrays?: Findings;
}

type ByChoice = Map<Offer | undefined, Findings>;

const findingsByRun = /* @__PURE__ */ new WeakMap<
  Run,
  Map<ApplicableSchemas, Map<unknown, ByChoice>>
>();

/** Below this many levels a value is taken to lack a default, since it may be cyclic. */
const MAX_SEARCH_DEPTH = 8;

function keysOf(nodes: readonly Node[], value: object): Segment[] {
  if (Array.isArray(value)) return Array.from(value, (_item, index) => index);
  return [...new Set([...namedKeys(nodes), ...Object.keys(value)])];
}

/** Whether a cast might fill in a default at or under a container's child. */
function lacksDefault(parents: readonly Node[], holder: unknown, key: Segment, depth = 0): boolean {
  const roots = childNodes(parents, key).filter(holdsDefaults);
  if (!roots.length) return false;
  const raw = readKey(holder, key);
  if (raw == null || raw === '' || depth > MAX_SEARCH_DEPTH) return true;
  if (typeof raw !== 'object') return false;
  const kind = Array.isArray(raw) ? 'array' : 'object';
  const { nodes } = collectSubschemas(roots, kind, (branching) => branching.branches);
  return keysOf(nodes, raw).some((inner) => lacksDefault(nodes, raw, inner, depth + 1));
}

function isCertainlyRequired({ certain }: ApplicableSchemas, key: Segment): boolean {
  return certain.nodes.some((node) => node.required.has(key as string));
}

/** Whether a child's defaults could break a shared rule, whatever the value. */
export function mayWithholdDefaults(applicable: ApplicableSchemas, key: Segment): boolean {
  return (
    childNodes(applicable.reachable.nodes, key).some(holdsDefaults) &&
    sharedRulesFor(applicable, key).length > 0
  );
}

/** Whether a key can break a rule by being there, with nothing in it. */
export function mayWithholdEmpty(applicable: ApplicableSchemas, key: Segment): boolean {
  if (typeof key === 'number' || isCertainlyRequired(applicable, key)) return false;
  const isOnlyOffered =
    !applicable.declares(key) &&
    applicable.certain.branchings.some(
      (branching) =>
        branching.keyword !== 'if' &&
        applicable.keepsOffering(branching, key) &&
        applicable.affects(branching, key),
    );
  return isOnlyOffered || applicable.countsPresence(key);
}

function isEmptyValue(raw: unknown): boolean {
  return raw === null || raw === false || (Array.isArray(raw) && !raw.length);
}

/** Of some keys, those that have to be withheld. As many as can be are let in, in their order. */
function findWithheld(
  base: Evaluation,
  keys: readonly Segment[],
  withholding: (withheld: Set<Segment>) => Partial<Evaluation>,
): Set<Segment> {
  const { applicable, container } = base;
  const rules = [...new Set(keys.flatMap((key) => sharedRulesFor(applicable, key)))];
  const brokenWithout = (withheld: Set<Segment>): Node[] => {
    const trial: Evaluation = { ...base, ...withholding(withheld), decisions: new Map() };
    const value = castFor(trial);
    const fails = (node: Node): boolean =>
      !satisfies(applicable.location.context, node, value, container);
    // A default may pick a branch and then be refused by it, so the branches that are taken count too.
    const withBranches = (rule: Node): Node[] =>
      rule.branchings.length
        ? collectSubschemas([rule], applicable.kind, (each) => decide(trial, each).taken).nodes
        : [rule];
    return rules.filter((rule) => withBranches(rule).some(fails));
  };
  const brokenByAll = brokenWithout(new Set());
  if (!brokenByAll.length) return new Set();
  let withheld = new Set(keys);
  let broken = brokenWithout(withheld);
  if (brokenByAll.every((rule) => broken.includes(rule))) return new Set();

  // One default may be what another depends on, so go round until none is let in.
  for (let before = Infinity; withheld.size < before;) {
    before = withheld.size;
    for (const key of [...withheld]) {
      const fewer = new Set([...withheld].filter((other) => other !== key));
      const nowBroken = brokenWithout(fewer);
      if (nowBroken.some((rule) => !broken.includes(rule))) continue;
      withheld = fewer;
      broken = nowBroken;
    }
  }
  return withheld;
}

function findingsOf(applicable: ApplicableSchemas, container: Frame, chosen?: Offer): Findings {
  const byContainer = cached(findingsByRun, container.run, () => new Map());
  const byInput = cached(byContainer, applicable, () => new Map<unknown, ByChoice>());
  const byChoice = cached(byInput, container.input, (): ByChoice => new Map());
  return cached(byChoice, chosen, (): Findings => ({ decisions: new Map() }));
}

type Subject = Pick<Evaluation, 'applicable' | 'container' | 'chosen' | 'keepsStray'>;

function evaluateWith(subject: Subject, findings: Findings): Evaluation {
  const { applicable, container } = subject;
  const { run, input } = container;
  const isCast = container.hasType && !isUncast(container);
  const { nodes } = applicable.reachable;
  const holdsEmpty = (key: Segment): boolean =>
    run.formMode && mayWithholdEmpty(applicable, key) && isEmptyValue(readKey(input, key));
  const takesDefault = (key: Segment): boolean =>
    !applicable.location.withoutDefaults &&
    mayWithholdDefaults(applicable, key) &&
    !(isCertainlyRequired(applicable, key) && readKey(input, key) === undefined) &&
    lacksDefault(nodes, input, key);
  const search = (
    isCandidate: (key: Segment) => boolean,
    withholding: (withheld: Set<Segment>) => Partial<Evaluation>,
  ): Set<Segment> =>
    withConditions(run, () =>
      findWithheld(evaluation, keysOf(nodes, input as object).filter(isCandidate), withholding),
    );

  const evaluation: Evaluation = {
    ...subject,
    decisions: findings.decisions,
    // Empty values are settled first and without defaults, so that a loaded one never yields to a default.
    withholdsEmpty(key) {
      if (!isCast || !holdsEmpty(key)) return false;
      findings.withheldEmpties ??= search(holdsEmpty, (withheld) => ({
        withholdsEmpty: (other) => withheld.has(other),
        withholdsDefaults: (other) => !isCertainlyRequired(applicable, other),
      }));
      return findings.withheldEmpties.has(key);
    },
    withholdsDefaults(key) {
      if (!isCast || !takesDefault(key)) return false;
      findings.withheldDefaults ??= search(takesDefault, (withheld) => ({
        withholdsDefaults: (other) => withheld.has(other),
      }));
      return findings.withheldDefaults.has(key);
    },
  };
  return evaluation;
}

/** Whether the rules that a key could break all hold. */
function allowsKey(evaluation: Evaluation, key: string): boolean {
  const { applicable, container } = evaluation;
  return withConditions(container.run, () => {
    const value = castFor(evaluation);
    return sharedRulesFor(applicable, key).every((rule) =>
      satisfies(applicable.location.context, rule, value, container),
    );
  });
}

/** The evaluation of a coerced container. What it finds out is kept for the run. */
export function evaluate(applicable: ApplicableSchemas, container: Frame): Evaluation {
  const chosen = chosenOffer(applicable.location, container);
  const findings = findingsOf(applicable, container, chosen);
  const isStray = (key: string): boolean => holdsStray(container, key);
  const keepsStray = (key: string): boolean => {
    if (!isStray(key)) return false;
    findings.withStrays ??= { decisions: new Map() };
    const subject = { applicable, container, chosen, keepsStray: isStray };
    return allowsKey(evaluateWith(subject, findings.withStrays), key);
  };
  return evaluateWith({ applicable, container, chosen, keepsStray }, findings);
}

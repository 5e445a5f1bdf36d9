import { cacheOf } from '../model/cache';
import { type BranchSelector, hasRef, isRef, type Members, type Test } from '../model/definition';
import { type Layout, layoutOf, type Plan, positionOf } from '../model/plan';
import { isAtLeast, isBoolean, isNumber, isString } from '../model/rules';
import { CALLS, CHECKS, EVERYTHING, type FastResult, NOTHING, type Remaining } from './fast-result';

/** A union's selector that can often tell its branch from the value alone, with no frame. */
export interface FastSelector extends BranchSelector {
  runFastPath(union: Plan, value: unknown, depth: number, mode: number): FastResult | undefined;
}

/** A plan's own rules, arranged so that the fast path gets through them with few calls. */
export interface FastChecks {
  readonly plan: Plan;
  /** What remains for any value, because it needs a user's code or another field. */
  remaining: Remaining;
  /** The {@link primitiveOf} the values that are of the right type, if any are. */
  primitive: number;
  /** The built-in transforms that may change a value of the right type, such as `trim`. */
  readonly normalizers: readonly Normalizer[];
  /** The highest lower bound on a number or a text's length. */
  minimum: number;
  /** Every other test, `oneOf` and `notOneOf` included. */
  readonly tests: Test[];
  /** The tests with refs to fields beside it, which the object that holds them all runs. */
  readonly siblingTests: SiblingTest[];
  readonly selector: FastSelector | undefined;
  /** For a union with a key: the plan of each branch that was taken, by its value's position. */
  branchPlans: Plan[] | undefined;
  /** What an absent value gives, once that is known to be the same each time. */
  absent: { result: FastResult | undefined } | undefined;
  /** For a container, once a value has reached it. */
  children: ChildChecks | undefined;
}

/** The checks of a container's children. */
export interface ChildChecks {
  readonly layout: Layout;
  /** By position in the layout. */
  readonly named: readonly FastChecks[];
  readonly item: FastChecks | undefined;
  /** The positions of those that have `siblingTests`. */
  readonly readers: readonly number[];
}

/** A test whose refs all name fields of the same object. */
export interface SiblingTest {
  readonly test: Test;
  /** For its limit, or for each value of a `oneOf`: the position of the field, if it is a ref. */
  readonly targets: readonly (number | undefined)[];
}

export type Normalizer = (value: unknown) => unknown;

/** A rule that needs no frame. */
export type PlainRule = { passes(value: unknown, limit: unknown, frame?: unknown): boolean };

// Numbers, because V8 compares them faster than the text that `typeof` gives.
const STRING = 0;
const NUMBER = 1;
const BOOLEAN = 2;
const OTHER_VALUE = 3;
const NO_VALUE = -1;

export function primitiveOf(value: unknown): number {
  if (typeof value === 'string') return STRING;
  if (typeof value === 'number' && !Number.isNaN(value)) return NUMBER;
  return typeof value === 'boolean' ? BOOLEAN : OTHER_VALUE;
}

function primitiveAcceptedBy(isType: Plan['isType']): number {
  if (isType === isString) return STRING;
  if (isType === isNumber) return NUMBER;
  return isType === isBoolean ? BOOLEAN : NO_VALUE;
}

/** Whether casting needs no frame. With `onlyCoerces`, a value of the right type stays as it is. */
function canCast({ def, ref, members }: Plan, onlyCoerces: boolean): boolean {
  const { strip, compute, delegate } = def.spec;
  if (ref || def.skip || strip || compute || delegate || def.conditions.length) return false;
  if (def.selector) return onlyCoerces && 'runFastPath' in def.selector;
  if (members) return onlyCoerces && (!members.rest || !!layoutOf(members).item);
  return def.transforms.every((transform) => transform.builtIn);
}

function asSiblingTest(test: Test, siblings: Layout): SiblingTest | undefined {
  const limits: unknown[] = Array.isArray(test.limit) ? test.limit : [test.limit];
  const targets = limits.map((limit) => {
    const key = isRef(limit) ? limit.siblingKey : undefined;
    return key === undefined ? undefined : positionOf(siblings, key);
  });
  const areAllFound = limits.every((limit, at) => !isRef(limit) || targets[at] !== undefined);
  return areAllFound ? { test, targets } : undefined;
}

function addTest(checks: FastChecks, test: Test, siblings: Layout | undefined): void {
  const { rule, limit } = test;
  const { members, def } = checks.plan;
  // A `unique` test and one in a sequence wait for others, which takes a frame.
  if (test.custom && !test.custom.unique && !def.sequential) {
    checks.remaining ||= CALLS;
  } else if (!rule.passes || rule.needsFrame) {
    checks.remaining = CHECKS;
  } else if (hasRef(limit)) {
    const siblingTest = siblings && !members && !def.selector && asSiblingTest(test, siblings);
    if (siblingTest) checks.siblingTests.push(siblingTest);
    else checks.remaining = CHECKS;
  } else if (rule.passes === isAtLeast && typeof limit === 'number' && !members) {
    checks.minimum = Math.max(checks.minimum, limit);
  } else {
    checks.tests.push(test);
  }
}

/** With `siblings`, the checks hold only for a field of an object that has that layout. */
function makeFastChecks(plan: Plan, siblings?: Layout): FastChecks {
  const { choices, transforms, selector } = plan.def;
  const normalizers = transforms.filter((transform) => transform.builtIn !== 'coercion');
  const checks: FastChecks = {
    plan,
    remaining: NOTHING,
    primitive: NO_VALUE,
    normalizers: normalizers as Normalizer[],
    minimum: -Infinity,
    tests: [],
    siblingTests: [],
    selector: selector as FastSelector | undefined,
    branchPlans: undefined,
    absent: undefined,
    children: undefined,
  };
  for (const { test } of choices) addTest(checks, test, siblings);
  // A default is tested without being transformed.
  const ensured = plan.hasDefault ? undefined : normalizers.at(-1)?.ensures;
  for (const test of plan.tests) {
    if (test.rule !== ensured) addTest(checks, test, siblings);
  }
  if (!canCast(plan, !normalizers.length)) checks.remaining = EVERYTHING;
  else if (!selector) checks.primitive = primitiveAcceptedBy(plan.isType);
  return checks;
}

export function fastChecksOf(plan: Plan): FastChecks {
  if (plan.optimized) return plan.optimized as FastChecks;
  const cache = cacheOf(plan);
  cache.optimized ??= makeFastChecks(plan);
  return cache.optimized as FastChecks;
}

function makeChildChecks(members: Members): ChildChecks {
  const layout = layoutOf(members);
  const readers: number[] = [];
  const named = layout.plans.map((plan, position) => {
    const alone = fastChecksOf(plan);
    if (members.isList || alone.remaining !== CHECKS) return alone;
    const beside = makeFastChecks(plan, layout);
    if (beside.remaining) return alone;
    readers.push(position);
    return beside;
  });
  return { layout, named, item: layout.item && fastChecksOf(layout.item), readers };
}

export function childChecksOf(checks: FastChecks): ChildChecks {
  if (checks.children) return checks.children;
  const cache = cacheOf(checks);
  cache.children ??= makeChildChecks(checks.plan.members as Members);
  return cache.children;
}

/**
 * Gives `true` for a cast value of the right type that passes `minimum` and `tests`. For any other:
 * the first test that it fails, or `false` where that is not known.
 */
export function runFastChecks(checks: FastChecks, value: unknown): Test | boolean {
  let size = -Infinity;
  if (typeof value === 'string') size = value.length;
  else if (typeof value === 'number') size = value;
  // Negated, so that a limit which is `NaN` is left to the frames.
  if (!(size >= checks.minimum)) return false;
  const { tests } = checks;
  for (let index = 0; index < tests.length; index++) {
    const test = tests[index] as Test;
    if (!(test.rule as PlainRule).passes(value, test.limit)) return test;
  }
  return true;
}

/** The first test that a value fails, for a plan whose tests all need no frame. */
export function findFailedTest({ tests }: Plan, value: unknown): Test | undefined {
  return tests.find(({ rule, limit }) => !(rule as PlainRule).passes(value, limit));
}

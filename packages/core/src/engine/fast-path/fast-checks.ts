import { cacheOf } from '../model/cache';
import { type BranchSelector, choiceValues, isRef, type Test } from '../model/definition';
import { layoutOf, type Plan } from '../model/plan';
import { isAtLeast, isBoolean, isNumber, isString } from '../model/rules';
import { CHECKS, EVERYTHING, type FastResult, NOTHING, type Remaining } from './fast-result';

/** A union's selector that can often tell its branch from the value alone, with no frame. */
export interface FastSelector extends BranchSelector {
  runFastPath(union: Plan, value: unknown, depth: number, mode: number): FastResult | undefined;
}

/** A plan's own rules, arranged so that the fast path gets through them with few calls. */
export interface FastChecks {
  /** What remains for any value, because it needs a user's code or another field. */
  remaining: Remaining;
  /** The {@link primitiveOf} the values that are of the right type and their own cast, if any are. */
  primitive: number;
  /** The highest lower bound on a number or a text's length. */
  minimum: number;
  /** Every other test, `oneOf` and `notOneOf` included. */
  tests: Test[];
  selector: FastSelector | undefined;
  /** For a union with a key: the plan of each branch that was taken, by its value's position. */
  branchPlans: Plan[] | undefined;
}

/** A rule that needs no frame. */
type PlainRule = { passes(value: unknown, limit: unknown, frame?: unknown): boolean };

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
  if (ref || def.skip || def.spec.strip || def.spec.compute || def.conditions.length) return false;
  if (def.selector) return onlyCoerces && 'runFastPath' in def.selector;
  if (members) return onlyCoerces && (!members.rest || !!layoutOf(members).item);
  return def.transforms.every((transform) => transform.builtIn);
}

function makeFastChecks(plan: Plan): FastChecks {
  const { choices, transforms, selector } = plan.def;
  const checks: FastChecks = {
    remaining: NOTHING,
    primitive: NO_VALUE,
    minimum: -Infinity,
    tests: choices.map(({ test }) => test),
    selector: selector as FastSelector | undefined,
    branchPlans: undefined,
  };
  if (choices.some((choice) => choiceValues(choice).some(isRef))) checks.remaining = CHECKS;
  for (const test of plan.tests) {
    const { rule, limit } = test;
    if (rule.passes === isAtLeast && typeof limit === 'number' && !plan.members) {
      checks.minimum = Math.max(checks.minimum, limit);
    } else if (!rule.passes || rule.needsFrame || isRef(limit)) {
      checks.remaining = CHECKS;
    } else {
      checks.tests.push(test);
    }
  }
  const onlyCoerces = transforms.every((transform) => transform.builtIn === 'coercion');
  if (!canCast(plan, onlyCoerces)) checks.remaining = EVERYTHING;
  else if (onlyCoerces && !selector) checks.primitive = primitiveAcceptedBy(plan.isType);
  return checks;
}

export function fastChecksOf(plan: Plan): FastChecks {
  if (plan.optimized) return plan.optimized as FastChecks;
  const cache = cacheOf(plan);
  cache.optimized ??= makeFastChecks(plan);
  return cache.optimized as FastChecks;
}

/**
 * Gives `true` for a cast value of the right type that is sure to pass. For any other: the first
 * test that it fails, or `false` where that is not known.
 */
export function runFastChecks(checks: FastChecks, value: unknown): Test | boolean {
  if (checks.remaining !== NOTHING) return false;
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

import { writeKey } from '../../path/access';
import { copyValue } from '../../path/values';
import type { Members } from '../model/definition';
import { type Layout, layoutOf, type Plan, positionOf } from '../model/plan';
import { otherKeys } from '../run/children';
import { MAX_DEPTH } from '../run/frame';
import { transform } from '../run/transform';
import { type FastChecks, fastChecksOf, primitiveOf, runFastChecks } from './fast-checks';
import {
  addChildResult,
  CHECKS,
  EVERYTHING,
  type FastResult,
  newResult,
  TOO_DEEP,
  UNKNOWN,
} from './fast-result';

type Fields = Record<string, unknown>;
/** Nothing stands for a valid value that is its own cast. */
type Result = FastResult | undefined;

// What may hold where the fast path runs. It then leaves to the frames whatever depends on that.
/** Values may have to stay as they are. */
const MAY_BE_STRICT = 1;
/** Keys that a schema does not name may be dropped. */
const MAY_STRIP = 2;

export function fastMode(mayBeStrict: unknown, mayStrip: unknown): number {
  return (mayBeStrict ? MAY_BE_STRICT : 0) | (mayStrip ? MAY_STRIP : 0);
}

/** A record's entry has no position to keep a result at, so it passes or the frames take over. */
function runEntry(item: Plan, raw: unknown, depth: number, mode: number): Result {
  if (raw === undefined) return UNKNOWN;
  const result = runFastPath(item, raw, depth, mode);
  return result && result !== TOO_DEEP ? UNKNOWN : result;
}

/** Runs the `count` named fields that listing an object's keys did not meet, and adds to `known`. */
function runMissingFields(
  plan: Plan,
  { keys, plans }: Layout,
  input: Fields,
  count: number,
  depth: number,
  mode: number,
  known: Result,
): Result {
  let result = known;
  let missing = count;
  // From the end, where optional fields tend to be, until all are found.
  for (let position = keys.length - 1; missing > 0 && position >= 0; position--) {
    const key = keys[position] as string;
    const isThere = key in input;
    if (isThere && Object.hasOwn(input, key)) continue;
    missing--;
    const child = isThere ? UNKNOWN : runFastPath(plans[position] as Plan, undefined, depth, mode);
    if (child === TOO_DEEP) return child;
    if (!child) continue;
    result ??= newResult(plan, input, input, false);
    addChildResult(result, keys.length, position, child);
  }
  // A key that is its own but not enumerable was never looked at.
  return missing > 0 ? UNKNOWN : result;
}

/** An object's output from the fields that changed and those that did not. */
function buildOutput(members: Members, { raw, children }: FastResult, hasOthers: boolean): object {
  const input = raw as Fields;
  const { keys } = layoutOf(members);
  const output = {};
  for (let position = 0; position < keys.length; position++) {
    const key = keys[position] as string;
    const child = children?.[position];
    const value = child ? child.value : input[key];
    if (value !== undefined) writeKey(output, key, value);
  }
  if (hasOthers) {
    for (const key of otherKeys(members, input)) writeKey(output, key, input[key]);
  }
  return output;
}

function runFields(
  plan: Plan,
  members: Members,
  input: Fields,
  depth: number,
  mode: number,
): Result {
  const layout = layoutOf(members);
  const { keys, plans, item } = layout;
  let result: Result;
  let hasOthers = false;
  let expected = 0;
  let missing = keys.length;
  // Engines read a key far faster inside `for…in` than by name, and data is mostly in schema order.
  for (const key in input) {
    if (!Object.prototype.hasOwnProperty.call(input, key)) continue;
    const position = keys[expected] === key ? expected : positionOf(layout, key);
    if (position === undefined) {
      hasOthers = true;
      const entry = item && runEntry(item, input[key], depth, mode);
      if (entry) return entry;
      continue;
    }
    expected = position + 1;
    missing--;
    const raw = input[key];
    const field = plans[position] as Plan;
    const child = runFastPath(field, raw, depth, mode);
    if (!child && raw !== undefined) continue;
    if (child === TOO_DEEP) return child;
    result ??= newResult(plan, input, input, false);
    addChildResult(result, keys.length, position, child ?? newResult(field, raw, raw, true));
    // A key that holds `undefined` is dropped from the output.
    result.changed ||= raw === undefined;
  }
  if (missing) result = runMissingFields(plan, layout, input, missing, depth, mode, result);
  if (result === TOO_DEEP) return result;
  if (hasOthers && (mode & MAY_STRIP || plan.def.spec.noUnknown)) return UNKNOWN;
  if (!result?.changed || result.remaining === EVERYTHING) return result;
  if (mode & MAY_BE_STRICT) return UNKNOWN;
  result.value = buildOutput(members, result, hasOthers);
  return result;
}

function runItems(
  plan: Plan,
  members: Members,
  list: unknown[],
  depth: number,
  mode: number,
): Result {
  const { plans, item } = layoutOf(members);
  const count = item ? list.length : Math.min(list.length, plans.length);
  let result: Result;
  for (let index = 0; index < count; index++) {
    const itemPlan = (index < plans.length ? plans[index] : item) as Plan;
    const child = runFastPath(itemPlan, list[index], depth, mode);
    if (!child) continue;
    if (child === TOO_DEEP) return child;
    result ??= newResult(plan, list, list, false);
    addChildResult(result, count, index, child);
    if (!child.changed) continue;
    if (result.value === list) result.value = list.slice();
    (result.value as unknown[])[index] = child.value;
  }
  return result;
}

/** Runs the own rules of a cast value of the right type, and adds to `known`. */
function runRules(plan: Plan, checks: FastChecks, value: unknown, known?: FastResult): Result {
  const outcome = runFastChecks(checks, value);
  if (outcome === true) return known;
  const result = known ?? newResult(plan, value, value, false);
  result.remaining = CHECKS;
  if (outcome) result.failedTest = outcome;
  return result;
}

function runContainer(
  plan: Plan,
  members: Members,
  input: unknown,
  depth: number,
  mode: number,
): Result {
  if (depth >= MAX_DEPTH) return TOO_DEEP;
  const result = members.isList
    ? runItems(plan, members, input as unknown[], depth + 1, mode)
    : runFields(plan, members, input as Fields, depth + 1, mode);
  if (result?.remaining === EVERYTHING) return result;
  return runRules(plan, fastChecksOf(plan), result ? result.value : input, result);
}

/** A value after its plan's own transforms and default, or `UNKNOWN` where those need a frame. */
function inputOf(plan: Plan, raw: unknown): unknown {
  const value = raw === undefined ? raw : transform(plan, raw);
  if (value !== undefined) return value;
  // An absent object is built from its fields.
  if (!plan.hasDefault) return plan.members && !plan.members.isList ? UNKNOWN : undefined;
  const given = plan.def.spec.default;
  return typeof given === 'function' ? UNKNOWN : copyValue(given);
}

/** Whether a value is absent or `null`, and may be. Only `notOneOf` could have a say on it. */
function isAllowedEmpty({ def }: Plan, value: unknown): boolean {
  const isAllowed = value === null ? def.spec.nullable : value === undefined && def.spec.optional;
  return isAllowed && def.choices.every(({ test }) => test.name === 'oneOf');
}

function runAnyValue(
  plan: Plan,
  checks: FastChecks,
  raw: unknown,
  depth: number,
  outerMode: number,
): Result {
  const { remaining, selector } = checks;
  if (remaining === EVERYTHING) return UNKNOWN;
  if (selector) return raw == null ? UNKNOWN : selector.runFastPath(plan, raw, depth, outerMode);
  const { members, def } = plan;
  const mode = def.spec.strict ? outerMode | MAY_BE_STRICT : outerMode;
  if (members && raw != null && plan.isType(raw)) {
    return runContainer(plan, members, raw, depth, mode);
  }

  const value = inputOf(plan, raw);
  const changed = !Object.is(value, raw);
  if (changed && (value === UNKNOWN || mode & MAY_BE_STRICT)) return UNKNOWN;
  const result = changed ? newResult(plan, raw, value, true) : undefined;
  if (value != null && plan.isType(value)) {
    if (!members) return runRules(plan, checks, value, result);
    // What is found inside a default would say nothing of the value that was given.
    return runContainer(plan, members, value, depth, mode) ? UNKNOWN : result;
  }
  if (!remaining && isAllowedEmpty(plan, value)) return result;
  const refused = newResult(plan, raw, value, changed, CHECKS);
  refused.hasType = false;
  return refused;
}

/**
 * Casts and tests as much as needs no frame, and gives nothing for a valid value that is its own
 * cast. This is how valid data costs next to nothing. It gives no verdict on the rest: frames are
 * then made only where something remains to do.
 */
export function runFastPath(plan: Plan, raw: unknown, depth: number, mode: number): Result {
  const checks = fastChecksOf(plan);
  if (checks.primitive === primitiveOf(raw)) return runRules(plan, checks, raw);
  return runAnyValue(plan, checks, raw, depth, mode);
}

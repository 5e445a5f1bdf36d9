import { copyValue } from '../../path/values';
import type { Test } from '../model/definition';
import { type Plan, positionOf } from '../model/plan';
import { MAX_DEPTH } from '../run/frame';
import { transform } from '../run/transform';
import { buildOutput } from './build-output';
import {
  type ChildChecks,
  childChecksOf,
  type FastChecks,
  fastChecksOf,
  findFailedTest,
  type Normalizer,
  primitiveOf,
  runFastChecks,
} from './fast-checks';
import {
  addChildResult,
  CALLS,
  CHECKS,
  EVERYTHING,
  type FastResult,
  newResult,
  NOTHING,
  TOO_DEEP,
  UNKNOWN,
} from './fast-result';
import { passesSiblingTests } from './sibling-tests';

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
function runEntry(item: FastChecks, raw: unknown, depth: number, mode: number): Result {
  if (raw === undefined) return UNKNOWN;
  const result = runValue(item, raw, depth, mode);
  return result && result !== TOO_DEEP ? UNKNOWN : result;
}

/** Runs the `count` fields from `first` on that were not among an object's keys, and adds to `known`. */
function runMissingFields(
  plan: Plan,
  { layout: { keys }, named }: ChildChecks,
  input: Fields,
  first: number,
  count: number,
  depth: number,
  mode: number,
  known: Result,
): Result {
  let result = known;
  let missing = count;
  for (let position = first; missing > 0 && position < keys.length; position++) {
    const key = keys[position] as string;
    const isThere = key in input;
    if (isThere && Object.hasOwn(input, key)) continue;
    missing--;
    const field = named[position] as FastChecks;
    const child = isThere ? UNKNOWN : runAbsent(field, depth, mode);
    if (child === TOO_DEEP) return child;
    if (!child) continue;
    result ??= newResult(plan, input, input, false);
    addChildResult(result, keys.length, position, child);
  }
  // A key that is its own but not enumerable was never looked at.
  return missing > 0 ? UNKNOWN : result;
}

/** Runs the tests that compare one field with another, now that all are cast, and adds to `known`. */
function runSiblingTests(
  { plan }: FastChecks,
  { named, readers }: ChildChecks,
  input: Fields,
  given: unknown[],
  known: Result,
): Result {
  const results = known?.children;
  let result = known;
  for (let index = 0; index < readers.length; index++) {
    const position = readers[index] as number;
    const field = named[position] as FastChecks;
    const own = results?.[position];
    const value = own ? own.value : given[position];
    if (own?.remaining || value == null) continue;
    if (passesSiblingTests(field, value, results, given)) continue;
    const child = own ?? newResult(field.plan, value, value, false);
    child.remaining = CHECKS;
    child.isTested = false;
    result ??= newResult(plan, input, input, false);
    addChildResult(result, named.length, position, child);
  }
  return result;
}

function runFields(checks: FastChecks, input: Fields, depth: number, mode: number): Result {
  const { plan } = checks;
  const children = childChecksOf(checks);
  const { layout, named, item } = children;
  const { keys } = layout;
  const given = children.readers.length ? new Array<unknown>(keys.length) : undefined;
  let result: Result;
  let hasOthers = false;
  let expected = 0;
  let firstGap = 0;
  let missing = keys.length;
  // Engines read a key far faster inside `for…in` than by name, and data is mostly in schema order.
  for (const key in input) {
    if (!Object.prototype.hasOwnProperty.call(input, key)) continue;
    const isExpected = expected < keys.length && keys[expected] === key;
    const position = isExpected ? expected : positionOf(layout, key);
    if (position === undefined) {
      hasOthers = true;
      const entry = item && runEntry(item, input[key], depth, mode);
      if (entry) return entry;
      continue;
    }
    expected = position + 1;
    if (position === firstGap) firstGap++;
    missing--;
    const raw = input[key];
    if (given) given[position] = raw;
    const field = named[position] as FastChecks;
    const child = runValue(field, raw, depth, mode);
    if (child === undefined && raw !== undefined) continue;
    if (child === TOO_DEEP) return child;
    result ??= newResult(plan, input, input, false);
    addChildResult(result, keys.length, position, child ?? newResult(field.plan, raw, raw, true));
    // A key that holds `undefined` is dropped from the output.
    result.changed ||= raw === undefined;
  }
  if (missing)
    result = runMissingFields(plan, children, input, firstGap, missing, depth, mode, result);
  if (result === TOO_DEEP || result === UNKNOWN) return result;
  if (hasOthers && (mode & MAY_STRIP || plan.def.spec.noUnknown)) return UNKNOWN;
  if (given) result = runSiblingTests(checks, children, input, given, result);
  if (!result?.changed || result.remaining === EVERYTHING) return result;
  if (mode & MAY_BE_STRICT) return UNKNOWN;
  result.value = buildOutput(keys, result, hasOthers);
  return result;
}

function runItems(checks: FastChecks, list: unknown[], depth: number, mode: number): Result {
  const { named, item } = childChecksOf(checks);
  const count = item ? list.length : Math.min(list.length, named.length);
  let result: Result;
  for (let index = 0; index < count; index++) {
    const itemChecks = (index < named.length ? named[index] : item) as FastChecks;
    const child = runValue(itemChecks, list[index], depth, mode);
    if (child === undefined) continue;
    if (child === TOO_DEEP) return child;
    result ??= newResult(checks.plan, list, list, false);
    addChildResult(result, count, index, child);
    if (!child.changed) continue;
    if (result.value === list) result.value = list.slice();
    (result.value as unknown[])[index] = child.value;
  }
  return result;
}

/** Runs the own rules of a cast value of the right type, and adds to `known`. */
function runRules(checks: FastChecks, value: unknown, known: Result): Result {
  const outcome = checks.remaining < CHECKS && runFastChecks(checks, value);
  if (outcome !== true || checks.remaining !== NOTHING)
    return leaveRules(checks, value, known, outcome);
  if (known) known.isTested = true;
  return known;
}

/** Notes that a value's own rules did not all run and pass. */
function leaveRules(
  checks: FastChecks,
  value: unknown,
  known: Result,
  outcome: Test | boolean,
): FastResult {
  const result = known ?? newResult(checks.plan, value, value, false);
  if (outcome === true) {
    result.remaining ||= CALLS;
    return result;
  }
  result.remaining = CHECKS;
  // A test that has not been run may come before the one that failed.
  const isFirst = !checks.remaining && !checks.siblingTests.length;
  if (isFirst) result.failedTest = outcome || findFailedTest(checks.plan, value);
  return result;
}

function runContainer(checks: FastChecks, input: unknown, depth: number, mode: number): Result {
  if (depth >= MAX_DEPTH) return TOO_DEEP;
  const result = checks.plan.members?.isList
    ? runItems(checks, input as unknown[], depth + 1, mode)
    : runFields(checks, input as Fields, depth + 1, mode);
  if (result?.remaining === EVERYTHING) return result;
  return runRules(checks, result ? result.value : input, result);
}

/** A value after its plan's own transforms and default, or `UNKNOWN` where those need a frame. */
function inputWithoutFrame(plan: Plan, raw: unknown): unknown {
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

function runAnyValue(checks: FastChecks, raw: unknown, depth: number, outerMode: number): Result {
  const { plan, remaining, selector } = checks;
  if (remaining === EVERYTHING) return UNKNOWN;
  if (selector) return raw == null ? UNKNOWN : selector.runFastPath(plan, raw, depth, outerMode);
  const { members, def } = plan;
  const mode = def.spec.strict ? outerMode | MAY_BE_STRICT : outerMode;
  if (members && raw != null && plan.isType(raw)) return runContainer(checks, raw, depth, mode);

  const value = inputWithoutFrame(plan, raw);
  const changed = !Object.is(value, raw);
  if (changed && (value === UNKNOWN || mode & MAY_BE_STRICT)) return UNKNOWN;
  const result = changed ? newResult(plan, raw, value, true) : undefined;
  if (value != null && plan.isType(value)) {
    if (!members) return runRules(checks, value, result);
    // What is found inside a default would say nothing of the value that was given.
    return runContainer(checks, value, depth, mode) ? UNKNOWN : result;
  }
  if (!remaining && isAllowedEmpty(plan, value)) return result;
  const refused = newResult(plan, raw, value, changed, CHECKS);
  refused.hasType = false;
  return refused;
}

/** Most absent fields are optional or have a simple default, which takes working out only once. */
function runAbsent(checks: FastChecks, depth: number, mode: number): Result {
  const isLenient = !(mode & MAY_BE_STRICT);
  if (checks.absent && isLenient) return checks.absent.result;
  const result = runAnyValue(checks, undefined, depth, mode);
  const isFinal = !result?.remaining && !checks.siblingTests.length;
  const isShareable = isFinal && isLenient && typeof result?.value !== 'object';
  if (isShareable && !Object.isFrozen(checks)) checks.absent = { result };
  return result;
}

/** Runs a text, a number or a boolean that has the right type, but may have to be trimmed or rounded. */
function runNormalized(checks: FastChecks, raw: unknown, depth: number, mode: number): Result {
  const { plan, normalizers, primitive } = checks;
  let value = raw;
  for (let index = 0; index < normalizers.length; index++) {
    value = (normalizers[index] as Normalizer)(value);
    if (primitiveOf(value) !== primitive) return runAnyValue(checks, raw, depth, mode);
  }
  if (Object.is(value, raw)) return runRules(checks, value, undefined);
  if (mode & MAY_BE_STRICT || plan.def.spec.strict) return UNKNOWN;
  return runRules(checks, value, newResult(plan, raw, value, true));
}

function runValue(checks: FastChecks, raw: unknown, depth: number, mode: number): Result {
  if (checks.primitive !== primitiveOf(raw)) return runAnyValue(checks, raw, depth, mode);
  if (checks.normalizers.length) return runNormalized(checks, raw, depth, mode);
  return runRules(checks, raw, undefined);
}

/**
 * Casts and tests as much as needs no frame, and gives nothing for a valid value that is its own
 * cast. This is how valid data costs next to nothing. It gives no verdict on the rest: frames are
 * then made only where something remains to do.
 */
export function runFastPath(plan: Plan, raw: unknown, depth: number, mode: number): Result {
  return runValue(fastChecksOf(plan), raw, depth, mode);
}

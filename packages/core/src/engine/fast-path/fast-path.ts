import { writeKey } from '../../path/access';
import { copyValue } from '../../path/values';
import {
  addFinding,
  CHECKS,
  EVERYTHING,
  type Finding,
  newFinding,
  NOTHING,
  TOO_DEEP,
  UNKNOWN,
} from './fast-result';
import { MAX_DEPTH } from '../run/frame';
import { otherKeys } from '../run/child-keys';
import { layoutOf, type Plan, positionOf } from '../model/plan';
import { makeSieve, primitiveOf, sift } from './fast-checks';
import { transform } from '../run/transform';

// What may hold where a scan runs. It then leaves to the engine whatever would depend on that.
/** Values may have to stay as they are. */
const MAY_BE_STRICT = 1;
/** Keys that a schema does not name may be dropped. */
const MAY_STRIP = 2;

export function scanMode(mayBeStrict: unknown, mayStrip: unknown): number {
  return (mayBeStrict ? MAY_BE_STRICT : 0) | (mayStrip ? MAY_STRIP : 0);
}

function scanFields(
  plan: Plan,
  input: Record<string, unknown>,
  depth: number,
  mode: number,
): Finding | undefined {
  const layout = layoutOf(plan.members!);
  const { keys, plans, item } = layout;
  let found: Finding | undefined;
  let hasOthers = false;
  let next = 0;
  let leading = 0;
  let seen = 0;
  // Engines read a key far faster inside `for…in` than by name, and data is mostly in schema order.
  for (const key in input) {
    if (!Object.prototype.hasOwnProperty.call(input, key)) continue;
    const position = keys[next] === key ? next : positionOf(layout, key);
    if (position === undefined) {
      hasOthers = true;
      if (!item) continue;
      const other = input[key] === undefined ? UNKNOWN : runFastPath(item, input[key], depth, mode);
      if (other) return other === TOO_DEEP ? other : UNKNOWN;
      continue;
    }
    const raw = input[key];
    const child = runFastPath(plans[position]!, raw, depth, mode);
    if (child === TOO_DEEP) return child;
    if (child || raw === undefined) {
      found ??= newFinding(plan, input, input, false);
      addFinding(
        found,
        keys.length,
        position,
        child ?? newFinding(plans[position]!, raw, raw, true),
      );
      // A key that holds `undefined` is dropped from the output.
      found.changed ||= raw === undefined;
    }
    next = position + 1;
    if (position === leading) leading++;
    seen++;
  }
  for (let position = leading; seen < keys.length && position < keys.length; position++) {
    const key = keys[position]!;
    const isThere = key in input;
    if (isThere && Object.hasOwn(input, key)) continue;
    seen++;
    const child = isThere ? UNKNOWN : runFastPath(plans[position]!, undefined, depth, mode);
    if (child === TOO_DEEP) return child;
    if (!child) continue;
    addFinding((found ??= newFinding(plan, input, input, false)), keys.length, position, child);
  }
  // A key that is its own but not enumerable was never looked at.
  if (seen < keys.length) return UNKNOWN;
  if (hasOthers && (mode & MAY_STRIP || plan.def.spec.noUnknown)) return UNKNOWN;
  if (!found?.changed || found.left === EVERYTHING) return found;
  if (mode & MAY_BE_STRICT) return UNKNOWN;

  const output = (found.value = {});
  for (let position = 0; position < keys.length; position++) {
    const key = keys[position]!;
    const child = found.children![position];
    const value = child ? child.value : input[key];
    if (value !== undefined) writeKey(output, key, value);
  }
  if (hasOthers) for (const key of otherKeys({ input, plan })) writeKey(output, key, input[key]);
  return found;
}

/** A value after its plan's own transforms and default, where those need no frame. */
function inputOf(plan: Plan, raw: unknown): unknown {
  const value = raw === undefined ? raw : transform(plan, raw);
  if (value !== undefined) return value;
  if (!plan.hasDefault) return plan.members?.isList === false ? UNKNOWN : value;
  const given = plan.def.spec.default;
  return typeof given === 'function' ? UNKNOWN : copyValue(given);
}

/** Runs the rules of a cast value of the right type. */
function scanRules(plan: Plan, value: unknown, found?: Finding): Finding | undefined {
  const sieve = plan.sieve!;
  const doubt = sieve.left !== NOTHING || sift(sieve, value);
  if (doubt === false) return found;
  found ??= newFinding(plan, value, value, false);
  found.left = CHECKS;
  if (doubt !== true) found.failed = doubt;
  return found;
}

function scanItems(plan: Plan, list: unknown[], depth: number, mode: number): Finding | undefined {
  const { plans, item } = layoutOf(plan.members!);
  const count = item ? list.length : Math.min(list.length, plans.length);
  let found: Finding | undefined;
  for (let index = 0; index < count; index++) {
    const child = runFastPath(
      index < plans.length ? plans[index]! : item!,
      list[index],
      depth,
      mode,
    );
    if (child === TOO_DEEP) return child;
    if (!child) continue;
    addFinding((found ??= newFinding(plan, list, list, false)), count, index, child);
    if (!child.changed) continue;
    if (found.value === list) found.value = list.slice();
    (found.value as unknown[])[index] = child.value;
  }
  return found;
}

function scanInside(plan: Plan, input: unknown, depth: number, mode: number): Finding | undefined {
  if (depth >= MAX_DEPTH) return TOO_DEEP;
  const { isList: list } = plan.members!;
  const found = list
    ? scanItems(plan, input as never, depth + 1, mode)
    : scanFields(plan, input as never, depth + 1, mode);
  return found?.left === EVERYTHING ? found : scanRules(plan, found ? found.value : input, found);
}

function scanAny(plan: Plan, raw: unknown, depth: number, mode: number): Finding | undefined {
  const { members, def } = plan;
  const { left } = plan.sieve!;
  if (left === EVERYTHING) return UNKNOWN;
  if (def.selector) return raw == null ? UNKNOWN : def.selector.scan!(plan, raw, depth, mode);
  if (def.spec.strict) mode |= MAY_BE_STRICT;
  if (members && raw != null && plan.isType(raw)) return scanInside(plan, raw, depth, mode);

  const value = inputOf(plan, raw);
  const changed = !Object.is(value, raw);
  if (changed && (value === UNKNOWN || mode & MAY_BE_STRICT)) return UNKNOWN;
  const found = changed ? newFinding(plan, raw, value, true) : undefined;
  if (value != null && plan.isType(value)) {
    // What is found inside a default would say nothing of the value that was given.
    if (members) return scanInside(plan, value, depth, mode) ? UNKNOWN : found;
    return scanRules(plan, value, found);
  }
  const isAllowed = value === null ? def.spec.nullable : value === undefined && def.spec.optional;
  if (isAllowed && !left && def.choices.every(({ test }) => test.name === 'oneOf')) return found;
  const refused = newFinding(plan, raw, value, changed, CHECKS);
  refused.typed = false;
  return refused;
}

/**
 * Casts and tests as much as needs no frame, and gives nothing for a valid value that is its own
 * cast. This is how valid data costs next to nothing. It gives no verdict on the rest: that is left
 * to the engine, which then makes frames only where something is left to do.
 */
export function runFastPath(
  plan: Plan,
  raw: unknown,
  depth: number,
  mode: number,
): Finding | undefined {
  const sieve = (plan.sieve ??= makeSieve(plan));
  return sieve.primitive === primitiveOf(raw)
    ? scanRules(plan, raw)
    : scanAny(plan, raw, depth, mode);
}

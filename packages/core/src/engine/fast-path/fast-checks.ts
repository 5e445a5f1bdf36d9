import { isRef, type Test } from '../model/definition';
import { CHECKS, EVERYTHING, NOTHING } from './fast-result';
import type { Frame } from '../run/frame';
import { layoutOf, type Plan } from '../model/plan';
import { isAtLeast, isBoolean, isNumber, isString } from '../model/rules';

/** A plan's own rules, arranged so that a scan gets through them with few calls. */
export interface Sieve {
  /** What a scan leaves of any value, because that needs a user's code or another field. */
  left: number;
  /** The {@link primitiveOf} the values that are of the right type and their own cast. Else -1. */
  primitive: number;
  /** The highest lower bound on a number or a text's length. */
  least: number;
  /** Every other test, `oneOf` and `notOneOf` included. */
  others: Test[];
}

/** A rule that needs no frame. */
type PlainRule = { passes(value: unknown, limit: unknown, frame?: Frame): boolean };

const PRIMITIVE_CHECKS: Plan['isType'][] = [isString, isNumber, isBoolean];

/** The place of the check in `PRIMITIVE_CHECKS` that a value passes by its `typeof`, or their count. */
export function primitiveOf(value: unknown): number {
  if (typeof value === 'string') return 0;
  if (typeof value === 'number' && !Number.isNaN(value)) return 1;
  return typeof value === 'boolean' ? 2 : 3;
}

/** Whether casting needs no frame. An `inert` plan leaves a value of the right type as it is. */
function canCast({ def, ref, members }: Plan, inert: boolean): boolean {
  if (ref || def.skip || def.spec.strip || def.conditions.length) return false;
  if (def.selector) return inert && !!def.selector.scan;
  if (members) return inert && (!members.rest || !!layoutOf(members).item);
  return def.transforms.every((step) => step.builtIn);
}

export function makeSieve(plan: Plan): Sieve {
  const { tests, choices, transforms, selector } = plan.def;
  const others: Test[] = [];
  let left = NOTHING;
  let least = -Infinity;
  for (const { test } of choices) {
    if ((test.limit as unknown[]).some(isRef)) left = CHECKS;
    others.push(test);
  }
  for (const test of tests) {
    const { limit } = test;
    const { passes } = test.rule;
    if (passes === isAtLeast && typeof limit === 'number' && !plan.members)
      least = Math.max(least, limit);
    else if (!passes || test.rule.needsFrame || isRef(limit)) left = CHECKS;
    else others.push(test);
  }
  const inert = transforms.every((step) => step.builtIn === 'coercion');
  if (!canCast(plan, inert)) left = EVERYTHING;
  const primitive =
    left < EVERYTHING && inert && !selector ? PRIMITIVE_CHECKS.indexOf(plan.isType) : -1;
  return { left, primitive, least, others };
}

/**
 * Gives `false` for a cast value of the right type that is sure to pass. For any other: the first
 * test that it fails, or `true` where that is not known.
 */
export function sift({ least, others }: Sieve, value: unknown): Test | boolean {
  const size =
    typeof value === 'string' ? value.length : typeof value === 'number' ? value : -Infinity;
  if (!(size >= least)) return true;
  for (let index = 0; index < others.length; index++) {
    const test = others[index]!;
    if (!(test.rule as PlainRule).passes(value, test.limit)) return test;
  }
  return false;
}

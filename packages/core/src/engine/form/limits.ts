import { isDateObject } from '../../path/values';
import { resolveValue } from '../conditions/reference';
import type { Test } from '../model/definition';
import type { Frame } from '../run/frame';
import type { FieldLimits } from './types';

type Limit = number | Date;
type Side = 'lower' | 'upper';

/** The ends of a range that a rule sets, by the name of its parameter. */
const SIDES: Partial<Record<string, readonly Side[]>> = {
  min: ['lower'],
  more: ['lower'],
  max: ['upper'],
  less: ['upper'],
  length: ['lower', 'upper'],
};

const VALUE_KEYS = { lower: 'min', upper: 'max' } as const;
const LENGTH_KEYS = { lower: 'minLength', upper: 'maxLength' } as const;

export const NO_LIMITS: FieldLimits = /* @__PURE__ */ Object.freeze({});

/** A limit in the field's own type. A date's may be written as text. */
function readLimit(frame: Frame, test: Test): Limit | undefined {
  const given = resolveValue(test.limit, frame);
  if (given == null || given === '') return undefined;
  const { type, transforms } = frame.plan.def;
  const toDate = transforms[0] as ((value: unknown) => Date) | undefined;
  let limit: Limit | undefined;
  if (type === 'date') limit = isDateObject(given) ? given : toDate?.(given);
  else if (typeof given === 'number' || typeof given === 'string') limit = Number(given);
  return Number.isFinite(Number(limit)) ? limit : undefined;
}

/** The nearest value that a rule allows. Only whole numbers have one beside an exclusive limit. */
function inclusiveLimit(frame: Frame, test: Test, tests: readonly Test[]): Limit | undefined {
  const { param } = test.rule;
  const limit = readLimit(frame, test);
  if (limit === undefined || !tests.some(({ name }) => name === 'integer')) {
    return param === 'more' || param === 'less' ? undefined : limit;
  }
  // A slider counts its steps from `min`, so from 0.5 it would reach no whole number.
  if (param === 'min') return Math.ceil(Number(limit));
  if (param === 'max') return Math.floor(Number(limit));
  return param === 'more' ? Math.floor(Number(limit)) + 1 : Math.ceil(Number(limit)) - 1;
}

/** The narrowest range that a field's built-in tests allow. */
export function limitsOf(frame: Frame, tests: readonly Test[]): FieldLimits {
  const { type } = frame.plan.def;
  const keys = type === 'number' || type === 'date' ? VALUE_KEYS : LENGTH_KEYS;
  let limits = NO_LIMITS;
  for (const test of tests) {
    const sides = SIDES[test.rule.param ?? ''];
    const limit = sides && inclusiveLimit(frame, test, tests);
    if (!sides || limit === undefined) continue;
    for (const side of sides) {
      const known = limits[keys[side]];
      const isNarrower = known === undefined || (side === 'lower' ? limit > known : limit < known);
      if (isNarrower) limits = { ...limits, [keys[side]]: limit };
    }
  }
  return limits;
}

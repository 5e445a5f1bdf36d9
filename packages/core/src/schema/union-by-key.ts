import {
  cacheOf,
  cast,
  CHECKS,
  choiceValues,
  copySchema,
  describeBeside,
  fastChecksOf,
  Frame,
  frameBeside,
  isRef,
  type Member,
  type Plan,
  planOf,
  REQUIRED,
  REQUIRED_NOT_NULL,
  resolveAndCoerce,
  RuleTest,
  runFastPath,
  type SchemaLike,
  UNKNOWN,
} from '../engine';
import { printValue } from '../errors/print-value';
import { readKey } from '../path/access';
import { addChoices, ONE_OF } from './choices';
import { MixedSchema } from './mixed';
import { ObjectSchema } from './object';
import { isObject } from './object-keys';
import { branchPlan, ifChosen, type UnionSelector, valueToSelectBy } from './union-branch';
import { trackDecision } from './when';

function keyField(
  branch: SchemaLike,
  key: string,
  position: number,
): { field: SchemaLike; values: readonly unknown[] } {
  const field = readKey(branch._def.members?.named, key) as Member | undefined;
  const choice =
    field && !isRef(field) && field._def.choices.find(({ test }) => test.rule === ONE_OF);
  if (choice) return { field: field as SchemaLike, values: choiceValues(choice) };
  throw new TypeError(
    `Branch ${position + 1} of union('${key}', …) must be an object whose "${key}" has oneOf, as in string().oneOf(['card']).`,
  );
}

/** Up to this many, comparing each value takes less time than hashing one. */
const FEW = 8;

/** Gives a function that finds a value's position in a list. */
function finderOf(values: readonly unknown[]): (value: unknown) => number | undefined {
  const positions = new Map(values.map((value, position) => [value, position]));
  return (value) => {
    if (values.length > FEW) return positions.get(value);
    for (let position = 0; position < values.length; position++) {
      if (values[position] === value) return position;
    }
    return undefined;
  };
}

/** Takes the branch whose `oneOf` at a key holds that key's value. */
export function selectByKey(key: string, branches: readonly SchemaLike[]): UnionSelector {
  const fields = branches.map((branch, position) => keyField(branch, key, position));
  const options = fields.flatMap(({ values }) => values);
  const positionOf = finderOf(options);
  const byValue = new Map<unknown, SchemaLike>();
  const offering = branches.map((branch, position): SchemaLike => {
    const { field, values } = fields[position]!;
    const chooser = copySchema(field);
    chooser._def.offeredValues = options;
    const offered = (branch as ObjectSchema<object>).shape({ [key]: chooser as MixedSchema });
    for (const value of values) {
      if (byValue.has(value)) {
        throw new TypeError(
          `Two branches of union('${key}', …) take ${printValue(value, true)}. Give each its own values.`,
        );
      }
      byValue.set(value, offered);
    }
    return offered;
  });

  // With no branch there is one thing to report: the key.
  const chooser = copySchema(fields[0]!.field);
  const def = chooser._def;
  Object.assign(def, { choices: [], tests: [], conditions: [] });
  addChoices(def, ONE_OF, options, undefined);
  def.spec = { ...def.spec, optional: false, nullable: false, default: undefined };
  if (def.absentTest?.rule !== REQUIRED) {
    def.absentTest = new RuleTest(REQUIRED);
    def.nullTest = new RuleTest(REQUIRED_NOT_NULL);
  }
  const undecided = new ObjectSchema<object>({ [key]: chooser });

  // A form keeps what was typed into a branch that the user has left, but must not send it.
  const skipped = new MixedSchema().skip();
  const keysOf = (branch: SchemaLike): string[] => Object.keys(branch._def.members?.named ?? {});
  const inForms = new Map<SchemaLike, SchemaLike>();
  function inForm(branch: SchemaLike): SchemaLike {
    const known = inForms.get(branch);
    if (known) return known;
    const foreign = branches.flatMap(keysOf).filter((name) => !keysOf(branch).includes(name));
    const skippedFields = Object.fromEntries(foreign.map((name) => [name, skipped]));
    const schema = (branch as ObjectSchema<object>).shape(skippedFields);
    inForms.set(branch, schema);
    return schema;
  }

  /** The branch for a key that has to be cast first, or that has a default. */
  function castBranch(frame: Frame, raw: unknown): SchemaLike | undefined {
    const holder = frameBeside(frame, {}, planOf(undecided));
    return offering.find((_branch, position) => {
      const { field, values } = fields[position]!;
      return values.includes(
        cast(resolveAndCoerce(new Frame(frame.run, holder, key, raw, planOf(field)))),
      );
    });
  }

  /** The plan of the branch for the value at a position of `options`, kept for the fast path. */
  function fastBranchPlan(union: Plan, position: number): Plan {
    const cache = cacheOf(fastChecksOf(union));
    cache.branchPlans ??= [];
    cache.branchPlans[position] ??= branchPlan(union, byValue.get(options[position]) as SchemaLike);
    return cache.branchPlans[position];
  }

  return {
    key,
    branches: () => branches,
    describeInner: (frame) => branches.map((branch) => describeBeside(frame, branch)),
    plansByValue: (union) =>
      new Map(options.map((value, at) => [value, fastBranchPlan(union, at)])),
    runFastPath(union, value, depth, mode) {
      // The branch reads the key again, and with more care.
      const named = (value as Record<string, unknown>)[key];
      const position = positionOf(named);
      if (position === undefined) return UNKNOWN;
      const checks = fastChecksOf(union);
      const plan = checks.branchPlans?.[position] ?? fastBranchPlan(union, position);
      return ifChosen(runFastPath(plan, value, depth, mode), CHECKS);
    },
    resolve(union, frame) {
      const value = valueToSelectBy(union, frame);
      const raw = isObject(value) ? readKey(value, key) : undefined;
      const branch = byValue.get(raw) ?? castBranch(frame, raw);
      if (frame.run.tracker) trackDecision(frame, branch ? offering.indexOf(branch) : -1);
      const taken = branch ?? undecided;
      return branchPlan(planOf(union), frame.run.formMode ? inForm(taken) : taken).schema;
    },
  };
}

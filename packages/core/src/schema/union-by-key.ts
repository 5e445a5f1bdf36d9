import { cast } from '../engine/cast';
import { copySchema, type Defined, isRef, type Member } from '../engine/definition';
import { describeBeside } from '../engine/describe';
import { CHECKS, UNKNOWN } from '../engine/finding';
import { Frame, frameBeside } from '../engine/frame';
import { open } from '../engine/open';
import { planOf } from '../engine/plan';
import { REQUIRED, REQUIRED_NOT_NULL, RuleTest } from '../engine/rules';
import { scan } from '../engine/scan';
import { printValue } from '../errors/print-value';
import { readKey } from '../path/access';
import { addChoices, ONE_OF } from './choices';
import { MixedSchema } from './mixed';
import { ObjectSchema } from './object';
import { isObject } from './object-keys';
import { branchPlan, ifChosen, type UnionPicker, valueToPick } from './union-branch';
import { decided } from './when';

function keyField(
  branch: Defined,
  key: string,
  position: number,
): { field: Defined; values: unknown[] } {
  const field = readKey(branch._def.members?.named, key) as Member | undefined;
  const choice =
    field && !isRef(field) && field._def.choices.find(({ test }) => test.rule === ONE_OF);
  if (choice) return { field: field as Defined, values: choice.test.limit as unknown[] };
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
export function pickByKey(key: string, branches: readonly Defined[]): UnionPicker {
  const fields = branches.map((branch, position) => keyField(branch, key, position));
  const options = fields.flatMap(({ values }) => values);
  const positionOf = finderOf(options);
  const byValue = new Map<unknown, Defined>();
  const offering = branches.map((branch, position): Defined => {
    const { field, values } = fields[position]!;
    const chooser = copySchema(field);
    chooser._def.options = options;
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
  const keysOf = (branch: Defined): string[] => Object.keys(branch._def.members!.named);
  const inForms = new Map<Defined, Defined>();
  function inForm(branch: Defined): Defined {
    if (!inForms.has(branch)) {
      const foreign = branches.flatMap(keysOf).filter((name) => !keysOf(branch).includes(name));
      const fields = Object.fromEntries(foreign.map((name) => [name, skipped]));
      inForms.set(branch, (branch as ObjectSchema<object>).shape(fields));
    }
    return inForms.get(branch)!;
  }

  /** The branch for a key that has to be cast first, or that has a default. */
  function castBranch(frame: Frame, raw: unknown): Defined | undefined {
    const holder = frameBeside(frame, {}, planOf(undecided));
    return offering.find((_branch, position) => {
      const { field, values } = fields[position]!;
      return values.includes(cast(open(new Frame(frame.run, holder, key, raw, planOf(field)))));
    });
  }

  return {
    key,
    branches: () => branches,
    describeInner: (frame) => branches.map((branch) => describeBeside(frame, branch)),
    scan(union, value, depth, mode) {
      // The branch reads the key again, and with more care.
      const named = (value as Record<string, unknown>)[key];
      const position = positionOf(named);
      if (position === undefined) return UNKNOWN;
      let plan = union.branches?.byOption[position];
      if (!plan) {
        plan = branchPlan(union, byValue.get(named)!);
        union.branches!.byOption[position] = plan;
      }
      return ifChosen(scan(plan, value, depth, mode), CHECKS);
    },
    resolve(union, frame) {
      const value = valueToPick(union, frame);
      const raw = isObject(value) ? readKey(value, key) : undefined;
      const branch = byValue.get(raw) ?? castBranch(frame, raw);
      if (frame.run.tracker) decided(frame, offering.indexOf(branch!));
      const taken = branch ?? undecided;
      return branchPlan(planOf(union), frame.run.form ? inForm(taken) : taken).schema;
    },
  };
}

import { cast } from '../engine/cast';
import { checkTree } from '../engine/check';
import { copySchema, type Defined, isRef, type Member, type Picker } from '../engine/definition';
import { describeBeside } from '../engine/describe';
import { extrasOf, Frame, frameBeside, noteRead, type Run, TooDeep } from '../engine/frame';
import { open } from '../engine/open';
import type { Outcome } from '../engine/outcomes';
import { type Plan, planOf } from '../engine/plan';
import { REQUIRED, REQUIRED_NOT_NULL, RuleTest } from '../engine/rules';
import { type Scanned, scanValue, TOO_DEEP } from '../engine/scan';
import { BUILT, ownDefault, transform } from '../engine/transform';
import { Trial } from '../engine/trial';
import { readKey } from '../path/access';
import { printValue } from '../errors/print-value';
import { addChoices, ONE_OF } from './choices';
import { overlaySchemas } from './merge';
import { MixedSchema } from './mixed';
import { ObjectSchema } from './object';
import { isObject } from './object-keys';
import { decided } from './when';

/** A union's picker, with what was written, for code that exports schemas. */
export interface UnionPicker extends Picker {
  key: string | undefined;
  branches(): readonly Defined[];
}

/** A branch with the union's own rules laid over it: its label, presence, default and tests. */
function join(union: Defined, branch: Defined): Defined {
  const rules = copySchema(union);
  // The union's transforms have run by the time that a branch is chosen.
  const def = Object.assign(rules._def, { type: 'mixed', picker: undefined, transforms: [] });
  // An object is built from its fields when it is absent, but an optional union has no branch yet.
  if (def.absentTest && def.spec.optional) def.spec = { default: undefined, ...def.spec };
  const lay = (schema: Defined): Defined => {
    const joined = overlaySchemas(schema, rules);
    joined._def.check = schema._def.check;
    return joined;
  };
  const { picker, type } = branch._def;
  if (type !== 'lazy') return lay(branch);
  const lazy = copySchema(branch);
  lazy._def.picker = {
    resolve(_lazy, frame) {
      let built = picker!.resolve(branch, frame);
      while (built._def.type === 'lazy') built = built._def.picker!.resolve(built, frame);
      return lay(built);
    },
  };
  return lazy;
}

function branchPlan(union: Plan, branch: Defined): Plan {
  let plan = (union.branches ??= new Map<unknown, Plan>()).get(branch);
  if (!plan) union.branches.set(branch, (plan = planOf(join(union.schema, branch))));
  return plan;
}

/** Scans the branch that a value would take if it passes. Any doubt leaves the choice to the engine. */
function scanBranch(branch: Plan | undefined, value: unknown, depth: number): Scanned {
  const doubts = !branch || scanValue(branch, value, depth);
  return doubts === TOO_DEEP ? doubts : doubts && true;
}

/** Applies the union's own transforms and default, which decide what the branch is chosen by. */
function valueToPick(union: Defined, frame: Frame): unknown {
  const { transforms, spec } = union._def;
  if (
    frame.strictness ||
    (!transforms.length && (frame.raw !== undefined || spec.default === undefined))
  )
    return frame.raw;
  const own = frameBeside(frame, frame.raw, planOf(union));
  const value = frame.raw === undefined ? undefined : transform(own, frame.raw);
  return (frame.raw = value === undefined ? ownDefault(own) : value);
}

/** Runs a branch's sync rules on a frame's value, on the side. */
function attempt(
  frame: Frame,
  value: unknown,
  union: Defined,
  branch: Defined,
  among: readonly Defined[],
): { tried: Frame; failures: Outcome[] } {
  const { run } = frame;
  const { trial: outer, abortEarly, bare } = run;
  const trial = (run.trial = new Trial(union._def.tests));
  const failures: Outcome[] = [];
  run.abortEarly = run.bare = false;
  try {
    const beside = frameBeside(frame, value, branchPlan(planOf(union), branch));
    beside.extras = { among };
    const tried = open(beside);
    cast(tried);
    checkTree(tried, failures);
    if (!failures.length && !trial.unsure)
      tried.children?.forEach((child) => (extrasOf(child).passed = true));
    return { tried, failures };
  } finally {
    run.trial = outer;
    run.abortEarly = abortEarly;
    run.bare = bare;
  }
}

/** The trial has already worked out the children, and unions may nest without end. */
function takeOver(frame: Frame, tried: Frame): void {
  if (tried.plan !== frame.plan) return;
  frame.input = tried.input;
  frame.children = tried.children;
  extrasOf(frame).asked = tried.extras?.asked;
}

/** Up to this depth, an object that is tried many times may simply stand in many rows. */
const SHALLOW = 8;
const MAX_TRIES = 1000;

/** Where a choice cannot be remembered the work multiplies at each level, and has to end somewhere. */
function countTry(run: Run, value: unknown): void {
  const tries = ((run.tries ??= new Map()).get(value) ?? 0) + 1;
  if (tries > MAX_TRIES) throw new TooDeep();
  run.tries.set(value, tries);
}

/** Whether a frame is inside an absent object that is being built as one of these branches. */
function isBuiltAround({ parent }: Frame, branches: readonly Defined[]): boolean {
  return (
    parent?.input === BUILT &&
    (parent.extras?.among === branches || isBuiltAround(parent, branches))
  );
}

/** Takes the first branch that passes. If none does, takes the one that came nearest, for its errors. */
export function pickByTrial(branches: readonly Defined[]): UnionPicker {
  // Each branch of a recursive union meets the same children, which would double the work per level.
  const chosen = new WeakMap<Run, Map<unknown, Defined>>();
  const missing: Defined = new MixedSchema().required();
  return {
    key: undefined,
    branches: () => branches,
    describeInner: (frame) => branches.map((branch) => describeBeside(frame, branch)),
    scan(union, value, depth) {
      const first = value != null && branches.find((branch) => planOf(branch).isType(value));
      return scanBranch(first ? branchPlan(union, first) : undefined, value, depth);
    },
    resolve(union, frame) {
      const value = valueToPick(union, frame);
      const { run, depth } = frame;
      extrasOf(frame).among = branches;
      // To build an absent object again, inside itself, would never end.
      const known =
        value === undefined && isBuiltAround(frame, branches)
          ? missing
          : run.trial && chosen.get(run)?.get(value);
      if (known) return branchPlan(planOf(union), known).schema;
      const isNested = run.trial && typeof value === 'object' && value;
      if (isNested && depth > SHALLOW) countTry(run, value);
      const { highestRead } = run;
      run.highestRead = depth;
      const fits = (branch: Defined): boolean => value != null && planOf(branch).isType(value);
      let best: { branch: Defined; tried: Frame; distance: number } | undefined;
      for (const branch of [
        ...branches.filter(fits),
        ...branches.filter((other) => !fits(other)),
      ]) {
        // A branch that the value is already of has the last word, or 5 would pass as '5'.
        if (best?.tried.typed && fits(best.branch) && !fits(branch) && typeof value !== 'string')
          break;
        const { tried, failures } = attempt(frame, value, union, branch, branches);
        const distance = failures.length && (tried.typed ? failures.length : Infinity);
        if (!best || distance < best.distance) best = { branch, tried, distance };
        if (!distance) break;
      }
      decided(frame, branches.indexOf(best!.branch));
      if (isNested && run.highestRead === depth) {
        chosen.set(run, (chosen.get(run) ?? new Map()).set(value, best!.branch));
      }
      noteRead(run, highestRead);
      extrasOf(frame).onPrepared = () => takeOver(frame, best!.tried);
      return best!.tried.plan.schema;
    },
  };
}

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

/** Takes the branch whose `oneOf` at a key holds that key's value. */
export function pickByKey(key: string, branches: readonly Defined[]): UnionPicker {
  const fields = branches.map((branch, position) => keyField(branch, key, position));
  const options = fields.flatMap(({ values }) => values);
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
    scan(union, value, depth) {
      // The branch reads the key again, and with more care.
      const named = (value as Record<string, unknown> | undefined)?.[key];
      let plan = union.branches?.get(named);
      if (!plan && byValue.has(named)) {
        plan = branchPlan(union, byValue.get(named)!);
        union.branches!.set(named, plan);
      }
      return scanBranch(plan, value, depth);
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

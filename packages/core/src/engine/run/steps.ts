import { resolvePlan } from '../conditions/resolve';
import { choiceValues, type SchemaLike, type Test } from '../model/definition';
import { type Plan, planOf } from '../model/plan';
import { AS_IS, type Frame, frameBeside } from './frame';

/** A frame for one step of a sequence: at its owner's path, with its owner's cast value. */
export function stepFrame(owner: Frame, test: Test, index: number, value: unknown): Frame {
  const frame = frameBeside(
    owner,
    value,
    planOf((test.warning ?? test.steps?.[index]) as SchemaLike),
  );
  frame.strictness = AS_IS;
  frame.extras = { step: { owner, test, index } };
  return frame;
}

/**
 * A frame's plan and those of its steps at any depth, as they resolve for a value, by default an
 * empty one. With `asWritten`, no condition is resolved.
 */
export function plansWithSteps(frame: Frame, value?: unknown, asWritten?: boolean): Plan[] {
  const plans = [frame.plan];
  for (const test of frame.plan.tests) {
    test.steps?.forEach((_step, index) => {
      const step = stepFrame(frame, test, index, value);
      if (!asWritten) step.plan = resolvePlan(step.plan, step);
      if (!step.plan.def.skip) plans.push(...plansWithSteps(step, value, asWritten));
    });
  }
  return plans;
}

/** Whether `required()` holds, on the schema or on one of its steps. */
export function isRequired(frame: Frame): boolean {
  // Its steps are not resolved if it is required itself, as they may count on having a value.
  return frame.plan.required || plansWithSteps(frame).some((plan) => plan.required);
}

/** The values and refs of the first `oneOf` on the schema or its steps. */
export function allowedValues(frame: Frame): readonly unknown[] | undefined {
  for (const { def } of plansWithSteps(frame)) {
    const choice = def.choices.filter(({ test }) => test.name === 'oneOf').at(-1);
    if (choice) return def.offeredValues ?? choiceValues(choice);
  }
  return undefined;
}

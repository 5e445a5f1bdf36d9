import type { Params } from '../../errors/issue';
import { writeKey } from '../../path/access';
import type { Segment } from '../../path/segments';
import { resolveFrame } from '../conditions/cycles';
import {
  choiceValues,
  type SchemaLike,
  type Definition,
  isRef,
  type Test,
} from '../model/definition';
import { type Frame, frameBeside } from '../run/frame';
import { planOf } from '../model/plan';
import { type Reference, resolveParams } from '../conditions/reference';
import { paramsOf } from '../model/rules';
import { plansWithSteps } from '../run/steps';
import { defaultOf, memberFrame } from './defaults';

function describeChoices(defs: Definition[], name: string): unknown[] {
  const choice = defs.flatMap((def) => def.choices).find(({ test }) => test.name === name);
  const values = choice ? choiceValues(choice) : [];
  return values.map((value) => (isRef(value) ? (value as Reference).describe() : value));
}

/** A test's parameters, with their refs read where there is a frame to read them at. */
function describeParams(test: Test, frame: Frame | undefined): Params | undefined {
  const params = paramsOf(test);
  return params && frame ? resolveParams(params, frame, {}) : params;
}

function describeTests(defs: Definition[], frame: Frame | undefined): object[] {
  const isLike = (a: Test, b: Test): boolean =>
    a.name === b.name && (!a.rule.bound || a.rule === b.rule);
  // As in yup, a schema lists each name once.
  return defs
    .flatMap(({ tests }) =>
      tests.filter((test, at) => tests.findIndex((other) => isLike(test, other)) === at),
    )
    .filter((test) => !test.steps && !test.warning)
    .map((test) => ({ name: test.name, params: describeParams(test, frame) }));
}

/** A frame's schema as data. With `resolving`, conditions are resolved against its value first. */
export function describeFrame(frame: Frame, resolving: boolean): object {
  if (frame.plan.ref) return (frame.plan.ref as Reference).describe();
  const standIn = frame.declared.def.selector?.describe?.(frame, resolving);
  if (standIn) return standIn;
  const { def, members } = (resolving ? resolveFrame(frame) : frame).plan;
  const defs = plansWithSteps(frame, frame.raw, !resolving).map((plan) => plan.def);
  const description: Record<string, unknown> = {
    meta: def.spec.meta,
    label: def.spec.label,
    optional: defs.every(({ spec }) => spec.optional),
    nullable: def.spec.nullable && defs.every(({ nullTest }) => !nullTest),
    // Without a value to resolve against, a frame of its own keeps these children unresolved.
    default: defaultOf(resolveFrame(frameBeside(frame, frame.raw, frame.plan))),
    type: def.type,
    oneOf: describeChoices(defs, 'oneOf'),
    notOneOf: describeChoices(defs, 'notOneOf'),
    tests: describeTests(defs, resolving ? frame : undefined),
  };
  if (defs.some(({ spec }) => spec.readOnly)) description.readOnly = true;
  if (def.spec.compute) description.computed = true;
  const child = (key: Segment): object => describeFrame(memberFrame(frame, key), resolving);
  if (members && !members.isList && !def.selector) {
    const fields = {};
    description.fields = fields;
    for (const key of Object.keys(members.named)) writeKey(fields, key, child(key));
  }
  const innerType = (def.selector ?? members?.items)?.describeInner?.(frame, child);
  if (innerType) description.innerType = innerType;
  return description;
}

/** A schema that a frame's own holds, unresolved, since no value is known to be its. */
export function describeBeside(frame: Frame, schema: SchemaLike): object {
  return describeFrame(frameBeside(frame, undefined, planOf(schema)), false);
}

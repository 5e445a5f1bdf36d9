/* eslint-disable @typescript-eslint/no-explicit-any -- yup's public types have it */
import { copySchema, CUSTOM, newDefinition, RuleTest, type SchemaLike } from '../engine';
import { addTest, derive, isSchemaLike, withTest } from './derive';
import type { ISchema } from './types';

/** A step of a sequence: a schema, or a function that makes one from a bare schema of this kind. */
export type SequenceStep<S> = ISchema<any> | ((schema: S) => ISchema<any>);

/** A step is not cast, so its default plays no part in what it accepts. */
type Accepted<S> = S extends { isType(value: unknown): value is infer T }
  ? T
  : S extends { __outputType: infer T }
    ? T
    : unknown;
type StepInput<Step> = Accepted<Step extends (schema: any) => infer Built ? Built : Step>;
type RequiredStep<Step> = Step extends unknown
  ? undefined extends StepInput<Step>
    ? never
    : null extends StepInput<Step>
      ? never
      : Step
  : never;
export type Sequenced<S extends { required(): unknown }, Step> = [RequiredStep<Step>] extends [
  never,
]
  ? S
  : ReturnType<S['required']>;

/** A schema of the same class and type, with no rules. */
function emptyOfKind(schema: SchemaLike): SchemaLike {
  const { type, typeCheck, members, spec, transforms } = schema._def;
  const bare = copySchema(schema);
  const def = newDefinition(type, typeCheck);
  bare._def = def;
  // A step casts no value, but a date casts its limits.
  def.transforms = transforms.filter((step) => step.builtIn === 'coercion');
  if (members)
    def.members = {
      ...members,
      named: members.isList ? [] : {},
      rest: undefined,
      layout: undefined,
    };
  if (type === 'tuple') def.spec.types = spec.types;
  return bare;
}

function buildStep(schema: SchemaLike, step: unknown, name: string): SchemaLike {
  const built: unknown = typeof step === 'function' ? step(emptyOfKind(schema)) : step;
  if (isSchemaLike(built)) return built;
  throw new TypeError(`${name} must be a schema, or a function that returns one.`);
}

/** `warn(step)`. */
export function withWarning<S extends SchemaLike>(schema: S, step: unknown): S {
  const warning = buildStep(schema, step, 'The step of warn()');
  return withTest(schema, Object.assign(new RuleTest(CUSTOM), { name: 'warn', warning }));
}

/** `sequence(steps)`, or with no steps `sequence()`. */
export function withSequence<S extends SchemaLike>(
  schema: S,
  given: readonly unknown[] | undefined,
): S {
  if (given !== undefined && !Array.isArray(given)) {
    throw new TypeError('sequence() takes a list of steps: sequence([(s) => s.required(), …]).');
  }
  const steps = given?.map((step: unknown, index) =>
    buildStep(schema, step, `Step ${index + 1} of sequence()`),
  );
  const next = derive(schema);
  const def = next._def;
  if (!steps) def.sequential = true;
  else {
    addTest(def, Object.assign(new RuleTest(CUSTOM), { name: 'sequence', steps }));
    // A step changes no value, so it is the field that a computed step computes.
    const compute = steps.find((step) => step._def.spec.compute)?._def.spec.compute;
    if (compute) def.spec = { ...def.spec, compute, readOnly: true };
    // `null` is refused before any step runs, so that refusal borrows the words of a step's.
    if (!def.spec.nullable)
      def.nullTest ??= steps.find((step) => step._def.nullTest)?._def.nullTest;
  }
  return next;
}

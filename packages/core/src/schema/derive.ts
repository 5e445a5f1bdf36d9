import {
  copySchema,
  type Definition,
  forgetPlan,
  type Rule,
  RuleTest,
  type SchemaLike,
  type Spec,
  type Test,
  type Transform,
} from '../engine';
import type { Message } from '../errors/message';

/** Whether a value is a schema, a `lazy` included. */
export function isSchemaLike(value: unknown): value is SchemaLike {
  return (
    !!(value as Partial<SchemaLike> | null | undefined)?._def &&
    '__isYupSchema__' in (value as object)
  );
}

/** Gives a schema a new definition, in place. Plans made from the old one are dropped. */
export function redefine(schema: SchemaLike): Definition {
  forgetPlan(schema._def);
  schema._def = { ...schema._def, plan: undefined };
  return schema._def;
}

/** The schema that a builder call writes to and returns: a copy, except inside `withMutation`. */
export function derive<S extends SchemaLike>(schema: S): S {
  if (!schema._def.mutable) return copySchema(schema);
  redefine(schema);
  return schema;
}

/** A copy to write to. Each spread of a spread has a shape of its own in V8, which slows every read. */
export function copySpec(spec: Spec, changes?: Partial<Spec>): Spec {
  return Object.assign({}, spec, changes);
}

export function withSpec<S extends SchemaLike>(schema: S, spec: Partial<Spec>): S {
  const next = derive(schema);
  const def = next._def;
  def.spec = copySpec(def.spec, spec);
  return next;
}

function replaces(test: Test, old: Test): boolean {
  if (old.name !== test.name) return false;
  if (old.rule.bound && test.rule.bound) return old.rule === test.rule;
  if (test.exclusive || old.exclusive || old === test) return true;
  return !!test.custom && old.custom?.test === test.custom.test;
}

/** Adds a test to a definition that is being made, in place of those that it replaces. */
export function addTest(def: Definition, test: Test): void {
  def.tests = def.tests.filter((old) => !replaces(test, old));
  def.tests.push(test);
}

export function withTest<S extends SchemaLike>(schema: S, test: Test): S {
  const next = derive(schema);
  addTest(next._def, test);
  return next;
}

export function withRule<S extends SchemaLike>(
  schema: S,
  rule: Rule,
  message?: Message,
  limit?: unknown,
): S {
  return withTest(schema, new RuleTest(rule, message, limit));
}

export function withTransform<S extends SchemaLike>(schema: S, transform: Transform): S {
  const next = derive(schema);
  next._def.transforms = [...next._def.transforms, transform];
  return next;
}

/** Marks a transform as ours: it reads nothing but its value. */
export function builtIn(
  transform: (value: never, formMode: boolean) => unknown,
  kind: Transform['builtIn'] = 'other',
): Transform {
  return Object.assign(transform, { builtIn: kind });
}

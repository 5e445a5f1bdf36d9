import {
  type Condition,
  copySchema,
  type Frame,
  isRef,
  planOf,
  type SchemaLike,
  startCast,
  withoutConditions,
} from '../../engine';
import { isSameContent } from '../../path/values';
import type { Lazy } from '../../schema/lazy';
import { mixed } from '../../schema/mixed';
import type { WhenCondition } from '../../schema/when';
import type { Fact } from './clauses';
import { equalityTest, memberOf, reads, targetOf, type Visibility } from './facts';
import { allOf, isEmpty, type Keywords, NEVER } from './keywords';
import type { SchemaPosition } from './position';
import { ignoresValue } from './rule-keywords';

/** How many ways the conditions of one field may turn out. */
const MAX_VARIANTS = 256;

/** A part of a definition that brings its own keywords, as those that the importers make do. */
export interface SelfDescribing {
  jsonSchema?(limit?: unknown): Keywords | undefined;
}

/** One way that a schema's conditions can turn out. Its facts are absent if `if` cannot test them. */
export interface Variant {
  /** Neither lazy nor conditional. */
  schema: SchemaLike;
  facts: readonly Fact[] | undefined;
}

function resolveLazy(lazy: SchemaLike, position: SchemaPosition): SchemaLike | undefined {
  const { state } = position;
  const { value, context, tryLazies } = state.settings;
  const { builder, spec } = lazy as Lazy<unknown>;
  const resolve = (frame: Frame): SchemaLike => lazy._def.selector!.resolve(lazy, frame);
  if (ignoresValue(builder)) {
    return state.once(builder, spec.optional, () =>
      resolve(startCast(lazy, undefined, { context })),
    );
  }
  if (value === undefined && context === undefined && !tryLazies) {
    return position.refuse(
      'a lazy() that reads its value',
      'Pass `value` to resolve it, or use union().',
    );
  }
  state.positionReads++;
  const frame = position.frame();
  if (frame.raw !== undefined) return resolve(frame);
  // Below the end of the value, a lazy inside itself is a recursion.
  const met = state.once(builder, 'absent', () => new Map<string, SchemaLike>());
  for (let at: SchemaPosition | undefined = position; at; at = at.container?.position) {
    if (met.has(at.path)) return met.get(at.path);
  }
  try {
    met.set(position.path, resolve(frame));
    return met.get(position.path);
  } catch {
    return position.refuse('a lazy() that needs a value', 'Give it one in `value`.');
  }
}

/** A field that is skipped is absent to the conditions that read it, unless they form a cycle. */
function visibilityFrom(reader: SchemaPosition, visiting: readonly SchemaLike[]): Visibility {
  return ({ position, schema }, key) => {
    const member = memberOf(schema, key);
    if (!member || isRef(member)) return true;
    let field = reader;
    while (field.container && field.depth > position.depth + 1) field = field.container.position;
    // A step is resolved after its field has been, so it is never part of a cycle.
    const isCycle =
      reader.container?.position === position &&
      !reader.stepOf &&
      (key === reader.key || reads(schema, key, reader.key));
    if (isCycle || !member._def.conditions.length) return !member._def.skip || NEVER;
    if (visiting.includes(member)) return undefined;
    const variants = variantsOf(member, position.child(schema, key), [...visiting, member]);
    const shown = variants.filter((variant) => !variant.schema._def.skip);
    if (shown.length === variants.length) return true;
    // Whether there is a cycle would depend on the value.
    if (!reader.stepOf && reads(schema, key, field.key, true)) return undefined;
    const tests: Keywords[] = [];
    for (const { facts } of shown) {
      if (!facts?.every(({ depth }) => depth === position.depth)) return undefined;
      tests.push(allOf(...facts.map(({ test, holds }) => (holds ? test : { not: test }))));
    }
    return tests.length > 1 ? { anyOf: tests } : tests[0] ? { allOf: tests } : NEVER;
  };
}

/** What must hold for a `when` to take `then`, or nothing if `if` cannot test that. */
function factsOf(
  { refs, config }: WhenCondition,
  position: SchemaPosition,
  visiting: readonly SchemaLike[],
): Fact[] | undefined {
  if (!config || typeof config.is === 'function') return undefined;
  const { state } = position;
  const facts: Fact[] = [];
  for (const ref of refs) {
    const target = targetOf(ref, position);
    const test = target && equalityTest(target, config.is, visibilityFrom(position, visiting));
    if (!test) return undefined;
    // One object for each test, so that the fields that share a condition share its `if`.
    const known = state.once(target.container.position, JSON.stringify(test), () => test);
    facts.push({ depth: target.container.position.depth, test: known, holds: true });
  }
  return facts;
}

/** Whether two facts cannot both be true: they are opposites, or give one field two values. */
function conflict(a: Fact, b: Fact): boolean {
  if (a.test === b.test) return a.holds !== b.holds;
  if (!a.holds || !b.holds || a.depth !== b.depth) return false;
  const key = (a.test.required as string[] | undefined)?.[0];
  const [left, right] = [a, b].map(({ test }) =>
    key && isSameContent(test.required, [key])
      ? (test.properties as Record<string, Keywords>)[key]?.const
      : undefined,
  );
  return left !== undefined && right !== undefined && left !== right;
}

/** A `mixed` whose condition chooses its kind. What the condition says stands for its type check. */
function describedBy(schema: SchemaLike, keywords: Keywords): SchemaLike {
  const described = copySchema(schema);
  described._def.typeCheck = Object.assign(() => true, { jsonSchema: () => keywords });
  return described;
}

function applyCondition(
  variant: Variant,
  condition: Condition,
  position: SchemaPosition,
  visiting: readonly SchemaLike[],
): Variant[] {
  const { state } = position;
  const { value, context, resolveAll } = state.settings;
  const { schema } = variant;
  if ('formOnly' in condition) return [variant];
  const own = (condition as SelfDescribing).jsonSchema?.();
  if (own && schema._def.type === 'mixed') {
    return [{ ...variant, schema: state.once(condition, schema, () => describedBy(schema, own)) }];
  }
  if (own && isEmpty(own)) return [variant];

  const { refs = [] } = condition as WhenCondition;
  const branches = (): readonly SchemaLike[] =>
    state.once(condition, schema, () => condition.branches?.(schema) ?? [schema]);
  const facts = resolveAll ? undefined : factsOf(condition as WhenCondition, position, visiting);
  if (facts) {
    const [then = schema, otherwise = schema] = branches();
    const failures = facts.map((fact, at) => [...facts.slice(0, at), { ...fact, holds: false }]);
    return [facts, ...failures].flatMap((more, index) => {
      const all = variant.facts && [...variant.facts, ...more];
      if (all?.some((fact) => more.some((other) => conflict(fact, other)))) return [];
      return [{ ...variant, schema: index ? otherwise : then, facts: all }];
    });
  }
  const needs = refs.map((ref) =>
    ref.isContext && !targetOf(ref, position) ? 'context' : 'value',
  );
  const missing = needs.find((need) => (need === 'value' ? value : context) === undefined);
  if (resolveAll || (refs.length && !missing)) {
    state.positionReads++;
    return [{ ...variant, schema: condition.resolve(schema, position.frame()) }];
  }
  const keys = refs.map(({ key }) => `"${key}"`).join(', ');
  position.refuse(
    `the condition${keys && ` on ${keys}`}`,
    missing && `Pass \`${missing}\` to resolve it.`,
  );
  return branches().map((branch) => ({ ...variant, schema: branch, facts: undefined }));
}

function expand(
  variant: Variant,
  position: SchemaPosition,
  visiting: readonly SchemaLike[],
  outer: SchemaPosition,
): Variant[] {
  const { schema } = variant;
  const { type, conditions } = schema._def;
  if (type === 'lazy') {
    const built = resolveLazy(schema, position) ?? mixed().nullable();
    return expand({ ...variant, schema: built }, position, visiting, outer.inner(undefined));
  }
  if (!conditions.length) return [variant];
  const bare = { ...variant, schema: withoutConditions(planOf(schema)) };
  let variants = [bare];
  for (const condition of conditions) {
    variants = variants
      .flatMap((each) => applyCondition(each, condition, position, visiting))
      .flatMap((each) => expand(each, position, visiting, outer.inner(undefined)));
    if (variants.length > MAX_VARIANTS) {
      position.refuse(`a field whose conditions have more than ${MAX_VARIANTS} outcomes`);
      return [bare];
    }
  }
  return variants;
}

/** The schemas that one can turn out to be, each with the facts under which it does. */
export function variantsOf(
  schema: SchemaLike,
  position: SchemaPosition,
  visiting: readonly SchemaLike[] = [],
): Variant[] {
  return expand({ schema, facts: [] }, position, visiting, position);
}

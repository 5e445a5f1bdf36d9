import {
  isRef,
  type Member,
  planOf,
  type Reference,
  type SchemaLike,
  withoutConditions,
} from '../../engine';
import { readKey } from '../../path/access';
import { parsePath, type Segment } from '../../path/segments';
import type { WhenCondition } from '../../schema/when';
import { allOf, type Keywords } from './keywords';
import type { Container, SchemaPosition } from './position';
import { isJsonScalar } from './rule-keywords';

/** The field that a ref reads: a path from an object around the ref's position. */
export interface Target {
  container: Container;
  segments: readonly Segment[];
}

/** Gives the test under which an object's field is not skipped: `true` for always, else nothing if unknown. */
export type Visibility = (container: Container, key: string) => Keywords | true | undefined;

export function memberOf({ _def }: SchemaLike, key: Segment | undefined): Member | undefined {
  return key === undefined ? undefined : (readKey(_def.members?.named, key) as Member | undefined);
}

const isList = ({ schema }: Container): boolean => !!schema._def.members?.isList;

function objectAround({ container }: SchemaPosition): Container | undefined {
  return container && isList(container) ? objectAround(container.position) : container;
}

/** Follows `Reference.holder`, over positions. Gives nothing for the context, and above the root. */
export function targetOf(ref: Reference, position: SchemaPosition): Target | undefined {
  const { segments, levels } = ref;
  let { container } = position;
  if (!container) return undefined;
  if (ref.isValue) {
    return position.key === undefined
      ? undefined
      : { container, segments: [position.key, ...segments] };
  }
  if (ref.isContext) {
    const isField = memberOf(container.schema, `$${segments[0]}`);
    return isField && { container, segments: parsePath(ref.key) };
  }
  if (levels === Infinity)
    while (container.position.container) container = container.position.container;
  else if (levels) {
    let inner: Container | undefined;
    let outer = objectAround(position);
    for (let level = 0; level < levels && outer; level++) {
      inner = outer;
      outer = objectAround(outer.position);
    }
    const meansSibling = isList(container) && !(outer && memberOf(outer.schema, segments[0]));
    container = meansSibling && inner ? inner : outer;
  }
  return container && { container, segments };
}

/** The refs of a schema's conditions, and with `levels` those of its branches and fields to that depth. */
function refsOf(member: Member | undefined, levels: number): Reference[] {
  if (!member || isRef(member)) return [];
  const { conditions, members } = member._def;
  const own = conditions.flatMap((condition) => (condition as WhenCondition).refs ?? []);
  if (!levels) return own;
  const bare = withoutConditions(planOf(member));
  const inner = [
    ...conditions.flatMap((condition) => condition.branches?.(bare) ?? []),
    ...Object.values(members?.named ?? {}),
  ];
  return [...own, ...inner.flatMap((each) => refsOf(each, levels - 1))];
}

/**
 * Whether a field's conditions read a sibling, directly or through other siblings: at every run, or
 * with `perhaps` in some branch.
 */
export function reads(
  object: SchemaLike,
  from: string,
  to: Segment | undefined,
  inAnyBranch = false,
): boolean {
  const keys = new Set([from]);
  for (const key of keys) {
    for (const { isSibling, levels, segments } of refsOf(
      memberOf(object, key),
      inAnyBranch ? 3 : 0,
    )) {
      if (!isSibling || (levels && !inAnyBranch)) continue;
      if (segments[0] === to) return true;
      keys.add(String(segments[0]));
    }
  }
  return false;
}

/** A test of a target's container: that the target is there and passes a test. */
function holding(
  { container, segments }: Target,
  test: Keywords,
  visibility: Visibility,
): Keywords | undefined {
  const [first, ...rest] = segments;
  if (first === undefined || isList(container)) return undefined;
  const key = String(first);
  const visible = visibility(container, key);
  let nested: Keywords | undefined = test;
  if (rest.length) {
    const member = memberOf(container.schema, key);
    // Text and lists have a `length` that `properties` cannot read.
    if (!member || isRef(member) || member._def.type !== 'object') return undefined;
    const inner = { position: container.position.child(container.schema, key), schema: member };
    nested = holding({ container: inner, segments: rest }, test, visibility);
    nested &&= { type: 'object', ...nested };
  }
  if (!visible || !nested) return undefined;
  const own = { properties: { [key]: nested }, required: [key] };
  return visible === true ? own : allOf(own, visible);
}

/** A test of a target's container: that the target is this literal. */
export function equalityTest(
  target: Target,
  is: unknown,
  visibility: Visibility,
): Keywords | undefined {
  if (is !== undefined) {
    return isJsonScalar(is) ? holding(target, { const: is }, visibility) : undefined;
  }
  const present = holding(target, {}, visibility);
  return present && { not: present };
}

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
import type { Holder, Place } from './place';
import { isJsonScalar } from './rule-keywords';

/** The field that a ref reads: a path from an object around the ref's place. */
export interface Target {
  holder: Holder;
  segments: readonly Segment[];
}

/** Gives the test under which an object's field is not skipped: `true` for always, else nothing if unknown. */
export type Visibility = (holder: Holder, key: string) => Keywords | true | undefined;

export function memberOf({ _def }: SchemaLike, key: Segment | undefined): Member | undefined {
  return key === undefined ? undefined : (readKey(_def.members?.named, key) as Member | undefined);
}

const isList = ({ schema }: Holder): boolean => !!schema._def.members?.isList;

function objectAround({ holder }: Place): Holder | undefined {
  return holder && isList(holder) ? objectAround(holder.place) : holder;
}

/** Follows `Reference.holder`, over places. Gives nothing for the context, and above the root. */
export function targetOf(ref: Reference, place: Place): Target | undefined {
  const { segments, levels } = ref;
  let { holder } = place;
  if (!holder) return undefined;
  if (ref.isValue) {
    return place.key === undefined ? undefined : { holder, segments: [place.key, ...segments] };
  }
  if (ref.isContext) {
    const isField = memberOf(holder.schema, `$${segments[0]}`);
    return isField && { holder, segments: parsePath(ref.key) };
  }
  if (levels === Infinity) while (holder.place.holder) holder = holder.place.holder;
  else if (levels) {
    let inner: Holder | undefined;
    let outer = objectAround(place);
    for (let level = 0; level < levels && outer; level++) {
      [inner, outer] = [outer, objectAround(outer.place)];
    }
    const meansSibling = isList(holder) && !(outer && memberOf(outer.schema, segments[0]));
    holder = meansSibling && inner ? inner : outer;
  }
  return holder && { holder, segments };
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
  perhaps = false,
): boolean {
  const keys = new Set([from]);
  for (const key of keys) {
    for (const { isSibling, levels, segments } of refsOf(memberOf(object, key), perhaps ? 3 : 0)) {
      if (!isSibling || (levels && !perhaps)) continue;
      if (segments[0] === to) return true;
      keys.add(String(segments[0]));
    }
  }
  return false;
}

/** A test of a target's holder: that the target is there and passes a test. */
function holding(
  { holder, segments }: Target,
  test: Keywords,
  visibility: Visibility,
): Keywords | undefined {
  const [first, ...rest] = segments;
  if (first === undefined || isList(holder)) return undefined;
  const key = String(first);
  const visible = visibility(holder, key);
  let below: Keywords | undefined = test;
  if (rest.length) {
    const member = memberOf(holder.schema, key);
    // Text and lists have a `length` that `properties` cannot read.
    if (!member || isRef(member) || member._def.type !== 'object') return undefined;
    const inner = { place: holder.place.child(holder.schema, key), schema: member };
    below = holding({ holder: inner, segments: rest }, test, visibility);
    below &&= { type: 'object', ...below };
  }
  if (!visible || !below) return undefined;
  const own = { properties: { [key]: below }, required: [key] };
  return visible === true ? own : allOf(own, visible);
}

/** A test of a target's holder: that the target is this literal. */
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

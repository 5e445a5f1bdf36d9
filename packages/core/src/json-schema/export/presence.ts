import type { SchemaLike } from '../../engine';
import type { UnionSelector } from '../../schema/union-branch';
import type { Place } from './place';
import { branchesOf } from './union-branches';
import { type SelfDescribing, type Variant, variantsOf } from './variants';

export function isUnion({ _def: { selector } }: SchemaLike): boolean {
  return !!selector?.branches && !(selector as SelfDescribing).jsonSchema;
}

function forbids({ _def: { choices } }: SchemaLike, value: null | undefined): boolean {
  return choices.some(
    ({ test }) => test.name === 'notOneOf' && (test.limit as unknown[]).includes(value),
  );
}

/** Whether a schema's own settings let `null` through. A step refuses it only if it says so itself. */
export function allowsNull(schema: SchemaLike, place: Place): boolean {
  const { spec, nullTest } = schema._def;
  return (spec.nullable || (!!place.stepOf && !nullTest)) && !forbids(schema, null);
}

/** Whether a schema with no conditions refuses an absent value, whatever those of its parts say. */
export function isRequired(schema: SchemaLike, place: Place): boolean {
  const { spec, skip, tests, selector } = schema._def;
  if (skip) return false;
  if (spec.default !== undefined && place.shared.settings.side) {
    return place.shared.settings.side === 'output';
  }
  const refuses = (variants: Variant[], at: Place): boolean =>
    variants.every((variant) => isRequired(variant.schema, at));
  if (isUnion(schema) && (selector as UnionSelector).key === undefined) {
    const inner = place.inner(place.stepOf);
    return place.shared.once(schema, isRequired, () =>
      branchesOf(schema, inner).every((variants) => refuses(variants, inner)),
    );
  }
  const step = place.inner(schema);
  return (
    !spec.optional ||
    forbids(schema, undefined) ||
    tests.some(({ steps }) => steps?.some((each) => refuses(variantsOf(each, step), step)))
  );
}

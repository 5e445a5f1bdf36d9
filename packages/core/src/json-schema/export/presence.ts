import type { Defined } from '../../engine/definition';
import type { UnionPicker } from '../../schema/union-branch';
import type { Place } from './place';
import { branchesOf } from './union-branches';
import { type SelfDescribing, type Variant, variantsOf } from './variants';

export function isUnion({ _def: { picker } }: Defined): boolean {
  return !!picker?.branches && !(picker as SelfDescribing).jsonSchema;
}

function forbids({ _def: { choices } }: Defined, value: null | undefined): boolean {
  return choices.some(
    ({ test }) => test.name === 'notOneOf' && (test.limit as unknown[]).includes(value),
  );
}

/** Whether a schema's own settings let `null` through. A step refuses it only if it says so itself. */
export function allowsNull(schema: Defined, place: Place): boolean {
  const { spec, nullTest } = schema._def;
  return (spec.nullable || (!!place.stepOf && !nullTest)) && !forbids(schema, null);
}

/** Whether a schema with no conditions refuses an absent value, whatever those of its parts say. */
export function isRequired(schema: Defined, place: Place): boolean {
  const { spec, skip, tests, picker } = schema._def;
  if (skip) return false;
  if (spec.default !== undefined && place.shared.settings.side) {
    return place.shared.settings.side === 'output';
  }
  const refuses = (variants: Variant[], at: Place): boolean =>
    variants.every((variant) => isRequired(variant.schema, at));
  if (isUnion(schema) && (picker as UnionPicker).key === undefined) {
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

import type { SchemaLike } from '../../engine';
import type { UnionSelector } from '../../schema/union-branch';
import type { SchemaPosition } from './position';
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
export function allowsNull(schema: SchemaLike, position: SchemaPosition): boolean {
  const { spec, nullTest } = schema._def;
  return (spec.nullable || (!!position.stepOf && !nullTest)) && !forbids(schema, null);
}

/** Whether a schema with no conditions refuses an absent value, whatever those of its parts say. */
export function isRequired(schema: SchemaLike, position: SchemaPosition): boolean {
  const { spec, skip, tests, selector } = schema._def;
  if (skip || (spec.compute && position.state.settings.side === 'input')) return false;
  if (spec.default !== undefined && position.state.settings.side) {
    return position.state.settings.side === 'output';
  }
  const refuses = (variants: Variant[], at: SchemaPosition): boolean =>
    variants.every((variant) => isRequired(variant.schema, at));
  if (isUnion(schema) && (selector as UnionSelector).key === undefined) {
    const inner = position.inner(position.stepOf);
    return position.state.once(schema, isRequired, () =>
      branchesOf(schema, inner).every((variants) => refuses(variants, inner)),
    );
  }
  const step = position.inner(schema);
  return (
    !spec.optional ||
    forbids(schema, undefined) ||
    tests.some(({ steps }) => steps?.some((each) => refuses(variantsOf(each, step), step)))
  );
}

import { copySchema, type SchemaLike } from '../../engine';
import { overlaySchemas } from '../../schema/merge';
import type { UnionSelector } from '../../schema/union-branch';
import type { SchemaPosition } from './position';
import { type Variant, variantsOf } from './variants';

/** A branch as it runs: with the union's presence and tests laid over it, but not its annotations. */
function joined(union: SchemaLike, branch: SchemaLike, isKeyed: boolean): SchemaLike {
  const { tests, choices, absentTest, nullTest, spec } = union._def;
  const changesPresence = !isKeyed && (absentTest || nullTest || spec.nullable);
  if (!tests.length && !choices.length && !changesPresence) return branch;
  const rules = copySchema(union);
  const { optional, nullable, coerce } = spec;
  Object.assign(rules._def, {
    type: 'mixed',
    selector: undefined,
    spec: { optional, nullable, coerce },
  });
  const schema = overlaySchemas(branch, rules);
  schema._def.typeCheck = branch._def.typeCheck;
  return schema;
}

/** For each branch of a union, the schemas that it can turn out to be. */
export function branchesOf(union: SchemaLike, position: SchemaPosition): Variant[][] {
  const selector = union._def.selector as UnionSelector;
  return selector.branches().map((branch) =>
    variantsOf(branch, position).map((variant) => ({
      ...variant,
      schema: position.state.once(union, variant.schema, () =>
        joined(union, variant.schema, selector.key !== undefined),
      ),
    })),
  );
}

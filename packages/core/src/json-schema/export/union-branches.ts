import { copySchema, type Defined } from '../../engine/definition';
import { overlaySchemas } from '../../schema/merge';
import type { UnionPicker } from '../../schema/union-branch';
import type { Place } from './place';
import { type Variant, variantsOf } from './variants';

/** A branch as it runs: with the union's presence and tests laid over it, but not its annotations. */
function joined(union: Defined, branch: Defined, isKeyed: boolean): Defined {
  const { tests, choices, absentTest, nullTest, spec } = union._def;
  const changesPresence = !isKeyed && (absentTest || nullTest || spec.nullable);
  if (!tests.length && !choices.length && !changesPresence) return branch;
  const rules = copySchema(union);
  const { optional, nullable, coerce } = spec;
  Object.assign(rules._def, {
    type: 'mixed',
    picker: undefined,
    spec: { optional, nullable, coerce },
  });
  const schema = overlaySchemas(branch, rules);
  schema._def.check = branch._def.check;
  return schema;
}

/** For each branch of a union, the schemas that it can turn out to be. */
export function branchesOf(union: Defined, place: Place): Variant[][] {
  const picker = union._def.picker as UnionPicker;
  return picker.branches().map((branch) =>
    variantsOf(branch, place).map((variant) => ({
      ...variant,
      schema: place.shared.once(union, variant.schema, () =>
        joined(union, variant.schema, picker.key !== undefined),
      ),
    })),
  );
}

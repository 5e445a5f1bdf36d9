import {
  type Condition,
  copySchema,
  type Definition,
  type Frame,
  type Members,
  type SchemaLike,
} from '../../engine';
import { readKey } from '../../path/access';
import { addChoices } from '../../schema/choices';
import { addTest } from '../../schema/derive';
import { cached } from '../cached';
import type { Exportable } from './keyword-rule';
import { keepSpareStack } from './spare-stack';

const SETTINGS = ['typeTest', 'nullTest', 'absentTest', 'skip', 'sequential'] as const;
const PARTS = [...SETTINGS, 'spec', 'tests', 'choices', 'transforms', 'members'] as const;

function carryMembers(before: Members | undefined, after: Members, variant: Members): Members {
  if (after.isList) return after;
  const isChanged = (key: string): boolean =>
    readKey(before?.named, key) !== readKey(after.named, key);
  const named = Object.fromEntries([
    ...Object.entries(variant.named).filter(([key]) => !isChanged(key)),
    ...Object.entries(after.named).filter(([key]) => isChanged(key)),
  ]);
  return { ...variant, named, layout: undefined };
}

/** A variant with what builder calls have changed since the schema was imported. */
function applyBuilderCalls(before: Definition, after: Definition, variant: SchemaLike): SchemaLike {
  const carried = copySchema(variant);
  const def = carried._def;
  for (const key of SETTINGS)
    if (after[key] !== before[key]) Object.assign(def, { [key]: after[key] });
  const changed = Object.entries(after.spec).filter(
    ([key, value]) => value !== readKey(before.spec, key),
  );
  def.spec = { ...def.spec, ...Object.fromEntries(changed) };
  def.transforms = [
    ...def.transforms,
    ...after.transforms.filter((step) => !before.transforms.includes(step)),
  ];
  for (const test of after.tests) if (!before.tests.includes(test)) addTest(def, test);
  for (const { test } of after.choices === before.choices ? [] : after.choices) {
    addChoices(def, test.rule, test.limit as unknown[], test.message);
  }
  if (
    after.members !== before.members &&
    after.members &&
    def.members?.isList === after.members.isList
  ) {
    def.members = carryMembers(before.members, after.members, def.members);
  }
  return carried;
}

/** How a schema turns into the one that applies to a value. */
export interface Variants extends Exportable {
  pick(frame: Frame): SchemaLike;
  /** Schemas that between them hold every path that a variant could. */
  all(): readonly SchemaLike[];
}

/** A schema that stands for several. What a user adds to it with builder calls holds for each. */
export function withVariants<S extends SchemaLike>(
  base: S,
  { pick, all, jsonSchema }: Variants,
): S {
  const schema = copySchema(base);
  const before = schema._def;
  const carried = new WeakMap<Definition, Map<SchemaLike, SchemaLike>>();
  const carry = ({ _def: after }: SchemaLike, variant: SchemaLike): SchemaLike => {
    if (PARTS.every((key) => after[key] === before[key])) return variant;
    return cached(
      cached(carried, after, () => new Map()),
      variant,
      () => applyBuilderCalls(before, after, variant),
    );
  };
  const condition: Condition & Exportable = {
    resolve(current, frame) {
      keepSpareStack(frame.depth);
      return carry(current, pick(frame));
    },
    branches: (current) => all().map((variant) => carry(current, variant)),
    jsonSchema,
  };
  before.conditions = [condition];
  return schema;
}

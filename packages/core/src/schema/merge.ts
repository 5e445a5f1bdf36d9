import { copySchema, type Definition, type Members, type SchemaLike } from '../engine';
import { addChoices } from './choices';
import { addTest } from './derive';

function mergeMembers(left: Members | undefined, right: Members | undefined): Members | undefined {
  if (!left || !right) return right ?? left;
  const named = right.isList
    ? (right.named.length ? right : left).named
    : { ...left.named, ...right.named };
  const { rest, isUniform } = right.rest ? right : left;
  return { ...left, ...right, named, rest, isUniform, layout: undefined };
}

/** Lays one definition over another that is being made, which takes the type of `kind`. */
function mergeInto(def: Definition, right: Definition, kind: Definition): void {
  def.type = kind.type;
  def.typeCheck = kind.typeCheck;
  def.selector = kind.selector;
  def.transforms = [...def.transforms, ...right.transforms];
  for (const { test } of right.choices)
    addChoices(def, test.rule, test.limit as unknown[], test.message);
  for (const test of right.tests) addTest(def, test);
  def.spec = { ...def.spec, ...right.spec };
  def.conditions = [...def.conditions, ...right.conditions];
  def.members = mergeMembers(def.members, right.members);
  def.typeTest = right.typeTest;
  def.nullTest = right.nullTest;
  def.absentTest = right.absentTest;
  def.sequential ||= right.sequential;
  def.skip ||= right.skip;
}

/** `concat`: both sides' rules hold, and the right side decides the class, the settings and presence. */
export function concatSchemas<S extends SchemaLike>(left: SchemaLike, right: S): S {
  const { type } = left._def;
  if (type !== right._def.type && type !== 'mixed') {
    throw new TypeError(
      `You cannot \`concat()\` schema's of different types: ${type} and ${right._def.type}`,
    );
  }
  const merged = copySchema(right);
  merged._def = copySchema(left)._def;
  mergeInto(merged._def, right._def, right._def);
  // The items of two lists are joined too, though the fields of two objects are not.
  merged._def.members?.items?.join(merged._def, left._def, right._def);
  return merged;
}

/** As `concat`, but the left side keeps every setting that the right side does not mention. */
export function overlaySchemas(left: SchemaLike, right: SchemaLike): SchemaLike {
  const [base, over] = [left._def, right._def];
  // `mixed().required()` as a branch adds to any kind of schema.
  const isModifier = over.type === 'mixed' && base.type !== 'mixed';
  const merged = copySchema(isModifier || base.type === over.type ? left : right);
  const def = copySchema(left)._def;
  merged._def = def;
  mergeInto(def, over, isModifier ? base : over);
  def.typeTest ??= base.typeTest;
  def.spec.strict ||= base.spec.strict;
  def.spec.strip ||= base.spec.strip;
  if (!over.nullTest) {
    def.nullTest = base.nullTest;
    if (!over.spec.nullable) def.spec.nullable = base.spec.nullable;
  }
  if (!over.absentTest) {
    def.absentTest = base.absentTest;
    def.spec.optional = base.spec.optional;
  }
  // A branch that allows absence says that the field is no longer required, and so allows `''` too.
  if (over.absentTest && over.spec.optional)
    def.tests = def.tests.filter(({ name }) => name !== 'required');
  return merged;
}

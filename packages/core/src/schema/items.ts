import {
  type Definition,
  describeBeside,
  type Items,
  type Member,
  readWide,
  type SchemaLike,
} from '../engine';
import { copySpec, isSchemaLike } from './derive';

/**
 * Says what a container that is being made holds: one schema for every child, or a tuple's list.
 * As in yup, `spec.types` shows it.
 */
export function holdItems(
  def: Definition,
  items: SchemaLike | readonly SchemaLike[] | undefined,
): void {
  const isList = def.members?.isList ?? true;
  const isTuple = Array.isArray(items);
  def.spec = copySpec(def.spec);
  // With no key for it, a list that is joined to this one keeps its own.
  if (items || def.spec.types) def.spec.types = items;
  def.members = {
    isList,
    named: isTuple ? items : isList ? [] : def.members!.named,
    rest: isTuple || !items ? undefined : () => items as SchemaLike,
    isUniform: true,
    items: ITEMS,
    layout: undefined,
  };
}

const isBuilder = (item: unknown): item is SchemaLike & { concat(other: SchemaLike): SchemaLike } =>
  isSchemaLike(item) && 'concat' in item;

export const ITEMS: Items = {
  join(def, { spec: { types: ours } }, { spec: { types: theirs } }) {
    if (isBuilder(ours) && isBuilder(theirs)) holdItems(def, ours.concat(theirs));
  },
  map(def, change) {
    const types = def.spec.types as Member | Member[] | undefined;
    if (types)
      holdItems(def, (Array.isArray(types) ? types.map(change) : change(types)) as SchemaLike);
  },
  describeInner(frame, child) {
    const { isList, named, rest } = frame.plan.members!;
    const { types } = frame.plan.def.spec;
    if (!isList) return types ? describeBeside(frame, types as SchemaLike) : undefined;
    return named.length ? Object.keys(named).map(child) : rest?.(0) && child(0);
  },
  readWide,
};

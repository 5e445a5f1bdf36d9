import type { Defined, Definition, Items, Member } from '../engine/definition';
import { describeBeside } from '../engine/describe';
import { LIST } from '../engine/list';
import { copySpec, hasDefinition } from './derive';

/**
 * Says what a container that is being made holds: one schema for every child, or a tuple's list.
 * As in yup, `spec.types` shows it.
 */
export function holdItems(def: Definition, items: Defined | readonly Defined[] | undefined): void {
  const list = def.members?.list ?? LIST;
  const isTuple = Array.isArray(items);
  def.spec = copySpec(def.spec);
  // With no key for it, a list that is joined to this one keeps its own.
  if (items || def.spec.types) def.spec.types = items;
  def.members = {
    list,
    named: isTuple ? items : list ? [] : def.members!.named,
    rest: isTuple || !items ? undefined : () => items as Defined,
    items: ITEMS,
    layout: undefined,
  };
}

const isBuilder = (item: unknown): item is Defined & { concat(other: Defined): Defined } =>
  hasDefinition(item) && 'concat' in item;

export const ITEMS: Items = {
  join(def, { spec: { types: ours } }, { spec: { types: theirs } }) {
    if (isBuilder(ours) && isBuilder(theirs)) holdItems(def, ours.concat(theirs));
  },
  map(def, change) {
    const types = def.spec.types as Member | Member[] | undefined;
    if (types)
      holdItems(def, (Array.isArray(types) ? types.map(change) : change(types)) as Defined);
  },
  describeInner(frame, child) {
    const { list, named, rest } = frame.plan.members!;
    const { types } = frame.plan.def.spec;
    if (!list) return types ? describeBeside(frame, types as Defined) : undefined;
    return named.length ? Object.keys(named).map(child) : rest?.(0) && child(0);
  },
};

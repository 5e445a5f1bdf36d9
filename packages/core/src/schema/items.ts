import type { Defined, Definition } from '../engine/definition';
import { copySpec } from './derive';

/**
 * Says what a container that is being made holds: one schema for every child, or a tuple's list.
 * As in yup, `spec.types` shows it.
 */
export function holdItems(def: Definition, items: Defined | readonly Defined[] | undefined): void {
  const list = def.members?.list ?? true;
  const isTuple = Array.isArray(items);
  def.spec = copySpec(def.spec);
  def.spec.types = items;
  def.members = {
    list,
    named: isTuple ? items : list ? [] : def.members!.named,
    rest: isTuple || !items ? undefined : () => items as Defined,
    layout: undefined,
  };
}

import type { Segment } from '../../path/segments';
import type { Frame } from './frame';
import { layoutOf } from '../model/plan';

/** The keys of an opened object's input that its schema does not name. */
export function otherKeys({ input, plan }: Pick<Frame, 'input' | 'plan'>): string[] {
  const { named } = plan.members!;
  return Object.keys(input as object).filter((key) => !Object.hasOwn(named, key));
}

/** Whether an object drops the keys that it has no schema for. */
export function stripsUnknown({ run, plan, strictness }: Frame): boolean {
  return !strictness && !!(run.stripUnknown ?? plan.def.spec.noUnknown);
}

/**
 * The keys of an opened container's children, in the order of a run. Those without a schema are
 * left out, unless `all` asks for them.
 */
export function childKeys(frame: Frame, all?: boolean): readonly Segment[] {
  const members = frame.plan.members!;
  const { isList: list, rest } = members;
  const { keys } = layoutOf(members);
  const isWanted = (key: Segment): boolean => all || !!rest?.(key);
  if (list)
    return Array.from(frame.input as unknown[], (_, index) => index).filter(
      (index) => index < keys.length || isWanted(index),
    );
  return rest || (all && !keys.length) ? [...keys, ...otherKeys(frame).filter(isWanted)] : keys;
}

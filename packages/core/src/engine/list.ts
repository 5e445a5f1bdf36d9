import { castChild, keep } from './cast';
import type { List } from './definition';
import { addFinding, type Finding, newFinding, TOO_DEEP } from './finding';
import { childrenOf, type Frame } from './frame';
import { layoutOf, memberPlan, type Plan } from './plan';
import { scan } from './scan';
import { ownDefault } from './transform';

function castList(frame: Frame): unknown {
  const members = frame.plan.members!;
  const { plans, item } = layoutOf(members);
  const input = frame.input as unknown[];
  const { length } = input;
  childrenOf(frame, length);
  let output = frame.run.form ? new Array<unknown>(length) : input;
  for (let index = 0; index < length; index++) {
    const member = index < plans.length || item ? undefined : members.rest?.(index);
    const plan = member ? memberPlan(member) : (plans[index] ?? item);
    const raw = input[index];
    const value = plan ? castChild(frame, index, index, raw, plan) : keep(frame, index);
    if (output === input) {
      if (Object.is(value, raw)) continue;
      output = input.slice();
    }
    output[index] = value;
  }
  return output;
}

function scanItems(plan: Plan, list: unknown[], depth: number, mode: number): Finding | undefined {
  const { plans, item } = layoutOf(plan.members!);
  const count = item ? list.length : Math.min(list.length, plans.length);
  let found: Finding | undefined;
  for (let index = 0; index < count; index++) {
    const child = scan(index < plans.length ? plans[index]! : item!, list[index], depth, mode);
    if (child === TOO_DEEP) return child;
    if (!child) continue;
    addFinding((found ??= newFinding(plan, list, list, false)), count, index, child);
    if (!child.changed) continue;
    if (found.value === list) found.value = list.slice();
    (found.value as unknown[])[index] = child.value;
  }
  return found;
}

function indexesOf({ input, plan }: Frame, isWanted: (index: number) => boolean): number[] {
  const { keys } = layoutOf(plan.members!);
  const indexes = Array.from({ length: (input as unknown[]).length }, (_, index) => index);
  return indexes.filter((index) => index < keys.length || isWanted(index));
}

function emptyList(frame: Frame, absent: boolean): unknown {
  const { members, hasDefault } = frame.plan;
  const fallback = hasDefault && absent ? ownDefault(frame) : undefined;
  return fallback ?? Object.keys(members!.named).map(() => undefined);
}

export const LIST: List = { cast: castList, scan: scanItems, indexes: indexesOf, empty: emptyList };

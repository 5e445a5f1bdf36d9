import { castChild, keep } from './cast';
import type { List } from './definition';
import { childrenOf, type Frame } from './frame';
import { type Layout, layoutOf, memberPlan } from './plan';
import { type ChildDoubts, type Scanned, scanValue, TOO_DEEP, withDoubt } from './scan';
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

function scanItems({ plans, item }: Layout, list: unknown[], depth: number): Scanned {
  const count = item ? list.length : Math.min(list.length, plans.length);
  let doubts: ChildDoubts | undefined;
  for (let index = 0; index < count; index++) {
    const doubt = scanValue(index < plans.length ? plans[index]! : item!, list[index], depth);
    if (doubt === TOO_DEEP) return doubt;
    if (doubt) doubts = withDoubt(doubts, count, index, doubt);
  }
  return doubts;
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

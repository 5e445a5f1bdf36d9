import { childAt, type Frame, type Run } from '../../engine/frame';
import { isMirror, mirror } from '../../engine/mirror';
import { open } from '../../engine/open';
import type { Plan } from '../../engine/plan';
import { viewOf } from '../../engine/view';
import { cached } from './place';

const viewsByRun = /* @__PURE__ */ new WeakMap<Run, Map<Plan, Map<unknown, object>>>();

/**
 * An opened frame's output, cast as it is read. The same input under the same plan gives the same
 * object at any depth, so a verdict on it is reached once, however many forks above it ask.
 */
export function sharedView(frame: Frame): unknown {
  const { run, plan, raw } = frame;
  const view = viewOf(frame);
  if (!plan.members || !frame.typed || typeof raw !== 'object' || !raw) return view;
  const byPlan = cached(viewsByRun, run, () => new Map<Plan, Map<unknown, object>>());
  const byInput = cached(byPlan, plan, () => new Map<unknown, object>());
  return cached(byInput, raw, () =>
    mirror({
      list: !!plan.members!.list,
      get(key) {
        const value: unknown = Reflect.get(view as object, key);
        const child = isMirror(value) && childAt(frame, key);
        return child ? sharedView(open(child)) : value;
      },
      has: (key) => Object.hasOwn(view as object, key),
      keys: () => Object.keys(view as object),
    }),
  );
}

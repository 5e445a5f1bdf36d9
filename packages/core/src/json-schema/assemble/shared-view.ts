import {
  childAt,
  type Frame,
  isLazyProxy,
  lazyOutput,
  lazyProxy,
  type Plan,
  resolveAndCoerce,
  type Run,
} from '../../engine';
import { cached } from './place';

const viewsByRun = /* @__PURE__ */ new WeakMap<Run, Map<Plan, Map<unknown, object>>>();

/**
 * An opened frame's output, cast as it is read. The same input under the same plan gives the same
 * object at any depth, so a verdict on it is reached once, however many forks above it ask.
 */
export function sharedView(frame: Frame): unknown {
  const { run, plan, raw } = frame;
  const view = lazyOutput(frame);
  if (!plan.members || !frame.hasType || typeof raw !== 'object' || !raw) return view;
  const byPlan = cached(viewsByRun, run, () => new Map<Plan, Map<unknown, object>>());
  const byInput = cached(byPlan, plan, () => new Map<unknown, object>());
  return cached(byInput, raw, () =>
    lazyProxy({
      list: plan.members!.isList,
      get(key) {
        const value: unknown = Reflect.get(view as object, key);
        const child = isLazyProxy(value) && childAt(frame, key);
        return child ? sharedView(resolveAndCoerce(child)) : value;
      },
      has: (key) => Object.hasOwn(view as object, key),
      keys: () => Object.keys(view as object),
    }),
  );
}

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
import { cached } from '../cached';

const outputsByRun = /* @__PURE__ */ new WeakMap<Run, Map<Plan, Map<unknown, object>>>();

/**
 * A coerced frame's output, cast as it is read. The same input under the same plan gives the same
 * object at any depth, so a verdict on it is reached once, however many branchings above it ask.
 */
export function sharedOutput(frame: Frame): unknown {
  const { run, plan, raw } = frame;
  const output = lazyOutput(frame);
  const { members } = plan;
  if (!members || !frame.hasType || typeof raw !== 'object' || !raw) return output;
  const byPlan = cached(outputsByRun, run, () => new Map<Plan, Map<unknown, object>>());
  const byInput = cached(byPlan, plan, () => new Map<unknown, object>());
  return cached(byInput, raw, () =>
    lazyProxy({
      list: members.isList,
      get(key) {
        const value: unknown = Reflect.get(output as object, key);
        const child = isLazyProxy(value) && childAt(frame, key);
        return child ? sharedOutput(resolveAndCoerce(child)) : value;
      },
      has: (key) => Object.hasOwn(output as object, key),
      keys: () => Object.keys(output as object),
    }),
  );
}

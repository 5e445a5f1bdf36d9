import { parsePath, printPath, writeKey } from '@fieldwise/core/binding';
import { isDirty } from '../store/record/dirty';
import type { FormStore } from '../store/create-store';
import { createStabilizer } from '../store/state/form-state';
import { isWithin, type Node, pathOf, readAt } from '../store/tree/node';
import type { FormState } from '../store/types';
import { undecidedNodes } from '../store/validation/waits';

type ByPath = Readonly<Record<string, unknown>>;

/** The entries at and under a path, by their paths relative to it. */
function entriesUnder(basePath: string, all: ByPath): ByPath {
  const entries = {};
  for (const [path, value] of Object.entries(all)) {
    const rest = path.slice(basePath.length);
    const isUnder = !basePath || (path.startsWith(basePath) && /^(?:$|[.[])/.test(rest));
    if (isUnder) writeKey(entries, printPath(parsePath(rest)), value);
  }
  return entries;
}

/** Returns a reader of a group's part of a map, which changes identity only when that part changes. */
function partOfMap(base: Node, read: () => ByPath): () => ByPath {
  const stabilize = createStabilizer<ByPath>();
  let last: { all: ByPath; basePath: string; part: ByPath } | undefined;
  return () => {
    const all = read();
    const basePath = pathOf(base);
    if (last?.all !== all || last.basePath !== basePath) {
      last = { all, basePath, part: stabilize(entriesUnder(basePath, all)) };
    }
    return last.part;
  };
}

/** What an object that is absent holds, so that `group.values.city` can always be read. */
const NO_VALUES = /* @__PURE__ */ Object.freeze({});

/** A live view of the state at and under a node. What concerns a submit stays the whole form's. */
export function groupState(store: FormStore, base: Node): FormState<unknown> {
  const whole = store.state;
  const errors = partOfMap(base, () => whole.errors);
  const isInside = (node: Node): boolean => isWithin(node, base);
  const own: Partial<Record<keyof FormState<unknown>, () => unknown>> = {
    values: () => readAt(whole.values, base) ?? NO_VALUES,
    errors,
    warnings: partOfMap(base, () => whole.warnings),
    touched: partOfMap(base, () => whole.touched),
    isValid: () => !Object.keys(errors()).length && !undecidedNodes(store).some(isInside),
    isDirty: () => isDirty(store, base),
    dirty: partOfMap(base, () => whole.dirty),
    initialValues: () => base.record.initialValue ?? NO_VALUES,
    isValidating: () => [...store.pending].some(isInside),
  };
  const state = {};
  for (const key of Object.keys(whole) as (keyof FormState<unknown>)[]) {
    Object.defineProperty(state, key, { enumerable: true, get: own[key] ?? (() => whole[key]) });
  }
  return state as FormState<unknown>;
}

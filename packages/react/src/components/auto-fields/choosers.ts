// Which alternative the user has chosen at a path, and what they had entered in those that they left.
import {
  type Alternative,
  isPlain,
  readKey,
  type Segment,
  validateField,
} from '@fieldwise/core/binding';
import { edit } from '../../store/record/edits';
import { type Choosers, type Store, valueAt } from '../../store/store';
import { isPlainObject, release } from '../../store/tree/draft';
import {
  childOf,
  type FieldNode,
  lineage,
  type Node,
  segmentsOf,
  walk,
} from '../../store/tree/node';
import { invalidateReaders } from '../../store/tree/readers';

interface Choice {
  /** Until the user chooses or edits, the value decides. */
  chosen: number | undefined;
  /** The value that each alternative had when it was left. */
  left: Map<number, unknown>;
}

/** By node, so that a choice moves with its row. */
const choices = /* @__PURE__ */ new WeakMap<Node, Choice>();

function choosersOf({ root }: Store): Choosers {
  return {
    chosenAt(segments) {
      let node: Node | undefined = root;
      for (const key of segments) node = node?.children.get(String(key));
      return node && choices.get(node)?.chosen;
    },
    // Otherwise a half-typed value could fit another alternative better, and swap the fields.
    holdAround(edited) {
      for (const node of lineage(edited)) {
        const choice = choices.get(node);
        const isReplaced = node === edited && node.description?.holds;
        if (choice && !isReplaced) choice.chosen ??= node.description?.alternatives?.taken;
      }
    },
    forget(node) {
      const choice = choices.get(node);
      if (choice) Object.assign(choice, { chosen: undefined, left: new Map() });
    },
  };
}

/** Notes that a node has a chooser on the page. */
export function offerChoice(store: Store, node: Node): Choice {
  store.choosers ??= choosersOf(store);
  const choice = choices.get(node) ?? { chosen: undefined, left: new Map() };
  choices.set(node, choice);
  return choice;
}

/** Sets a value that is meant for the alternative that is on the page. */
export function putValue(store: Store, node: Node, value: unknown): void {
  const choice = choices.get(node);
  const before = { ...choice };
  store.update(() => {
    edit(store, node, { value });
    if (choice) Object.assign(choice, before);
  }, 'edit');
}

/** A field that is not filled in. Only a row, an entry and the root have to hold something. */
function blankValue({ parent, key }: Node, { type }: Alternative): unknown {
  if (parent?.description?.members.includes(key)) return undefined;
  if (type === 'object') return {};
  if (type === 'array') return [];
  return type === 'string' ? '' : null;
}

function belongsTo({ keys }: Alternative, key: string, members: readonly Segment[]): boolean {
  return keys.length ? keys.includes(key) : !members.includes(key);
}

/** An object's fields that are no alternative's own, with those that the next one had when it was left. */
function switchFields(
  node: FieldNode,
  current: object,
  earlier: unknown,
  next: Alternative,
): object {
  const { members, alternatives } = node.description;
  const previous = alternatives?.options[alternatives.taken] ?? next;
  const kept = Object.entries(current).filter(
    ([key]) => !belongsTo(previous, key, members) || (!earlier && next.keys.includes(key)),
  );
  const restored = Object.entries(earlier ?? {}).filter(([key]) => belongsTo(next, key, members));
  return Object.fromEntries([...kept, ...restored]);
}

/** A key that two alternatives have takes its value along only if the next one accepts it. */
function dropRefused(store: Store, node: Node, keys: readonly string[]): void {
  const { schema, draft, options, choosers } = store;
  const settings = {
    context: options.context,
    chosenAlternative: choosers?.chosenAt,
    isAsync: () => true,
  };
  for (const key of keys) {
    if (readKey(valueAt(store, node), key) === undefined) continue;
    const { issues } = validateField(schema, [...segmentsOf(node), key], draft.value, settings);
    if (issues.length) edit(store, childOf(node, key), { value: undefined });
  }
}

/** Takes another alternative. What was entered in the last one leaves the values, and is kept here. */
export function choose(store: Store, node: FieldNode, position: number): void {
  const { alternatives } = node.description;
  const next = alternatives?.options[position];
  if (!next) return;
  const choice = offerChoice(store, node);
  const current = release(store.draft, valueAt(store, node));
  const { left } = choice;
  const earlier = left.get(position);
  left.set(alternatives.taken, current);

  const sharesFields = next.type === 'object' && isPlainObject(current);
  let value = sharesFields ? switchFields(node, current, earlier, next) : earlier;
  const isNothing = value === undefined || (isPlain(value) && !Object.keys(value).length);
  if (isNothing) value = blankValue(node, next);
  store.update(() => {
    edit(store, node, { value });
    Object.assign(choice, { chosen: position, left });
    if (sharesFields && !earlier) dropRefused(store, node, next.keys);
    walk(node, (inner) => {
      store.stale.add(inner);
      invalidateReaders(store, inner, 'value', 'deep', 'keys', 'blank');
    });
  }, 'edit');
}

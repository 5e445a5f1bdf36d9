// What the source is given. It is made from plain values: only a field that has rules of ours, or a
// union, gets a frame.
import {
  cast,
  childAt,
  DepthError,
  type Frame,
  isBlank,
  layoutOf,
  MAX_DEPTH,
  type Members,
  type Plan,
  resolveAndCoerce,
} from '../engine';
import { readKey, writeKey } from '../path/access';
import type { Segment } from '../path/segments';
import { copyValue, isPlain, isSameContent } from '../path/values';
import type { Presence, SourceSpec } from './field-schema';

/** A place in the values. Its frame is made only if it, or something inside it, needs one. */
interface Place {
  readonly formMode: boolean;
  readonly depth: number;
  readonly frame: () => Frame;
}

function hasContent(value: unknown, plan: Plan | undefined): boolean {
  if (!isPlain(value)) return value !== false && !isBlank(value, 'string');
  const layout = plan?.members && layoutOf(plan.members);
  const stripsUnknown = (plan?.def.spec as SourceSpec | undefined)?.presence?.stripsUnknown;
  return Object.entries(value).some(([key, held]) => {
    const field = layout?.plans[layout.keys.indexOf(key)];
    return (field || !stripsUnknown) && hasContent(held, field);
  });
}

function unwrap({ run }: Frame, value: unknown): unknown {
  return run.tracker ? run.tracker.unwrap(value) : value;
}

function placeBelow({ formMode, depth, frame }: Place, key: Segment): Place {
  return {
    formMode,
    depth: depth + 1,
    frame: () => resolveAndCoerce(childAt(frame(), key) as Frame),
  };
}

function childInput(parent: Place, key: Segment, plan: Plan | undefined, raw: unknown): unknown {
  // The form edits its values in place, and an earlier input is compared with the next.
  if (!plan) return copyValue(raw);
  const { presence, needsFrame }: SourceSpec = plan.def.spec;
  const self = placeBelow(parent, key);
  if (presence && !needsFrame) return inputOf(self, plan, presence, raw);
  // Outside a form, the keys of another branch are for the source to strip or refuse.
  if (!needsFrame && plan.def.skip && !parent.formMode) return raw;
  const frame = self.frame();
  const { spec, skip } = frame.plan.def;
  const resolved = (spec as SourceSpec).presence;
  if (skip || !resolved) return cast(frame);
  const isKept = frame.plan.members && frame.extras?.blank;
  const value = isKept ? raw : (unwrap(frame, frame.input) ?? (raw && null));
  return inputOf(self, frame.plan, resolved, value);
}

function containerInput(parent: Place, members: Members, raw: object): object {
  if (parent.depth > MAX_DEPTH) throw new DepthError();
  const { keys, plans, item } = layoutOf(members);
  if (Array.isArray(raw)) {
    const length = Math.max(raw.length, parent.formMode ? plans.length : 0);
    return Array.from({ length }, (_, at) => childInput(parent, at, plans[at] ?? item, raw[at]));
  }
  const input = {};
  const add = (key: string, plan: Plan | undefined): void => {
    const value = childInput(parent, key, plan, readKey(raw, key));
    // valibot gives its author's message only for a key that is there, and ArkType refuses an
    // optional key that holds `undefined`.
    const isRequired = (plan?.def.spec as SourceSpec | undefined)?.presence?.optional === false;
    const keepsKey = parent.formMode ? isRequired : key in raw;
    if (value !== undefined || keepsKey) writeKey(input, key, value);
  };
  keys.forEach((key, position) => add(key, plans[position]));
  for (const key of Object.keys(raw)) {
    if (!Object.hasOwn(members.named, key)) add(key, item);
  }
  return input;
}

/** Whether a container holds nothing, other than as it may have been loaded, such as `{ on: false }`. */
function isLeftEmpty(input: object, raw: unknown, plan: Plan): boolean {
  if (hasContent(input, plan)) return false;
  if (Array.isArray(input)) return true;
  return !isSameContent(input, raw) || Object.values(input).includes('');
}

/** What the source is given at one place, whose own frame `self` makes on demand. */
function inputOf(self: Place, plan: Plan, presence: Presence, raw: unknown): unknown {
  const { formMode } = self;
  const { members } = plan;
  const { optional, nullable, empty, vanishes } = presence;
  let value = raw;
  if (formMode && isBlank(raw, plan.def.type)) {
    if (nullable && !(optional && raw === undefined)) return null;
    if (optional) return undefined;
    if (!members) return empty;
    value = members.isList ? [] : {};
  }
  // A form may hold an instance whose fields it edits. Any other is for the source to judge.
  const isOpened = members && plan.isType(value) && (formMode || isPlain(value));
  if (!isOpened) return copyValue(value);
  const input = containerInput(self, members, value as object);
  if (!formMode || !vanishes || !isLeftEmpty(input, raw, plan)) return input;
  return nullable ? null : undefined;
}

/** The value that a source judges, for the coerced frame of its root. */
export function sourceInput(frame: Frame): unknown {
  const { plan, run, depth } = frame;
  const self = { formMode: run.formMode, depth, frame: () => frame };
  const { presence } = plan.def.spec as SourceSpec;
  return inputOf(self, plan, presence as Presence, unwrap(frame, frame.raw));
}

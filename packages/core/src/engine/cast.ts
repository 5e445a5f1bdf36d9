import { readKey, writeKey } from '../path/access';
import { CAST, childAt, childrenOf, Frame } from './frame';
import { otherKeys, stripsUnknown } from './members';
import { isHidden, open } from './open';
import { layoutOf, type Plan } from './plan';
import { applyScan, scan } from './scan';
import { BUILT } from './transform';

/** A value that no schema describes, as the output holds it. */
export function keep({ run, input }: Frame, key: string | number): unknown {
  const value = readKey(input, key);
  return run.tracker ? run.tracker.unwrap(value) : value;
}

/** What a container's output holds for a child. A child that a scan vouches for gets no frame. */
export function castChild(
  frame: Frame,
  position: number,
  key: string | number,
  raw: unknown,
  plan: Plan,
): unknown {
  const { run } = frame;
  const children = frame.children!;
  let child = children[position];
  if (!child) {
    const doubts = frame.doubts
      ? frame.doubts[position]
      : !run.keepsValid || scan(plan, raw, frame.depth + 1);
    if (!doubts) return raw;
    child = children[position] = applyScan(new Frame(run, frame, key, raw, plan), doubts);
    if (child.state === CAST) return raw;
  }
  const opened = open(child);
  const hidden = !opened.plan.inert && isHidden(opened);
  const value = hidden ? undefined : cast(opened);
  // While a cycle is being resolved, its members stand in for themselves.
  if (opened !== child || (!hidden && child.state !== CAST)) run.provisional = true;
  return value;
}

function castObject(frame: Frame): unknown {
  const members = frame.plan.members!;
  const { keys: named, plans } = layoutOf(members);
  const input = frame.input as object;
  const strips = stripsUnknown(frame);
  const children = childrenOf(frame, named.length);
  let keys = named;
  let changed = frame.run.form || input === BUILT;
  if (members.rest || strips) {
    const others = otherKeys(frame);
    const described = others.filter((key) => childAt(frame, key));
    described.forEach((key, index) => (children[named.length + index] = childAt(frame, key)!));
    keys = [...named, ...described];
    changed ||= strips && described.length < others.length;
  }

  let output: object | undefined = changed ? {} : undefined;
  for (let position = 0; position < keys.length; position++) {
    if (!output && frame.doubts && !frame.doubts[position]) continue;
    const key = keys[position]!;
    const raw = readKey(input, key);
    const value = castChild(frame, position, key, raw, plans[position]!);
    if (!output) {
      const isDropped = value === undefined && !frame.strictness && Object.hasOwn(input, key);
      if (Object.is(value, raw) && !isDropped) continue;
      output = {};
      for (let earlier = 0; earlier < position; earlier++) {
        const same = readKey(input, keys[earlier]!);
        if (same !== undefined) writeKey(output, keys[earlier]!, same);
      }
    }
    if (value !== undefined) writeKey(output, key, value);
  }
  if (!output || strips) return output ?? input;
  for (const key of otherKeys(frame)) {
    if (!members.rest?.(key)) writeKey(output, key, keep(frame, key));
  }
  return output;
}

/** The output of an opened frame. Outside form mode it is the input itself when nothing changed. */
export function cast(frame: Frame): unknown {
  const { run, plan } = frame;
  if (frame.state === CAST && !run.bare) return frame.value;
  const outer = run.provisional;
  run.provisional = run.bare;
  let value = frame.input;
  if (plan.members && frame.typed)
    value = plan.members.list ? plan.members.list.cast(frame) : castObject(frame);
  if (!run.provisional) {
    frame.state = CAST;
    frame.value = value;
  }
  run.provisional = outer;
  return value;
}

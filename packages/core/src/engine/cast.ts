import { readKey, writeKey } from '../path/access';
import { CAST, childAt, Frame } from './frame';
import { otherKeys, stripsUnknown } from './members';
import { isHidden, open } from './open';
import { layoutOf, memberPlan } from './plan';
import { BUILT } from './transform';

/** What a parent's output holds for a child. */
function outputOf(child: Frame): unknown {
  const opened = open(child);
  return !opened.plan.inert && isHidden(opened) ? undefined : cast(opened);
}

/** Whether a child's output is final. It is not while a cycle that it is part of is being resolved. */
function isFinal(child: Frame): boolean {
  return child.lowest < 0 && (child.state === CAST || isHidden(child));
}

/** A value that no schema describes, as the output holds it. */
export function keep({ run, input }: Frame, key: string | number): unknown {
  const value = readKey(input, key);
  return run.tracker ? run.tracker.unwrap(value) : value;
}

function castList(frame: Frame): unknown {
  const { run } = frame;
  const members = frame.plan.members!;
  const { plans } = layoutOf(members);
  const input = frame.input as unknown[];
  const { length } = input;
  const children = (frame.children ??= []);
  let output = run.form ? new Array<unknown>(length) : input;
  let final = true;
  for (let index = 0; index < length; index++) {
    let child = children[index];
    if (!child) {
      const member = index < plans.length ? undefined : members.rest?.(index);
      const plan = member ? memberPlan(member) : plans[index];
      if (plan) child = children[index] = new Frame(run, frame, index, input[index], plan);
    }
    const value = child ? outputOf(child) : keep(frame, index);
    if (child && !isFinal(child)) final = false;
    if (output === input) {
      if (!child || Object.is(value, child.raw)) continue;
      output = input.slice();
    }
    output[index] = value;
  }
  return finish(frame, output, final);
}

function castObject(frame: Frame): unknown {
  const { run } = frame;
  const members = frame.plan.members!;
  const { keys, plans } = layoutOf(members);
  const input = frame.input as object;
  const children = (frame.children ??= new Array<Frame>(keys.length));
  const strips = stripsUnknown(frame);
  let changed = run.form || input === BUILT;
  let final = true;

  for (let position = 0; position < keys.length; position++) {
    const key = keys[position]!;
    children[position] ??= new Frame(run, frame, key, readKey(input, key), plans[position]!);
  }
  children.length = keys.length;
  if (members.rest || strips) {
    for (const key of otherKeys(frame)) {
      const child = childAt(frame, key);
      if (child) children.push(child);
      else if (strips) changed = true;
    }
  }
  for (let position = 0; position < children.length; position++) {
    const child = children[position]!;
    const value = outputOf(child);
    if (!isFinal(child)) final = false;
    if (!Object.is(value, child.raw)) changed = true;
    else if (value === undefined && !frame.strictness && Object.hasOwn(input, child.key)) {
      changed = true;
    }
  }
  if (!changed) return finish(frame, input, final);

  const output = {};
  for (const child of children) {
    const value = outputOf(child);
    if (value !== undefined) writeKey(output, child.key, value);
  }
  if (!strips) {
    for (const key of otherKeys(frame)) {
      if (!members.rest?.(key)) writeKey(output, key, keep(frame, key));
    }
  }
  return finish(frame, output, final);
}

function finish(frame: Frame, value: unknown, final: boolean): unknown {
  if (final && !frame.run.bare) {
    frame.state = CAST;
    frame.value = value;
  }
  return value;
}

/** The output of an opened frame. Outside form mode it is the input itself when nothing changed. */
export function cast(frame: Frame): unknown {
  if (frame.state === CAST && !frame.run.bare) return frame.value;
  const { members } = frame.plan;
  if (!members || !frame.typed) return finish(frame, frame.input, true);
  return members.list ? castList(frame) : castObject(frame);
}

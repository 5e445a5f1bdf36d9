// Calls users' tests on data that is valid in every other way. Most tests read only their value, so
// the run and its frames are made when a test reads its context, or gives any answer but `true`.
import { callTest } from '../callbacks/call-test';
import type { CustomTest, Test } from '../model/definition';
import { isRecursive } from '../run/children';
import type { ContainerFrame, Frame } from '../run/frame';
import type { Options, TestUse } from '../run/run';
import { frameFromResult } from './apply-result';
import type { FastResult } from './fast-result';

/** A value that has a frame only once that is asked for. */
export interface Framed {
  readonly frame: Frame;
}

/** A call's root value, with what decides the order of its tests. */
export interface FramedRoot extends Framed {
  readonly options: Options | undefined;
  readonly abortEarly: boolean;
}

class FramedChild implements Framed {
  declare private readonly parent: Framed;
  declare private readonly position: number;
  declare private made: Frame | undefined;

  constructor(parent: Framed, position: number) {
    this.parent = parent;
    this.position = position;
  }

  get frame(): Frame {
    this.made ??= frameFromResult(this.parent.frame as ContainerFrame, this.position);
    return this.made as Frame;
  }
}

class FramedUse implements TestUse {
  declare private readonly place: Framed;
  declare readonly test: Test;
  declare readonly custom: CustomTest;
  declare readonly value: unknown;

  constructor(place: Framed, test: Test, custom: CustomTest, value: unknown) {
    this.place = place;
    this.test = test;
    this.custom = custom;
    this.value = value;
  }

  get frame(): Frame {
    return this.place.frame;
  }
}

function callOwnTests(result: FastResult, place: Framed): boolean {
  if (result.isTested) return true;
  const { tests } = result.plan;
  for (let index = 0; index < tests.length; index++) {
    const test = tests[index] as Test;
    if (!test.custom) continue;
    const call = callTest(new FramedUse(place, test, test.custom, result.value));
    if (call.result === true) continue;
    result.failedTest = test;
    result.call = call;
    return false;
  }
  result.isTested = true;
  return true;
}

function callChildTests({ plan, children }: FastResult, place: Framed, root: FramedRoot): boolean {
  if (!children || !isRecursive(plan, root.options)) return true;
  for (let position = 0; position < children.length; position++) {
    const child = children[position];
    if (!child?.remaining) continue;
    if (!callUserTests(child, new FramedChild(place, position), root)) return false;
  }
  return true;
}

/**
 * Calls the tests at and under a value in the order of a run, while they answer `true`, and tells
 * whether all did. The results keep how far it came, so that frames go on from there.
 */
export function callUserTests(result: FastResult, place: Framed, root: FramedRoot): boolean {
  if (root.abortEarly && !callOwnTests(result, place)) return false;
  if (result.children && !callChildTests(result, place, root)) return false;
  return callOwnTests(result, place);
}

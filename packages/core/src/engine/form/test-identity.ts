// What tells one async test of a field from another, across runs and across rebuilt schemas.
import { readKey } from '../../path/access';
import type { Test } from '../model/definition';
import type { Frame } from '../run/frame';
import type { TestUse } from '../run/run';

/** A test's position among its namesakes, so that adding a built-in test does not move it. */
function positionIn(frame: Frame, test: Test): number {
  return frame.plan.tests.filter(({ name }) => name === test.name).indexOf(test);
}

/** Where a frame stands within its field: empty, unless it is a step or inside one. */
function stepPath(frame: Frame | undefined): string {
  if (!frame) return '';
  const step = frame.extras?.step;
  if (step) return `${stepPath(step.owner)}${positionIn(step.owner, step.test)}/${step.index}/`;
  const above = stepPath(frame.parent);
  return above ? `${above}${frame.key}/` : '';
}

export function testIdOf({ frame, test }: TestUse): string {
  return `${stepPath(frame)}${positionIn(frame, test)}:${test.name ?? ''}`;
}

/** Whether the schema above has this frame as it was written, whatever its conditions decide. */
function isWrittenIn(above: Frame, frame: Frame): boolean {
  const { members, tests } = above.declared;
  const step = frame.extras?.step;
  if (step) return tests.includes(step.test);
  if (members === above.plan.members) return true;
  return readKey(members?.named, frame.key) === frame.declared.schema;
}

/**
 * What the conditions decided that brought a test here. Two branches may each have a test at the
 * same position, and one's answer says nothing of the other. A frame's conditions do not count
 * where the way to the test is written in its schema.
 */
export function decisionsFor({ frame, test }: TestUse): unknown[] {
  const decisions: unknown[] = [];
  let isWritten = frame.declared.tests.includes(test);
  for (let at: Frame | undefined = frame; at;) {
    if (!isWritten) decisions.push(...(at.extras?.decisions ?? []));
    const above: Frame | undefined = at.extras?.step?.owner ?? at.parent;
    isWritten = !!above && isWrittenIn(above, at);
    at = above;
  }
  return decisions;
}

import { callTest, isAsync, judge } from './custom-tests';
import type { Test } from './definition';
import type { Frame } from './frame';
import type { Outcome } from './outcomes';
import { exposed } from './scope';
import { TestScope } from './test-context';

/** A run of the sync rules alone, as when a union tries a branch. */
export class Trial {
  /** Whether it has passed over an async test. */
  unsure = false;

  /** @param own The union's own tests, which have no say in the choice and are not called. */
  constructor(readonly own: readonly Test[]) {}

  /** Runs a user's test in the engine's place. */
  call(frame: Frame, test: Test, value: unknown, out: Outcome[]): undefined {
    const custom = test.custom!;
    if (isAsync(custom)) return void (this.unsure = true);
    const result = callTest(custom, value, exposed(new TestScope(frame, test, value)));
    if (result instanceof Promise) this.unsure = true;
    else judge(frame, test, value, result, out);
  }
}

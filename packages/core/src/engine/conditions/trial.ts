import { callTest, isAsync, judge } from '../callbacks/call-test';
import type { Test } from '../model/definition';
import type { Frame } from '../run/frame';
import type { Outcome } from '../run/outcomes';
import { exposed } from '../callbacks/callback-options';
import { EngineTestContext } from '../callbacks/test-context';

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
    const result = callTest(custom, value, exposed(new EngineTestContext(frame, test, value)));
    if (result instanceof Promise) this.unsure = true;
    else judge(frame, test, value, result, out);
  }
}

import { DepthError } from '../../engine';

/** Up to this many levels of data and of trials, any stack is large enough. */
const SHALLOW = 32;
const SPARE_CALLS = 2000;

const descend = (calls: number): number => calls && descend(calls - 1) + 1;

/**
 * Branchings within branchings can use up the stack before the data reaches the engine's limit. The run must
 * end before that: V8 aborts the process if it has to compile a pattern with no stack left.
 */
export function keepSpareStack(levels: number): void {
  try {
    if (levels > SHALLOW) descend(SPARE_CALLS);
  } catch {
    throw new DepthError();
  }
}

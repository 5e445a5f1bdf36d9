// Tells whether some work depended on one value alone, so that its result may be reused elsewhere.
import type { Frame } from './frame';
import type { Run } from './run';

/** Notes a read of a container at some depth. With none, it depends on the reader's whole path. */
export function noteRead(run: Run, depth = -1): void {
  run.shallowestRead = Math.min(run.shallowestRead, depth);
}

/** Starts to watch for reads above a frame. Pass the result to {@link closeReadScope}. */
export function openReadScope({ run, depth }: Frame): number {
  const outer = run.shallowestRead;
  run.shallowestRead = depth;
  return outer;
}

/** Whether everything that was read since the scope opened lies inside the frame. */
export function closeReadScope({ run, depth }: Frame, outer: number): boolean {
  const isSelfContained = run.shallowestRead === depth;
  noteRead(run, outer);
  return isSelfContained;
}

export function contextOf({ tracker, options }: Run): unknown {
  return tracker ? tracker.context() : options.context;
}

import { appendSegment, parsePath, type Segment } from '../../path/segments';
import type { Frame } from './frame';

export function segmentsOf(frame: Frame): Segment[] {
  const segments = new Array<Segment>(frame.depth);
  for (let at = frame; at.parent; at = at.parent) segments[at.depth - 1] = at.key;
  const { path } = frame.run.options;
  return path ? [...parsePath(path), ...segments] : segments;
}

/** The printed path. Its plan remembers the last one, which for most fields is their only one. */
export function pathOf({ parent, key, run, declared }: Frame): string {
  if (!parent) return run.options.path ?? '';
  const parentPath = pathOf(parent);
  const { cachedPath } = declared;
  if (cachedPath?.key === key && cachedPath.parentPath === parentPath) return cachedPath.path;
  const path = appendSegment(parentPath, key);
  if (!Object.isFrozen(declared)) declared.cachedPath = { parentPath, key, path };
  return path;
}

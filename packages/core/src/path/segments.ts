/** One step of a path: an object's key or a list's index. */
export type Segment = string | number;

const SEGMENT = /\["((?:[^"\\]|\\[^])*)"\]|\['([^']*)'\]|\[([^[\]]*)\]|([^.[]+)|[^]/gy;

/** Whether a segment could be a list's index. Whether it is one is for the schema to say. */
export function isIndex(segment: Segment): boolean {
  return typeof segment === 'number' || /^(?:0|[1-9]\d{0,14})$/.test(segment);
}

function unquote(text: string): string {
  try {
    return JSON.parse(`"${text}"`) as string;
  } catch {
    return text;
  }
}

/**
 * Splits a path into segments by its syntax alone: `rows[0].name` gives `['rows', 0, 'name']`,
 * `["a.b"]` gives `['a.b']`, and `rows.0` gives `['rows', '0']`. Empty brackets are the first row.
 */
export function parsePath(path: string): Segment[] {
  if (!/[.[]/.test(path)) return path ? [path] : [];
  const segments: Segment[] = [];
  for (const [, double, single, bracketed, plain] of path.matchAll(SEGMENT)) {
    const key = double === undefined ? (single ?? plain) : unquote(double);
    if (key !== undefined) segments.push(key);
    else if (bracketed !== undefined) {
      segments.push(!bracketed || isIndex(bracketed) ? Number(bracketed) : bracketed);
    }
  }
  return segments;
}

/** Adds one segment to a printed path. A key is quoted where it would not read back as itself. */
export function appendSegment(path: string, segment: Segment): string {
  if (typeof segment === 'number') return `${path}[${segment}]`;
  if (!segment || segment.includes('.') || segment.includes('[') || (!path && segment[0] === '/')) {
    return `${path}[${JSON.stringify(segment)}]`;
  }
  return path ? `${path}.${segment}` : segment;
}

/** Prints segments as errors name them: `rows[0].name`, `["a.b"]`, and `''` for the root. */
export function printPath(segments: readonly Segment[]): string {
  return segments.reduce(appendSegment, '');
}

import { type Node, parse } from 'acorn';
import { SourceError } from './source-error.ts';

const LOOP = /^(?:While|DoWhile|For|ForIn|ForOf)Statement$/;
const MAX_MS = 1000;

/** The name under which guarded code expects `loopGuard()`'s result. */
export const GUARD = '__guardLoop';

/**
 * Has every loop call the guard, keeping each line where it is. Half-typed code runs too, and
 * `for (let i = 0; i < 9; )` would freeze the page.
 */
export function guardLoops(code: string): string {
  const inserts: [offset: number, text: string][] = [];
  const visit = (node: unknown): void => {
    if (typeof node !== 'object' || !node) return;
    const { type, body, loc } = node as Node & { body: Node };
    if (LOOP.test(type)) {
      inserts.push([body.start, `{${GUARD}(${loc!.start.line});`], [body.end, '}']);
    }
    Object.values(node).forEach(visit);
  };
  visit(parse(code, { ecmaVersion: 'latest', locations: true }));
  let guarded = '';
  let from = 0;
  for (const [offset, text] of inserts.sort(([a], [b]) => a - b)) {
    guarded += code.slice(from, offset) + text;
    from = offset;
  }
  return guarded + code.slice(from);
}

/** A function that throws once loops have run for a second without the browser getting a turn. */
export function loopGuard(): (line: number) => void {
  let since: number | undefined;
  return (line) => {
    if (since === undefined) {
      since = Date.now();
      setTimeout(() => (since = undefined));
    } else if (Date.now() - since > MAX_MS) {
      throw new SourceError('This loop ran for over a second and was stopped.', line);
    }
  };
}

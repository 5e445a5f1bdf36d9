import type { Theme } from '../shell/theme.ts';

/** Why some text makes no form. */
export interface Mistake {
  message: string;
  /** Counted from 1, where it is known. */
  line?: number | undefined;
}

/** A schema as JSON Schema. */
export interface Exported {
  json: string;
  /** Why some of the schema, or all of it, is not in `json`. */
  omitted?: string | undefined;
}

/** What the page tells the frame. */
export type ToFrame = { type: 'run'; text: string } | { type: 'theme'; theme: Theme };

/** What the frame tells the page. */
export type FromFrame =
  | { type: 'ready' }
  | { type: 'height'; height: number }
  | ({ type: 'mistake' } & Mistake)
  | ({ type: 'shown' } & Exported);

/** A message from the frame, made safe to use: the code in there can send anything. */
export function readMessage(data: unknown): FromFrame | undefined {
  const { type, height, message, line, json, omitted } = Object(data) as Record<string, unknown>;
  const text = (given: unknown): string | undefined =>
    typeof given === 'string' ? given : undefined;
  const count = (given: unknown): number | undefined =>
    Number.isInteger(given) && (given as number) > 0 ? (given as number) : undefined;
  if (type === 'ready') return { type };
  if (type === 'height') return { type, height: count(height) ?? 0 };
  if (type === 'mistake') return { type, message: text(message) ?? '', line: count(line) };
  return type === 'shown' ? { type, json: text(json) ?? '', omitted: text(omitted) } : undefined;
}

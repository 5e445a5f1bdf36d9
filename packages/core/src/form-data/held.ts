// A control may show only part of its value: the time of a date, or an instant on the local clock.
import { datetimeOf, type Frame } from '../engine';
import { datePartOf, formatInstant, parseControlDate } from '../formats/control-date';
import { isHeldAsJson } from '../formats/held-json';
import { readKey } from '../path/access';

/** What the form held at a path, as its controls said beside their own entries. */
export interface Held {
  /** The text of the whole value, or `undefined` for none. */
  readonly whole: string | undefined;
  /** The whole value if it is no text, which only a `mixed` field takes. */
  readonly json: unknown;
  /** What each control showed for it. A page with no JavaScript may post something else. */
  readonly shown: Set<unknown>;
}

/** Reads a `$held` entry: the JSON of a path, what its control shows, and the whole value. */
export function parseHeld(
  entry: unknown,
): { path: string; shown: unknown; whole?: string; json?: unknown } | undefined {
  try {
    const { path, shown, whole } = JSON.parse(entry as string);
    if (typeof path !== 'string') return undefined;
    if (typeof whole === 'string') return { path, shown, whole };
    return { path, shown, json: whole !== null && isHeldAsJson(whole) ? whole : undefined };
  } catch {
    return undefined;
  }
}

/** The one text that the controls of a date make together, if they do not contradict each other. */
function joinParts(entries: unknown[], whole: string | undefined): string | undefined {
  const texts = [...new Set(entries)].filter((entry) => entry !== '');
  if (!texts.every((text) => typeof text === 'string')) return undefined;
  const day = texts.find((text) => datePartOf(text) === 'day');
  const time = texts.find((text) => datePartOf(text) === 'time');
  if (texts.length === 2 && day && time) return `${day}T${time}`;
  if (texts.length !== 1) return undefined;
  const base = parseControlDate(whole ?? '');
  const date = parseControlDate(texts[0] ?? '', isNaN(base.getTime()) ? undefined : base);
  return date.toJSON() ?? undefined;
}

/** A leaf's entries, with what its controls could not show put back. */
export function wholeEntries(frame: Frame, entries: unknown[], held: Held | undefined): unknown[] {
  // A file goes by its name.
  const changed = entries.filter((entry) => !held?.shown.has(readKey(entry, 'name') ?? entry));
  if (!changed.length) {
    if (held?.json === undefined) return [held?.whole];
    return frame.plan.def.type === 'mixed' ? [held.json] : entries;
  }
  // Text is on the local clock only where a control has said so.
  const datetime = held && datetimeOf(frame);
  if (frame.plan.def.type !== 'date' && !datetime) return changed;
  const text = joinParts(changed, held?.whole);
  if (!text) return changed;
  const date = parseControlDate(text);
  const isInstant = datetime && !isNaN(date.getTime());
  return [isInstant ? formatInstant(date, datetime.precision) : text];
}

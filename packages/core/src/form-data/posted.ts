import { ValidationError } from '../errors/validation-error';
import { withLineFeeds } from '../formats/line-ends';
import { writeKey } from '../path/access';
import { isIndex, parsePath, printPath, type Segment } from '../path/segments';
import { type Held, parseHeld } from './held';

const MAX_ENTRIES = 10_000;
/** Fields, rows and objects together. Deep names would otherwise multiply the work of an entry. */
const MAX_PATHS = 30_000;
const MAX_NAME_LENGTH = 1000;
const MAX_NAME_DEPTH = 32;
/** A row of unticked checkboxes posts nothing, so gaps are filled. This many, in all lists together. */
const MAX_MISSING_ROWS = 1000;
/** How many rows one posted index may stand for, while no schema says that they are rows. */
const MAX_GUESSED_SPREAD = 10;

/** The name of the entries that list the controls whose numbers no locale applies to. */
const PLAIN_NUMBERS = '$plain';
/** The name of the entries that say what a control holds but cannot show. */
const HELD = '$held';

/** What was posted at and under one path, before any schema is consulted. */
export interface Posted {
  readonly parent: Posted | undefined;
  readonly key: Segment;
  /** What was posted under exactly this name, in order. An empty file input gives `''`. */
  readonly entries: unknown[];
  readonly children: Map<string, Posted>;
  /** Its numbers are plain decimals, as a slider's are. */
  plain: boolean;
  /** A file input posted here, with a file or without. */
  isFileInput: boolean;
  /** What its controls hold but cannot show. */
  held?: Held;
}

function newPosted(parent: Posted | undefined, key: Segment): Posted {
  return { parent, key, entries: [], children: new Map(), plain: false, isFileInput: false };
}

/** The error for data that no form of this schema would post. */
export function refusal(name: string, reason: string): ValidationError {
  const path = name.length > 100 ? `${name.slice(0, 100)}…` : name;
  const subject = path ? `The posted name "${path}"` : 'The posted form';
  return new ValidationError(`${subject} ${reason}`, undefined, path, 'formData');
}

export function nameOf(posted: Posted): string {
  const segments: Segment[] = [];
  for (let at = posted; at.parent; at = at.parent) segments.unshift(at.key);
  return printPath(segments);
}

function segmentsIn(name: string): Segment[] {
  if (name.length > MAX_NAME_LENGTH) {
    throw refusal(name, `is longer than ${MAX_NAME_LENGTH} characters`);
  }
  // Multipart bodies escape the quotes of `["a.b"]`, and not every parser restores them.
  const quoted = name.includes('[%22') ? name.replaceAll('%22', '"') : name;
  // Parsers leave a body's byte-order mark on its first name.
  const segments = parsePath(withLineFeeds(quoted).replace(/^\uFEFF|\[\]$/g, ''));
  if (segments.length > MAX_NAME_DEPTH) {
    throw refusal(name, `is nested more than ${MAX_NAME_DEPTH} levels deep`);
  }
  if (segments.includes('__proto__')) throw refusal(name, 'holds the key "__proto__"');
  return segments;
}

function entryOf(value: unknown): unknown {
  if (typeof value === 'string') return withLineFeeds(value);
  // A file input with no file posts an empty one with no name, which some servers then name.
  const file = value as Partial<File> | null;
  return file?.size === 0 && /^(?:|blob|undefined)$/.test(file.name ?? '') ? '' : value;
}

function addEntry(posted: Posted, value: unknown): void {
  posted.entries.push(entryOf(value));
  if (typeof value === 'object' && value && 'size' in value) posted.isFileInput = true;
}

function addHeld(postedAt: (name: string) => Posted, entry: unknown): void {
  const given = parseHeld(entry);
  if (!given) throw refusal(HELD, 'holds what no field writes there');
  const posted = postedAt(given.path);
  posted.held ??= { whole: given.whole, json: given.json, shown: new Set() };
  posted.held.shown.add(given.shown);
  // Only choices and checkboxes can post nothing, and no locale applies to those.
  if (given.shown === undefined) posted.plain = true;
}

/** Sorts a form's entries into a tree by their names. */
export function sortEntries(data: Iterable<readonly [string, unknown]>): Posted {
  const root = newPosted(undefined, '');
  let paths = 0;
  const childOf = (parent: Posted, key: Segment): Posted => {
    const known = parent.children.get(String(key));
    if (known) return known;
    paths += 1;
    if (paths > MAX_PATHS) throw refusal('', `names more than ${MAX_PATHS} paths`);
    const child = newPosted(parent, key);
    parent.children.set(String(key), child);
    return child;
  };
  const postedAt = (name: string): Posted => segmentsIn(name).reduce(childOf, root);
  let count = 0;
  for (const [name, value] of data) {
    count += 1;
    if (count > MAX_ENTRIES) throw refusal('', `has more than ${MAX_ENTRIES} entries`);
    if (name === PLAIN_NUMBERS) postedAt(String(value)).plain = true;
    else if (name === HELD) addHeld(postedAt, value);
    else if (!name.startsWith('$ACTION_')) addEntry(postedAt(name), value);
  }
  root.entries.length = 0;
  return root;
}

/** Gives the rows posted under a path, with `undefined` for each that is missing. */
export type RowReader = (posted: Posted) => (Posted | undefined)[];

/** A reader for one walk over the tree. It refuses once too many rows have been missing. */
export function rowReader(): RowReader {
  let missing = 0;
  return ({ children }) => {
    const rows = [...children.values()];
    const stray = rows.find(({ key }) => !isIndex(key));
    if (stray) throw refusal(nameOf(stray), 'is not a row of its list');
    if (!rows.length) return [];
    const last = rows.reduce((a, b) => (Number(b.key) > Number(a.key) ? b : a));
    const length = Number(last.key) + 1;
    missing += length - rows.length;
    if (missing > MAX_MISSING_ROWS) {
      throw refusal(nameOf(last), `leaves more than ${MAX_MISSING_ROWS} rows missing before it`);
    }
    return Array.from({ length }, (_, index) => children.get(String(index)));
  };
}

/**
 * The rows under a path whose schema is not known yet, unless its indexes are so far apart that they
 * are likelier a record's keys, as in `qty[9001]`. It refuses nothing.
 */
export function guessRows({ children }: Posted): ReturnType<RowReader> | undefined {
  let length = 0;
  for (const { key } of children.values()) length = Math.max(length, Number(key) + 1);
  if (length > children.size * MAX_GUESSED_SPREAD) return undefined;
  return Array.from({ length }, (_, index) => children.get(String(index)));
}

/** What was posted as it stands: text and files, in the objects and lists that the names spell. */
export function asPosted(posted: Posted | undefined, rowsOf: typeof guessRows): unknown {
  if (!posted) return undefined;
  const { entries, children } = posted;
  if (entries.length || !children.size) return entries.length > 1 ? [...entries] : entries[0];
  const hasOnlyIndexes = [...children.values()].every(({ key }) => typeof key === 'number');
  const rows = hasOnlyIndexes ? rowsOf(posted) : undefined;
  if (rows) return rows.map((row) => asPosted(row, rowsOf));
  const object = {};
  children.forEach((child, key) => writeKey(object, key, asPosted(child, rowsOf)));
  return object;
}

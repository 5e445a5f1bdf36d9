// Which row of a new record is which row of the form.
import { isSameContent, readKey, valueKey } from '@fieldwise/core/binding';
import { isPlainObject } from '../tree/draft';
import type { Node } from '../tree/node';
import { holdsNothing, normalizeText, resembles } from './resembles';

/** Past this many pairs of rows without ids, none is searched for, and the list is left whole. */
const MAX_PAIRS = 250_000;

const ID_LIKE_KEY = /(^|_)(id|uuid|guid|pk)$|I[dD]$/;

/** What is known of a row that the form has, or had. */
export interface KnownRow {
  readonly node: Node;
  /** Its ids: as loaded, and as edited if the id is a field. */
  readonly ids: readonly string[];
  /** The values by which it can be recognised: as loaded, as sent, and as it is now. */
  readonly values: readonly unknown[];
  /** Its index in the list that the server is believed to hold, if it may be matched by that. */
  readonly place: number | undefined;
  /** The server has not named it yet, so that any id it has may be a stand-in. */
  readonly isNew: boolean;
  /** The record may be older than the row, and have someone else's new row in its place. */
  readonly mayBeMissing: boolean;
  /** A wrong match would hand an edit of the user's to another row. */
  readonly hasEdits: boolean;
}

/** The key that holds the identity of a list's rows. */
export function rowKeyOf(list: Node): string {
  const rowKey = list.description?.meta?.rowKey;
  return typeof rowKey === 'string' ? rowKey : 'id';
}

/** A row's id as text, since a server may send back `'7'` for `7`. */
export function idOf(row: unknown, rowKey: string): string | undefined {
  const id = typeof row === 'object' ? readKey(row, rowKey) : undefined;
  return valueKey(id ?? '') || undefined;
}

/** The groups of those items that share an id. */
function groupById<T>(items: Iterable<T>, idsOf: (item: T) => readonly string[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    for (const id of new Set(idsOf(item))) {
      const group = groups.get(id) ?? [];
      group.push(item);
      groups.set(id, group);
    }
  }
  return groups;
}

/** One list's rows, on their way to being paired with those of a new record. */
class Matching {
  readonly indexes = new Map<Node, number>();
  readonly unclaimed: Set<number>;

  constructor(
    readonly rows: readonly KnownRow[],
    readonly next: readonly unknown[],
    readonly rowKey: string,
  ) {
    this.unclaimed = new Set(next.keys());
  }

  get unmatched(): KnownRow[] {
    return this.rows.filter(({ node }) => !this.indexes.has(node));
  }

  claim({ node }: KnownRow, index: number): void {
    if (!this.indexes.has(node) && this.unclaimed.delete(index)) this.indexes.set(node, index);
  }

  /** A row that has an id of the server's is no row with another. */
  canBe({ ids, isNew }: KnownRow, index: number): boolean {
    const id = idOf(this.next[index], this.rowKey);
    const idsAgree = isNew || !ids.length || id === undefined || ids.includes(id);
    return idsAgree && this.unclaimed.has(index);
  }

  looksLike(row: KnownRow, index: number): boolean {
    const next = this.next[index];
    const isAlike = (value: unknown): boolean =>
      holdsNothing(value) ? isSameContent(value, next) : resembles(value, next, this.rowKey);
    return this.canBe(row, index) && row.values.some(isAlike);
  }
}

function matchById(matching: Matching): void {
  const { rows, next, rowKey } = matching;
  const nextById = groupById(next.keys(), (index) => [idOf(next[index], rowKey) ?? []].flat());
  for (const [id, sharing] of groupById(rows, ({ ids }) => ids)) {
    // A row that was removed gives way to one that was put in with its id.
    const present = sharing.filter(({ node }) => !node.removed);
    // So does a copy that was added, to the row that it was made from.
    const loaded = present.filter(({ isNew }) => !isNew);
    const [row, otherRow] = [loaded, present].find(({ length }) => length) ?? sharing;
    const [index, otherIndex] = nextById.get(id) ?? [];
    const isUnique = !otherRow && otherIndex === undefined;
    if (row && index !== undefined && isUnique) matching.claim(row, index);
  }
}

/** Returns whether every row could be searched for. */
function matchByContent(matching: Matching): boolean {
  for (const row of matching.unmatched) {
    if (row.place !== undefined && matching.looksLike(row, row.place)) {
      matching.claim(row, row.place);
    }
  }
  const { unmatched, unclaimed } = matching;
  if (unmatched.length * unclaimed.size > MAX_PAIRS) return false;
  for (const row of unmatched) {
    const [index, other] = [...unclaimed].filter((at) => matching.looksLike(row, at));
    if (index !== undefined && other === undefined) matching.claim(row, index);
  }
  return true;
}

/** Whether two versions of a row differ in what looks like an id of another name: `_id`, `userId`. */
function differsInIdLikeKey(known: object, next: unknown, rowKey: string): boolean {
  return Object.keys(known).some((key) => {
    if (key === rowKey || !ID_LIKE_KEY.test(key)) return false;
    const [before, after] = [idOf(known, key), idOf(next, key)];
    return before !== undefined && after !== undefined && before !== after;
  });
}

/** Whether `next` may be a new version of a row: they have some text in common, or it has none. */
function mayBeVersionOf(known: unknown, next: unknown, rowKey: string): boolean {
  if (!isPlainObject(known)) return true;
  if (differsInIdLikeKey(known, next, rowKey)) return false;
  const texts = Object.entries(known).filter(([, value]) => typeof value === 'string' && value);
  return (
    !texts.length ||
    texts.some(([key, text]) => normalizeText(text) === normalizeText(readKey(next, key)))
  );
}

/** A place says which row is which only while the rows that are known for sure have kept theirs. */
function matchByPlace(matching: Matching): void {
  const { rows, next, indexes, rowKey } = matching;
  const placed = rows.filter(({ place }) => place !== undefined);
  const hasShifted = placed.some(({ node, place }) => (indexes.get(node) ?? place) !== place);
  const hasSameLength = placed.length === next.length;
  for (const row of matching.unmatched) {
    const { place, values, isNew, mayBeMissing, hasEdits } = row;
    if (place === undefined || !matching.canBe(row, place)) continue;
    const isExpected = !mayBeMissing && (isNew || (hasSameLength && !hasEdits));
    const isPlausible =
      isExpected || values.some((value) => mayBeVersionOf(value, next[place], rowKey));
    if (isPlausible && (!hasShifted || (isNew && hasSameLength))) matching.claim(row, place);
  }
}

/** For each row that can be told, its index in `next`: by id, else by content, else by place. */
export function matchRows(
  rows: readonly KnownRow[],
  next: readonly unknown[],
  rowKey: string,
): Map<Node, number> {
  const matching = new Matching(rows, next, rowKey);
  matchById(matching);
  if (matchByContent(matching)) matchByPlace(matching);
  return matching.indexes;
}

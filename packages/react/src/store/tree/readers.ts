import type { FieldOptions, ReadKind } from '@fieldwise/core/binding';
import type { Store } from '../store';
import { childOf, createNode, type Node } from './node';

/** How one node depends on another: by a read, by naming it in an issue or warning, or by waiting for its verdict. */
type Dependency = ReadKind | 'issue' | 'warning' | 'verdict';

/** The nodes that depend on one node. */
export type Readers = Partial<Record<Dependency, Set<Node>>>;

/** The sets of readers that a node is in, in the order in which it joined them. */
export interface Reads {
  readonly sets: Set<Node>[];
  /** How many of them its latest run has joined. The others are left from the run before. */
  count: number;
  /** Sets of the run before, in whose place the latest has joined others. */
  displaced: Set<Node>[] | undefined;
}

/** Puts `reader` in a set of readers. A run mostly reads what the last one did, which costs nothing. */
function join(readers: Set<Node>, reader: Node): void {
  if (reader.removed) return;
  const { reads } = reader.validation;
  const before = reads.sets[reads.count];
  if (before !== readers) {
    if (before) {
      reads.displaced ??= [];
      reads.displaced.push(before);
    }
    reads.sets[reads.count] = readers;
    readers.add(reader);
  }
  reads.count++;
}

export function addReader(source: Node, dependency: Dependency, reader: Node): void {
  source.readers[dependency] ??= new Set();
  join(source.readers[dependency], reader);
}

/**
 * After a run: takes a node out of the sets that it was in and has not joined again. The others are
 * left in place, because taking a member out of a large set and putting it back is not O(1).
 */
export function dropOldReads(reader: Node): void {
  const { reads } = reader.validation;
  if (!reads.displaced && reads.count === reads.sets.length) return;
  const old = [...(reads.displaced ?? []), ...reads.sets.splice(reads.count)];
  const joined = new Set(reads.sets);
  for (const readers of old) {
    if (!joined.has(readers)) readers.delete(reader);
  }
  reads.displaced = undefined;
}

function anyRowOf(list: Node): Node {
  list.anyRow ??= createNode(list, '*', undefined);
  return list.anyRow;
}

/** For a row, or a field of one: the node that stands for it in every row. */
export function columnOf({ parent, key }: Node): Node | undefined {
  return parent?.anyRow ?? parent?.parent?.anyRow?.children.get(String(key));
}

/** Options for the engine that record `reader` as a reader of whatever is read. */
export function trackReads(store: Store, reader: Node): FieldOptions {
  const { contextReaders, options, root } = store;
  return {
    context: options.context,
    messages: options.messages,
    locale: options.locale,
    translate: options.translate,
    label: options.label,
    chosenAlternative: store.choosers?.chosenAt,
    isLeftOver: store.isLeftOver,
    reads: {
      root,
      child: childOf,
      anyRow: anyRowOf,
      read: (source: Node, kind) => addReader(source, kind, reader),
    },
    onContextRead(key) {
      const readers = contextReaders.get(key) ?? new Set();
      contextReaders.set(key, readers);
      join(readers, reader);
    },
  };
}

/** Makes stale whatever depends on a node in one of the given ways. */
export function invalidateReaders(store: Store, source: Node, ...ways: Dependency[]): void {
  const column = columnOf(source);
  const makeStale = (reader: Node): unknown => store.stale.add(reader);
  for (const dependency of ways) {
    source.readers[dependency]?.forEach(makeStale);
    column?.readers[dependency]?.forEach(makeStale);
  }
}

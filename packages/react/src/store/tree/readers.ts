import type { FieldOptions, ReadKind } from '@fieldwise/core/binding';
import type { Store } from '../store';
import { type Node, nodeAt } from './node';

/** How one node depends on another: by a read, by naming it in an issue or warning, or by waiting for its verdict. */
type Dependency = ReadKind | 'issue' | 'warning' | 'verdict';

/** The nodes that depend on one node. */
export type Readers = Partial<Record<Dependency, Set<Node>>>;

/** Puts `reader` in a set of readers, until its next run. */
function join(readers: Set<Node>, reader: Node): void {
  if (reader.removed) return;
  readers.add(reader);
  reader.validation.reads ??= new Set();
  reader.validation.reads.add(readers);
}

export function addReader(source: Node, dependency: Dependency, reader: Node): void {
  source.readers[dependency] ??= new Set();
  join(source.readers[dependency], reader);
}

/**
 * After a run: takes a node out of the sets that it was in and has not joined again. The others are
 * left in place, because taking a member out of a large set and putting it back is not O(1).
 */
export function dropOldReads(reader: Node, oldReads: Set<Set<Node>> | undefined): void {
  if (!oldReads) return;
  for (const readers of oldReads) {
    if (!reader.validation.reads?.has(readers)) readers.delete(reader);
  }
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
    onRead(segments, kind) {
      addReader(nodeAt(root, segments), kind, reader);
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
  for (const dependency of ways) {
    source.readers[dependency]?.forEach((reader) => store.stale.add(reader));
  }
}

// A reply holds only part of a record. The form has the rest.
import { isSameContent, readKey, writeKey } from '@fieldwise/core/binding';
import { idOf, rowKeyOf } from '../record/match-rows';
import { isPlainObject } from '../tree/draft';
import { childOf, type Node } from '../tree/node';

/** The known row that a reply's stands for: by its id, or else by its place if no row came or went. */
function rowForReplied(list: Node, known: unknown[], replied: unknown[], index: number): unknown {
  const rowKey = rowKeyOf(list);
  const row = replied[index];
  const inPlace = known.length === replied.length ? known[index] : undefined;
  if (!isPlainObject(row) || !(rowKey in row)) return inPlace;
  const id = idOf(row, rowKey);
  const withSameId = id ? known.find((other) => idOf(other, rowKey) === id) : undefined;
  return withSameId ?? (idOf(inPlace, rowKey) ? undefined : inPlace);
}

/** A reply's values, with the known ones wherever it says nothing. */
export function overlay(node: Node, known: unknown, replied: unknown): unknown {
  let merged = replied;
  if (Array.isArray(replied) && Array.isArray(known)) {
    merged = replied.map((row, index) =>
      overlay(childOf(node, index), rowForReplied(node, known, replied, index), row),
    );
  } else if (isPlainObject(replied) && isPlainObject(known)) {
    const fields = { ...known };
    for (const [key, value] of Object.entries(replied)) {
      writeKey(fields, key, overlay(childOf(node, key), readKey(known, key), value));
    }
    merged = fields;
  }
  return isSameContent(merged, known) ? known : merged;
}

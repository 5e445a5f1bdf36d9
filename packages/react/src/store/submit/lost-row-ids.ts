// A row that is saved without its id is created again. Call these only behind the check for development.
import { readKey } from '@fieldwise/core/binding';
import { isRowList } from '../record/initial-values';
import { idOf, rowKeyOf } from '../record/match-rows';
import { type Store, valueAt } from '../store';
import { isPlainObject } from '../tree/draft';
import { type Node, pathOf, readAt, walk } from '../tree/node';
import { warnOnce } from '../warn-once';

/** Visits the first row that has an id, of each list. */
function forRowsWithIds(store: Store, visit: (row: Node, rowKey: string) => void): void {
  walk(store.root, (list) => {
    if (!isRowList(list)) return;
    const rowKey = rowKeyOf(list);
    const row = [...list.children.values()].find((each) => idOf(valueAt(store, each), rowKey));
    if (row) visit(row, rowKey);
  });
}

function warn(store: Store, row: Node, rowKey: string, remedy: string): void {
  const list = pathOf(row).replace(/\[\d+\]$/, '');
  warnOnce(
    store,
    `The rows of "${list}" are sent without their "${rowKey}", so a server cannot tell which is which. ${remedy}`,
  );
}

/** zod's and valibot's objects strip the keys that they do not name. */
export function warnOfStrippedIds(store: Store, output: unknown): void {
  forRowsWithIds(store, (row, rowKey) => {
    const sent = readAt(output, row);
    const isNamed = row.description?.members.includes(rowKey);
    if (isNamed || !isPlainObject(sent) || readKey(sent, rowKey) !== undefined) return;
    warn(store, row, rowKey, `The schema strips it: name "${rowKey}" there, as optional.`);
  });
}

export function warnOfUnpostedIds(store: Store, names: readonly string[]): void {
  forRowsWithIds(store, (row, rowKey) => {
    const prefix = `${pathOf(row)}.`;
    if (names.includes(prefix + rowKey) || !names.some((name) => name.startsWith(prefix))) return;
    const field = `<Field name={\`\${row.name}.${rowKey}\`} type="hidden" />`;
    warn(store, row, rowKey, `Name it in the schema, and give each row a ${field}.`);
  });
}

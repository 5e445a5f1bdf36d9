import assert from 'node:assert/strict';
import { array, object, ref, string } from '@fieldwise/core';
import { figure, interleave, printTable, times } from '../../core/bench/report.js';
// The store is not a public entry, but the build keeps one file for each module.
import { createStore } from '../dist/store/create-store.js';

const range = (count) => Array.from({ length: count }, (_, index) => index);
const byKey = (count, make) =>
  Object.fromEntries(range(count).map((index) => [`field${index}`, make()]));
const text = () => string().required();

/** Each makes a form of so many fields, and names one in the middle. */
const shapes = {
  flat: (size) => [object(byKey(size, text)), byKey(size, () => 'x'), `field${size / 2}`],
  'in rows of 4': (size) => [
    object({ rows: array(object(byKey(4, text))).min(1) }),
    { rows: range(size / 4).map(() => byKey(4, () => 'x')) },
    `rows[${size >> 3}].field1`,
  ],
  'read by 100 others': (size) => [
    object({
      ...byKey(size, text),
      ...byKey(100, () => text().notOneOf([ref('source')])),
      source: text(),
    }),
    { ...byKey(size, () => 'x'), source: 'y' },
    'source',
  ],
};

/** Microseconds for an edit that makes or clears an error. */
function timeEdits({ store, path }, milliseconds) {
  const start = performance.now();
  let edits = 0;
  while (performance.now() - start < milliseconds) {
    for (const value of ['', `text ${edits}`]) {
      store.actions.setValue(path, value);
      assert.equal(store.state.isValid, value !== '');
      edits++;
    }
  }
  return ((performance.now() - start) * 1000) / edits;
}

/** Prints what an edit costs in the store alone, with no React, in a small form and a large one. */
export async function benchStore() {
  const rows = [];
  for (const [name, make] of Object.entries(shapes)) {
    const forms = {};
    for (const size of [100, 10_000]) {
      const [schema, initialValues, path] = make(size);
      forms[size] = { store: createStore(schema, { initialValues }), path };
    }
    const got = await interleave(Object.keys(forms), 15, (size, warming) =>
      timeEdits(forms[size], warming ? 400 : 40),
    );
    rows.push([name, figure(got[100]), figure(got[10_000]), times(got[10_000] / got[100])]);
  }
  printTable(
    'The store alone, µs per edit',
    ['The edited field is', '100 fields', '10,000 fields', 'Growth'],
    rows,
  );
}

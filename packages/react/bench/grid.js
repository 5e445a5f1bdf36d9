import { figure, interleave, printTable, times } from '../../core/bench/report.js';
import { call, withPages } from './browser.js';

const LIBRARIES = {
  'fieldwise-rows': 'Fieldwise, useField',
  'fieldwise-field-rows': 'Fieldwise, <Field>',
  'hook-form-rows': 'react-hook-form + zod, useController',
};
const PEER = 'hook-form-rows';
const ROWS = 1000;

/** By title: the page's measure, and how many rounds of it. A refetch comes before any edit. */
const MEASURES = {
  refetch: [(page) => call(page, 'refetch'), 1],
  'key in sku': [(page) => call(page, 'typeIn', { count: 20, column: 0, text: 'text ' }), 5],
  'key in qty': [(page) => call(page, 'typeIn', { count: 20, column: 1, text: '' }), 5],
  'move(0, last)': [(page) => call(page, 'move'), 3],
  'remove(0)': [(page) => call(page, 'remove'), 3],
};

/** Runs 1,000 rows with two list rules beside react-hook-form in Chromium, and prints the table. */
export function benchGrid() {
  const names = Object.keys(LIBRARIES);
  return withPages(names, async (open, version) => {
    const pages = {};
    for (const name of names) {
      pages[name] = await open(name);
      await call(pages[name], 'mount', ROWS);
    }
    const columns = [];
    for (const [measure, rounds] of Object.values(MEASURES)) {
      columns.push(await interleave(names, rounds, (name) => measure(pages[name])));
    }
    printTable(
      `1,000 rows with distinct and a sum, ms, in Chromium ${version}`,
      ['Library', ...Object.keys(MEASURES)],
      [
        ...names.map((name) => [LIBRARIES[name], ...columns.map((ms) => figure(ms[name]))]),
        ...names
          .filter((name) => name !== PEER)
          .map((name) => [
            `${LIBRARIES[name]} / react-hook-form`,
            ...columns.map((ms) => times(ms[name] / ms[PEER])),
          ]),
      ],
    );
  });
}

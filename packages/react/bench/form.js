import { figure, interleave, median, printTable, times } from '../../core/bench/report.js';
import { call, withPages } from './browser.js';

const OURS = {
  fieldwise: 'Fieldwise, useField',
  'fieldwise-field': 'Fieldwise, <Field>',
  'fieldwise-zod': 'Fieldwise + zod, useField',
};
const PEERS = {
  'hook-form-zod': 'react-hook-form + zod, useController',
  'hook-form-yup': 'react-hook-form + yup, register',
  tanstack: 'TanStack Form, a validator per field',
  formik: 'Formik + yup, FastField',
};
const FLOORS = { floor: 'Floor: React alone', 'floor-store': 'React with a bare external store' };
const TITLES = { ...FLOORS, ...OURS, ...PEERS };
const GRID = 'fieldwise-grid';
const SIZES = [10, 100, 1000];
/** The same page can be a third slower in one process than in the next, so each is opened this often. */
const COPIES = 5;

/** Opens a page for each library. Gives ms by measure and library. */
async function benchFlat(names, open) {
  const pages = {};
  for (const name of names) pages[name] = await open(name);
  const results = {};
  for (const size of SIZES) {
    for (const name of names) await call(pages[name], 'mount', size);
    const count = size < 1000 ? 100 : 20;
    results[`key, ${size}`] = await interleave(names, 15, (name, warming) =>
      call(pages[name], 'type', warming ? 4 * count : count),
    );
  }
  results['mount, 1000'] = await interleave(names, 9, (name) => call(pages[name], 'mount', 1000));
  for (const name of names) await pages[name].context().close();
  return results;
}

/** Joins objects that have the same keys into one. */
const byKey = (objects, join) =>
  Object.fromEntries(
    Object.keys(objects[0]).map((key) => [key, join(objects.map((object) => object[key]))]),
  );

async function benchGrid(page) {
  const cdp = await page.context().newCDPSession(page);
  async function heap() {
    await cdp.send('HeapProfiler.collectGarbage');
    return (await cdp.send('Runtime.getHeapUsage')).usedSize / 1000;
  }
  // The first thousands compile the code, which the heap counts too.
  await call(page, 'churn', 10_000);
  const before = await heap();
  const left = await call(page, 'churn', 1000);
  const after = await heap();
  await call(page, 'mount', 500);
  const { type, move } = await interleave(['type', 'move'], 7, (measure) =>
    call(page, measure, 20),
  );
  printTable(
    'Rows and unmounting',
    ['Measure', 'Result'],
    [
      ['A keystroke in a grid of 500 rows of 3 fields', `${figure(type)} ms`],
      ['Moving one of its rows down by one', `${figure(move)} ms`],
      [
        'Heap before and after 1,000 mounts with checks pending',
        `${Math.round(before)} kB, ${Math.round(after)} kB`,
      ],
      ['Timers and unaborted checks left', `${left.timers}, ${left.unanswered}`],
    ],
  );
}

/** Runs the form beside its peers in Chromium and prints the tables. Gives ms by measure and library. */
export function benchForm() {
  const names = Object.keys(TITLES);
  return withPages([...names, GRID], async (open, version) => {
    const copies = [];
    while (copies.length < COPIES) copies.push(await benchFlat(names, open));
    const results = byKey(copies, (columns) => byKey(columns, median));

    const columns = Object.values(results);
    const head = Object.keys(results);
    printTable(
      `Form, ms, in Chromium ${version}`,
      ['Library', ...head],
      names.map((name) => [TITLES[name], ...columns.map((ms) => figure(ms[name]))]),
    );
    const best = (ms) => Math.min(...Object.keys(PEERS).map((peer) => ms[peer]));
    printTable(
      'Our time over theirs',
      ['Ratio', ...head],
      Object.keys(OURS).flatMap((name) => [
        [`${TITLES[name]} / best peer`, ...columns.map((ms) => times(ms[name] / best(ms)))],
        [`${TITLES[name]} / floor`, ...columns.map((ms) => times(ms[name] / ms.floor))],
      ]),
    );
    await benchGrid(await open(GRID));
    return Object.fromEntries(names.map((name) => [TITLES[name], results['key, 1000'][name]]));
  });
}

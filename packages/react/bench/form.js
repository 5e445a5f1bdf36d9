import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import { findChromium } from '../../../scripts/chromium.js';
import { figure, interleave, median, printTable, times } from '../../core/bench/report.js';

const OURS = { fieldwise: 'Fieldwise, useField', 'fieldwise-field': 'Fieldwise, <Field>' };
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

async function serve(names) {
  const { outputFiles } = await build({
    entryPoints: names.map((name) => `${import.meta.dirname}/pages/${name}.jsx`),
    define: { 'process.env.NODE_ENV': '"production"' },
    // Without a tsconfig the packages resolve to their builds, not to their sources.
    tsconfigRaw: {},
    jsx: 'automatic',
    bundle: true,
    minify: true,
    write: false,
    outdir: '/',
  });
  const server = createServer(({ url }, response) => {
    const script = outputFiles.find(({ path }) => path.endsWith(url));
    response.writeHead(200, {
      'content-type': script ? 'text/javascript' : 'text/html',
      // An isolated page gets a clock that ticks every 5 µs rather than every 100.
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(
      script?.text ?? `<!doctype html><body><script src="${encodeURI(url)}.js"></script>`,
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

const call = (page, measure, argument) =>
  page.evaluate(([name, given]) => globalThis.bench[name](given), [measure, argument]);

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
export async function benchForm() {
  const names = Object.keys(TITLES);
  const server = await serve([...names, GRID]);
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    async function open(name) {
      const page = await (await browser.newContext()).newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/${name}`);
      return page;
    }
    const copies = [];
    while (copies.length < COPIES) copies.push(await benchFlat(names, open));
    const results = byKey(copies, (columns) => byKey(columns, median));

    const columns = Object.values(results);
    const head = Object.keys(results);
    printTable(
      `Form, ms, in Chromium ${browser.version()}`,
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
  } finally {
    await browser.close();
    server.close();
  }
}

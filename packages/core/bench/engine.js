import { fork } from 'node:child_process';
import { once } from 'node:events';
import { jobs } from './inputs.js';
import { libraries } from './libraries/index.js';
import { figure, interleave, printTable, times } from './report.js';

const SAFE = 'fieldwise safeValidateSync';
const THROWING = 'fieldwise validateSync';
const COMPILED = 'fieldwise compile';
const ROUNDS = 21;
const ROUND_MS = 30;
const WARM_UP_MS = 400;

async function startWorker(name) {
  const worker = fork(new URL('worker.js', import.meta.url), [name], { execArgv: ['--expose-gc'] });
  worker.on('exit', (code) => code && process.exit(code));
  await once(worker, 'message');
  return worker;
}

/** Runs the engine beside its peers and prints the tables. Gives the main one, by job and library. */
export async function benchEngine() {
  const names = Object.keys(libraries);
  const workers = new Map();
  for (const name of names) workers.set(name, await startWorker(name));
  async function ask(name, ...request) {
    workers.get(name).send(request);
    return (await once(workers.get(name), 'message'))[0];
  }
  const timed = (among, ...request) =>
    interleave(among, ROUNDS, (name, warming) =>
      ask(name, ...request, warming ? WARM_UP_MS : ROUND_MS),
    );

  // Every job runs before any is timed, so that no library is compiled for one schema alone.
  for (const job of Object.keys(jobs)) for (const name of names) await ask(name, 'sync', job, 100);
  const results = {};
  for (const job of Object.keys(jobs)) results[job] = await timed(names, 'sync', job);
  const rows = Object.entries(results);
  printTable(
    'Engine, ns per call',
    ['Job', ...names],
    rows.map(([job, ns]) => [job, ...names.map((name) => figure(ns[name]))]),
  );
  printTable(
    "A peer's time over ours",
    ['Job', 'zod / safeValidateSync', 'valibot / safeValidateSync', 'yup / validateSync'],
    rows.map(([job, ns]) => [
      job,
      times(ns.zod / ns[SAFE]),
      times(ns.valibot / ns[SAFE]),
      times(ns.yup / ns[THROWING]),
    ]),
  );
  printTable(
    "A peer's time over that of a compiled schema",
    ['Job', 'z.compile / compile', 'arktype / compile'],
    rows.map(([job, ns]) => [
      job,
      times(ns['z.compile'] / ns[COMPILED]),
      times(ns.arktype / ns[COMPILED]),
    ]),
  );

  const pair = [THROWING, 'yup'];
  const others = {
    'async validate, valid form (ns)': await timed(pair, 'async', 'valid form'),
    'async validate, 4 bad fields (ns)': await timed(pair, 'async', 'form with 4 bad fields'),
    'validateSyncAt among 1,000 fields (ns)': await timed(pair, 'at', 1000),
    'heap per form schema (bytes)': await interleave(pair, 3, (name) => ask(name, 'heapPerSchema')),
  };
  printTable(
    'Beside yup',
    ['Measure', 'fieldwise', 'yup', 'yup / fieldwise'],
    Object.entries(others).map(([name, got]) => [
      name,
      figure(got[THROWING]),
      figure(got.yup),
      times(got.yup / got[THROWING]),
    ]),
  );

  const growth = [];
  for (const [title, name, measure, valid] of [
    ['valid, ms', SAFE, 'scale', true],
    ['valid, peak heap in MB', SAFE, 'peak', true],
    ['invalid, ms', SAFE, 'scale', false],
    ['invalid, peak heap in MB', SAFE, 'peak', false],
    ['invalid, ms in valibot', 'valibot', 'scale', false],
    ['invalid, ms in zod', 'zod', 'scale', false],
  ]) {
    const got = await interleave([10_000, 100_000], 7, (length) =>
      ask(name, measure, [length, valid], 150),
    );
    const [small, large] = Object.values(got).map((value) => Math.max(value, 0) / 1e6);
    // Valid rows allocate next to nothing, and a ratio of two such figures is noise.
    const ratio = large < 0.1 ? 'none' : times(large / small);
    growth.push([title, small.toFixed(2), large.toFixed(2), ratio]);
  }
  printTable('At ten times the size', ['Rows', '10,000', '100,000', 'Growth'], growth);

  for (const worker of workers.values()) worker.disconnect();
  return results;
}

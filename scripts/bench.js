import { cpus } from 'node:os';
import { ensureChromium } from './chromium.js';
import { ensureDependencies } from './dependencies.js';
import { fail, run } from './run.js';

const parts = {
  engine: async () => (await import('../packages/core/bench/engine.js')).benchEngine(),
  store: async () => (await import('../packages/react/bench/store.js')).benchStore(),
  rows: async () => (await import('../packages/react/bench/rows.js')).benchRows(),
  grid: async () =>
    ensureChromium() && (await import('../packages/react/bench/grid.js')).benchGrid(),
  form: async () =>
    ensureChromium() && (await import('../packages/react/bench/form.js')).benchForm(),
  size: async () => (await import('./size.js')).benchSize(),
};

const asked = process.argv.slice(2).filter((word) => word !== '--chart');
const unknown = asked.find((name) => !Object.hasOwn(parts, name));
if (unknown)
  fail(`There is no benchmark "${unknown}". Name any of: ${Object.keys(parts).join(', ')}.`);

ensureDependencies();
run('npm run build');
console.log(`\nNode ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model}`);
const results = {};
for (const name of asked.length ? asked : Object.keys(parts)) results[name] = await parts[name]();
if (process.argv.includes('--chart')) (await import('./bench-chart.js')).writeChart(results);

import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { array, computed, number, object, string } from '@fieldwise/core';
import { z } from 'zod';
import { figure, interleave, printTable, times } from '../../core/bench/report.js';
// The store is not a public entry, but the build keeps one file for each module.
import { createStore } from '../dist/store/create-store.js';
import { applyOptions } from '../dist/store/options.js';
import { rowActions } from '../dist/store/record/row-actions.js';
import { fieldAt } from '../dist/store/validation/field-at.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const BUDGET = 1e9;
const SIZES = [1000, 10_000];

const linesOf = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, sku: `sku-${id}`, qty: 1, price: 2.5 }));
const totalOf = (lines) => lines.reduce((sum, { qty, price }) => sum + qty * price, 0);

const line = object({
  sku: string().required(),
  qty: number().required().min(1),
  price: number().required().min(0),
});
const lines = array(line).required();
const summed = (list) => list.test('budget', 'Over budget', (all) => totalOf(all) < BUDGET);
const withBothRules = object({ lines: summed(lines.distinct('sku')) });
const total = (compute) => computed(number().max(BUDGET), ({ parent }) => compute(parent.lines));
const amount = computed(number(), ({ parent }) => parent.qty * parent.price);

const zodSchema = z.object({
  lines: z
    .array(z.object({ sku: z.string().min(1), qty: z.number().min(1), price: z.number().min(0) }))
    .refine((all) => new Set(all.map(({ sku }) => sku)).size === all.length)
    .refine((all) => totalOf(all) < BUDGET),
});

function open(schema, size) {
  const store = createStore(schema, { initialValues: { lines: linesOf(size) } });
  assert(store.state.isValid);
  return store;
}

/** An edit of the middle row that breaks the list's rule, and one that mends it, in turn. */
const editing = (schema, key, bad, good) => (size) => {
  const store = open(schema, size);
  return (turn) => {
    store.actions.setValue(`lines[${size / 2}].${key}`, turn % 2 ? good : bad);
    assert.equal(store.state.isValid, turn % 2 === 1);
  };
};

const changingRows = (change) => (size) => {
  const store = open(withBothRules, size);
  const rows = rowActions(store, fieldAt(store, 'lines'));
  return (turn) => change(rows, turn, size);
};

/** Each takes a number of rows, and gives the function that does the job once. */
const jobs = {
  'zod, a whole run with both rules': (size) => {
    const values = { lines: linesOf(size) };
    return () => assert(zodSchema.safeParse(values).success);
  },
  "an edit under distinct('sku')": editing(
    object({ lines: lines.distinct('sku') }),
    'sku',
    'sku-0',
    'new',
  ),
  'an edit under a test of the sum': editing(object({ lines: summed(lines) }), 'qty', BUDGET, 2),
  'an edit under a computed total': editing(
    object({ lines, total: total(totalOf) }),
    'qty',
    BUDGET,
    2,
  ),
  'the same, of computed amounts': editing(
    object({
      lines: array(line.shape({ amount })).required(),
      total: total((all) => all.reduce((sum, row) => sum + row.amount, 0)),
    }),
    'qty',
    BUDGET,
    2,
  ),
  'remove(0) and insert(0) in turn': changingRows((rows, turn) =>
    turn % 2 ? rows.insert(0, { sku: 'new', qty: 1, price: 1 }) : rows.remove(0),
  ),
  'move(0, last)': changingRows((rows, _turn, size) => rows.move(0, size - 1)),
  'a refetch that changes one row': (size) => {
    const store = open(withBothRules, size);
    return (turn) => {
      const fetched = linesOf(size);
      fetched[1].qty = turn + 2;
      applyOptions(store, withBothRules, { initialValues: { lines: fetched } });
      assert.equal(store.state.values.lines[1].qty, turn + 2);
    };
  },
  'making the form': (size) => () => open(withBothRules, size),
};

/** Milliseconds of processor time, which other programs on the machine disturb less than the clock. */
function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function timeJob(job, milliseconds) {
  const start = cpuTime();
  let turn = 0;
  while (turn % 2 || cpuTime() - start < milliseconds) job(turn++);
  return (cpuTime() - start) / turn;
}

/** Megabytes of heap that a form holds. */
function heapOf(size) {
  const used = () => (collectGarbage(), process.memoryUsage().heapUsed / 1e6);
  const before = used();
  const store = open(withBothRules, size);
  const after = used();
  assert(store.state.isValid);
  return after - before;
}

/** Prints what a list of rows with rules of its own costs in the store alone, beside zod. */
export async function benchRows(names = Object.keys(jobs), sizes = SIZES) {
  const [small, large = small] = sizes;
  const ms = {};
  for (const size of sizes) {
    const ready = Object.fromEntries(names.map((name) => [name, jobs[name](size)]));
    ms[size] = await interleave(names, 7, (name, warming) =>
      timeJob(ready[name], warming ? 500 : 80),
    );
  }
  const heaps = [small, large].map(heapOf);
  printTable(
    'Rows of 3 fields in the store alone, ms of processor time',
    ['Job', `${figure(small)} rows`, "Over zod's run", `${figure(large)} rows`, 'Growth'],
    [
      ...names.map((name) => [
        name,
        figure(ms[small][name]),
        times(ms[small][name] / ms[small][names[0]]),
        figure(ms[large][name]),
        times(ms[large][name] / ms[small][name]),
      ]),
      ['heap of the form, MB', figure(heaps[0]), '', figure(heaps[1]), times(heaps[1] / heaps[0])],
    ],
  );
}

// One library in a process of its own. The parent asks for one round of one job at a time.
import assert from 'node:assert/strict';
import { jobs, rows } from './inputs.js';
import { libraries } from './libraries/index.js';

const { api, schemas, run, runAsync } = await libraries[process.argv[2]]();

/** Milliseconds of processor time, which other work on the machine does not add to. */
function now() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Calls `batch` for this long. It returns how many calls it made. Gives nanoseconds per call. */
async function time(milliseconds, batch) {
  const start = now();
  let calls = 0;
  // Reading the clock costs as much as many calls, so it is read less often as the time goes by.
  for (let batches = 1; now() - start < milliseconds; batches++) {
    for (let count = 0; count < batches; count++) calls += await batch();
  }
  return ((now() - start) * 1e6) / calls;
}

const prepared = new Map();

function prepare(name, make) {
  if (!prepared.has(name)) prepared.set(name, make());
  return prepared.get(name);
}

function prepareJob(name) {
  const job = jobs[name];
  const build = schemas[job.schema];
  return prepare(name, () => ({ ...job, build, schema: build(), inputs: job.inputs() }));
}

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const measures = {
  sync(name, milliseconds) {
    const { schema, build, rebuild, inputs, errors } = prepareJob(name);
    return time(milliseconds, () => {
      for (let pass = 0; pass < 4; pass++) {
        for (const input of inputs) {
          if (run(rebuild ? build() : schema, input) !== errors)
            assert.fail(`Wrong verdict: ${name}`);
        }
      }
      return 4 * inputs.length;
    });
  },

  async(name, milliseconds) {
    const { schema, inputs, errors } = prepareJob(name);
    return time(milliseconds, async () => {
      for (const input of inputs) assert.equal(await runAsync(schema, input), errors);
      return inputs.length;
    });
  },

  at(size, milliseconds) {
    const { keys, schema, values } = prepare(`at ${size}`, () => {
      const keys = Array.from({ length: size }, (_, index) => `field${index}`);
      const fill = (make) => Object.fromEntries(keys.map((key) => [key, make(key)]));
      return {
        keys,
        schema: api.object(fill(() => api.string().required())),
        values: fill(String),
      };
    });
    return time(milliseconds, () => {
      for (const key of keys) if (schema.validateSyncAt(key, values) !== key) assert.fail(key);
      return keys.length;
    });
  },

  /** Bytes that a schema keeps once it has run. */
  heapPerSchema() {
    const [input] = prepareJob('valid form').inputs;
    const before = heap();
    const kept = Array.from({ length: 1000 }, schemas.form);
    for (const schema of kept) assert.equal(run(schema, input), 0);
    return (heap() - before) / kept.length;
  },

  /** Nanoseconds for one table of this length. */
  scale([length, valid], milliseconds) {
    const { schema } = prepareJob('100 rows');
    const input = prepare(`rows ${length} ${valid}`, () => rows(length, valid));
    return time(milliseconds, () => {
      assert.equal(run(schema, input), valid ? 0 : length);
      return 1;
    });
  },

  /** Bytes in use when the last row has been checked, which is when a run holds the most. */
  peak([length, valid]) {
    const input = rows(length, valid);
    let peak = 0;
    const schema = schemas.table().test('peak', () => (peak = heap()) > 0);
    const before = heap();
    assert.equal(run(schema, input), valid ? 0 : length);
    return peak - before;
  },
};

process.on('message', async ([measure, ...args]) => process.send(await measures[measure](...args)));
process.send('ready');

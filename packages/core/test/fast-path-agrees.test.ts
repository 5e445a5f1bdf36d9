import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { test } from 'vitest';
import { cases, observe } from './fitting-values';

/** The fast path leaves alone whatever has a condition. */
const withCondition = (schema: any) =>
  schema.when('$never', { is: true, then: (same: any) => same });

test('the fast path changes no output, issue or warning, and no call of a test', () => {
  const property = fc.property(cases, ([schema, runs]) => {
    const [fast, general] = [observe(schema, (part) => part), observe(schema, withCondition)];
    for (const [value, options] of runs) {
      deepStrictEqual(fast(value, options), general(value, options));
    }
  });
  fc.assert(property, { seed: 1703, numRuns: 600 });
});

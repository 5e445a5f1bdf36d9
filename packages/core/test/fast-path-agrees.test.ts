import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { array, object, string } from '@fieldwise/core';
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

test('a test that returns a promise is called once, and the tests after it still run', async () => {
  const before = vi.fn(() => true);
  const slow = vi.fn((text: unknown) => Promise.resolve(text !== 'admin'));
  const after = vi.fn((text: unknown) => text !== 'x');
  const schema = object({
    user: string().test(before).test('free', 'Taken', slow),
    tags: array(string().test('tag', 'No tag', after)),
  });
  const { errors } = await schema.safeValidate({ user: 'admin', tags: ['x'] });
  expect(errors).toEqual({ user: 'Taken', 'tags[0]': 'No tag' });
  for (const each of [before, slow, after]) expect(each).toHaveBeenCalledTimes(1);
  expect(() => schema.validateSync({ user: 'ann' })).toThrow('returned a Promise');
});

test('a context that is read after its run has ended still says where the value stood', () => {
  const contexts: any[] = [];
  const row = object({ sku: string().test((_sku, context) => contexts.push(context) > 0) });
  const rows = [{ sku: 'a' }, { sku: 'b' }];
  object({ rows: array(row) }).validateSync({ rows });
  expect(contexts.map(({ path, parent }) => [path, parent])).toEqual([
    ['rows[0].sku', rows[0]],
    ['rows[1].sku', rows[1]],
  ]);
});

test('what a test throws reaches the caller, after one call', () => {
  const crash = vi.fn(() => {
    throw new Error('Broken');
  });
  expect(() => object({ a: string().test(crash) }).safeValidateSync({ a: 'a' })).toThrow('Broken');
  expect(crash).toHaveBeenCalledTimes(1);
});

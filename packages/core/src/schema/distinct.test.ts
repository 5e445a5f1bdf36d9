import { describe, expect, it, vi } from 'vitest';
import { array, date, number, object, string } from '@fieldwise/core';

const pathsOf = (schema: any, value: unknown) =>
  Object.keys(schema.safeValidateSync(value).errors ?? {});

describe('distinct', () => {
  const order = object({
    lines: array(object({ sku: string().trim() })).distinct('sku', 'Listed twice'),
  });
  const values = { lines: [{ sku: 'a' }, { sku: 'a ' }, { sku: 'b' }, { sku: 'a' }] };

  it('puts an error on each repeated row, comparing cast values', () => {
    expect(order.safeValidateSync(values)).toHaveProperty('errors', {
      'lines[1].sku': 'Listed twice',
      'lines[3].sku': 'Listed twice',
    });
    expect(pathsOf(array(number()).distinct(), [1, '1', 2])).toEqual(['[1]']);
  });

  it('throws only the first under abortEarly', async () => {
    await expect(order.validate(values)).rejects.toMatchObject({
      path: 'lines[1].sku',
      type: 'distinct',
      errors: ['Listed twice'],
    });
  });

  it('compares by content, or by what a function gives', () => {
    const rows = [{ a: 1, b: [2] }, { b: [2], a: 1 }, { a: '1', b: [2] }, new Date(0), new Date(0)];
    expect(pathsOf(array().distinct(), rows)).toEqual(['[1]', '[4]']);
    expect(
      pathsOf(
        array(string().defined()).distinct((s) => s.toLowerCase()),
        ['a', 'A'],
      ),
    ).toEqual(['[1]']);
  });

  it('does not count empty values as repeats', () => {
    expect(pathsOf(order, { lines: [{ sku: '' }, { sku: '' }, {}, {}] })).toEqual([]);
  });

  it('leaves a row of the wrong type to its own error, though the function throws on it', () => {
    const rows = array(object({ name: string().required() })).distinct((row) =>
      row.name.toLowerCase(),
    );
    expect(pathsOf(rows, [5, {}, { name: 'a' }, { name: 'A' }])).toEqual([
      '[0]',
      '[1].name',
      '[3]',
    ]);
  });

  it('calls no async test to find out that such a row is wrong', async () => {
    const isFree = vi.fn(async () => true);
    const row = object({ user: string().unique('Taken', isFree), name: string().required() });
    const rows = array(row).distinct(({ name }) => name.toLowerCase());
    expect((await rows.safeValidate([{ user: 'a' }])).issues).toMatchObject([{ path: '[0].name' }]);
    expect(isFree).toHaveBeenCalledOnce();
  });

  it('does not call two unreadable values the same', () => {
    for (const item of [number(), date()]) {
      const { issues } = array<any, unknown>(item).distinct().safeValidateSync(['x', 'y']);
      expect(issues!.map(({ type }) => type)).toEqual(['typeError', 'typeError']);
    }
  });

  it("is the list's rule in validateAt and in describe", async () => {
    const error = await order.validateAt('lines', values, { abortEarly: false }).catch((e) => e);
    expect(error.inner.map(({ path }: any) => path)).toEqual(['lines[1].sku', 'lines[3].sku']);
    expect(array().distinct().describe().tests).toMatchObject([{ name: 'distinct' }]);
  });
});

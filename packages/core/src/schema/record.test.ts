import { describe, expect, it } from 'vitest';
import { number, object, record } from '@fieldwise/core';

describe('record', () => {
  const stock = record(number().required().min(0));
  const shop = object({ stock });

  it('casts and checks every value, and keeps its keys under stripUnknown', () => {
    expect(stock.validateSync({ a: '1', b: 2 }, { stripUnknown: true })).toEqual({ a: 1, b: 2 });
    const result = shop.safeValidateSync({ stock: { a: -1, 'b.c': 'x', d: 1 } });
    expect(result).toMatchObject({ issues: [{ path: 'stock.a' }, { path: 'stock["b.c"]' }] });
  });

  it('may be absent, and is not a list', () => {
    expect(shop.validateSync({})).toEqual({});
    expect(() => stock.validateSync([1])).toThrow('must be a `record` type');
  });

  it('validates at a key, and passes over one that is not there', () => {
    expect(() => shop.validateSyncAt('stock.a', { stock: { a: -1 } })).toThrow('stock.a must be');
    expect(shop.validateSyncAt('stock.b', { stock: { a: -1 } })).toBeUndefined();
  });

  it('describes its values', () => {
    expect(stock.describe()).toMatchObject({
      type: 'record',
      innerType: { type: 'number', optional: false },
    });
  });
});

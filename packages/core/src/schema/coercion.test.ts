import { describe, expect, it } from 'vitest';
import { boolean, date, fromFormData, number, object } from '../index';

describe('a list where one value is expected', () => {
  const lists = [[], [1], [3, 4], ['1'], [true], ['2024-05-03'], [new Date(0)], [[1]]];

  it.each([number(), date(), boolean()])('is a type error for $type', (schema) => {
    for (const list of lists) {
      expect(() => schema.cast(list)).toThrow(TypeError);
      expect(() => object({ field: schema }).validateSync({ field: list })).toThrow(
        expect.objectContaining({ path: 'field', type: 'typeError' }),
      );
      expect(schema.safeValidateSync(list, { mode: 'form' }).ok).toBe(false);
    }
  });
});

describe('digits that overflow', () => {
  const order = object({ amount: number() });
  const refused = { ok: false, errors: { amount: 'Amount must be a number' } };

  it.each(['9'.repeat(400), `-${'9'.repeat(400)}.5`])('are no number in form mode', (amount) => {
    expect(order.safeValidateSync({ amount }, { mode: 'form' })).toMatchObject(refused);
  });

  it.each(['9'.repeat(400), '1e999'])('are no number when they are posted', (amount) => {
    const data = new FormData();
    data.set('amount', amount);
    const values = fromFormData(order, data);
    expect(order.safeValidateSync(values, { mode: 'form' })).toMatchObject(refused);
  });
});

import { array, number, object, string } from '@fieldwise/core';
import { expect, test } from 'vitest';
import { fitTo, keep } from './kept-values.ts';

test('what was entered is kept, and a default that was left alone is not', () => {
  const kept = keep({ old: 1 }, { role: 'Editor' }, { role: 'Editor', name: 'Ann' });
  const schema = object({ old: number(), role: string(), name: string() });
  expect(fitTo(schema, kept)).toStrictEqual({ old: 1, name: 'Ann' });
});

test('a value whose field has gone, or changed its shape, is left out', () => {
  const kept = { gone: 'x', tags: ['a'], rows: [{ a: 'x', b: 'y' }] };
  const schema = object({ tags: string(), rows: array(object({ a: string() })) });
  expect(fitTo(schema, kept)).toStrictEqual({ rows: [{ a: 'x' }] });
});

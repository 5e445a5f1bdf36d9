import { expect, test } from 'vitest';
import { type AnySchema, array, date, number, object, ref, string } from '@fieldwise/core';
import { describeField } from '@fieldwise/core/binding';
import { fromJsonSchema, toJsonSchema } from '@fieldwise/core/json-schema';

const describeA = (a: AnySchema, values = {}) => describeField(object({ a }), 'a', values);

test.each<[AnySchema, object]>([
  [string().required(), {}],
  [string().min(2).max(5), { minLength: 2, maxLength: 5 }],
  [string().length(4), { minLength: 4, maxLength: 4 }],
  [array().min(1), { minLength: 1 }],
  [number().min(0).max(Infinity), { min: 0 }],
  [number().positive(), {}],
  [number().integer().positive().lessThan(9.5), { min: 1, max: 9 }],
  [
    number()
      .min(1)
      .sequence([(s) => s.min(3).max(8), (s) => s.max(9)]),
    { min: 3, max: 8 },
  ],
  [date().min('2030-01-02T00:00:00Z'), { min: new Date('2030-01-02T00:00:00Z') }],
  [fromJsonSchema({ type: 'string', maxLength: 3 }) as AnySchema, { maxLength: 3 }],
])('the limits are the narrowest range that the rules allow: %#', (schema, limits) => {
  expect(describeA(schema).limits).toEqual(limits);
});

test('a limit that is a ref is read, and sets none while it is empty or unreadable', () => {
  const trip = object({ from: date(), to: date().min(ref('from')) });
  const read: unknown[] = [];
  const limitsFor = (from: unknown) =>
    describeField(trip, 'to', { from }, { onRead: (segments) => read.push(segments[0]) }).limits;
  expect(limitsFor('2030-01-02')).toEqual({ min: new Date(2030, 0, 2) });
  expect([limitsFor(''), limitsFor('soon')]).toEqual([{}, {}]);
  expect(read).toContain('from');
});

test('readOnly follows when, and holds for all that is inside a container', () => {
  const schema = object({
    rows: array(object({ name: string() })).when('$locked', {
      is: true,
      then: (s) => s.readOnly(),
    }),
  });
  const isReadOnly = (locked: boolean) =>
    describeField(schema, 'rows[0].name', { rows: [{}] }, { context: { locked } }).readOnly;
  expect([isReadOnly(true), isReadOnly(false)]).toEqual([true, false]);
  expect(describeA(string().readOnly().readOnly(false)).readOnly).toBe(false);
  expect(describeA(string().sequence([(s) => s.readOnly()])).readOnly).toBe(true);
});

test('readOnly is described and exported, and changes no verdict', () => {
  const id = string().required().readOnly();
  expect(id.describe().readOnly).toBe(true);
  expect(string().describe()).not.toHaveProperty('readOnly');
  expect(toJsonSchema(id)).toMatchObject({ readOnly: true });
  expect([id.isValidSync('a'), id.isValidSync('')]).toEqual([true, false]);
});

test('the settings in meta({ field }) are typed', () => {
  // @ts-expect-error a placeholder is text
  string().meta({ field: { placeholder: 5 } });
  const field = { type: 'password', hint: 'Twelve characters' };
  expect(describeA(string().meta({ field })).meta).toEqual({ field });
});

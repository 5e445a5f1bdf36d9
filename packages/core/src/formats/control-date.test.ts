import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { formatControlDate, parseControlDate } from '../binding';

afterEach(() => vi.unstubAllEnvs());

test("a date's week is read as the Monday on or before it", () => {
  const dates = fc.date({ min: new Date(1900, 0), max: new Date(2100, 0), noInvalidDate: true });
  fc.assert(
    fc.property(dates, (date) => {
      const sinceMonday = (date.getDay() + 6) % 7;
      const monday = new Date(date.getFullYear(), date.getMonth(), date.getDate() - sinceMonday);
      expect(parseControlDate(formatControlDate(date, 'week'))).toEqual(monday);
    }),
    { seed: 1 },
  );
});

test.each(['2024-W00', '2024-W53', '2024-W99'])('%s is no week', (text) => {
  expect(parseControlDate(text).getTime()).toBeNaN();
});

test('a time that the clocks skip is no date, but a day whose midnight they skip is one', () => {
  vi.stubEnv('TZ', 'America/Havana');
  expect(parseControlDate('2024-03-10T00:30').getTime()).toBeNaN();
  expect(parseControlDate('00:30', new Date(2024, 2, 10, 12)).getTime()).toBeNaN();
  expect(parseControlDate('2024-03-10').getDate()).toBe(10);
  expect(parseControlDate('2024-03-10T00:30-05:00').toJSON()).toBe('2024-03-10T05:30:00.000Z');
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatLocaleNumber, parseLocaleNumber } from '../index';

test.each([
  ['de', '1.234,5', 1234.5],
  ['fr', '1 234,5', 1234.5],
  ['fr', '1\u202f234,5', 1234.5],
  ['fr', '1\u00a0234,5', 1234.5],
  ['en', '1,234.5', 1234.5],
  ['de-CH', "1'234.5", 1234.5],
  ['de-CH', '1’234.5', 1234.5],
  ['en-IN', '12,34,567', 1234567],
  ['ja', '－１，２３４．５', -1234.5],
  ['sv', '−2,5', -2.5],
  ['ar-EG', '١٢٫٥', 12.5],
  ['ar-EG', '12.5', 12.5],
  ['en', ' +7 ', 7],
  ['en', '.5', 0.5],
  ['en', '5.', 5],
  ['en', '-0', 0],
  ['en', '007', 7],
  ['ar', '٤٥', 45],
  ['ar', '٤٥٫٥', 45.5],
  ['hi', '४५', 45],
  ['en', '۴۵', 45],
  ['de', '𝟜𝟝,๕', 45.5],
  ['fr', '7.25', 7.25],
  ['pl', '0.250', 0.25],
  ['ru', '1 234.567', 1234.567],
  ['fr', '1.234.567', 1234567],
  ['de-CH', '7,25', 7.25],
  ['en-IN', '250,000', 250000],
  ['en-IN', '1,250,000.5', 1250000.5],
  ['de-AT', '3.400,20', 3400.2],
  ['de', '3 400,20', 3400.2],
  ['pt_BR', '3.400,20', 3400.2],
])('in %s, %j is %d', (locale, text, value) => {
  expect(parseLocaleNumber(text, locale)).toBe(value);
});

test.each([
  ...[
    '250,45',
    '2 11',
    '0x10',
    '1e3',
    '-',
    '.',
    '',
    ' ',
    '0,123',
    '1,2345',
    ',123',
    '1.2.3',
    '1.234,5',
    '2²',
    '1-',
    'Infinity',
    '9007199254740993',
    '9'.repeat(400),
  ].map((text) => ['en', text]),
  ['de', '1.5'],
  ['de', '1,234.5'],
  ['fr', '1.234'],
  ['fr', '12 34'],
  ['fr', '1.000'],
  ['de-AT', '3.400'],
  ['de-CH', '1,250'],
  ['de', '1.234 567'],
  ['en-IN', '1,25,000,000'],
])('in %s, %j is not a number', (locale, text) => {
  expect(parseLocaleNumber(text, locale)).toBeNaN();
});

const locales = fc.constantFrom(
  'en',
  'de',
  'fr',
  'de-CH',
  'es',
  'sv',
  'he',
  'fa',
  'ar-EG',
  'hi',
  'bn',
);

test('whatever is written is read back as the same number', () => {
  const numbers = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(locales, numbers, (locale, value) => {
      expect(parseLocaleNumber(formatLocaleNumber(value, locale), locale)).toBe(value + 0);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('whatever Intl writes with group marks is read as that number', () => {
  fc.assert(
    fc.property(locales, fc.integer(), (locale, cents) => {
      expect(parseLocaleNumber((cents / 100).toLocaleString(locale), locale)).toBe(cents / 100);
    }),
    { seed: 1, numRuns: 300 },
  );
});

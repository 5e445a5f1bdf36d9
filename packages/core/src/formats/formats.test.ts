import fc from 'fast-check';
import { expect, test } from 'vitest';
import { date, string } from '@fieldwise/core';

test('datetime() passes exactly the moments that date() can read', () => {
  const parts = [
    ['2024-', '2023-', '1900-', '2000-'],
    ['00-', '02-', '04-', '12-', '13-'],
    ['00T', '01T', '29T', '30T', '31T'],
    ['00:', '23:', '24:', '25:'],
    ['00:', '30:', '59:', '60:'],
    ['00', '59', '60', '61'],
    ['', '.000', '.0001', '.001', '.5'],
    ['Z', '+01', '+0530', '+05:00', '-23:59', '+24:00', '+05:60'],
  ];
  const texts = fc.tuple(...parts.map((some) => fc.constantFrom(...some)));
  const datetime = string().datetime({ allowOffset: true });
  const property = fc.property(texts, (chosen) => {
    const text = chosen.join('');
    expect(datetime.isValidSync(text)).toBe(date().isValidSync(text));
  });
  fc.assert(property, { seed: 1222, numRuns: 10_000 });
});

test.each([
  ['https://user:p%40ss@example.com:8080/a?b=c#d', true],
  ['//bücher.example', true],
  ['http://192.168.0.1/', true],
  ['http://[2001:db8::1]:80/', true],
  ['http://[::ffff:1.2.3.4]', true],
  ['http://192.168.0.256/', false],
  ['http://[1:2:3]', false],
  ['http://[1::2::3]', false],
  ['http://[::1]/[a]', false],
  ['http://example', false],
  ['http://example.com/a b', false],
  ['http://example.com/%zz', false],
  ['http://example.com/#a#b', false],
  ['http://a@b@example.com', false],
])('url() on %s gives %s', (text, valid) => {
  expect(string().url().isValidSync(text)).toBe(valid);
});

test('email() judges a long address as it does a short one', () => {
  const pieces = fc.array(fc.constantFrom('a', '1', '.', '-', '@', '+', ' '), { maxLength: 6 });
  const property = fc.property(pieces, (chosen) => {
    const rest = `a${chosen.join('')}`;
    const email = string().email();
    expect(email.isValidSync('a'.repeat(300) + rest)).toBe(email.isValidSync(rest));
  });
  fc.assert(property, { seed: 1222, numRuns: 3000 });
});

const textOf = (...parts: string[]) =>
  fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 5 }).map((all) => all.join(''));

test('email() gives the verdict of the pattern that it describes', () => {
  const schema = string().email();
  const pattern = schema.describe().tests[0]!.params!.regex as RegExp;
  const domains = textOf('a', 'B', '7', 'a', '.', '-', '_', 'x'.repeat(31));
  const property = fc.property(textOf('a', 'a', '_', '.', ' ', 'é'), domains, (user, domain) => {
    const text = `${user}@${domain}`;
    return schema.isValidSync(text) === pattern.test(text);
  });
  fc.assert(property, { seed: 1705, numRuns: 3000 });
});

test('url() judges an address the same with a fragment as without', () => {
  const schema = string().url();
  const hosts = textOf('a', '7', '.', '-', '.com', '.com', '.7');
  const paths = textOf('/', '/', '?', 'a', '=', '%', ' ', '_');
  const property = fc.property(hosts, paths, (host, path) => {
    const text = `https://${host}${path}`;
    return schema.isValidSync(text) === schema.isValidSync(`${text}#top`);
  });
  fc.assert(property, { seed: 1706, numRuns: 3000 });
});

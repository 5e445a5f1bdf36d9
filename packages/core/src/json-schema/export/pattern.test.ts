import { string } from '@fieldwise/core';
import { toJsonSchema } from '@fieldwise/core/json-schema';
import { expect, test } from 'vitest';
import { picker } from '../../../test/exportable-schemas';

const patternOf = (schema) => toJsonSchema(schema).pattern;

test('a pattern is kept as it was written where that means the same', () => {
  for (const regex of [/^[a-z0-9_-]{3,16}$/, /^(?<area>\d+)\.\/(?!x)\k<area>$/g, /^\p{L}+$/u]) {
    expect(patternOf(string().matches(regex))).toBe(regex.source);
  }
  expect(patternOf(string().matches(/^x[a-f\d]+$/i))).toBe(String.raw`^[Xx][A-Fa-f\d]+$`);
});

test('an exported pattern matches what the original does, whatever its flags', () => {
  const atoms =
    String.raw`a B é k ß . ^ $ \w \W \d \s \b \- \@ \. \x41 \u00c9 \n - { } ] [a-c] [^a-c] [\w-.] [-a] [^-a] [a-] [\W] [^\W] [\]^] [^] [\_{] [Z-a] \p{Lu} (a|b) (?=a) (?<n>B) a{2} a{,2}`.split(
      ' ',
    );
  const chars = [...'aAbBcCéÉkK\u212aſß1-_@.{}]^, \np'];
  const pick = picker(1);
  let compared = 0;
  for (let count = 0; count < 600; count++) {
    const source = pick([0], [0, 0], [0, 0, 0])
      .map(() => pick(...atoms) + pick('', '', '', '+', '?', '|'))
      .join('');
    let regex;
    try {
      regex = new RegExp(source, pick('', 'i', 'i', 'm', 's', 'y', 'ims', 'u', 'iu'));
    } catch {
      continue;
    }
    const { pattern } = toJsonSchema(string().matches(regex), { unrepresentable: 'omit' });
    if (pattern === undefined) continue;
    compared++;
    const exported = new RegExp(pattern, 'u');
    const texts = [...chars, ...chars.map((char) => char + pick(...chars) + pick('', ...chars))];
    const differing = texts.filter((text) => exported.test(text) !== text.search(regex) >= 0);
    expect(differing, `${regex} as ${pattern}`).toEqual([]);
  }
  expect(compared).toBeGreaterThan(400);
});

test.each(['trim', 'lowercase', 'uppercase'])(
  '%s agrees with its pattern on every character',
  (rule) => {
    const schema = string()[rule]();
    const pattern = new RegExp(patternOf(schema), 'u');
    const all = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code));
    expect(
      all.filter((char) => pattern.test(char) !== schema.isValidSync(char, { strict: true })),
    ).toEqual([]);
  },
);

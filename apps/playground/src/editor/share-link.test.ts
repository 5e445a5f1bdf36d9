import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromFragment, toFragment } from './share-link.ts';

// Links like this one are out there. It must open for ever.
const VERSION_1 =
  '#v1.H4sIAAAAAAAAA8vMLcgvKlGoVshPykpNLtFRKC4pysxLV6hVSCvKz1VQd0jLTM1JKc8sTtVPzi9KVbfm4kqtAGtJSU1LLM0pgWrUqFbIS8xNtYLq19DUK0otLM0sSk3R0NTLSUxKzdFQdy86vO3w_FSFD_MndqtrKtRqWnMBAApblQl_AAAA';

test('a link of version 1 opens', async () => {
  expect(await fromFragment(VERSION_1)).toBe(
    "import { object, string } from '@fieldwise/core';\n\nexport default object({ name: string().required().label('Größe 👋') });\n",
  );
});

test('any text comes back from its link, which needs no escaping', async () => {
  const roundTrip = fc.asyncProperty(
    fc.string({ unit: 'binary', maxLength: 300 }),
    async (text) => {
      const fragment = await toFragment(text);
      expect(fragment).toMatch(/^#v1\.[\w-]+$/);
      expect(await fromFragment(fragment)).toBe(text);
    },
  );
  await fc.assert(roundTrip, { seed: 7, numRuns: 50 });
});

test('a link that a mail program wrapped still opens', async () => {
  const wrapped = `${VERSION_1.slice(0, 60)}%0D%0A${VERSION_1.slice(60)}`;
  expect(await fromFragment(wrapped)).toBe(await fromFragment(VERSION_1));
});

test('a link that is cut short anywhere, or changed, says that it is damaged', async () => {
  const cut = Array.from(VERSION_1, (_, length) => VERSION_1.slice(0, length));
  const changed = `${VERSION_1.slice(0, 50)}AA${VERSION_1.slice(52)}`;
  for (const fragment of [...cut, changed, '#v1.%', '#schema']) {
    await expect(fromFragment(fragment)).rejects.toThrow('This link is damaged');
  }
});

test('a link of another version names both versions', async () => {
  await expect(fromFragment('#v2.abc')).rejects.toThrow(/format 2.*format 1/);
});

test('text up to the limit is carried, and longer text is refused at both ends', async () => {
  const longest = '€'.repeat(200_000);
  expect(await fromFragment(await toFragment(longest))).toBe(longest);
  await expect(toFragment(`${longest}x`)).rejects.toThrow('longer than 200,000 characters');
  const huge = `#v1.${gzipSync(Buffer.alloc(20_000_000, 'x')).toString('base64url')}`;
  await expect(fromFragment(huge)).rejects.toThrow('longer than 200,000 characters');
});

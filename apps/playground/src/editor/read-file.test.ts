import { expect, test } from 'vitest';
import { readFile } from './read-file.ts';

const text = '{\n  "title": "Größe 👋"\n}\n';
const read = (bytes: Buffer | string) => readFile(new File([bytes as any], 'user.json'));
const utf16 = (source: string) => Buffer.from(source, 'utf16le');

const saved = {
  'UTF-8': text,
  'UTF-8 with a mark': `\uFEFF${text}`,
  'UTF-16LE': utf16(text),
  'UTF-16LE with a mark and CRLF': utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'UTF-16BE': utf16(text).swap16(),
  'UTF-16BE with a mark': utf16(`\uFEFF${text}`).swap16(),
  CR: text.replaceAll('\n', '\r'),
};

test.each(Object.entries(saved))('a file saved as %s gives the same text', async (_, bytes) => {
  expect(await read(bytes)).toBe(text);
});

test('a legacy code page is refused with its line, not guessed at', async () => {
  await expect(read(Buffer.from('{\n"title": "Größe"}', 'latin1'))).rejects.toThrow(
    'user.json is not valid UTF-8 on line 2. Save it as UTF-8.',
  );
});

test('a file that is empty, or is no text, says so', async () => {
  await expect(read('\uFEFF\n')).rejects.toThrow('user.json is empty.');
  await expect(read(Buffer.from([0x50, 0x4b, 3, 4, 0, 0]))).rejects.toThrow('is not text');
});

test('the limit counts characters, whatever the encoding', async () => {
  const longest = 'x'.repeat(200_000);
  expect(await read(utf16(`\uFEFF${longest}`))).toBe(longest);
  await expect(read(`${longest}x`)).rejects.toThrow('longer than 200,000 characters');
  await expect(read(Buffer.alloc(5_000_000))).rejects.toThrow('longer than 200,000 characters');
});

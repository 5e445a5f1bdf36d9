import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkLinks } from './links.js';
import { readPage } from './page.js';
import { createProgram, tsPath } from './program.js';
import { checkReference } from './reference.js';
import { checkSamples } from './samples.js';

const places = (problems) => problems.map(({ file, line }) => `${file}:${line}`).sort();

test('a faulty sample is named by its file and line, and none can be exempted', () => {
  const files = {
    sound: '<!-- declare const n: number; -->\n\n```ts\nn.toFixed();\n```\n```sh\nnpm test\n```',
    wrong: "# A\r\n\r\n```ts\r\nimport { ref } from '@fieldwise/core';\r\nref(1);\r\n```",
    inList: '```ts\n1;\n```\n\n- An item\n\n  ```tsx\n  missing;\n  ```',
    forOneBlock: '<!-- declare const a: 1; -->\n```ts\nconst b = a;\n```\n```ts\na;\nb;\n```',
    badDeclaration:
      'Text\n\n<!-- declare const a: 1;\ndeclare const b: Nope; -->\n\n```ts\na;\n```',
    hiddenCode: '<!-- declare const a: 1; const b = 2; -->\n```ts\nb;\n```',
    ignored: '```ts\n// @ts-ignore\nmissing;\n```',
    untyped: '```js\n1;\n```\n\n```\n1;\n```',
    stale: '```ts file=e2e/next/site/lib/schema.ts\n1;\n```\n\n```ts file=gone.ts\n1;\n```',
    json: '```json\n{ a: 1 }\n```',
  };
  const pages = Object.entries(files).map(([file, text]) => readPage(file, text));
  expect(places(checkSamples(pages))).toEqual([
    'badDeclaration:4',
    'forOneBlock:6',
    'forOneBlock:7',
    'hiddenCode:2',
    'ignored:1',
    'inList:8',
    'json:1',
    'stale:1',
    'stale:5',
    'untyped:1',
    'untyped:5',
    'wrong:5',
  ]);
});

test('a link to no file or no heading is named by its line', () => {
  const folder = mkdtempSync(join(tmpdir(), 'fieldwise-links-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'an other.md'), '# The `<Field>` & you\n\n## Twice\n\n## Twice\n');
  const lines = [
    '# Own',
    '[a](an%20other.md#the-field--you) [b](an%20other.md#twice-1) [c](#own) [d](https://a.test/x)',
    '[e](gone.md) `[f](code.md)`',
    '| ![g](gone.png) |\n| --- |\n| [h](an%20other.md#own) |',
    '[i](#twice) <img src="gone.svg">',
  ];
  const problems = checkLinks([readPage(join(folder, 'page.md'), lines.join('\n\n'))]);
  expect(problems.map(({ line, message }) => `${line}: ${message}`)).toEqual([
    '5: gone.md does not exist.',
    '7: gone.png does not exist.',
    '9: an other.md has no heading #own.',
    '11: This page has no heading #twice.',
    '11: gone.svg does not exist.',
  ]);
});

test('an export that the reference does not name is reported, though a sample or a word has it', () => {
  const file = tsPath(tmpdir(), 'entry.ts');
  const source =
    'export const useIt = 1, It = 2, used = 3, word = 4; export type Use = 5; export type Options<T> = T;';
  const program = createProgram([file], new Map([[file, source]]), { lib: [], types: [] });
  const page = readPage(
    'page.md',
    '# `useIt(a)`\n\n`<It>`, `Options<T>`, word\n\n```ts\nused;\n```',
  );
  const problems = checkReference(program, [{ name: 'entry', file }], [page]);
  expect(problems.map(({ message }) => /`(\w+)`/.exec(message)[1])).toEqual([
    'Use',
    'used',
    'word',
  ]);
});

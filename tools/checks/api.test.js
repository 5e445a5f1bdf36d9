import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { apiReports } from './api-report.js';
import { checkJsDoc } from './jsdoc.js';
import { createProgram, tsPath } from './program.js';
import { compareReports, writeReports } from './report-files.js';

const source = `
  interface Options { size: number }
  interface Secret { key: string }
  class Base {
    inherited(options: Options) { return options.size; }
  }
  /** A box. */
  export class Box extends Base {
    /** Its name. */
    name = 'box';
    static make(): void {}
    private own = 1;
    /** @internal */
    secret?: Secret;
  }
  /** A result. */
  export type Result = {
    /** It passed. */
    ok: true
  } | { reason: string };
  export const bare = [1];
  export * as default from './entry';`;

const file = tsPath(import.meta.dirname, 'entry.ts');
const entries = [{ name: '@scope/box/entry', file }];
const program = createProgram([file], new Map([[file, source]]));

test('every export and public member without JSDoc is named, inherited and static ones too', () => {
  expect(checkJsDoc(program, entries).map(({ line, message }) => `${line}: ${message}`)).toEqual([
    '5: Box.inherited needs JSDoc.',
    '11: Box.make needs JSDoc.',
    '20: Result.reason needs JSDoc.',
    '21: bare needs JSDoc.',
  ]);
});

test('a report holds inferred and unexported types, but no hidden member and no comment', () => {
  const report = apiReports(program, entries).get('@scope/box/entry');
  expect(report).toContain('const bare: number[];');
  expect(report).toContain('inherited(options: Options): number;');
  expect(report).toContain('size: number;');
  expect(report).toContain("export * as default from '@scope/box/entry';");
  expect(report).not.toMatch(/secret|own|A box/i);
});

test('a changed, a new and a removed entry each fail until the report is written again', () => {
  const folder = mkdtempSync(join(tmpdir(), 'fieldwise-api-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const reports = (texts) => new Map(Object.entries(texts));
  writeReports(folder, reports({ '@s/a': 'one\ntwo\n', '@s/b': 'b\n', '@s/same': 'same\n' }));
  const next = reports({ '@s/a': 'one\n2\n', '@s/a/new': 'new\n', '@s/same': 'same\n' });
  expect(compareReports(folder, next)).toMatchObject([
    { file: join(folder, 'a.txt'), line: 2, message: expect.stringContaining('- two\n+ 2') },
    { file: join(folder, 'a-new.txt'), line: 1 },
    { file: join(folder, 'b.txt'), line: 1 },
  ]);
  writeReports(folder, next);
  expect(compareReports(folder, next)).toEqual([]);
});

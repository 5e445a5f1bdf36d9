import { expect, test } from '@playwright/test';
import {
  BLANK_BUT_REQUIRED,
  lostValues,
  publishedDocuments,
} from '../../packages/core/test/schemastore.ts';
import type { Outcome } from '../fixtures/documents/main.tsx';

const documents = publishedDocuments();

test('a published schema gives a form with no dead end, which sends each valid file as it was', async ({
  page,
}) => {
  test.skip(!documents.length, 'SCHEMASTORE is not set.');
  test.setTimeout(300_000);
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  await page.goto('/production/documents');
  await page.waitForFunction(() => 'showDocument' in window);
  const show = (...given: [string, boolean, unknown?]): Promise<Outcome> =>
    page.evaluate((all) => window.showDocument(...all), given);

  for (const { name, text, formats, files } of documents) {
    const blank = await show(text, formats);
    problems.push(...blank.deadEnds.map((markup) => `${name}: ${markup}`));
    for (const file of files) {
      const { deadEnds, isDirty, errors, sent } = await show(text, formats, file.data);
      const expected = BLANK_BUT_REQUIRED[file.name]?.map((issue) => issue.split(' ')[1]) ?? [];
      expect.soft(errors.sort(), file.name).toEqual(expected);
      const lost = errors.length ? [] : lostValues(file.data, sent).map((path) => `lost ${path}`);
      const found = [...deadEnds, ...lost, ...(isDirty ? ['dirty'] : [])];
      problems.push(...found.map((problem) => `${file.name}: ${problem}`));
    }
  }
  expect(problems).toEqual([]);
});

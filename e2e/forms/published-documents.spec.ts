import { expect, test } from '@playwright/test';
import {
  BLANK_BUT_REQUIRED,
  lostValues,
  publishedDocuments,
} from '../../packages/core/test/schemastore.ts';
import type { Outcome } from '../fixtures/documents/main.tsx';
import { control, file, send, sent } from './form-page.ts';

const documents = publishedDocuments();

test.use({ timezoneId: 'Asia/Kolkata' });

test.beforeEach(async ({ page }) => {
  await page.goto('/production/documents');
  await page.waitForFunction(() => 'showDocument' in window);
});

test('the controls of formats keep what was loaded, and give text that fits', async ({ page }) => {
  const formats = { at: 'time', on: 'date-time', tint: 'color', ink: 'color', logo: 'data-url' };
  const properties = Object.fromEntries(
    Object.entries(formats).map(([key, format]) => [key, { type: 'string', format }]),
  );
  const loaded = { at: '09:00:00Z', on: '2024-05-03T09:00:00-04:00', tint: 'red', logo: 'data:,a' };
  const outcome = await page.evaluate(([text, values]) => window.showDocument(text, true, values), [
    JSON.stringify({ properties }),
    loaded,
  ] as const);
  expect(outcome).toMatchObject({ isDirty: false });
  expect(outcome.sent).toEqual(loaded);
  await expect(control(page, 'At')).toHaveValue('14:30');

  await control(page, 'At').fill('08:15');
  await control(page, 'On').fill('2024-05-04T05:30');
  await control(page, 'Ink').fill('#00ff00');
  await control(page, 'Logo').setInputFiles(file('hi'));
  await send(page);
  await expect
    .poll(() => sent(page))
    .toEqual({
      at: '08:15:00+05:30',
      on: '2024-05-04T00:00:00.000Z',
      tint: 'red',
      ink: '#00ff00',
      logo: 'data:text/plain;base64,aGk=',
    });
  await expect(control(page, 'Logo')).toHaveValue(/hi$/);
});

test('a published schema gives a form with no dead end, which sends each valid file as it was', async ({
  page,
}) => {
  test.skip(!documents.length, 'SCHEMASTORE is not set.');
  test.setTimeout(300_000);
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  const show = (...given: [string, boolean, unknown?]): Promise<Outcome> =>
    page.evaluate((all) => window.showDocument(...all), given);

  for (const { name, text, formats, files } of documents) {
    const blank = await show(text, formats);
    problems.push(...blank.deadEnds.map((markup) => `${name}: ${markup}`));
    for (const valid of files) {
      const { deadEnds, isDirty, errors, sent: output } = await show(text, formats, valid.data);
      const expected = BLANK_BUT_REQUIRED[valid.name]?.map((issue) => issue.split(' ')[1]) ?? [];
      expect.soft(errors.sort(), valid.name).toEqual(expected);
      const lost = errors.length
        ? []
        : lostValues(valid.data, output).map((path) => `lost ${path}`);
      const found = [...deadEnds, ...lost, ...(isDirty ? ['dirty'] : [])];
      problems.push(...found.map((problem) => `${valid.name}: ${problem}`));
    }
  }
  expect(problems).toEqual([]);
});

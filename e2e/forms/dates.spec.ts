import type { Page } from '@playwright/test';
import { expect, test } from './both-browsers.ts';
import { answer, control, hydrated, messages, open, send, sent } from './form-page.ts';

const texts = { Arrival: '2024-05-03', Dinner: '2024-05-03T23:30', Birthday: '2000-01-01' };
const output = {
  arrival: 'Date 2024-05-03 00:00:00',
  dinner: 'Date 2024-05-03 23:30:00',
  birthday: '2000-01-01',
};

async function fill(page: Page) {
  for (const [label, text] of Object.entries(texts)) await control(page, label).fill(text);
}

for (const [timezoneId, midnight] of [
  ['America/New_York', '2024-05-03T04:00:00.000Z'],
  ['Asia/Tokyo', '2024-05-02T15:00:00.000Z'],
]) {
  test.describe(`in ${timezoneId}`, () => {
    test.use({ timezoneId });

    test('3 May is 3 May when picked, submitted and loaded again', async ({ page }) => {
      await open(page, 'dates');
      await control(page, 'Arrival').fill('2024-05-02');
      await send(page);
      await expect(messages(page)).toHaveText('Too early');
      await fill(page);
      await send(page);
      expect(await sent(page)).toEqual(output);
      expect(await page.evaluate(() => JSON.parse(localStorage.stay).arrival)).toBe(midnight);

      await page.reload();
      await hydrated(page);
      for (const [label, text] of Object.entries(texts)) {
        await expect(control(page, label)).toHaveValue(text);
      }
      await send(page);
      expect(await sent(page)).toEqual(output);
    });

    test('a server in another zone reads the same day and time', async ({ page }) => {
      await open(page, 'dates');
      await fill(page);
      await page.locator('form').evaluate((form: HTMLFormElement) => form.submit());
      expect(await answer(page)).toEqual({ value: output });
    });
  });
}

test('a day that is kept as text blocks the submit while it is half typed or unreal', async ({
  page,
}) => {
  await open(page, 'dates');
  await control(page, 'Arrival').fill('2024-05-03');
  const birthday = control(page, 'Birthday');
  await birthday.pressSequentially('02');
  await birthday.press('Enter');
  await expect(messages(page)).toHaveText(/^Birthday: \w/);
  await page.keyboard.type('312001');
  await send(page);
  await expect(birthday).toBeFocused();
  await expect(page.locator('output')).toBeEmpty();
  // The day and the year are still there.
  await page.keyboard.type('03');
  await expect(messages(page)).toHaveCount(0);
  await send(page);
  expect((await sent(page)).birthday).toBe('2001-03-31');
});

test('a half-typed day that is emptied again is no error', async ({ page }) => {
  await open(page, 'dates');
  const birthday = control(page, 'Birthday');
  await birthday.pressSequentially('02');
  await birthday.blur();
  await expect(messages(page)).toHaveCount(1);
  await birthday.press('Backspace');
  await birthday.blur();
  await expect(messages(page)).toHaveCount(0);
});

import { expect, test } from './both-browsers.ts';
import { answer, control, messages, open, send, sent } from './form-page.ts';

test.use({ timezoneId: 'Asia/Tokyo' });

test('an edit to one part of a loaded value keeps the rest', async ({ page }) => {
  await open(page, 'loaded');
  await expect(page.getByRole('radio', { name: 'Retired' })).toBeChecked();
  await expect(page.getByRole('checkbox', { name: 'Withdrawn' }).first()).toBeChecked();
  await expect(page.getByRole('checkbox', { name: 'Nuts' })).toHaveCount(1);
  await control(page, 'Time').press('Backspace');
  await expect(control(page, 'Day')).toHaveValue('2024-05-03');
  await page.keyboard.type('11');
  await control(page, 'Day').fill('2024-06-01');
  await control(page, 'Note').press('Control+End');
  await page.keyboard.type('c');
  await send(page);
  const unshown = { volume: 120.5, host: 'Retired' };
  const output = {
    ...unshown,
    open: true,
    starts: 'Date 2024-06-01 11:30:00',
    note: 'a\nbc',
    seats: 12,
  };
  expect(await sent(page)).toEqual({
    ...output,
    rooms: ['Loft', 'Hall'],
    snacks: ['Withdrawn', 'Nuts'],
  });
  await page.locator('form').evaluate((form: HTMLFormElement) => form.submit());
  expect(await answer(page)).toEqual({
    value: { ...output, rooms: ['Hall', 'Loft'], snacks: ['Withdrawn', 'Nuts'] },
  });
});

test('a number input refuses more digits than can be held', async ({ page }) => {
  await open(page, 'loaded');
  await control(page, 'Seats').pressSequentially('345678901234567');
  await send(page);
  await expect(messages(page)).toHaveText('Seats must be a number');
  await expect(page.locator('output')).toBeEmpty();
});

import { expect } from '@playwright/test';
import { test } from '../fixtures.ts';
import { control, messages, open, send, sent } from './form-page.ts';

test.beforeEach(async ({ page }) => {
  await open(page, 'dialog');
  await page.getByRole('button', { name: 'Open' }).press('Enter');
});

test("a dialog's form closes it once the values have passed, and not before", async ({ page }) => {
  await send(page);
  await expect(messages(page)).toHaveText(['Name is a required field']);
  await expect(control(page, 'Name')).toBeFocused();
  await page.keyboard.type('Ann\n');
  expect(await sent(page)).toEqual({ name: 'Ann' });
  await expect(page.locator('dialog')).toBeHidden();
  await expect(page.locator('dialog')).toHaveJSProperty('returnValue', 'sent');
});

for (const [name, text] of Object.entries({ Cancel: '', Close: 'Ann' })) {
  test(`a dialog's ${name} button closes it and sends nothing`, async ({ page }) => {
    await control(page, 'Name').fill(text);
    await page.getByRole('button', { name }).click();
    await expect(page.locator('dialog')).toHaveJSProperty('returnValue', name);
    await expect(page.locator('dialog')).toBeHidden();
    await expect(page.locator('output')).toBeEmpty();
  });
}

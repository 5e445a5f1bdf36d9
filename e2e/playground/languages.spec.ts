import { expectAccessible, expectToFitPhone, flashesToEnd } from './audit.ts';
import { expect, test } from './patient-test.ts';

test('errors and labels follow the language, right to left in Arabic', async ({ page }) => {
  await page.goto('/language');
  const form = page.locator('form');
  const amount = form.locator('[name="amount"]');
  await amount.fill('60.000,5');
  await amount.press('Enter');
  await expect(amount).toHaveAccessibleDescription('Betrag darf höchstens 50.000 sein');

  await form.getByLabel('Language').selectOption('en');
  await expect(amount).toHaveValue('60000.5');
  await expect(amount).toHaveAccessibleDescription('Amount must be less than or equal to 50000');

  await form.getByLabel('Language').selectOption('ar');
  await expect(amount).toHaveAccessibleName('المبلغ');
  await expect(amount).toHaveAccessibleDescription(/^المبلغ: يجب ألا يزيد عن/);
  await expect(form.getByRole('heading')).toHaveText('توجد مشكلة');
  await expect(amount).toHaveCSS('direction', 'rtl');
  await flashesToEnd(page);
  await expectAccessible(page);
  await expectToFitPhone(page);
});

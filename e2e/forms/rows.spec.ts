import { expect } from '@playwright/test';
import { test } from '../fixtures.ts';
import { open } from './form-page.ts';

for (const build of ['production', 'react-18']) {
  test(`radio buttons stay chosen as their rows move, in ${build}`, async ({ page }) => {
    await open(page, 'choices', build);
    const chosen = page.locator('label:has(:checked)');
    const steps = { Swap: ['L', 'S'], Add: ['M', 'L', 'S'], Remove: ['L', 'S'] };
    for (const [name, sizes] of Object.entries(steps)) {
      await page.getByRole('button', { name }).click();
      await expect(chosen).toHaveText(sizes);
    }
  });
}

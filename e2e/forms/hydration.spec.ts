import { expect } from '@playwright/test';
import { test } from '../fixtures.ts';
import { control, filled, fillControls, messages, openSlowly, send, sent } from './form-page.ts';

// Any warning from React fails a test.
for (const build of ['production', 'development', 'react-18']) {
  test.describe(`in the ${build} build`, () => {
    test('all that was entered before hydration survives and is submitted', async ({ page }) => {
      const hydrate = await openSlowly(page, `/${build}/controls`);
      await fillControls(page);
      await hydrate();
      await expect(control(page, 'Price')).toHaveValue('1.234,5');
      await send(page);
      expect(await sent(page)).toEqual(filled);
    });

    test('typing goes on through hydration, at the same caret', async ({ page }) => {
      const hydrate = await openSlowly(page, `/${build}/controls`);
      await control(page, 'Bio').pressSequentially('ac');
      await page.keyboard.press('ArrowLeft');
      await hydrate();
      await page.keyboard.type('b');
      await expect(control(page, 'Bio')).toHaveValue('abc');
      await expect(page.locator('[data-dirty]')).toHaveAttribute('data-field', 'bio');
      await expect(messages(page)).toHaveCount(0);
    });
  });
}

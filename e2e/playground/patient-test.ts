import { expect as base } from '@playwright/test';
import { test as strict } from '../fixtures.ts';

// Nothing here is a test of speed. On a busy machine, starting the editor's frame or running axe
// over a thousand fields takes longer than Playwright's own limits.

export const expect = base.configure({ timeout: 20_000 });

export const test = strict.extend<{ patience: void }>({
  patience: [
    async ({ page: _page }, provide, testInfo) => {
      testInfo.setTimeout(180_000);
      await provide();
    },
    { auto: true },
  ],
});

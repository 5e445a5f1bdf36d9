import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect } from './patient-test.ts';

/** Fails on any finding of axe, its best practices included. */
export async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page })
    // Describing each element that passed takes most of axe's time.
    .options({ resultTypes: ['violations'] })
    .analyze();
  const findings = violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
  expect(findings).toEqual([]);
}

/** Fails if the page scrolls sideways at the width of a small phone. */
export async function expectToFitPhone(page: Page): Promise<void> {
  await page.setViewportSize({ width: 320, height: 640 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
}

/** Waits until no field flashes. A flash starts in the frame after its edit. */
export async function flashesToEnd(page: Page): Promise<void> {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.waitForFunction(() => !document.getAnimations().length);
}

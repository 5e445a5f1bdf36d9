// The specs that import from here run in Chromium and in Firefox. Playwright cannot drive a stock
// Firefox, so there Puppeteer does, behind the part of Playwright's API that e2e/firefox has.
import { expect as baseExpect, type Page } from '@playwright/test';
import type { Browser } from 'puppeteer-core';
import { NO_BACKGROUND_NETWORKING } from '../../scripts/firefox.js';
import { FirefoxLocator } from '../firefox/locator.ts';
import { matchersFor } from '../firefox/matchers.ts';
import { FirefoxPage } from '../firefox/page.ts';
import { test as base } from '../fixtures.ts';

/** For a test that needs what only Chromium's protocol has, such as an input method. */
export const chromiumOnly = { tag: '@chromium' };

export interface FirefoxOptions {
  /** The Firefox to run in, in place of Chromium. */
  firefoxPath: string | undefined;
}

/** Starting a process for each test would take most of the time. */
const ONE_PROCESS = {
  'fission.autostart': false,
  'dom.ipc.processCount': 1,
  'dom.ipc.keepProcessesAlive.web': 1,
  'dom.ipc.processPrelaunch.enabled': false,
};

async function launchFirefox(executablePath: string): Promise<Browser> {
  const { launch } = await import('puppeteer-core');
  const extraPrefsFirefox = { ...NO_BACKGROUND_NETWORKING, ...ONE_PROCESS };
  return launch({ browser: 'firefox', executablePath, extraPrefsFirefox, timeout: 120_000 });
}

export const test = base.extend<object, FirefoxOptions & { firefox: Browser | undefined }>({
  firefoxPath: [undefined, { scope: 'worker', option: true }],
  firefox: [
    async ({ firefoxPath }, provide) => {
      const firefox = firefoxPath ? await launchFirefox(firefoxPath) : undefined;
      await provide(firefox);
      await firefox?.close();
    },
    { scope: 'worker', timeout: 150_000 },
  ],
  async page({ browser, firefox, baseURL, viewport, timezoneId, javaScriptEnabled }, provide) {
    if (!firefox) {
      const context = await browser.newContext();
      await provide(await context.newPage());
      await context.close();
      return;
    }
    const tab = await firefox.newPage();
    const page = new FirefoxPage(tab, baseURL!);
    await tab.setViewport(viewport);
    if (timezoneId) await tab.emulateTimezone(timezoneId);
    if (!javaScriptEnabled) {
      const nothing = { contentType: 'text/javascript', body: '' };
      await page.route('**/client.js', (route) => route.fulfill(nothing));
    }
    await provide(page as unknown as Page);
    if (tab.url().startsWith('http')) await tab.evaluate(() => localStorage.clear());
    await tab.close();
  },
});

/** Playwright's `expect`, which also takes a locator in Firefox. */
export const expect = new Proxy(baseExpect, {
  apply: (target, _, [actual, message]) =>
    actual instanceof FirefoxLocator ? matchersFor(actual) : target(actual, message),
});

import { expect, type Page } from '@playwright/test';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { control, file } from '../forms/form-page.ts';
import { test } from '../install/packed-test.ts';

const links = [
  { id: 'a', url: 'https://a.example' },
  { id: 'b', url: 'https://b.example' },
];
const profile = { version: 1, name: 'Ann', age: 30, plan: 'pro', newsletter: true, links };
const photo = { name: 'me.png', base64: btoa('me.png') };
const PASSWORD = 'correct horse';

let data: string;
const put = (user: string, changes: object) =>
  writeFile(join(data, `${user}.json`), JSON.stringify({ profile: { ...profile, ...changes } }));
const stored = async () => JSON.parse(await readFile(join(data, 'ann.json'), 'utf8'));

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const summary = (page: Page) => page.locator('[data-error-summary]');
const status = (page: Page) => page.getByRole('status');

/** Radix renders its hidden select's options in an effect, so they show that the page has hydrated. */
const hydrated = (page: Page) => page.waitForSelector('select option', { state: 'attached' });

/** Holds back the requests that match, until the function returned is called. */
async function hold(page: Page, pattern: string) {
  let release!: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route(pattern, (route) => held.then(() => route.continue()));
  return release;
}

test.beforeEach(async ({ nextSite, context }) => {
  data = nextSite.data;
  await rm(data, { recursive: true, force: true });
  await mkdir(data);
  await put('ann', {});
  await put('bo', { name: 'Bo' });
  await context.addCookies([{ name: 'user', value: 'ann', url: nextSite.url }]);
});

test.describe.configure({ timeout: 60_000 });
test.use({ baseURL: ({ nextSite }, provide) => provide(nextSite.url) });

test('the app has no cast and no any', async () => {
  const site = join(import.meta.dirname, 'site');
  const paths = (await readdir(site, { recursive: true })).filter((path) => /\.tsx?$/.test(path));
  expect(paths).toContain(join('app', 'profile', 'actions.ts'));
  for (const path of paths) {
    const source = await readFile(join(site, path), 'utf8');
    const code = source.replace(/\/\/ .*|\/\*.*?\*\/|import \* as/g, '');
    expect(code, path).not.toMatch(/\bas \w|\bany\b|[\w)\]]![^=]/);
    expect(source, path).not.toContain('@ts-');
  }
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled });
    test.beforeEach(async ({ page }) => {
      await page.goto('/profile');
      if (javaScriptEnabled) await hydrated(page);
    });

    test('a refused form keeps its text, and is saved twice once mended', async ({ page }) => {
      await control(page, 'Name').fill(' Bo');
      await control(page, 'Age').fill('3O');
      await control(page, 'Link 2').fill('https://c.example');
      await press(page, 'Save');
      await expect(control(page, 'Age')).toHaveAccessibleDescription('Age must be a number');
      await expect(control(page, 'Age')).toHaveValue('3O');

      await control(page, 'Age').fill('31');
      await press(page, 'Save');
      await expect(control(page, 'Name')).toHaveAccessibleDescription('That name is taken');
      await expect(summary(page)).toContainText('That name is taken');
      await expect(summary(page)).toBeFocused();
      await expect(control(page, 'Name')).toHaveValue(' Bo');
      await expect(status(page)).toHaveText('Unsaved changes');
      expect(await stored()).toEqual({ profile });

      await control(page, 'Name').fill(' Cy ');
      await control(page, 'Photo').setInputFiles(file('me.png'));
      await press(page, 'Save');
      await expect(status(page)).toHaveText('Up to date');
      await expect(summary(page)).toHaveCount(0);
      const edited = {
        name: 'Cy',
        age: 31,
        links: [links[0], { id: 'b', url: 'https://c.example' }],
      };
      expect(await stored()).toEqual({ profile: { ...profile, ...edited, version: 2 }, photo });

      await control(page, 'Age').fill('32');
      await press(page, 'Save and close');
      await expect(page.getByRole('heading')).toHaveText('All done');
      expect((await stored()).profile).toEqual({ ...profile, ...edited, age: 32, version: 3 });
    });

    test('a root error is in the summary, text stays text, and no password comes back', async ({
      page,
    }) => {
      const markup = '"><script>document.title="run"</script>';
      await put('ann', { version: 2 });
      await control(page, 'Name').fill(markup);
      await control(page, 'New password').fill(PASSWORD);
      const answer = page.waitForResponse((response) => response.request().method() === 'POST');
      await press(page, 'Save');
      await expect(summary(page)).toContainText('Someone else has changed this profile');
      await expect(summary(page)).toBeFocused();
      await expect(control(page, 'Name')).toHaveValue(markup);
      await expect(page).toHaveTitle('Profile');
      expect(await (await answer).text()).not.toContain(PASSWORD);
      expect((await stored()).profile.name).toBe('Ann');
    });

    test("the Draft button's own action stores unchecked text, which comes back", async ({
      page,
    }) => {
      await control(page, 'Name').fill('');
      await control(page, 'Age').fill('3O');
      await press(page, 'Save draft');
      await expect.poll(stored).toEqual({ profile, draft: expect.anything() });
      await expect(status(page)).toHaveText('Unsaved changes');
      await expect(control(page, 'Age')).toHaveValue('3O');
      await page.goto('/profile');
      await expect(control(page, 'Name')).toHaveValue('');
      await expect(control(page, 'Age')).toHaveValue('3O');
      await expect(summary(page)).toHaveCount(0);
    });
  });
}

test.describe('once hydrated', () => {
  test.beforeEach(async ({ page }) => {
    await page.goto('/profile');
    await hydrated(page);
  });

  test('Radix controls and rows keep their values from one save to the next', async ({ page }) => {
    await control(page, 'Plan').click();
    await page.getByRole('option', { name: 'team' }).click();
    await control(page, 'Newsletter').click();
    await press(page, 'Remove link 1');
    await press(page, 'Add a link');
    await control(page, 'Link 2').fill('https://new.example');
    await press(page, 'Save');
    await expect(status(page)).toHaveText('Up to date');
    const first = (await stored()).profile;
    const added = { id: expect.stringMatching(/^[\w-]{36}$/), url: 'https://new.example' };
    const edited = { plan: 'team', newsletter: false, links: [links[1], added] };
    expect(first).toEqual({ ...profile, ...edited, version: 2 });

    await control(page, 'Age').fill('31');
    await page.keyboard.press('Enter');
    await expect(status(page)).toHaveText('Up to date');
    expect((await stored()).profile).toEqual({ ...first, age: 31, version: 3 });
    await expect(control(page, 'Plan')).toHaveText('team');
  });

  test('a slow action runs once for two presses, and what is typed meanwhile stays', async ({
    page,
  }) => {
    const release = await hold(page, '**/profile');
    await control(page, 'Name').fill('Cy');
    await press(page, 'Save');
    await expect(status(page)).toHaveText('Saving…');
    await press(page, 'Save');
    await control(page, 'Age').fill('44');
    release();
    await expect(status(page)).toHaveText('Unsaved changes');
    await expect(control(page, 'Age')).toHaveValue('44');
    expect((await stored()).profile).toEqual({ ...profile, name: 'Cy', version: 2 });
  });

  test('a reset during an action is at once, and what is typed after it stays', async ({
    page,
  }) => {
    const release = await hold(page, '**/profile');
    await control(page, 'Name').fill('Bo');
    const posted = page.waitForRequest('**/profile');
    await press(page, 'Save');
    const request = await posted;
    await press(page, 'Undo changes');
    await expect(control(page, 'Name')).toHaveValue('Ann');
    await control(page, 'Age').fill('44');
    release();
    await request.response();
    await press(page, 'Save');
    await expect(status(page)).toHaveText('Up to date');
    expect((await stored()).profile).toEqual({ ...profile, age: 44, version: 2 });
  });

  test('a server action that onSubmit calls may redirect, with no error', async ({ page }) => {
    await page.goto('/leave', { waitUntil: 'networkidle' });
    await page.evaluate(() => {
      const report = () => document.querySelector('form [role=alert]') && console.error('An alert');
      new MutationObserver(report).observe(document.body, { subtree: true, childList: true });
    });
    await control(page, 'Reason').fill('bye');
    await press(page, 'Leave');
    await expect(page).toHaveURL('/done?reason=bye');
  });
});

test('with JavaScript late, a post is answered and typing goes on through hydration', async ({
  page,
}) => {
  const release = await hold(page, '**/_next/static/**');
  await page.goto('/profile', { waitUntil: 'commit' });
  await control(page, 'Name').fill('Bo');
  await control(page, 'Age').fill('31');
  await page.keyboard.press('Enter');
  await expect(summary(page)).toBeFocused();
  await control(page, 'Age').press('End');
  await page.keyboard.press('Backspace');
  release();
  await hydrated(page);
  await page.keyboard.type('5');
  await expect(control(page, 'Age')).toHaveValue('35');
  await expect(control(page, 'Name')).toHaveAccessibleDescription('That name is taken');

  await summary(page).getByRole('link', { name: 'That name is taken' }).click();
  await expect(control(page, 'Name')).toBeFocused();
  await control(page, 'Name').fill('Cy');
  await press(page, 'Save');
  await expect(status(page)).toHaveText('Up to date');
  expect((await stored()).profile).toEqual({ ...profile, name: 'Cy', age: 35, version: 2 });
});

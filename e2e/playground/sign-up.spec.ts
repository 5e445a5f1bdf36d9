import type { Page, Request } from '@playwright/test';
import { expect, test } from './patient-test.ts';

const nameCheck = '**/api/name-check?*';

/** Opens the page with its clock stopped, so that only `pause()` ends a burst of keystrokes. */
async function open(page: Page) {
  const asked: string[] = [];
  const aborted: string[] = [];
  const recordIn = (names: string[]) => (request: Request) => {
    const url = new URL(request.url());
    if (url.pathname === '/api/name-check') names.push(url.searchParams.get('name')!);
  };
  page.on('request', recordIn(asked));
  page.on('requestfailed', recordIn(aborted));

  await page.clock.install({ time: 0 });
  await page.goto('/');
  await page.clock.pauseAt(3_600_000);

  const control = (name: string) => page.getByLabel(new RegExp(`^${name}`));
  const panel = (name: string) => async () =>
    JSON.parse(await page.getByRole('region', { name }).locator('pre').innerText());
  return {
    asked,
    aborted,
    pause: () => page.clock.runFor(1000),
    username: control('Username'),
    password: control('Password'),
    confirm: control('Confirm'),
    account: control('Account'),
    company: control('Company'),
    validating: page.getByText('isValidating: true'),
    welcome: page.getByText(/^Welcome/),
    values: panel('Values'),
    errors: panel('Errors'),
    submitted: panel('Submitted'),
  };
}

async function fillIn(form: Awaited<ReturnType<typeof open>>, name: string) {
  await form.password.fill('correct horse');
  await form.confirm.fill('correct horse');
  await form.username.pressSequentially(name);
}

test('a user signs up, and the server is asked once per name', async ({ page }) => {
  const form = await open(page);

  await test.step('a short name is refused without a request', async () => {
    await form.username.pressSequentially('ad');
    await form.pause();
    await expect(form.username).toHaveAccessibleDescription(/at least 3 characters/);
    expect(form.asked).toEqual([]);
  });

  await test.step('a taken name costs one request, then shows its error', async () => {
    await form.username.press('End');
    await form.username.pressSequentially('min');
    await expect(form.validating).toBeVisible();
    expect(form.asked).toEqual([]);
    await form.pause();
    await expect(form.username).toHaveAccessibleDescription('That name is taken');
    await expect(form.username).toHaveAttribute('aria-invalid', 'true');
    expect(form.asked).toEqual(['admin']);
  });

  await test.step('a free name clears the error', async () => {
    await form.username.pressSequentially('istrator');
    await expect(form.validating).toBeVisible();
    await form.pause();
    await expect(form.validating).toBeHidden();
    await expect(form.username).toHaveAccessibleDescription('');
    expect(await form.errors()).not.toHaveProperty('username');
  });

  await test.step('a business account needs a company, and a personal one does not', async () => {
    await expect(form.company).toBeHidden();
    await form.account.selectOption('business');
    await expect(form.company).toHaveAttribute('aria-required', 'true');
    await expect.poll(form.errors).toHaveProperty('company', 'Company is a required field');
    await expect(form.company).toHaveAccessibleDescription('');
    await form.company.fill('Acme');
    await form.account.selectOption('personal');
    await expect(form.company).toBeHidden();
    expect(await form.errors()).not.toHaveProperty('company');
  });

  await test.step('a mistyped confirmation shows its error until it is mended', async () => {
    await form.password.pressSequentially('correct horse');
    await page.keyboard.press('Tab');
    await page.keyboard.type('correct hors');
    await page.keyboard.press('Tab');
    await expect(form.confirm).toHaveAccessibleDescription('Passwords must match');
    await form.confirm.press('End');
    await page.keyboard.type('e');
    await expect(form.confirm).toHaveAccessibleDescription('');
    expect(await form.errors()).toEqual({});
  });

  await test.step('Enter submits, without the skipped company or another request', async () => {
    await page.keyboard.press('Enter');
    await expect(form.welcome).toHaveText('Welcome, administrator!');
    expect(await form.submitted()).toEqual({
      username: 'administrator',
      password: 'correct horse',
      confirm: 'correct horse',
      account: 'personal',
    });
    expect(form.asked).toEqual(['admin', 'administrator']);
  });
});

test('errors are known from the start, and shown by a submit that focuses the first', async ({
  page,
}) => {
  const form = await open(page);
  expect(await form.errors()).toMatchObject({
    username: 'Username is a required field',
    password: 'Password is a required field',
  });
  await expect(form.password).toHaveAccessibleDescription('');

  await page.getByRole('button', { name: 'Sign up' }).press('Enter');
  await expect(form.password).toHaveAccessibleDescription('Password is a required field');
  await expect(form.username).toBeFocused();
  expect(form.asked).toEqual([]);
});

test('a submit starts the waiting check, waits for it and asks only once', async ({ page }) => {
  const form = await open(page);
  await fillIn(form, 'newcomer');
  await page.keyboard.press('Enter');
  await expect(form.welcome).toHaveText('Welcome, newcomer!');
  await form.pause();
  expect(form.asked).toEqual(['newcomer']);
});

test('a submit does not outrun the answer that a name is taken', async ({ page }) => {
  const form = await open(page);
  await fillIn(form, 'admin');
  await page.getByRole('button', { name: 'Sign up' }).click();
  await expect(form.username).toHaveAccessibleDescription('That name is taken');
  await expect(form.username).toBeFocused();
  await expect(form.welcome).toBeHidden();
  expect(form.asked).toEqual(['admin']);
});

test('typing on aborts the request under way', async ({ page }) => {
  const form = await open(page);
  // Holds the first request, so that it is still under way however slowly the test runs.
  await page.route('**/api/name-check?name=root', () => {});
  await form.username.pressSequentially('root');
  await form.pause();
  await expect.poll(() => form.asked).toEqual(['root']);

  await form.username.pressSequentially('s');
  await expect.poll(() => form.aborted).toEqual(['root']);
  await expect(form.validating).toBeVisible();
  await form.pause();
  await expect(form.validating).toBeHidden();
  expect(await form.errors()).not.toHaveProperty('username');
  expect(form.asked).toEqual(['root', 'roots']);
});

test('a failed check keeps what was typed, and the next submit tries again', async ({
  page,
  pageErrors,
}) => {
  const form = await open(page);
  await page.route(nameCheck, (route) => route.fulfill({ status: 503 }), { times: 1 });
  await fillIn(form, 'newcomer');
  await page.keyboard.press('Enter');
  await expect(form.username).toHaveAccessibleDescription(/could not be checked/);
  expect(await form.values()).toMatchObject({ username: 'newcomer', password: 'correct horse' });
  // Chromium logs the failed request, and nothing else may be logged.
  expect(pageErrors.splice(0)).toEqual([expect.stringContaining('503')]);

  await page.keyboard.press('Enter');
  await expect(form.welcome).toHaveText('Welcome, newcomer!');
  expect(form.asked).toEqual(['newcomer', 'newcomer']);
});

test('changing the password checks its confirmation again', async ({ page }) => {
  const form = await open(page);
  await fillIn(form, 'newcomer');
  await form.password.fill('battery staple');
  await expect(form.confirm).toHaveAccessibleDescription('Passwords must match');
});

test('an edit in the middle of a name leaves the caret there', async ({ page }) => {
  const form = await open(page);
  await form.username.pressSequentially('nr');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('ewcome');
  await expect(form.username).toHaveValue('newcomer');
});

test('the page fits a phone, however long the values', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  const form = await open(page);
  await form.username.fill('x'.repeat(200));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

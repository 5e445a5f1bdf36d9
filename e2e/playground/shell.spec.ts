import { expectAccessible, expectToFitPhone } from './audit.ts';
import { expect, test } from './patient-test.ts';

test('each example has an address, and Back returns to the one before', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Invoice' }).click();
  await expect(page).toHaveURL('/invoice');
  await expect(page).toHaveTitle(/^Invoice/);
  await page.goBack();
  await expect(page.getByRole('link', { name: 'Sign up' })).toHaveAttribute('aria-current', 'page');
  await page.goto('/nowhere');
  await expect(page.getByRole('heading')).toHaveText('There is no such page');
});

test('every example is in view, on a phone once the menu is opened', async ({ page }) => {
  await page.goto('/');
  const links = page.getByRole('navigation').getByRole('link');
  const count = await links.count();
  for (const link of await links.all()) await expect(link).toBeInViewport({ ratio: 1 });
  await expectToFitPhone(page);
  await expect(links).toHaveCount(0);
  await page.getByRole('button', { name: 'Examples' }).click();
  await expect(links).toHaveCount(count);
  for (const link of await links.all()) await expect(link).toBeInViewport({ ratio: 1 });
  await page.getByRole('link', { name: 'Invoice' }).click();
  await expect(
    page.getByRole('button', { name: 'Examples: Invoice', expanded: false }),
  ).toBeFocused();
});

test('an example leads to its guide', async ({ page }) => {
  await page.goto('/checkout');
  await page.getByRole('link', { name: 'Read the guide' }).click();
  await page.reload();
  await expect(page.getByRole('heading', { level: 1 })).toContainText(/condition/i);
  await expectToFitPhone(page);
  await expectAccessible(page);
});

test('the keyboard skips to the form and past it, and moves through the files', async ({
  page,
}) => {
  await page.goto('/server-errors');
  await page.locator('#inspector').waitFor();
  for (const key of ['Tab', 'Enter', 'Tab', 'Tab', 'Tab']) await page.keyboard.press(key);
  await expect(page.getByLabel('Name')).toBeFocused();
  for (const key of ['Shift+Tab', 'Enter']) await page.keyboard.press(key);
  await expect(page.locator('#inspector')).toBeFocused();
  await page.getByRole('tab', { name: 'booking.tsx' }).press('ArrowRight');
  await expect(page.getByRole('tab', { name: 'booking-route.ts' })).toBeFocused();
  await expect(page.getByRole('tabpanel')).toContainText('fromFormData(booking');
});

test('the code is copied without the inspector', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/checkout');
  await page.getByRole('button', { name: 'Copy' }).click();
  await expect(page.getByRole('button', { name: 'Copied' })).toBeVisible();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  expect(code).toContain('export function Checkout');
  expect(code).not.toMatch(/inspect/i);
});

test("the theme is the system's until one is picked, and that one outlasts a reload", async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('/');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(11, 16, 15)');
  await page.getByRole('button', { name: 'Dark theme', pressed: true }).click();
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(244, 246, 245)');
});

test('the editor is not loaded until it is opened', async ({ page }) => {
  const loaded: string[] = [];
  page.on('request', (request) => loaded.push(request.url()));
  await page.goto('/');
  await page.locator('#inspector').waitFor();
  expect(loaded.join()).not.toContain('editor');
  await page.getByRole('link', { name: 'Try your schema' }).click();
  await page.getByLabel('Schema source').waitFor();
  expect(loaded.join()).toContain('editor');
});

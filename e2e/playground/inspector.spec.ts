import { flashesToEnd } from './audit.ts';
import { expect, test } from './patient-test.ts';

test('the timeline follows a check, under the delay that was set', async ({ page }) => {
  await page.goto('/');
  const name = page.getByLabel('Username', { exact: true });
  const newest = page.getByRole('region', { name: 'Timeline' }).getByRole('listitem');
  await name.fill('an');
  await expect(newest.first()).toHaveText(/"an"\s*step 1 of 2\s*stopped/);

  await page.getByLabel('Delay').fill('3000');
  const request = page.waitForRequest('**/api/name-check?*');
  await name.fill('ann');
  expect((await request).headers()['x-delay']).toBe('3000');
  await expect(newest.first()).toHaveText(/"ann"\s*running/);
  await name.fill('anna');
  await expect(newest.nth(1)).toHaveText(/"ann"\s*aborted/);
  await expect(newest.first()).toHaveText(/"anna"\s*answered/);
  await name.press('Enter');
  await expect(newest.first()).toHaveText(/"anna".*reused/);
});

test('a route that is made to fail loses nothing', async ({ page, pageErrors }) => {
  await page.goto('/server-errors');
  await page.getByLabel('Name').fill('Ann');
  await page.getByLabel('18:00').check();
  await page.getByLabel('Make it fail').check();
  await page.getByRole('button', { name: 'Book a table' }).click();
  await expect(page.getByRole('alert')).toHaveText('The booking was not sent. Try again.');
  expect(pageErrors.splice(0)).toEqual([expect.stringContaining('503')]);
  await page.getByLabel('Make it fail').uncheck();
  await page.getByRole('button', { name: 'Book a table' }).click();
  await expect(page.locator('output')).toHaveText('Booked for 18:00.');
  await page.getByLabel('19:00').check();
  await expect(page.locator('output')).toBeEmpty();
});

test('it draws who reads what, marks shown errors and flashes the fields that worked', async ({
  page,
}) => {
  await page.goto('/');
  await page.locator('[name=confirm]').fill('x');
  await page.locator('[name=password]').focus();
  await expect(page.getByRole('img', { name: /confirm reads password/ })).toBeVisible();
  await expect(page.locator('[data-shown=true]')).toHaveText([/Passwords must match/]);

  await flashesToEnd(page);
  // Slowed down, so that they are still there to be listed.
  const session = await page.context().newCDPSession(page);
  await session.send('Animation.setPlaybackRate', { playbackRate: 0.01 });
  await page.keyboard.type('y');
  await page.waitForFunction(() => document.getAnimations().length);
  const flashes = await page.evaluate(() =>
    document.getAnimations().map(({ effect }) => {
      const { target, pseudoElement } = effect as KeyframeEffect;
      return `${target!.getAttribute('data-field')}${pseudoElement}`;
    }),
  );
  // The confirmation is checked again, but its error is the same, so it does not render.
  expect(flashes.sort()).toEqual(['confirm::after', 'password::after', 'password::before']);
});

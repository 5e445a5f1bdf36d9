import { expect } from '@playwright/test';
import { test } from '../fixtures.ts';
import { choice, control, messages, open, openSlowly, send, sent } from './form-page.ts';

for (const build of ['production', 'development']) {
  test(`an action that returns errors leaves every entry in place, in ${build}`, async ({
    page,
  }) => {
    await open(page, 'action', build);
    let posts = 0;
    page.on('request', (request) => (posts += Number(request.method() === 'POST')));
    await send(page);
    await expect(messages(page)).toHaveText('Coupon is a required field');

    const texts = Object.entries({ Coupon: 'OLD', Note: 'a\nb', Weight: '1.200,5' });
    for (const [label, text] of texts) await control(page, label).fill(text);
    await control(page, 'Gift').check();
    await control(page, 'Size').selectOption('M');
    await choice(page, 'Express', 'No').check();
    await send(page);
    await expect(messages(page)).toHaveText('That coupon has expired');
    await expect(control(page, 'Coupon')).toBeFocused();
    for (const [label, text] of texts) await expect(control(page, label)).toHaveValue(text);
    await expect(control(page, 'Gift')).toBeChecked();
    await expect(control(page, 'Size')).toHaveValue('M');
    await expect(choice(page, 'Express', 'No')).toBeChecked();

    await control(page, 'Coupon').fill('NEW');
    await expect(messages(page)).toHaveCount(0);
    await page.keyboard.press('Enter');
    expect(await sent(page)).toEqual({
      coupon: 'NEW',
      note: 'a\nb',
      weight: 1200.5,
      gift: true,
      size: 'M',
      express: false,
    });
    expect(posts).toBe(2);

    await page.getByRole('button', { name: 'Reset' }).click();
    await expect(control(page, 'Coupon')).toHaveValue('');
    await expect(control(page, 'Size')).toHaveValue('');
    await expect(page.locator('input:checked')).toHaveCount(0);
  });
}

test.describe('a submit from before hydration, which React replays', () => {
  test('keeps its text, and shows the errors of what has not been edited since', async ({
    page,
  }) => {
    const hydrate = await openSlowly(page, '/development/reply');
    await control(page, 'Name').fill('Bo');
    await control(page, 'City').fill('Oslo');
    await send(page);
    await control(page, 'City').fill('Bergen');
    await hydrate();
    await expect(messages(page)).toHaveText('Taken');
    await expect(page.locator('[data-error-summary]')).toBeFocused();
    await expect(control(page, 'Name')).toHaveValue('Bo');
    await expect(control(page, 'City')).toHaveValue('Bergen');
  });

  test('saves what it carried, and leaves later text dirty', async ({ page }) => {
    const hydrate = await openSlowly(page, '/production/reply');
    await control(page, 'Name').fill('Cy');
    await control(page, 'City').fill('Oslo');
    await send(page);
    await control(page, 'City').fill('Bergen');
    await hydrate();
    await expect(control(page, 'Age')).toHaveValue('31');
    await expect(control(page, 'City')).toHaveValue('Bergen');
    await expect(page.locator('output')).toHaveText('city');
  });
});

test('a button that is disabled while its action runs gets the focus back', async ({ page }) => {
  await open(page, 'reply');
  await control(page, 'Name').fill('Cy');
  await send(page);
  await expect(control(page, 'Age')).toHaveValue('31');
  await expect(page.getByRole('button', { name: 'Send' })).toBeFocused();
});

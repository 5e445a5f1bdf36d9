import { expect, test } from './both-browsers.ts';
import { answer, control, filled, fillControls, messages, open, send } from './form-page.ts';

test.describe('with no script', () => {
  test.use({ javaScriptEnabled: false });

  test('every kind of control posts the output that the page would give', async ({ page }) => {
    await page.goto('/production/controls');
    await fillControls(page);
    await send(page);
    expect(await answer(page)).toEqual({ value: filled });
    expect(new URL(page.url()).search).toBe('');
  });

  test('a URL-encoded body gives the same, but for files', async ({ page }) => {
    await page.goto('/production/controls?urlencoded=1');
    await fillControls(page);
    await send(page);
    const names = { photo: 'me.png', papers: ['a.txt', 'b.txt'] };
    expect(await answer(page)).toEqual({ value: { ...filled, ...names } });
  });
});

test('the server finds the errors that the page shows', async ({ page }) => {
  await open(page, 'controls');
  await control(page, 'Price').fill('1.5');
  await control(page, 'Bio').fill('a\nb\nc\n');
  await control(page, 'Email').fill('zoe');
  await control(page, 'Volume').fill('0.125');
  await send(page);
  await expect(messages(page).first()).toBeVisible();
  const shown = await page
    .locator('[data-invalid]')
    .evaluateAll((fields: HTMLElement[]) =>
      fields.map((field) => [
        field.dataset.field,
        field.querySelector('[data-error]')!.textContent,
      ]),
    );
  await page.locator('form').evaluate((form: HTMLFormElement) => form.submit());
  const { errors } = await answer(page);
  expect(errors).toEqual(Object.fromEntries(shown));
  expect(errors).toMatchObject({ price: 'Price must be a number', terms: 'Accept the terms' });
});

test('a route refuses a name that no form would post, and says why', async ({ request }) => {
  for (const name of ['guests[999999999].guest', '__proto__.x']) {
    const response = await request.post('/production/controls', { form: { [name]: 'x' } });
    expect(response.status()).toBe(400);
    expect(await response.text()).toContain(`The posted name "${name.replace('.guest', '')}"`);
  }
});

test.describe('in a zone with daylight saving', () => {
  test.use({ timezoneId: 'America/New_York' });

  test('any filled form, its post and the page of its reply have the same text, output and errors', async ({
    page,
  }) => {
    test.slow();
    await page.goto('/production/agreement');
    const { passed, failed, served } = await page.evaluate(() =>
      window.checkAgreement(20261221, 500),
    );
    expect(Math.min(passed, failed)).toBeGreaterThan(50);
    expect(served).toBeGreaterThan(400);
  });
});

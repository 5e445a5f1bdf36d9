import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { test } from '../fixtures.ts';
import { choice, control, fillControls, messages, open, send, sent } from './form-page.ts';

async function expectNoFindings(page: Page) {
  const { violations, incomplete } = await new AxeBuilder({ page }).analyze();
  // An id that names nothing is only "to be reviewed" for axe. Colours are the fixture's own.
  const findings = [...violations, ...incomplete.filter(({ id }) => id !== 'color-contrast')];
  expect(findings.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
    [],
  );
}

test('axe finds nothing in any control: untouched, invalid, summarised or filled', async ({
  page,
}) => {
  await open(page, 'controls?summary=1');
  await expectNoFindings(page);
  await choice(page, 'Plan', 'team').check();
  await send(page);
  await expect(page.locator('[data-error-summary]')).toBeFocused();
  await expectNoFindings(page);
  await fillControls(page);
  await send(page);
  await sent(page);
  await expectNoFindings(page);
});

test('axe finds nothing in invalid radio buttons or in errors with no field', async ({ page }) => {
  for (const name of ['controls', 'rows?summary=1']) {
    await open(page, name);
    await send(page);
    await expect(messages(page).first()).toBeVisible();
    await expectNoFindings(page);
  }
});

test('axe finds nothing while a check is pending, and it is announced', async ({ page }) => {
  await open(page, 'typing');
  let answer!: () => void;
  const held = new Promise<void>((resolve) => (answer = resolve));
  await page.route('**/free?*', (route) => held.then(() => route.continue()));
  const live = page.locator('[data-field=handle] [aria-live=polite]');
  await control(page, 'Handle').fill('ann');
  await control(page, 'Handle').blur();
  await expect(live).toHaveText('Checking…');
  await expectNoFindings(page);
  answer();
  await expect(live).toHaveText('That handle is taken');
  await expectNoFindings(page);
});

test('axe does report a control that has lost its label', async ({ page }) => {
  await open(page, 'rows');
  await page.getByText('Note').evaluate((label) => label.remove());
  await expect(expectNoFindings(page)).rejects.toThrow('label: <input');
});

import type { Page } from '@playwright/test';
import { expect, test } from './patient-test.ts';
import { expectAccessible, expectToFitPhone } from './audit.ts';

const IMPORT = "import { number, object, string } from '@fieldwise/core';";
const moduleOf = (fields: string, before = '') =>
  `${IMPORT}\n${before}\nexport default object({ ${fields} });`;

function partsOf(page: Page) {
  const frame = page.frameLocator('iframe');
  return {
    frame,
    source: page.getByLabel('Schema source'),
    verdict: page.getByRole('status'),
    field: (name: string) => frame.locator(`[name="${name}"]`),
    press: (name: string) => page.getByRole('button', { name, exact: true }).click(),
    openFile: (name: string, buffer: Buffer) =>
      page.locator('[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer }),
  };
}

async function open(page: Page) {
  await page.goto('/editor');
  const parts = partsOf(page);
  await parts.field('team').waitFor();
  return parts;
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the starter's form is submitted, with no axe finding in the ${colorScheme} theme`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const { frame, field } = await open(page);
    await field('team').fill('Core');
    await frame.getByRole('button', { name: 'Add to Members' }).click();
    await field('members[0].name').fill('Ann');
    await page.keyboard.press('Enter');
    await expect(frame.locator('output')).toHaveText('Valid, and submitted.');
    await expectAccessible(page);
    await expectToFitPhone(page);
  });
}

test('the form follows the text, and a mistake keeps the last good form and its values', async ({
  page,
}) => {
  const { source, verdict, field } = await open(page);
  await source.fill(moduleOf('name: string()'));
  await field('name').fill('Ann');

  await source.fill(moduleOf('name: strng()'));
  await expect(verdict).toHaveText('Line 3: strng is not defined');
  await expect(page.locator('.cm-lintRange-error').first()).toBeVisible();
  await source.fill(moduleOf('name: string()', 'while (true) {}'));
  await expect(verdict).toHaveText(/^Line 2: This loop ran for over a second/);
  await expect(field('name')).toHaveValue('Ann');

  await source.fill(moduleOf('age: number().min(18)'));
  await expect(field('name')).toBeHidden();
  await source.fill(moduleOf('name: string(), age: number().min(18)'));
  await expect(field('name')).toHaveValue('Ann');
  await expect(verdict).toContainText('The form is up to date.');
  await page.getByRole('tab', { name: 'JSON Schema export' }).click();
  const exported = JSON.parse(await page.getByRole('tabpanel').locator('pre').innerText());
  expect(exported.properties.age).toEqual({ type: 'number', minimum: 18 });
});

test('an OpenAPI document is opened, and one of its schemas is picked', async ({ page }) => {
  const { frame, field, openFile } = await open(page);
  const api = `openapi: 3.0.3
components:
  schemas:
    Pet: { type: object, properties: { nickname: { type: string } } }
    Login: { type: object, properties: { pet: { $ref: '#/components/schemas/Pet' } } }
`;
  await openFile('api.yaml', Buffer.from(api));
  await expect(field('nickname')).toBeVisible();
  await frame.getByLabel('Type to show').selectOption('Login');
  await expect(field('pet.nickname')).toBeVisible();
  await expect(field('nickname')).toBeHidden();
});

test('a mistake in a branch shows when the form takes that branch', async ({ page }) => {
  const { source, verdict, field } = await open(page);
  await source.fill(
    moduleOf("a: string(),\nb: string().when('a', { is: 'x', then: (s) => s.requird() })"),
  );
  await field('a').fill('x');
  await expect(verdict).toHaveText('Line 4: s.requird is not a function');
  await field('a').fill('y');
  await expect(verdict).toContainText('The form is up to date.');
});

test('files open however they were saved, and never cost the text that was typed', async ({
  page,
}) => {
  const { source, frame, field, press, openFile } = await open(page);
  await source.fill(moduleOf('mine: string()'));
  const json = '\uFEFF{\r\n"type": "object", "properties": { "size": { "title": "Größe" } }\r\n}';
  await openFile('a.json', Buffer.from(json, 'utf16le'));
  await expect(frame.getByLabel('Größe', { exact: true })).toBeVisible();

  await openFile('b.graphql', Buffer.from('input A { b: B }\r\ninput B { city: String }'));
  await expect(field('b.city')).toBeVisible();
  await frame.getByLabel('Type to show').selectOption('B');
  await expect(field('city')).toBeVisible();

  await openFile('huge.json', Buffer.alloc(1_000_000, ' '));
  await expect(page.getByRole('alert')).toContainText(
    'huge.json is longer than 200,000 characters',
  );
  await expect(field('city')).toBeVisible();
  await press('Bring back my text');
  await expect(field('mine')).toBeVisible();
});

test('a reload loses no text, even text with a mistake', async ({ page }) => {
  const { source, verdict } = await open(page);
  await source.fill('{ "type": "obj');
  await page.reload();
  await expect(source).toHaveText('{ "type": "obj');
  await expect(verdict).toContainText('Line 1: This is not valid JSON');
});

test('code from a link runs only after a click, a reload or an edit notwithstanding', async ({
  page,
}) => {
  const { source, field, press } = await open(page);
  await source.fill(moduleOf('shared: string()'));
  await press('Share');
  const link = await page.getByLabel('Link to this text').inputValue();
  expect(link).toMatch(/\/editor#v1\.[\w-]+$/);
  await source.fill(moduleOf('mine: string()'));

  await page.goto('/');
  await page.goto(link);
  await expect(source).toContainText('shared: string()');
  await source.press('Control+End');
  await page.keyboard.type(' // read');
  await page.reload();
  await expect(source).toContainText('// read');
  await expect(page.locator('iframe')).toHaveCount(0);
  await expectAccessible(page);
  await press('Run it');
  await expect(field('shared')).toBeVisible();
  await press('Bring back my text');
  await expect(field('mine')).toBeVisible();
});

test('a damaged link says so, and leaves the text alone', async ({ page }) => {
  await page.goto('/editor#v1.H4sIAAAA');
  await expect(page.getByRole('alert')).toContainText('This link is damaged');
  await expect(partsOf(page).field('team')).toBeVisible();
});

test("code in the frame reaches neither the page nor the playground's own server", async ({
  page,
  baseURL,
  pageErrors,
}) => {
  const { source, field } = await open(page);
  const url = JSON.stringify(`${baseURL}/api/name-check?name=from-the-frame`);
  const sent: string[] = [];
  await page.route('**/*from-the-frame*', (route) => {
    sent.push(route.request().url());
    return route.continue();
  });
  const attempts = `
    const attempt = (read) => { try { return String(read()); } catch (error) { return error.name; } };
    const seen = [() => parent.document.title, () => localStorage.length, () => document.cookie];
    fetch(${url}, { mode: 'no-cors' }).catch(() => {});
    new Image().src = ${url};
    import(${url}).catch(() => {});`;
  await source.fill(moduleOf('seen: string().default(seen.map(attempt).join())', attempts));
  await expect(field('seen')).toHaveValue('SecurityError,SecurityError,SecurityError');
  await expect.poll(() => pageErrors.join()).toMatch(/connect-src|Connecting to/);

  await source.fill(moduleOf('', `location.href = ${url};`));
  await expect.poll(() => pageErrors.join()).toContain('frame-src');
  expect(sent).toEqual([]);
  for (const error of pageErrors.splice(0)) expect(error).toContain('Content Security Policy');
});

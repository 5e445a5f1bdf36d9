import type { Page } from '@playwright/test';
import { expect } from './both-browsers.ts';

export const hydrated = (page: Page) => page.waitForSelector('body[data-hydrated]');

/** Opens one of e2e/fixtures/pages and waits for its script. */
export async function open(page: Page, name: string, build = 'production') {
  await page.goto(`/${build}/${name}`);
  await hydrated(page);
}

/** Opens a page whose script arrives only when the returned function is called. */
export async function openSlowly(page: Page, address: string) {
  let release!: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/client.js', (route) => held.then(() => route.continue()));
  await page.goto(address, { waitUntil: 'domcontentloaded' });
  return () => (release(), hydrated(page));
}

export const control = (page: Page, label: string) => page.getByLabel(label, { exact: true });

export const choice = (page: Page, group: string, label: string) =>
  page.locator('fieldset', { hasText: group }).getByLabel(label, { exact: true });

export const send = (page: Page) => page.getByRole('button', { name: 'Send' }).click();

export const messages = (page: Page) => page.locator('[data-error]');

/** What the page's `onSubmit` got. */
export async function sent(page: Page) {
  await expect(page.locator('output')).not.toBeEmpty();
  return JSON.parse(await page.locator('output').innerText());
}

/** What the server answered to a form that the browser posted itself. */
export async function answer(page: Page) {
  return JSON.parse(await page.locator('pre').innerText());
}

export const file = (name: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(name) });

/** Fills the page `controls`, but for the field that only its script can reveal. */
export async function fillControls(page: Page) {
  const texts = {
    Name: ' Zoë ',
    Email: 'zoe@example.com',
    Site: 'https://example.com',
    Password: 'p&ss=w+rd%',
    Bio: 'a\nb\nc',
    Price: '1.234,5',
    Volume: '1.125',
    Day: '2024-05-03',
    Moment: '2024-05-03T09:30',
    Alarm: '07:15',
    Guest: 'Bo',
    Dotted: 'dot',
  };
  for (const [label, text] of Object.entries(texts)) await control(page, label).fill(text);
  await control(page, 'Size').selectOption('2,5');
  await choice(page, 'Plan', 'free').check();
  await choice(page, 'Smoker', 'No').check();
  await choice(page, 'Floors', '3').check();
  await choice(page, 'Floors', '1').check();
  await control(page, 'Tags').selectOption(['red', 'green']);
  await control(page, 'Photo').setInputFiles(file('me.png'));
  await control(page, 'Papers').setInputFiles([file('a.txt'), file('b.txt')]);
  await control(page, 'News').uncheck();
  await control(page, 'Terms').check();
}

/** The output for {@link fillControls}. */
export const filled = {
  name: 'Zoë',
  email: 'zoe@example.com',
  site: 'https://example.com',
  password: 'p&ss=w+rd%',
  bio: 'a\nb\nc',
  price: 1234.5,
  volume: 1.125,
  day: 'Date 2024-05-03 00:00:00',
  moment: 'Date 2024-05-03 09:30:00',
  alarm: '07:15',
  size: 2.5,
  plan: 'free',
  smoker: false,
  floors: [1, 3],
  tags: ['red', 'green'],
  photo: 'File me.png of 6',
  papers: ['File a.txt of 5', 'File b.txt of 5'],
  guests: [{ guest: 'Bo', vegan: false }],
  'a.b': 'dot',
  news: false,
  terms: true,
};

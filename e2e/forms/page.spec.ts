import type { Page } from '@playwright/test';
import { chromiumOnly, expect, test } from './both-browsers.ts';
import {
  answer,
  choice,
  control,
  file,
  filled,
  fillControls,
  messages,
  open,
  send,
  sent,
} from './form-page.ts';

/** What is in the iframe, if the place is one. Locators look into shadow roots by themselves. */
const inside = (page: Page, place: string) =>
  place === 'iframe' ? (page.frameLocator('iframe') as unknown as Page) : page;

for (const [part, place] of [
  ['form', 'iframe'],
  ['form', 'shadow'],
  ['fields', 'portal'],
] as const) {
  test(`every control is posted, with the ${part} in the ${place}`, async ({ page }) => {
    await open(page, `elsewhere?${part}=${place}`);
    const scope = inside(page, place);
    await control(scope, 'Photo').setInputFiles(file('me.png'));
    await control(scope, 'Name').fill('Ann');
    await control(scope, 'Note').fill('Hi');
    for (const size of ['S', 'L']) await choice(scope, 'Sizes', size).check();
    await send(scope);
    expect((await sent(page)).map(String).sort()).toEqual(
      expect.arrayContaining(['name,Ann', 'note,Hi', 'photo,6', 'sizes,L', 'sizes,S']),
    );
  });
}

test('fields in a portal that leads out of a shadow root are posted', async ({ page }) => {
  await open(page, 'elsewhere?form=shadow&fields=portal');
  await control(page, 'Name').fill('Ann');
  await control(page, 'Photo').setInputFiles(file('me.png'));
  await choice(page, 'Sizes', 'M').check();
  await send(page);
  const entries = ['code,', 'name,Ann', 'note,', 'photo,6', 'sizes,M'];
  expect((await sent(page)).map(String).sort()).toEqual(entries);
});

test('in an iframe, a click lands before a message moves its button', async ({ page }) => {
  await open(page, 'elsewhere?form=iframe');
  const frame = inside(page, 'iframe');
  const cancel = frame.getByRole('button', { name: 'Cancel' });
  await control(frame, 'Name').fill('A');
  await page.keyboard.press('Backspace');
  await cancel.click();
  await expect(cancel).toHaveText('Cancel 1');
  await expect(messages(frame)).toHaveText('Name is a required field');
});

for (const place of ['shadow', 'iframe']) {
  test(`in the ${place}, a button that was disabled gets the focus back`, async ({ page }) => {
    await open(page, `elsewhere?slow=1&form=${place}`);
    const scope = inside(page, place);
    const button = scope.getByRole('button', { name: 'Send' });
    await page.route('**/free?*', async (route) => {
      await expect(button).toBeDisabled();
      await page.evaluate(() => new Promise((done) => setTimeout(done, 100)));
      await route.continue();
    });
    await control(scope, 'Name').fill('Ann');
    await button.press('Enter');
    expect(await sent(page)).toBe(true);
    await expect(button).toBeFocused();
  });
}

for (const way of ['submit', 'summary']) {
  test(`a closed <details> opens on its invalid field, from the ${way}`, async ({ page }) => {
    await open(page, `elsewhere?${way}=1`);
    await control(page, 'Name').fill('Ann');
    await page.getByRole('button', { name: 'Spoil' }).click();
    await send(page);
    if (way === 'summary') await page.getByRole('link').click();
    await expect(control(page, 'Code')).toBeFocused();
    await expect(messages(page)).toBeVisible();
  });
}

test('a closed <details> around a shadow root opens too', chromiumOnly, async ({ page }) => {
  await open(page, 'elsewhere?form=shadow');
  await expect(control(page, 'Name')).toBeVisible();
  await page.getByText('Order', { exact: true }).click();
  await page.locator('form').evaluate((form: HTMLFormElement) => form.requestSubmit());
  await expect(control(page, 'Name')).toBeFocused();
});

test('Backspace in one part of a date or a time leaves the other parts', async ({ page }) => {
  await open(page, 'controls');
  for (const [label, text, digits, mended] of [
    ['Day', '2024-05-03', '11', '2024-11-03'],
    ['Moment', '2024-05-03T09:30', '11', '2024-11-03T09:30'],
    ['Alarm', '07:15', '08', '08:15'],
  ] as const) {
    await control(page, label).fill(text);
    await control(page, label).press('Backspace');
    await expect(control(page, label)).toHaveValue('');
    await page.keyboard.type(digits);
    await expect(control(page, label)).toHaveValue(mended);
  }
});

test('an email address with an international domain is sent and posted in ASCII', async ({
  page,
}) => {
  await open(page, 'controls');
  await fillControls(page);
  await control(page, 'Email').fill('');
  await page.keyboard.type('kim@münchen.example');
  await send(page);
  const value = { ...filled, email: 'kim@xn--mnchen-3ya.example' };
  expect(await sent(page)).toEqual(value);
  await page.locator('form').evaluate((form: HTMLFormElement) => form.submit());
  expect(await answer(page)).toEqual({ value });
});

test("fields named after the form's own members are sent and reset", async ({ page }) => {
  const names = (
    'elements,id,name,action,method,submit,requestSubmit,length,closest,contains,children,style,' +
    'tagName,isConnected,ownerDocument,getRootNode,addEventListener,getAttribute,querySelector'
  ).split(',');
  await open(page, `names?names=${names}`);
  // By keyboard, as Playwright's own actions need the `getAttribute` that is hidden here.
  const elements = page.locator('[name=elements]');
  const plain = page.locator('[aria-label=Plain]');
  for (const input of [elements, plain]) {
    await input.evaluate((element: HTMLInputElement) => (element.focus(), element.select()));
    await page.keyboard.type('Fire');
  }
  await page.keyboard.press('Enter');
  const untouched = Object.fromEntries([...names, 'far'].map((name) => [name, 'x']));
  expect(await sent(page)).toEqual({ ...untouched, elements: 'Fire' });
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(elements).toHaveValue('x');
  await expect(plain).toHaveValue('start');
});

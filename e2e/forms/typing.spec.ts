import type { Locator, Page } from '@playwright/test';
import { chromiumOnly, expect, test } from './both-browsers.ts';
import { control, filled, fillControls, messages, open, send, sent } from './form-page.ts';

const caret = (input: Locator) => input.evaluate((own: HTMLInputElement) => own.selectionStart);

/** Drives Chromium's own input method, as a Japanese keyboard would. */
async function inputMethod(page: Page) {
  const browser = await page.context().newCDPSession(page);
  return {
    compose: (text: string) =>
      browser.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    commit: (text: string) => browser.send('Input.insertText', { text }),
  };
}

test('a trimmed, lowercased field keeps its text and its caret', async ({ page }) => {
  await open(page, 'typing');
  const code = control(page, 'Code');
  await code.pressSequentially('abcd ');
  for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'X']) await page.keyboard.press(key);
  await expect(code).toHaveValue('abXcd ');
  expect(await caret(code)).toBe(3);
  await send(page);
  expect(await sent(page)).toEqual({ code: 'abxcd' });
});

test('a number is never rewritten as it is typed', async ({ page }) => {
  await open(page, 'typing');
  const amount = control(page, 'Amount');
  let typed = '';
  for (const key of '-1,002.030') {
    await amount.press(key);
    await expect(amount).toHaveValue((typed += key));
  }
  await page.keyboard.press('Enter');
  expect(await sent(page)).toEqual({ amount: -1002.03 });
});

test('a half-typed date is an error, not an empty field, and a reset clears it', async ({
  page,
}) => {
  await open(page, 'typing');
  const day = control(page, 'Day');
  await day.pressSequentially('05');
  await send(page);
  await expect(messages(page)).toHaveText(/^Day must be a/);
  await expect(page.locator('output')).toBeEmpty();
  await page.getByRole('button', { name: 'Reset' }).click();
  await send(page);
  expect(await sent(page)).toEqual({});
});

test(
  'a composition keeps its text, and a new error waits for its end',
  chromiumOnly,
  async ({ page }) => {
    await open(page, 'typing');
    const { compose, commit } = await inputMethod(page);
    const kana = control(page, 'Kana');
    // Once it has been left, its error follows each edit.
    await kana.fill('あ');
    await kana.blur();
    await kana.press('End');
    for (const text of ['k', 'か', 'かn']) {
      await compose(text);
      await expect(kana).toHaveValue(`あ${text}`);
      await expect(messages(page)).toHaveCount(0);
    }
    await commit('かn');
    await expect(kana).toHaveValue('あかn');
    await expect(messages(page)).toHaveText('No Latin letters');
  },
);

test('a request waits for the end of a composition', chromiumOnly, async ({ page }) => {
  await page.clock.install();
  await open(page, 'typing');
  const asked: unknown[] = [];
  page.on('request', (request) => asked.push(new URL(request.url()).searchParams.get('name')));
  const { compose, commit } = await inputMethod(page);
  await control(page, 'Handle').focus();
  for (const text of ['k', 'か']) {
    await compose(text);
    await page.clock.runFor(1000);
  }
  await commit('蚊');
  await page.waitForResponse('**/free?*');
  expect(asked).toEqual(['蚊']);
});

test('what the browser fills in with no event is validated and sent', async ({ page }) => {
  await open(page, 'typing');
  const autofill = (label: string, text: string) =>
    control(page, label).evaluate((input, value) => {
      Reflect.set(HTMLInputElement.prototype, 'value', value, input);
    }, text);
  await autofill('City', 'Ås');
  await autofill('Amount', '1,200');
  await send(page);
  await expect(messages(page)).toHaveText('City must be at least 3 characters');
  await expect(control(page, 'Amount')).toHaveValue('1,200');
  await autofill('City', 'Oslo');
  await autofill('Day', '2024-05-03');
  await send(page);
  expect(await sent(page)).toEqual({ city: 'Oslo', amount: 1200, day: 'Date 2024-05-03 00:00:00' });
});

test('boxes, radio buttons and selects that change with no event are sent too', async ({
  page,
}) => {
  await open(page, 'controls');
  await fillControls(page);
  await page.locator('form').evaluate(({ elements }: any) => {
    for (const box of [elements.news, elements.smoker[0], elements.floors[1]]) {
      Reflect.set(HTMLInputElement.prototype, 'checked', true, box);
    }
    elements.size.value = '1.5';
  });
  await send(page);
  const changes = { news: true, smoker: true, floors: [1, 2, 3], size: 1.5 };
  expect(await sent(page)).toEqual({ ...filled, ...changes });
});

test('no message moves a button until the click on it has landed', async ({ page }) => {
  await open(page, 'typing');
  const button = page.getByRole('button', { name: 'Clicked' });
  await control(page, 'City').fill('Ås');
  const before = (await button.boundingBox())!;
  await button.hover();
  await page.mouse.down();
  await expect(button).toBeFocused();
  await page.evaluate(() => new Promise((done) => setTimeout(done, 300)));
  expect(await button.boundingBox()).toEqual(before);
  await page.mouse.up();
  await expect(button).toHaveText('Clicked 1');
  await expect(messages(page)).toHaveText('City must be at least 3 characters');
  // The message is tall enough to have made the click miss.
  expect((await button.boundingBox())!.y).toBeGreaterThan(before.y + before.height);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('a tap lands before the message appears', async ({ page }) => {
    await open(page, 'typing');
    await control(page, 'City').fill('Ås');
    await page.getByRole('button', { name: 'Clicked' }).tap();
    await expect(page.getByRole('button', { name: 'Clicked' })).toHaveText('Clicked 1');
    await expect(messages(page)).toHaveCount(1);
  });
});

test('a file replaces another, and a reset empties the control', async ({ page }) => {
  await open(page, 'controls');
  await fillControls(page);
  await control(page, 'Photo').setInputFiles({
    name: 'me.png',
    mimeType: 'image/png',
    buffer: Buffer.from('another'),
  });
  await send(page);
  expect(await sent(page)).toEqual({ ...filled, photo: 'File me.png of 7' });
  await page.locator('form').evaluate((form: HTMLFormElement) => form.reset());
  for (const label of ['Photo', 'Papers', 'Price', 'Day', 'Size', 'Bio']) {
    await expect(control(page, label)).toHaveValue('');
  }
  await expect(page.locator('input:checked')).toHaveAttribute('name', 'news');
});

import type { Locator, Page } from '@playwright/test';
import { expect, test } from './patient-test.ts';

async function openOrder(page: Page) {
  await page.goto('/edit-a-record');
  const form = page.locator('form');
  await form.waitFor();
  await page.getByLabel('Delay').fill('0');
  const button = (name: string) => form.getByRole('button', { name, exact: true });
  return {
    form,
    button,
    field: (name: string) => form.locator(`[name="${name}"]`),
    /** Presses a button and leaves the focus where it is, as if someone else had. */
    trigger: (name: string) => button(name).evaluate((it: HTMLElement) => it.click()),
    setFailing: (fails: boolean) =>
      page.getByLabel('Make it fail').evaluate((box: HTMLInputElement, wanted) => {
        if (box.checked !== wanted) box.click();
      }, fails),
    status: form.locator('.saving').getByRole('status'),
    stored: async () => (await page.request.get(`/api/orders${new URL(page.url()).search}`)).json(),
  };
}

/** Lets the route take the next save, and holds its answer back until `answer` is called. */
async function holdNextSave(page: Page) {
  let answer = () => {};
  let arrive = (_patch: unknown) => {};
  const answered = new Promise<void>((resolve) => (answer = resolve));
  const patch = new Promise((resolve) => (arrive = resolve));
  await page.route(
    '**/api/orders?*',
    async (route) => {
      const response = await route.fetch();
      arrive(route.request().postDataJSON());
      await answered;
      await route.fulfill({ response });
    },
    { times: 1 },
  );
  return { patch, answer };
}

/** The text of the control that has the focus, with a bar at the caret. */
function expectTyped(page: Page, text: string) {
  const read = () => {
    const { value, selectionStart } = document.activeElement as HTMLInputElement;
    return `${value.slice(0, selectionStart!)}|${value.slice(selectionStart!)}`;
  };
  return expect.poll(() => page.evaluate(read)).toBe(text);
}

async function putCaret(control: Locator, at: number) {
  await control.focus();
  await control.evaluate((input: HTMLInputElement, to) => input.setSelectionRange(to, to), at);
}

test('typing goes on through a slow save, a refetch and a failed save, and all of it is stored', async ({
  page,
  pageErrors,
}) => {
  const { form, field, button, trigger, setFailing, status, stored } = await openOrder(page);
  await button('Add a line').click();
  await field('lines[2].item').fill('paper');
  await putCaret(field('lines[2].item'), 0);
  await page.keyboard.type(' A4 ');

  const preview = JSON.parse(await form.locator('pre').innerText());
  const slow = await holdNextSave(page);
  await page.keyboard.press('Enter');
  expect(await slow.patch).toEqual(preview);
  await page.keyboard.type('white ');
  slow.answer();
  await expect(form.getByText('New line')).toBeHidden();
  await expect(status).toHaveText('Unsaved changes');
  await expectTyped(page, ' A4 white |paper');
  const { id } = (await stored()).lines[2];

  await trigger('Let someone else edit it');
  await page.keyboard.type('matt ');
  await expect(field('lines[0].item')).toHaveValue('Coffee');
  await expectTyped(page, ' A4 white matt |paper');

  await setFailing(true);
  await page.keyboard.press('Enter');
  await page.keyboard.type('copy ');
  await expect(form.getByText('The order was not saved')).toBeVisible();
  await expectTyped(page, ' A4 white matt copy |paper');
  expect(pageErrors.splice(0)).toEqual([expect.stringContaining('503')]);

  await setFailing(false);
  const first = await holdNextSave(page);
  await page.keyboard.press('Enter');
  await first.patch;
  await page.keyboard.type('and card ');
  await page.keyboard.press('Enter');
  first.answer();
  await expect(status).toHaveText('Saved');
  await expectTyped(page, ' A4 white matt copy and card |paper');
  expect(await stored()).toEqual({
    title: 'Office supplies',
    country: 'France',
    city: 'Lyon',
    notes: 'I added coffee, so there are 4 lines.',
    lines: [
      { id: expect.any(Number), item: 'Coffee', quantity: 2 },
      { id: 1, item: 'Pens', quantity: 20 },
      { id: 2, item: 'Ink', quantity: 4 },
      { id, item: 'A4 white matt copy and card paper', quantity: 1 },
    ],
  });
});

test('autosave sends only what changed, and leaves the space that the server trims', async ({
  page,
}) => {
  const { form, field, status, stored } = await openOrder(page);
  await form.getByRole('switch', { name: 'Autosave' }).check();
  await putCaret(field('title'), 99);
  const save = await holdNextSave(page);
  await page.keyboard.insertText(' for ');
  expect(await save.patch).toEqual({ title: 'Office supplies for' });
  await expect(status).toHaveText('Saving…');
  save.answer();
  await expect(status).toHaveText('Saved');
  await page.keyboard.type('May');
  await expect.poll(async () => (await stored()).title).toBe('Office supplies for May');
  await expect(status).toHaveText('Saved');
  await expectTyped(page, 'Office supplies for May|');
});

test('leaving asks while there are unsaved changes, and an unfinished draft survives a reload', async ({
  page,
}) => {
  const { form, field, button, status } = await openOrder(page);
  const asked: string[] = [];
  page.on('dialog', (dialog) => {
    asked.push(dialog.type());
    void dialog.dismiss();
  });
  await field('title').click();
  await field('country').selectOption('Italy');
  await page.getByRole('link', { name: 'Try your schema' }).click();
  await page.evaluate(() => location.reload());
  await expect.poll(() => asked).toEqual(['confirm', 'beforeunload']);

  await button('Save draft').click();
  await expect(status).toHaveText('Saved');
  await expect(form.locator('[data-error]')).toHaveCount(0);
  await page.reload();
  await expect(field('country').locator(':checked')).toHaveText('Italy');
  await expect(field('city')).toHaveValue('');
  expect(asked).toHaveLength(2);
});

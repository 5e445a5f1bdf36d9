import { expect, type Page } from '@playwright/test';
import { test } from '../fixtures.ts';
import { answer, control, messages, open, send, sent } from './form-page.ts';

const saved = {
  phone: '5551234567',
  code: '123456',
  amount: 1234.5,
  size: 2,
  toppings: ['olives', 'capers'],
  due: 'Date 2024-05-03 09:30:00',
  birthday: '2000-01-31',
};

test.use({ timezoneId: 'Europe/Berlin' });

const picker = (page: Page, label: string) => page.getByRole('group', { name: label });
const dirty = (page: Page) => page.getByTestId('dirty');

async function typePart(page: Page, label: string, part: string, text: string) {
  await picker(page, label).getByRole('spinbutton', { name: part }).click();
  await (text ? page.keyboard.type(text) : page.keyboard.press('Backspace'));
}

test('masks, selects and pickers show a record, and a visit changes nothing', async ({ page }) => {
  await open(page, 'libraries', 'development');
  await expect(control(page, 'Phone')).toHaveValue('(555) 123-4567');
  await expect(control(page, 'Code')).toHaveValue('123-456');
  await expect(control(page, 'Amount')).toHaveValue('1.234,5');
  await expect(page.locator('[data-field=size]')).toContainText('Large');
  await expect(page.locator('[data-field=toppings]')).toContainText('Olivescapers');
  for (let stop = 0; stop < 10; stop++) await page.keyboard.press('Tab');
  await send(page);
  expect(await sent(page)).toEqual(saved);
  await expect(dirty(page)).toHaveText('clean');
});

test('what is entered in them is sent and posted, and a reset undoes it', async ({ page }) => {
  await open(page, 'libraries', 'development');
  async function edit() {
    await control(page, 'Phone').press('End');
    await page.keyboard.press('Backspace');
    await page.keyboard.type('9');
    await control(page, 'Amount').selectText();
    await page.keyboard.type('12345,05');
    for (const [label, text] of Object.entries({ Size: 'Sm', Toppings: 'Bas' })) {
      await control(page, label).fill(text);
      await page.keyboard.press('Enter');
    }
    await typePart(page, 'Due', 'Day', '07');
    await typePart(page, 'Birthday', 'Year', '1999');
  }
  const edited = {
    ...saved,
    phone: '5551234569',
    amount: 12345.05,
    size: 1,
    toppings: ['olives', 'capers', 'basil'],
    due: 'Date 2024-05-07 09:30:00',
    birthday: '1999-01-31',
  };
  await edit();
  await send(page);
  expect(await sent(page)).toEqual(edited);

  await page.getByRole('button', { name: 'Reset' }).click();
  await expect(dirty(page)).toHaveText('clean');
  await expect(control(page, 'Phone')).toHaveValue('(555) 123-4567');
  await expect(picker(page, 'Due')).toContainText('05/03/2024');

  await edit();
  await page.locator('form').evaluate((form: HTMLFormElement) => form.submit());
  // A mask that has the field's name posts its own text.
  expect(await answer(page)).toEqual({ value: { ...edited, code: '123-456' } });
});

test('empty masks stay empty, and a failed submit focuses the select', async ({ page }) => {
  await open(page, 'libraries?empty', 'development');
  await control(page, 'Code').click();
  await send(page);
  await expect(messages(page)).toHaveText('Size is a required field');
  await expect(control(page, 'Size')).toBeFocused();
  await expect(dirty(page)).toHaveText('clean');
});

test('a half-typed or unreal date in a picker is an error, and keeps its parts', async ({
  page,
}) => {
  await open(page, 'libraries', 'development');
  await typePart(page, 'Due', 'Day', '');
  await typePart(page, 'Birthday', 'Month', '02');
  await send(page);
  await expect(page.getByText('Due must be a date')).toBeVisible();
  await expect(page.getByText('Birthday: Enter a valid date')).toBeVisible();
  await expect(picker(page, 'Due')).toContainText('05/DD/2024');
  await expect(picker(page, 'Birthday')).toContainText('02/31/2000');

  await typePart(page, 'Birthday', 'Day', '29');
  for (const part of ['Month', 'Year']) await typePart(page, 'Due', part, '');
  await send(page);
  expect(await sent(page)).toEqual({ ...saved, due: undefined, birthday: '2000-02-29' });
});

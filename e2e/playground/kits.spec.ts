import type { Page } from '@playwright/test';
import { expectAccessible, expectToFitPhone, flashesToEnd } from './audit.ts';
import { expect, test } from './patient-test.ts';

const markOf = { Plain: '[data-field]', Radix: '.ui-field', MUI: '.MuiFormControl-root' };

async function switchTo(page: Page, name: keyof typeof markOf) {
  await page.getByRole('button', { name, exact: true }).click();
  await expect(page.locator(markOf[name])).toHaveCount(8);
}

for (const kit of ['Plain', 'Radix', 'MUI'] as const) {
  test(`${kit}: each failed submit leads to the next error, and the keyboard mends it`, async ({
    page,
  }) => {
    await page.emulateMedia({
      reducedMotion: 'reduce',
      colorScheme: kit === 'Radix' ? 'dark' : 'light',
    });
    await page.goto('/components');
    await switchTo(page, kit);
    const form = page.locator('form');
    const { keyboard } = page;
    const submit = () => form.getByRole('button', { name: 'Get a ticket' }).press('Enter');

    await submit();
    const name = form.getByRole('textbox', { name: 'Name' });
    await expect(name).toBeFocused();
    await expect(name).toHaveAccessibleDescription('Name is a required field');
    await flashesToEnd(page);
    await expectAccessible(page);
    await keyboard.type('Ada');
    await keyboard.press('Tab');
    await keyboard.type('a@b.co');
    await expect(form.getByLabel('Email')).toHaveAccessibleDescription('Your ticket goes here');
    await expect(form.getByLabel('Day')).toHaveAttribute('max', '2030-06-07');

    await submit();
    const track = form.getByRole('combobox', { name: /^Track/ });
    await expect(track).toBeFocused();
    await expect(track).toHaveAccessibleDescription('Track is a required field');
    await keyboard.press('ArrowDown');
    if (kit !== 'Plain') {
      await expect(page.getByRole('option', { name: 'Design' })).toBeFocused();
      await keyboard.press('Enter');
      await expect(track).toBeFocused();
    }

    await submit();
    const seat = form.getByRole('radiogroup', { name: 'Seat' });
    await expect(seat.getByRole('radio', { name: 'Front' })).toBeFocused();
    await expect(seat).toHaveAccessibleDescription('Seat is a required field');
    for (const key of ['Space', 'Tab', 'Tab', 'Space', 'Tab']) await keyboard.press(key);
    await expect(form.getByRole('slider', { name: 'Guests' })).toBeFocused();
    await keyboard.press('End');

    await submit();
    const terms = form.getByRole('checkbox', { name: 'I accept the terms' });
    await expect(terms).toBeFocused();
    await expect(terms).toHaveAccessibleDescription('Accept the terms to go on');
    await keyboard.press('Space');

    await submit();
    const sent = page.getByRole('region', { name: 'Submitted' }).locator('pre');
    expect(JSON.parse(await sent.innerText())).toEqual({
      name: 'Ada',
      email: 'a@b.co',
      track: 'Design',
      seat: 'Front',
      meals: ['Dinner'],
      guests: 4,
      terms: true,
    });
    const posted = await form.evaluate((element: HTMLFormElement) =>
      // `$held` stands in for a control that has no native element before JavaScript runs.
      [...new FormData(element)].filter(([name]) => name !== '$held').join(' '),
    );
    expect(posted).toBe(
      'name,Ada email,a@b.co day, track,Design seat,Front meals,Dinner guests,4 terms,true',
    );
    await expectToFitPhone(page);
  });
}

test('a change of kit keeps what was entered', async ({ page }) => {
  await page.goto('/components');
  await page.getByLabel('Name').fill('Ada');
  await page.getByLabel('Track').selectOption('Data');
  await page.getByLabel('Lunch').check();
  for (const kit of ['Radix', 'MUI', 'Plain'] as const) {
    await switchTo(page, kit);
    await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Ada');
    await expect(page.locator('[name=track]')).toHaveValue('Data');
    await expect(page.getByRole('checkbox', { name: 'Lunch' })).toBeChecked();
  }
});

import { expect, test } from './both-browsers.ts';
import { choice, control, file, filled, fillControls, open, send, sent } from './form-page.ts';

test('a failed submit focuses the topmost invalid control, however new', async ({ page }) => {
  await open(page, 'rows');
  await send(page);
  await expect(control(page, 'Note')).toBeFocused();
  await page.getByRole('button', { name: 'Add' }).click();
  await send(page);
  await expect(control(page, 'Person 1')).toBeFocused();
  await expect(control(page, 'Person 1')).toHaveAccessibleDescription('Name is a required field');
});

test('a group that is invalid gets the focus, and is scrolled to', async ({ page }) => {
  await page.setViewportSize({ width: 600, height: 200 });
  await open(page, 'controls');
  await fillControls(page);
  for (const floor of ['1', '3']) await choice(page, 'Floors', floor).uncheck();
  await send(page);
  await expect(choice(page, 'Floors', '1')).toBeFocused();
  await expect(choice(page, 'Floors', '1')).toBeInViewport();
});

test('a row keeps the focus and the caret as it moves', async ({ page }) => {
  await open(page, 'rows');
  await page.getByRole('button', { name: 'Add' }).click();
  await control(page, 'Person 1').pressSequentially('Bo');
  for (const key of ['ArrowLeft', 'F2', 'j']) await page.keyboard.press(key);
  await expect(control(page, 'Person 2')).toHaveValue('Bjo');
  for (const key of ['F2', 'ø']) await page.keyboard[key === 'F2' ? 'press' : 'type'](key);
  await expect(control(page, 'Person 1')).toHaveValue('Bjøo');
});

test('an error summary takes the focus at each failed submit, and leads to the fields', async ({
  page,
}) => {
  await open(page, 'rows?summary=1');
  const summary = page.getByRole('group', { name: 'There is a problem' });
  await page.getByRole('button', { name: 'Add' }).click();
  await send(page);
  await expect(summary).toBeFocused();
  await expect(summary.getByRole('link')).toHaveText([/^Name is/, /^Note is/]);
  await expect(summary).toContainText('Code is a required field');
  await expect(summary).toContainText('Bookings are closed');

  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(control(page, 'Note')).toBeFocused();
  await page.keyboard.type('Hi');
  await expect(summary.getByRole('link')).toHaveText([/^Name is/]);
  await expect(control(page, 'Note')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(summary).toBeFocused();
});

test('each link of a summary focuses a control of its own field', async ({ page }) => {
  await open(page, 'controls?summary=1');
  await send(page);
  const links = page.getByRole('link');
  await expect(links).toHaveCount(await page.locator('[data-invalid]').count());
  expect(await links.count()).toBeGreaterThan(15);
  for (const link of await links.all()) {
    await link.click();
    await expect(page.locator(':is(input,select,textarea):focus')).toHaveAccessibleDescription(
      new RegExp(`${await link.innerText()}$`),
    );
  }
});

test('a button that is disabled during a slow submit gets the focus back', async ({ page }) => {
  await open(page, 'typing');
  const button = page.getByRole('button', { name: 'Send' });
  await page.route('**/free?*', async (route) => {
    await expect(button).toBeDisabled();
    await page.evaluate(() => new Promise((done) => setTimeout(done, 100)));
    await route.continue();
  });
  await control(page, 'Handle').fill('bo');
  await button.press('Enter');
  expect(await sent(page)).toEqual({ handle: 'bo' });
  await expect(button).toBeFocused();
});

test('every kind of control can be filled in by keyboard alone', async ({ page, firefoxPath }) => {
  await open(page, 'controls');
  const { keyboard } = page;
  /** Tabs on to a field, then presses each of the keys, or types it if it is text. */
  async function at(name: string, ...keys: string[]) {
    const focused = () => page.evaluate(() => document.activeElement!.getAttribute('name'));
    // A date has a stop for each of its parts and one for its picker.
    for (let stops = 0; (await focused()) !== name; stops++) {
      expect(stops, `Tab did not reach ${name}`).toBeLessThan(4);
      await keyboard.press('Tab');
    }
    for (const key of keys) {
      await keyboard[/^(?:Shift\+)?(?:Arrow|Space|Tab|Enter)/.test(key) ? 'press' : 'type'](key);
    }
  }
  async function choose(name: string, ...names: string[]) {
    await at(name);
    await keyboard.press('Space');
    await (await chooser).setFiles(names.map(file));
    chooser = page.waitForEvent('filechooser');
    chooser.catch(() => {});
  }
  let chooser = page.waitForEvent('filechooser');

  await at('name', 'Zoë');
  await at('email', filled.email);
  await at('site', filled.site);
  await at('password', filled.password);
  await at('bio', 'a', 'Enter', 'b', 'Enter', 'c');
  await at('price', '1.234,5');
  await at('volume', 'ArrowRight');
  await at('day', '05032024');
  // Chromium's year takes six digits, so it waits for a Tab.
  await at('moment', '05032024', ...(firefoxPath ? [] : ['Tab']), '0930A');
  await at('alarm', '0715A');
  await at('size', 'ArrowDown', 'ArrowDown');
  await at('plan', 'ArrowDown');
  await at('seats', '4', 'ArrowUp');
  await at('smoker', 'ArrowDown');
  await at('floors', 'Space', 'Tab', 'Tab', 'Space');
  await at('tags', 'ArrowDown', 'Shift+ArrowDown');
  await choose('photo', 'me.png');
  await choose('papers', 'a.txt', 'b.txt');
  await at('guests[0].guest', 'Bo');
  await at('["a.b"]', 'dot');
  await at('news', 'Space');
  await at('terms', 'Space');
  await at('intent', 'Enter');
  expect(await sent(page)).toEqual({ ...filled, plan: 'team', seats: 5 });
});

import type { Locator, Page } from '@playwright/test';
import { expect, test } from './patient-test.ts';
import { expectAccessible, expectToFitPhone, flashesToEnd } from './audit.ts';

const STRICT_POLICY = "default-src 'self'; img-src 'self' data:; object-src 'none'";

function partsOf(page: Page) {
  const form = page.locator('form');
  return {
    form,
    field: (name: string) => form.locator(`[name="${name}"]`),
    choose: (label: string) => form.getByLabel(label, { exact: true }).check(),
    press: (name: string) => form.getByRole('button', { name, exact: true }).last().click(),
    cost: page.getByRole('region', { name: 'Cost' }),
  };
}

const expectError = (control: Locator, message: string | RegExp) =>
  expect(control).toHaveAccessibleDescription(message);

interface Walk {
  /** Fills the form in, meeting what the example is about, and submits it. */
  run(parts: ReturnType<typeof partsOf>): Promise<void>;
  /** What `onSubmit` must get, or the pieces of its printed form where that is no JSON. */
  sent: object | string[];
}

const walks: Record<string, Walk> = {
  '/': {
    async run({ field, press }) {
      await field('username').fill('admin');
      await field('password').fill('correct horse');
      await field('confirm').fill('correct horse');
      await expectError(field('username'), 'That name is taken');
      await field('username').fill('ann');
      await press('Sign up');
    },
    sent: {
      username: 'ann',
      password: 'correct horse',
      confirm: 'correct horse',
      account: 'personal',
    },
  },
  '/checkout': {
    async run({ field, choose, press }) {
      await field('email').fill('ann@example.com');
      await field('country').selectOption('United States');
      await field('state').selectOption('California');
      await press('Place order');
      await expectError(field('notice'), 'Please read the notice');
      await choose('Pick up');
      await expect(field('notice')).toBeHidden();
      await choose('Ship');
      await expect(field('state')).toHaveValue('California');
      await choose('Pick up');
      await press('Place order');
    },
    sent: { email: 'ann@example.com', delivery: 'Pick up' },
  },
  '/invoice': {
    async run({ form, field, press }) {
      await press('Add a line');
      await field('lines[2].item').fill('Design');
      await field('lines[2].price').fill('0');
      await field('lines[2].price').blur();
      await expect(field('lines[2].price')).toHaveAccessibleDescription('This line is free');
      await field('lines[2].price').fill('1,000.5');
      await expectError(field('lines[2].item'), 'This item is already listed');
      await expect(form.getByText('Total')).toHaveText('Total 2434.50');
      await press('Up');
      await expectError(field('lines[1].item'), 'This item is already listed');
      await press('Remove');
      await expect(field('lines[0].item')).toBeFocused();
      await field('lines[1].item').fill('Support');
      await press('Send invoice');
    },
    sent: {
      lines: [
        { item: 'Design', quantity: 3, price: 400, amount: 1200 },
        { item: 'Support', quantity: 1, price: 1000.5, amount: 1000.5 },
      ],
      total: 2200.5,
    },
  },
  '/edit-a-record': {
    async run({ field, press }) {
      await field('country').selectOption('Italy');
      await press('Save');
      await expectError(field('city'), 'City is a required field');
      await field('city').selectOption('Turin');
      await press('Remove');
      await press('Save');
    },
    sent: {
      title: 'Office supplies',
      country: 'Italy',
      city: 'Turin',
      lines: [{ id: 1, item: 'Pens', quantity: 20 }],
    },
  },
  '/wizard': {
    async run({ field, choose, press }) {
      await press('Next');
      await expectError(field('owner.name'), 'Name is a required field');
      await field('owner.name').fill('Ann');
      await field('owner.email').fill('ann@example.com');
      await field('owner.email').press('Enter');
      await expect(field('team.plan')).toBeFocused();
      await field('team.plan').selectOption('Free');
      await field('team.seats').fill('5');
      await press('Next');
      await expectError(field('team.seats'), 'Free has up to 3 seats');
      await press('Back');
      await expect(field('owner.name')).toHaveValue('Ann');
      await press('Next');
      await field('team.plan').selectOption('Pro');
      await press('Next');
      await choose('I accept the terms');
      await press('Create workspace');
    },
    sent: {
      owner: { name: 'Ann', email: 'ann@example.com' },
      team: { plan: 'Pro', seats: 5 },
      finish: { newsletter: false, terms: true },
    },
  },
  '/server-errors': {
    async run({ form, field, choose, press }) {
      await field('name').fill('Ann');
      await choose('20:00');
      await field('voucher').fill('free');
      await press('Book a table');
      await expect(form.getByRole('link')).toHaveText([
        'There is no table for 2 at 20:00',
        'We do not know this voucher',
      ]);
      await choose('19:00');
      await expectError(field('voucher'), /We do not know this voucher/);
      await field('voucher').fill('welcome');
      await press('Book a table');
    },
    sent: { name: 'Ann', guests: 2, time: '19:00', voucher: 'WELCOME' },
  },
  '/components': {
    async run({ field, choose, press }) {
      await field('name').fill('Ada');
      await field('email').fill('a@b.co');
      await field('track').selectOption('Data');
      await choose('Back');
      await choose('I accept the terms');
      await press('Get a ticket');
    },
    sent: {
      name: 'Ada',
      email: 'a@b.co',
      track: 'Data',
      seat: 'Back',
      meals: [],
      guests: 0,
      terms: true,
    },
  },
  '/controls': {
    async run({ field, choose, press }) {
      const texts = {
        title: ' Forms ',
        email: 'ann@example.com',
        slides: 'https://example.com',
        fee: '0',
        summary: 'Short',
        day: '2030-05-03',
        start: '09:30',
        level: '5',
        colour: '#ff0000',
      };
      for (const [name, text] of Object.entries(texts)) await field(name).fill(text);
      await field('minutes').selectOption('30');
      await field('languages').selectOption(['English', 'Deutsch']);
      for (const label of ['Hall', 'No', 'Types', 'You may record it']) await choose(label);
      await field('photo').setInputFiles({
        name: 'me.png',
        mimeType: 'image/png',
        buffer: Buffer.from('x'),
      });
      await press('Propose talk');
    },
    sent: [
      '"title": "Forms"',
      '"fee": 0',
      '"level": 5',
      '"day": Date(2030-05-03)',
      '"start": "09:30"',
      '"minutes": 30',
      '"room": "Hall"',
      '"firstTalk": false',
      '"topics": [ "Types" ]',
      '"languages": [ "English", "Deutsch" ]',
      '"colour": "#ff0000"',
      '"photo": File("me.png")',
      '"record": true',
    ],
  },
  '/language': {
    async run({ field, press }) {
      await expect(field('amount')).toHaveValue(/^1\.?234,5$/);
      await field('amount').fill('12.5');
      await press('Überweisen');
      await expectError(field('payee'), 'Empfänger fehlt noch');
      await expectError(field('amount'), /Betrag muss eine Zahl sein/);
      await field('payee').fill('Jörg');
      await field('amount').fill('2.500,75');
      await press('Überweisen');
    },
    sent: { payee: 'Jörg', amount: 2500.75 },
  },
  '/json-schema': {
    async run({ field, press }) {
      await field('name').fill('shop');
      await field('access').selectOption('public');
      await press('Add to Ports');
      await expect(field('ports[0]')).toBeFocused();
      await field('ports[0]').fill('80');
      await press('Add to Ports');
      await field('ports[1]').fill('443');
      await press('Move Port 2 up');
      await press('Deploy');
      await expectError(field('domain'), /Domain is a required field/);
      await field('domain').fill('example.com');
      await press('Deploy');
    },
    sent: { name: 'shop', replicas: 2, access: 'public', domain: 'example.com', ports: [443, 80] },
  },
  '/zod': {
    async run({ field, press }) {
      await field('name').fill('ab');
      await field('seats').fill('12');
      await expectError(field('name'), 'Use 3 characters or more');
      await field('name').fill('rowers');
      await field('tags').fill('sport, water');
      await field('billing.method').selectOption('invoice');
      await press('Create team');
      await expectError(field('billing.days'), 'Days to pay is a required field');
      await field('billing.days').fill('30');
      await press('Create team');
    },
    sent: {
      name: 'rowers',
      seats: 12,
      tags: ['sport', 'water'],
      billing: { method: 'invoice', days: 30 },
    },
  },
  '/graphql': {
    async run({ field, choose, press }) {
      await field('title').fill('Go');
      await choose('URGENT');
      await expectError(field('title'), /at least 3 characters/);
      await field('title').fill('Ship it');
      await press('Add Blocked by');
      await field('blockedBy.title').fill('Test it');
      await press('Create task');
    },
    sent: ['"title": "Ship it"', '"priority": "URGENT"', '"title": "Test it"', '"NORMAL"'],
  },
  '/1000-fields': {
    async run({ form, field, cost }) {
      await expect(form.locator('input')).toHaveCount(1000);
      await field('day2').fill('125');
      await expectError(field('day3'), '');
      await expect(cost).toContainText(/2 paths checked\s*2 fields rendered\s*1,000 fields/);
      await field('day2').fill('115');
      await field('day2').press('Enter');
    },
    sent: ['"day1": 100, "day2": 115, "day3": 120'],
  },
};

async function walk(page: Page, { run, sent }: Walk) {
  await run(partsOf(page));
  const printed = page
    .locator('#inspector')
    .getByRole('region', { name: 'Submitted' })
    .locator('pre');
  const text = (await printed.innerText()).replace(/\s+/g, ' ');
  if (Array.isArray(sent)) for (const piece of sent) expect(text).toContain(piece);
  else expect(JSON.parse(text)).toEqual(sent);
  await expect(page.locator('output')).not.toBeEmpty();
}

test('every example in the navigation has a walk here', async ({ page }) => {
  await page.goto('/');
  const links = page.getByRole('navigation').getByRole('link');
  const paths = await links.evaluateAll((all) => all.map((link) => link.getAttribute('href')));
  expect(paths.sort()).toEqual(Object.keys(walks).sort());
});

for (const [path, example] of Object.entries(walks)) {
  test(`${path} is submitted under a strict policy, has no axe finding, and fits a phone`, async ({
    page,
    baseURL,
  }) => {
    await page.route(baseURL + path, async (route) => {
      const response = await route.fetch();
      const headers = { ...response.headers(), 'content-security-policy': STRICT_POLICY };
      await route.fulfill({ response, headers });
    });
    await page.addInitScript(() => {
      // A violation that a library catches is logged by nobody else.
      addEventListener('securitypolicyviolation', (event) =>
        console.error(event.violatedDirective),
      );
    });
    const response = await page.goto(path);
    expect(response!.headers()['content-security-policy']).toBe(STRICT_POLICY);
    await walk(page, example);
    // A flash that is fading has no fixed contrast.
    await flashesToEnd(page);
    await expectAccessible(page);
    await expectToFitPhone(page);
  });
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`errors and the timeline have no axe finding in the ${colorScheme} theme`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    for (const path of ['/', '/server-errors']) {
      await page.goto(path);
      await page.locator('form input').first().press('Enter');
      await expect(page.locator('[data-error]').first()).toBeVisible();
      await expectAccessible(page);
    }
  });
}

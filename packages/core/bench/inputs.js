/** Each job goes round this many different inputs, so that nothing can remember the last one. */
const VARIANTS = 64;

const vary = (make, count = VARIANTS) => Array.from({ length: count }, (_, index) => make(index));

/** Through JSON, as a request's body would come. */
const received = (value) => JSON.parse(JSON.stringify(value));

const person = (n) => ({
  name: `Person ${n}`,
  email: `user${n}@example.com`,
  age: 18 + n,
  active: n % 2 === 0,
  address: { street: `${n} High Street`, city: `Town ${n}`, zip: String(10000 + n) },
  tags: [`a${n}`, `b${n}`, `c${n}`],
});

const badPerson = (n) => {
  const good = person(n);
  const address = { ...good.address, zip: `x${n}` };
  return { ...good, name: 'x', email: `user${n}.example.com`, age: n % 18, address };
};

const brokenPerson = (n) => {
  const good = person(n);
  const address = { ...good.address, city: undefined };
  return { ...good, name: undefined, age: `about ${n}`, active: null, address };
};

const note = (n) => ({ title: ` Note ${n} `, text: `Text ${n}`, stars: n % 5 });

const link = (n) => ({
  id: `123e4567-e89b-42d3-a456-4266141740${10 + n}`,
  href: `https://example${n}.com/a/b?page=${n}`,
  seen: `2024-03-1${n % 10}T10:00:00Z`,
});

const account = (n) => ({ user: `user${n}`, password: `secret ${n}`, again: `secret ${n}` });

const row = (n, valid) => ({ sku: `sku-${n}`, count: valid ? 1 + (n % 9) : 0, price: n / 4 });

export const rows = (length, valid, offset = 0) =>
  received({ rows: vary((index) => row(offset + index, valid), length) });

const payment = (n) =>
  n % 2
    ? { method: 'card', number: String(4e15 + n) }
    : { method: 'bank', iban: `NO93860111179${n}` };

/** What is measured: which schema, on what, and how many errors each input has. */
export const jobs = {
  'valid form': { schema: 'form', errors: 0, inputs: () => received(vary(person)) },
  'form with 4 bad fields': { schema: 'form', errors: 4, inputs: () => received(vary(badPerson)) },
  '100 rows': { schema: 'table', errors: 0, inputs: () => vary((n) => rows(100, true, n), 8) },
  'one of two shapes': { schema: 'payment', errors: 0, inputs: () => received(vary(payment)) },
  'build and run once': {
    schema: 'form',
    errors: 0,
    rebuild: true,
    inputs: () => received(vary(person)),
  },
  'form with 4 missing or mistyped fields': {
    schema: 'form',
    errors: 4,
    inputs: () => received(vary(brokenPerson)),
  },
  '4 fields, a trim and a default': {
    schema: 'note',
    errors: 0,
    inputs: () => received(vary(note)),
  },
  'a UUID, a URL and a date-time': {
    schema: 'link',
    errors: 0,
    inputs: () => received(vary(link)),
  },
  '3 fields, a custom test and a ref': {
    schema: 'account',
    errors: 0,
    inputs: () => received(vary(account)),
  },
};

/** The custom test. */
export const isFree = (user) => user !== 'admin';

/** Reads every message, as a form would, and counts them. */
export function readAll(issues) {
  let count = 0;
  for (const { message } of issues) if (message.charCodeAt(message.length - 1) > 0) count++;
  return count;
}

import {
  array,
  boolean,
  date,
  lazy,
  mixed,
  number,
  object,
  record,
  string,
  tuple,
  union,
  validateFormData,
} from '@fieldwise/core';
import { describe, expect, it } from 'vitest';

const post = (schema: any, query: string, options = {}) =>
  validateFormData<any>(schema, new URLSearchParams(query), options);

const person = object({ name: string().trim().required(), age: number(), news: boolean() });
const password = string().meta({ field: { type: 'password' } });

it('reads and validates as the form does, with its locale, context and messages', async () => {
  expect(await post(person, 'name=+Ann&age=1,5', { locale: 'de' })).toMatchObject({
    ok: true,
    value: { name: 'Ann', age: 1.5, news: false },
  });
  const schema = object({ name: string().when('$strict', ([on], s) => (on ? s.required() : s)) });
  const options = { context: { strict: true }, messages: { mixed: { required: 'Fill it in' } } };
  expect((await post(schema, 'name=', options)).errors).toEqual({ name: 'Fill it in' });
});

it('makes a post past a limit an error at the root, and echoes none of it', async () => {
  const refused = await post(object({ rows: array(string()) }), 'rows[999999999]=x');
  expect(refused.issues).toMatchObject([{ path: '', type: 'formData' }]);
  expect(refused.reply()).toEqual({
    replyId: expect.any(String),
    ok: false,
    errors: { '': expect.stringContaining('leaves more than 1000 rows missing') },
    texts: [],
  });
});

it('rejects for what is no form data, and says what to pass', async () => {
  await expect(validateFormData(person, { name: 'Ann' } as never)).rejects.toThrow(
    'validateFormData() takes a FormData',
  );
});

describe('a reply', () => {
  it('holds the errors and the text as typed, under the names that the schema has', async () => {
    const refused = await post(person, 'name=+&age=3O&isAdmin=1&$ACTION_KEY=k&news.x=1');
    expect(refused.reply()).toEqual({
      replyId: expect.any(String),
      ok: false,
      errors: refused.errors,
      posted: { name: ' ', age: null },
      texts: [{ path: 'age', text: '3O', type: 'number' }],
    });
    expect(refused.reply().replyId).not.toBe(refused.reply().replyId);
  });

  it("adds the server's errors to the schema's, and saves nothing while there is one", async () => {
    const refused = await post(person, 'name=');
    expect(refused.reply({ errors: { '': 'Later', age: null } }).errors).toEqual({
      name: 'Name is a required field',
      '': 'Later',
    });
    const reply = (await post(person, 'name=Ann')).reply({ errors: { name: 'Taken' }, saved: {} });
    expect([reply.ok, reply.saved, reply.posted]).toEqual([
      false,
      undefined,
      { name: 'Ann', news: false },
    ]);
  });

  it('accepts a draft that the schema would refuse', async () => {
    const draft = await post(person, 'name=');
    expect(draft.reply({ errors: null })).toMatchObject({ ok: true, posted: { name: '' } });
    expect(draft.reply({ saved: { name: '' } })).toMatchObject({ ok: true, saved: { name: '' } });
  });

  it('writes a saved record as plain JSON, whatever it is made of', async () => {
    class Model {
      id = 7n;
      at = new Date(0);
      price = { toJSON: () => '1.50' };
      odd = [NaN, undefined, 1];
      save = () => {};
      get name() {
        return 'Ann';
      }
    }
    const reply = (await post(person, 'name=Ann')).reply({ saved: new Model() });
    expect(reply).toStrictEqual(JSON.parse(JSON.stringify(reply)));
    expect(reply.saved).toEqual({
      id: '7',
      at: '1970-01-01T00:00:00.000Z',
      price: '1.50',
      odd: [null, null, 1],
      name: 'Ann',
    });
    expect(reply).not.toHaveProperty('posted');
  });

  it('says so when a saved record holds itself', async () => {
    const saved: any = { name: 'Ann' };
    saved.owner = saved;
    const accepted = await post(person, 'name=Ann');
    expect(() => accepted.reply({ saved })).toThrow(/"owner\.owner.*holds itself/);
  });

  it("gives a saved day back as it was posted, as the user's clock may not be the server's", async () => {
    const accepted = await post(object({ day: date() }), 'day=2024-05-03');
    expect(accepted.reply({ saved: accepted.value }).texts).toEqual([
      { path: 'day', text: '2024-05-03', type: 'date' },
    ]);
  });

  it.each([
    ['a field', object({ x: password }), 'x=SECRET'],
    ['a field that is posted twice', object({ x: password }), 'x=SECRET&x=SECRET2'],
    ['a row', object({ x: array(object({ y: password })) }), 'x[0].y=SECRET'],
    ['a list', object({ x: array(password) }), 'x=SECRET'],
    ['a tuple', object({ x: tuple([string(), password]) }), 'x[0]=a&x[1]=SECRET'],
    ['a record', object({ x: record(password) }), 'x.a=SECRET'],
    ['a lazy', object({ x: lazy(() => password) }), 'x=SECRET'],
    ['a condition', object({ x: password.when('y', () => string()) }), 'x=SECRET'],
    ['a number', object({ x: number().meta({ field: { type: 'password' } }) }), 'x=SECRET'],
    [
      'a branch that is not taken',
      union('by', [
        object({ by: string().oneOf(['link']) }),
        object({ by: string().oneOf(['key']), x: password }),
      ]),
      'by=link&x=SECRET',
    ],
    [
      'a union with no branch',
      union([object({ a: number().required() }), object({ b: number().required(), x: password })]),
      'x=SECRET',
    ],
  ])('never holds a password in %s', async (_, schema, query) => {
    const result = await post(schema, query);
    const saved = result.value ?? Object.fromEntries(new URLSearchParams(query));
    expect(JSON.stringify([result.reply(), result.reply({ saved })])).not.toContain('SECRET');
  });

  it('never holds a file', async () => {
    const schema = object({ name: string(), one: mixed(), none: mixed(), many: array(mixed()) });
    const file = new File(['a'], 'a.txt');
    const entries = Object.entries({ name: 'Ann', one: file, none: new File([], ''), many: file });
    const accepted = await validateFormData(schema, entries);
    expect(accepted.reply().posted).toEqual({ name: 'Ann' });
    const saved = { ...accepted.value, bytes: new Uint8Array(2) };
    expect(accepted.reply({ saved }).saved).toEqual({ name: 'Ann' });
  });

  it('leaves out the paths in omit, but not their errors', async () => {
    const card = object({ holder: string(), cvc: number() });
    const schema = object({ card, cards: array(card) });
    const query = 'card.cvc=1x&cards[0].holder=A&cards[0].cvc=2&cards[1].cvc=3';
    const reply = (await post(schema, query)).reply({ omit: ['card', 'cards[].cvc'] });
    expect([reply.posted, reply.texts]).toEqual([{ cards: [{ holder: 'A' }, {}] }, []]);
    expect(Object.keys(reply.errors)).toEqual(['card.cvc']);
  });
});

it('lets translate word the error of a post past a limit', async () => {
  const post = await validateFormData(object({ rows: array(string()) }), [['rows[999999]', 'a']], {
    translate: ({ type }) => (type === 'formData' ? 'Zu groß' : undefined),
  });
  expect(post.reply().errors).toEqual({ '': 'Zu groß' });
});

import {
  array,
  boolean,
  date,
  fromFormData,
  lazy,
  mixed,
  number,
  object,
  record,
  ref,
  string,
  tuple,
  union,
  ValidationError,
} from '@fieldwise/core';
import { describe, expect, it } from 'vitest';

const read = (schema: any, query: string, options = {}) =>
  fromFormData(schema, new URLSearchParams(query), options);

const readOne = (field: any, text: string, locale?: string) =>
  fromFormData(object({ x: field }), [['x', text]], { locale }).x;

/** The data as a server gets it: written to a multipart body and parsed again. */
const overTheWire = (data: FormData) => new Response(data).formData();

describe('names', () => {
  it('builds objects, rows and tuples', () => {
    const schema = object({
      to: object({ city: string() }),
      rows: array(object({ n: number(), tags: array(string()) })),
      at: tuple([number(), number()]),
    });
    expect(read(schema, 'to.city=Oslo&rows[1].n=2&rows.0.n=1&rows[0].tags[0]=a&at[0]=5')).toEqual({
      to: { city: 'Oslo' },
      rows: [
        { n: 1, tags: ['a'] },
        { n: 2, tags: [] },
      ],
      at: [5, null],
    });
  });

  it('takes digits, dots and "constructor" as plain keys, through a multipart body too', async () => {
    const schema = object({ 45345345: number(), 'a.b': string(), constructor: record(number()) });
    const data = new FormData();
    data.set('45345345', '1');
    data.set('["a.b"]', 'dotted');
    data.set('constructor.999999999', '2');
    expect(Object.entries(fromFormData(schema, await overTheWire(data)))).toEqual([
      ['45345345', 1],
      ['a.b', 'dotted'],
      ['constructor', { 999999999: 2 }],
    ]);
    expect(fromFormData(schema, [['[%22a.b%22]', 'escaped']])['a.b']).toBe('escaped');
  });

  it('leaves out what the schema does not have', () => {
    const schema = object({ name: string(), copy: ref('name'), to: object({ city: string() }) });
    const extras = 'intent=save&go.x=1&go.y=2&go=3&isAdmin=true&to.secret=1&copy=forged&=4';
    expect(read(schema, `name=Ann&${extras}`)).toEqual({ name: 'Ann', to: {} });
    expect(read(record(string()), 'a=1&$ACTION_ID_7f=&$ACTION_1:0=[]')).toEqual({ a: '1' });
  });

  it('keeps, as text, whatever is inside a field that takes anything', () => {
    const schema = object({ any: mixed(), free: object() });
    expect(read(schema, 'any[0].a=1&free.b=2')).toEqual({ any: [{ a: '1' }], free: { b: '2' } });
  });

  it('takes one value from a field that is on the page twice, and never picks between two', () => {
    const schema = object({ name: string(), age: number() });
    expect(read(schema, 'name=Ann&name=Ann')).toEqual({ name: 'Ann' });
    const values = read(schema, 'name=Ann&name=Bo&age=1&age=2');
    const { errors } = schema.safeValidateSync(values, { mode: 'form' }) as any;
    expect(Object.keys(errors)).toEqual(['name', 'age']);
  });
});

describe('names that look like something else', () => {
  it('leaves out the direction that dirname posts under a field', () => {
    const schema = object({ bio: string(), any: mixed(), tags: array(string()), free: object() });
    const query = ['bio', 'any', 'tags', 'free.a'].map((name) => `${name}=Hi&${name}.dir=ltr`);
    expect(read(schema, query.join('&'))).toEqual({
      bio: 'Hi',
      any: 'Hi',
      tags: ['Hi'],
      free: { a: 'Hi' },
    });
    expect(() => read(schema, 'any=1&any.a=2')).toThrow('has both a value of its own');
  });

  it("takes a number in brackets as a record's key, however large", () => {
    const schema = object({ qty: record(number()), rows: array(record(record(number()))) });
    expect(read(schema, 'qty[9001]=2&qty[0]=1&rows[0][900][77777]=3&other[99999]=1')).toEqual({
      qty: { 0: 1, 9001: 2 },
      rows: [{ 900: { 77777: 3 } }],
    });
  });

  it.each([
    ['12345678901234567', NaN],
    ['-9007199254740993', NaN],
    ['1.2345678901234567e16', NaN],
    ['1e999', NaN],
    ['9007199254740991', 9007199254740991],
    ['1e+21', 1e21],
    ['25000000000000000000', 2.5e19],
    ['0.30000000000000004', 0.1 + 0.2],
  ])('never reads the plain number %s as another', (text, expected) => {
    const entries = Object.entries({ $plain: 'n', n: text });
    expect(fromFormData(object({ n: number() }), entries).n).toBe(expected);
  });
});

describe('controls that post nothing', () => {
  it('reads a missing box as unticked and a missing group as empty, whatever their defaults', () => {
    const schema = object({
      news: boolean().default(true),
      inner: object({ on: boolean() }),
      days: array(string().oneOf(['mon'])).default(['mon']),
    });
    expect(read(schema, '')).toEqual({ news: false, inner: { on: false }, days: [] });
  });

  it('leaves a yes/no question unanswered', () => {
    const schema = object({ smoker: boolean().oneOf([true, false]).required() });
    expect(read(schema, '')).toEqual({});
    expect(read(schema, 'smoker=false')).toEqual({ smoker: false });
  });

  it('keeps the place of a row that posted nothing', () => {
    const schema = object({ rows: array(object({ done: boolean() })), flags: array(boolean()) });
    expect(read(schema, 'rows[1].done=true&flags[1]=on')).toEqual({
      rows: [{ done: false }, { done: true }],
      flags: [false, true],
    });
  });

  it('does not make up an optional object, so a recursive schema ends', () => {
    const node: any = object({ on: boolean(), next: lazy(() => node.default(undefined)) });
    expect(read(node, 'next.on=true')).toEqual({ on: false, next: { on: true } });
  });
});

describe('text', () => {
  it.each([
    ['en', '1,234.5'],
    ['en', ' １２３４．５\u00a0'],
    ['de', '1.234,5'],
    ['fr', '1 234,5'],
    ['fr', '1\u202f234,5'],
    ['de-CH', "1'234.5"],
    ['de-CH', '1’234.5'],
    ['ar-EG', '١٢٣٤٫٥'],
  ])('reads a number in %s from %j', (locale, text) => {
    expect(readOne(number(), text, locale)).toBe(1234.5);
  });

  it.each([
    ['en', '250,45'],
    ['en', '2 11'],
    ['en', '0x10'],
    ['en', '-'],
    ['de', '1.5'],
  ])('reads no number in %s from %j', (locale, text) => {
    expect(readOne(number(), text, locale)).toBeNaN();
  });

  it('does not go through text that is too long for any number', () => {
    expect(readOne(number(), '1'.padStart(1000, '0'))).toBe(1);
    expect(readOne(number(), '1'.padStart(1001, '0'))).toBeNaN();
  });

  it('reads the numbers that $plain names as a slider writes them', () => {
    const schema = object({ slid: number(), typed: number(), picks: array(number()) });
    const query = '$plain=slid&slid=1.234&typed=1.234&picks=0.5&picks=1e-7&$plain=picks';
    expect(read(schema, query, { locale: 'de' })).toEqual({
      slid: 1.234,
      typed: 1234,
      picks: [0.5, 1e-7],
    });
  });

  it.each([
    ['2024-05-03', new Date(2024, 4, 3)],
    [' 2024-05-03 ', new Date(2024, 4, 3)],
    ['2024-05', new Date(2024, 4, 1)],
    ['2024-05-03T09:30', new Date(2024, 4, 3, 9, 30)],
    ['2024-05-03 09:30:15.5', new Date(2024, 4, 3, 9, 30, 15, 500)],
    ['2024-05-03T09:30:00.000Z', new Date(Date.UTC(2024, 4, 3, 9, 30))],
    ['09:30', new Date(1970, 0, 1, 9, 30)],
    ['2024-02-31', new Date(NaN)],
    ['03/05/2024', new Date(NaN)],
    ['2024', new Date(NaN)],
  ])('reads the date %j', (text, expected) => {
    expect(readOne(date(), text)).toEqual(expected);
  });

  it('keeps text as typed, with the line ends that the page had', () => {
    expect(readOne(string().trim(), ' a\r\nb\rc\n')).toBe(' a\nb\nc\n');
  });

  it('gives blank controls the values that a form gives them', () => {
    expect([string(), number(), date(), boolean()].map((field) => readOne(field, ''))).toEqual([
      '',
      null,
      null,
      null,
    ]);
  });
});

describe('options', () => {
  it('gives each its own type, in any locale', () => {
    const [day, plan] = [new Date(2024, 4, 3), { id: 7 }];
    expect(readOne(number().oneOf([1.234, 2]), '1.234', 'de')).toBe(1.234);
    expect(readOne(mixed().oneOf([1, true]), 'true')).toBe(true);
    expect(readOne(date().oneOf([day]), day.toJSON())).toEqual(day);
    expect(readOne(mixed().oneOf([{ id: 3 }, plan]), '1')).toBe(plan);
  });

  it.each(['x=1&x=2.5', 'x[]=1&x[]=2.5', 'x=&x=1&x=2.5', 'x=1,2.5'])(
    'reads a list from %s',
    (q) => {
      const schema = object({ x: array(number().oneOf([1, 2.5])) });
      expect(read(schema, q, { locale: 'de' })).toEqual({ x: [1, 2.5] });
    },
  );

  it('makes a list of one choice, and does not split free text', () => {
    expect(readOne(array(string()), 'a,b')).toEqual(['a,b']);
  });
});

it('gives files, and none for an empty file input', async () => {
  const schema = object({ one: mixed(), none: mixed(), many: array(mixed()), no: array(mixed()) });
  const data = new FormData();
  data.append('one', new File([], 'empty.txt'));
  data.append('many', new File(['a\r\n'], 'a.txt'));
  for (const name of ['none', 'no']) data.append(name, new File([], ''));
  for (const { one, none, many, no } of [data, await overTheWire(data)].map((each) =>
    fromFormData(schema, each),
  )) {
    expect([one.name, none, many.length, no]).toEqual(['empty.txt', null, 1, []]);
    expect(await many[0].text()).toBe('a\r\n');
  }
});

describe('branches', () => {
  it('follows conditions on values that must be read first, in any order', () => {
    const above = (key: string) => mixed().when(key, ([n], s) => (n > 1 ? number() : s));
    const schema = object({ c: above('b'), b: above('a'), a: number(), d: above('$limit') });
    const options = { locale: 'de', context: { limit: 2 } };
    expect(read(schema, 'c=3,5&b=2,5&a=1,5&d=4', options)).toEqual({
      a: 1.5,
      b: 2.5,
      c: 3.5,
      d: 4,
    });
    expect(read(schema, 'c=3,5&b=2,5&a=0,5', options)).toEqual({ a: 0.5, b: '2,5', c: '3,5' });
  });

  it('reads the branch that a key names, and keeps the text of another out of the output', () => {
    const pay = union('kind', [
      object({ kind: number().oneOf([1]), amount: number(), save: boolean() }),
      object({ kind: number().oneOf([2]), amount: string(), iban: string() }),
    ]);
    const schema = object({ pay });
    const values = read(schema, 'pay.amount=1,5&pay.iban=x&pay.kind=1&pay.y=', { locale: 'de' });
    expect(values).toEqual({ pay: { kind: 1, amount: 1.5, save: false, iban: 'x' } });
    expect(schema.validateSync(values, { mode: 'form' })).toEqual({
      pay: { kind: 1, amount: 1.5, save: false },
    });
  });

  it('finds the branch of a union that only fits once its text is read', () => {
    const size = union([object({ kg: number().required() }), object({ m: number().required() })]);
    expect(read(size, 'm=1,5', { locale: 'de' })).toEqual({ m: 1.5 });
    const either = union([number(), string()]);
    expect([readOne(either, '1,5', 'de'), readOne(either, 'many', 'de')]).toEqual([1.5, 'many']);
  });

  it('lets a lazy choose by the keys that were posted, or by a value that is a number by then', () => {
    const byKey = lazy((value) => object('n' in value ? { n: number() } : { s: string() }));
    expect(read(object({ x: byKey }), 'x.n=1')).toEqual({ x: { n: 1 } });
    const rounding = lazy(({ size }) => object({ size: number().label(size.toFixed?.() ?? '') }));
    expect(read(rounding, 'size=2')).toEqual({ size: 2 });
  });

  it('leaves a callback that throws for validation to report', () => {
    const broken = lazy(() => {
      throw new Error('broken');
    });
    expect(read(object({ broken, n: number() }), 'broken=a&n=1')).toEqual({ broken: 'a', n: 1 });
  });
});

describe('refusals', () => {
  const schema = object({ rows: array(object({ tags: array(string()) })), free: object() });
  const rows = (count: number, rest: string) =>
    Array.from({ length: count }, (_, index) => `rows[${index}].${rest}=x`).join('&');

  it.each([
    ['rows[999999999].tags=x', '"rows[999999999]" leaves more than 1000 rows missing before it'],
    ['rows.999999999.tags=x', '"rows.999999999" leaves more than 1000 rows missing before it'],
    [rows(3, 'tags[400]'), '"rows[2].tags[400]" leaves more than 1000 rows missing before it'],
    ['__proto__.x=1', '"__proto__.x" holds the key "__proto__"'],
    ['free["__proto__"].x=1', 'holds the key "__proto__"'],
    [`free${'.a'.repeat(32)}=1`, 'is nested more than 32 levels deep'],
    [`${'a'.repeat(1001)}=1`, `"${'a'.repeat(100)}…" is longer than 1000 characters`],
    ['rows=1&rows[0].tags=x', '"rows" has both a value of its own and names under it'],
    [rows(2000, 'a.'.repeat(20)), 'The posted form names more than 30000 paths'],
    [rows(10_001, 'tags'), 'The posted form has more than 10000 entries'],
  ])('says why (%#)', (query, message) => {
    expect(() => read(schema, query)).toThrow(ValidationError);
    expect(() => read(schema, query)).toThrow(
      expect.objectContaining({ type: 'formData', message: expect.stringContaining(message) }),
    );
  });

  it('refuses an index too long to be one', () => {
    expect(() => read(schema, `rows[${'9'.repeat(30)}].tags=x`)).toThrow('is not a row');
    expect(() => read(schema, 'rows[-1].tags=x')).toThrow('"rows.-1" is not a row of its list');
  });

  it('stops reading at the limit, and takes a form that is just within it', () => {
    let taken = 0;
    function* endless(): Generator<[string, string]> {
      for (;;) yield [`free.k${taken++}`, ''];
    }
    expect(() => fromFormData(schema, endless())).toThrow('more than 10000 entries');
    expect(taken).toBe(10_001);
    expect(read(schema, rows(10_000, 'tags')).rows).toHaveLength(10_000);
  });

  it('writes to no prototype', () => {
    const { free } = read(schema, 'free.constructor.prototype.x=1');
    expect(Object.entries(free)).toEqual([['constructor', { prototype: { x: '1' } }]]);
    expect('x' in {}).toBe(false);
  });

  it('says what to pass in place of a parsed body or a promise', () => {
    for (const data of [{ a: '1' }, 'a=1', Promise.resolve(new FormData()), undefined]) {
      expect(() => fromFormData(schema, data as never)).toThrow('takes a FormData');
    }
  });
});

it('a byte-order mark does not hide the first field', () => {
  const posted = new URLSearchParams('\uFEFFname=Ada');
  expect(fromFormData(object({ name: string() }), posted)).toEqual({ name: 'Ada' });
});

it('finds an option that is an instance by its position, as the page posts it', () => {
  class Plan {}
  const plans = [new Plan(), new Plan()];
  expect(readOne(mixed().oneOf(plans), '1')).toBe(plans[1]);
});

import { expect, test } from 'vitest';
import { number, object } from '@fieldwise/core';
import { buildYup, type YupBuilderConfig } from '@fieldwise/core/json-schema';

const build = (properties: object, config?: YupBuilderConfig, more?: object) =>
  buildYup({ type: 'object', properties, ...more }, config);

function errors(schema: ReturnType<typeof build>, value: unknown) {
  const result = schema.safeValidateSync(value);
  return result.ok ? {} : result.errors;
}

test.each<[object, unknown[], unknown[]]>([
  [{ type: 'string' }, [undefined, null, ''], [{}]],
  [{ type: 'string', required: true }, ['a'], [undefined, null, '']],
  [{ type: 'string', required: true, notRequired: true }, [undefined], []],
  [{ type: 'string', required: true, nullable: true }, [null], [undefined]],
  [{ type: 'string', required: true, isNullable: true }, [null], [undefined]],
  [{ type: 'string', required: true, null: true, enum: ['a'] }, [null], ['b']],
  [{ required: true }, [0, 'a'], [undefined, null]],
  [{ type: 'string', min: 2, max: 3 }, ['ab'], ['a', 'abcd']],
  [{ type: 'string', max: 0 }, [''], ['a']],
  [{ type: 'string', matches: '^a', flags: 'i' }, ['A'], ['b', '']],
  [{ type: 'string', regex: /^a/, excludeEmptyString: true }, ['a', ''], ['b']],
  [{ type: 'string', email: true }, ['a@b.co'], ['a']],
  [{ type: 'string', format: 'url' }, ['https://a.co', ''], ['a']],
  [{ type: 'string', strict: true }, ['1'], [1]],
  [{ type: 'number', min: 0, max: 0 }, [0], [-1, 1]],
  [{ type: 'number', moreThan: 0, lessThan: 2, integer: true }, [1], [0, 2, 1.5]],
  [{ type: 'number', exclusiveMinimum: 0 }, [1], [0]],
  [{ type: 'number', positive: true }, [1], [0]],
  [{ type: 'number', negative: true }, [-1], [0]],
  [
    { type: 'date', minDate: '2020-01-01', maxDate: new Date(2021, 0) },
    ['2020-01-01'],
    ['2019-12-31', '2022-01-01', 'x'],
  ],
  [{ type: 'array', of: { type: 'number' }, min: 1 }, [[1]], [[], ['x']]],
  [{ type: 'array', itemsOf: { type: 'string', required: true } }, [['a']], [['']]],
  [{ type: 'string', oneOf: ['a', 'b'] }, ['a'], ['c']],
  [{ type: 'boolean', anyOf: [true] }, [true], [false]],
  [{ type: 'mixed', notOneOf: [1, 'a'] }, [2], [1, 'a']],
  [{ oneOf: [{ type: 'boolean' }, { type: 'array', min: 1 }] }, [true, [1]], [[], {}]],
  [
    { type: 'object', strict: true, noUnknown: true, properties: { a: {} } },
    [{ a: 1 }],
    [{ b: 1 }],
  ],
  [{ type: 'object', strict: true, propertyNames: ['a'] }, [{ a: 1 }], [{ b: 1 }]],
  [{ type: 'string', anyOf: [{ pattern: '^a' }, { min: 3 }] }, ['a', 'bbb'], ['b']],
  [{ type: 'number', if: { positive: true }, then: { min: 5 } }, [0, 5], [1]],
  [
    { type: 'object', if: { required: ['a'] }, then: { noUnknown: ['a'] } },
    [{ a: 1 }, { b: 1 }],
    [{ a: 1, b: 1 }],
  ],
  [{ type: 'string', enum: ['a'], enum_titles: ['A'], propertyOrder: 1 }, ['a'], ['b']],
])('a property %j takes %j and refuses %j', (property, good, bad) => {
  const schema = build({ type: property });
  expect([...good, ...bad].map((type) => schema.isValidSync({ type }))).toEqual([
    ...good.map(() => true),
    ...bad.map(() => false),
  ]);
});

test.each<[object, unknown, unknown]>([
  [{ type: 'string', trim: true, uppercase: true }, ' a ', 'A'],
  [{ type: 'string', lowercase: true }, 'A', 'a'],
  [{ type: 'number', truncate: true }, 1.7, 1],
  [{ type: 'number', round: true }, 1.7, 2],
  [{ type: 'number', round: 'floor' }, 1.7, 1],
  [{ type: 'array', ensure: true, compact: true }, 1, [1]],
  [{ type: 'array', compact: true }, [0, 1, ''], [1]],
  [{ type: 'object', camelCase: true }, { first_name: 1 }, { firstName: 1 }],
  [{ type: 'object', constantCase: true }, { firstName: 1 }, { FIRST_NAME: 1 }],
  [{ type: 'object', noUnknown: ['a'] }, { a: 1, b: 2 }, { a: 1 }],
  [{ type: 'date', default: '2020-05-03' }, undefined, new Date(2020, 4, 3)],
])('a property %j casts %j to %j', (property, given, output) => {
  expect(build({ a: property }).validateSync({ a: given })).toEqual({ a: output });
});

test("a limit may be a sibling's name", () => {
  const schema = build({
    low: { type: 'number' },
    high: { type: 'number', minimum: 'low' },
    start: { type: 'date' },
    end: { type: 'date', min: 'start' },
  });
  const early = { low: 2, high: 1, start: '2020-01-02', end: '2020-01-01' };
  expect(Object.keys(errors(schema, early))).toEqual(['high', 'end']);
  expect(errors(schema, { ...early, high: 2, end: '2020-01-02' })).toEqual({});
});

test('refValueFor asks for the same value again', () => {
  const schema = build(
    { password: { type: 'string' }, again: { type: 'string', refValueFor: 'password' } },
    { errMessages: { again: { refValueFor: 'Not the same' } } },
  );
  expect(errors(schema, { password: 'a', again: 'b' })).toEqual({ again: 'Not the same' });
  expect(errors(schema, { password: 'a' })).toEqual({ again: 'again is a required field' });
  expect(errors(schema, { password: 'a', again: 'a' })).toEqual({});
});

test('when lays a branch over the property', () => {
  const schema = build({
    big: { type: 'boolean' },
    count: {
      type: 'number',
      max: 9,
      when: { big: { is: true, then: { minimum: 5, required: true }, otherwise: { max: 2 } } },
    },
    size: {
      type: 'string',
      enum: ['s', 'l'],
      when: { big: { is: true, then: ['required', { enum: ['l'] }] } },
    },
  });
  const verdict = (value: object) => Object.keys(errors(schema, value));
  expect(verdict({ big: true })).toEqual(['count', 'size']);
  expect(verdict({ big: true, count: 4, size: 's' })).toEqual(['count', 'size']);
  expect(verdict({ big: true, count: 10, size: 'l' })).toEqual(['count']);
  expect(verdict({ big: true, count: 5, size: 'l' })).toEqual([]);
  expect(verdict({ big: false, count: 3 })).toEqual(['count']);
  expect(verdict({ count: null })).toEqual([]);
});

test('errMessages go by property at any depth, and by keyword or its synonym', () => {
  const schema = build(
    {
      email: { type: 'string', format: 'email' },
      age: { type: 'number' },
      name: { type: 'string' },
      address: {
        type: 'object',
        properties: {
          zip: { type: 'string', minLength: 3 },
          city: { type: 'string', required: true },
        },
      },
    },
    {
      errMessages: {
        $required: 'Needed',
        email: { format: 'No email' },
        age: { typeError: 'No number' },
        name: { required: 'No name' },
        zip: { min: 'Short' },
      },
    },
    { required: ['name'] },
  );
  expect(errors(schema, { email: 'a', age: 'x', address: { zip: '1' } })).toEqual({
    email: 'No email',
    age: 'No number',
    name: 'No name',
    'address.zip': 'Short',
    'address.city': 'Needed',
  });
});

test('without mode.notRequired a property is required unless it says otherwise', () => {
  const schema = build(
    { a: { type: 'string' }, b: { type: 'string', required: false } },
    { mode: { notRequired: false } },
  );
  expect(errors(schema, {})).toEqual({ a: 'a is a required field' });
});

test('shapeConfig and propsToShape give the fields', () => {
  const built = build({ a: { type: 'string', required: true } });
  expect(built.propsToShape()).toEqual(built.shapeConfig);
  const mixed = object({ ...built.shapeConfig, b: number().required() });
  expect(mixed.safeValidateSync({})).toMatchObject({ issues: [{ path: 'a' }, { path: 'b' }] });
});

test('an option that is not supported, or a keyword of the wrong type, is refused by name', () => {
  expect(() => build({}, { typeHandlers: {} } as never)).toThrow(
    /"typeHandlers".*formats.*shapeConfig/,
  );
  expect(() => build({ a: { type: 'number', min: true } })).toThrow(
    '"min" at #/properties/a/min must be a number',
  );
  expect(() => build({ a: { type: 'date', maxDate: '2023-02-31' } })).toThrow(
    '#/properties/a/maxDate',
  );
  expect(() => build({ a: { when: { b: { then: {} } } } })).toThrow(
    '#/properties/a/when/b must have "is"',
  );
});

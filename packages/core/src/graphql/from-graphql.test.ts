import { date, describeField, lazy, mixed, number, object, string } from '@fieldwise/core';
import { fromGraphQL } from '@fieldwise/core/graphql';
import fc from 'fast-check';
import {
  buildClientSchema,
  buildSchema,
  coerceInputValue,
  GraphQLEnumType,
  GraphQLInputObjectType,
  GraphQLSchema,
  GraphQLString,
  introspectionFromSchema,
} from 'graphql';
import { describe, expect, test } from 'vitest';

const errorsOf = (schema, value, options?) => schema.safeValidateSync(value, options).errors ?? {};
const field = (type: string, options?) => fromGraphQL(`input T { a: ${type} }`, 'T', options);
const passes = (schema, a) => schema.isValidSync({ a }, { strict: true });
const inForm = { mode: 'form' } as const;

const SDL = `
  type Query { ok: Boolean }
  enum Role { ADMIN MEMBER }
  input Address { street: String!, zip: Int }
  input Pick @oneOf { name: String, flag: Boolean, ids: [Int!], address: Address }
  "A person"
  input User {
    "Shown to others"
    name: String!
    age: Int
    score: Float = 1.5
    role: Role! = MEMBER
    tags: [String!]
    grid: [[Int]!]
    home: Address!
    work: Address
    pick: Pick
    boss: User
    reports: [User!]
  }
`;
const user = fromGraphQL(SDL, 'User');
const ada = { name: 'Ada', home: { street: 'High St' } };

describe('types', () => {
  test('a strict run agrees with graphql on what it would not have to convert', () => {
    const type = buildSchema(SDL).getType('User') as GraphQLInputObjectType;
    const junk = fc.constantFrom<unknown>(null, '', 'x', 'ADMIN', 1, 1.5, 2 ** 31, true, {});
    const mostly = (good) => fc.oneof({ arbitrary: good, weight: 20 }, junk);
    const listOf = (item) => fc.option(fc.array(mostly(item), { maxLength: 2 }));
    const some = (shape, requiredKeys: string[] = []) =>
      fc.record(shape, { requiredKeys, noNullPrototype: true });
    const int = mostly(fc.constantFrom(0, -(2 ** 31), 2 ** 31 - 1));
    const address = mostly(some({ street: mostly(fc.string()), zip: int }, ['street']));
    const pick = fc.oneof(
      some({ name: mostly(fc.string()), flag: fc.boolean() }),
      some({ ids: listOf(int), address, other: junk }),
    );
    const shape = {
      name: mostly(fc.string()),
      age: int,
      score: mostly(fc.double()),
      role: mostly(fc.constant('MEMBER')),
      tags: listOf(fc.string()),
      home: address,
      work: address,
      pick,
    };
    const person = some(shape, ['name', 'home']);
    const values = some({ ...shape, boss: mostly(person), reports: listOf(person) }, [
      'name',
      'home',
    ]);
    const verdicts = fc.sample(values, { seed: 5, numRuns: 1500 }).map((value) => {
      let valid = true;
      coerceInputValue(value, type, () => void (valid = false));
      expect(user.isValidSync(value, { strict: true }), JSON.stringify(value)).toBe(valid);
      return valid;
    });
    expect(verdicts.filter(Boolean).length).toBeGreaterThan(50);
  });

  test('defaults fill in, and what is absent stays absent', () => {
    expect(user.validateSync(ada)).toEqual({ ...ada, score: 1.5, role: 'MEMBER' });
  });

  test('a nullable field takes null or nothing, and a non-null one takes neither', () => {
    expect(errorsOf(user, { ...ada, age: null, tags: null, work: null, boss: null })).toEqual({});
    expect(Object.keys(errorsOf(user, { name: null, role: null }))).toEqual([
      'name',
      'role',
      'home',
    ]);
    expect(errorsOf(user, { ...ada, name: '' })).toEqual({});
  });

  test('errors land on their paths, through lists and recursion', () => {
    const value = { ...ada, grid: [[1, null], null], reports: [{ ...ada, boss: { home: {} } }] };
    expect(Object.keys(errorsOf(user, value))).toEqual([
      'grid[1]',
      'reports[0].boss.name',
      'reports[0].boss.home.street',
    ]);
  });

  test('a cast reads one value as a list, an ID as text, and drops unknown input fields', () => {
    expect(field('[ID!]').validateSync({ a: 7, __typename: 'T' })).toEqual({ a: ['7'] });
  });

  test('defaults are cast as input is', () => {
    const sdl = `input P { x: Int = 1, y: ID } input T {
      id: ID = 5, tags: [String] = "a", none: Int = null, p: P = { y: 2 }, at: Date = "2030-01-02T00:00:00Z" }`;
    expect(fromGraphQL(sdl, 'T', { scalars: { Date: date() } }).validateSync({})).toEqual({
      id: '5',
      tags: ['a'],
      none: null,
      p: { x: 1, y: '2' },
      at: new Date('2030-01-02T00:00:00Z'),
    });
  });

  test('object types, interfaces, unions and extensions are read', () => {
    const post = fromGraphQL(
      `interface Node { id: ID! }
       type Cat implements Node @key(fields: "id") { id: ID!, lives(max: Int): Int! }
       type Dog { bark: Boolean!, post: Post }
       union Pet = Cat | Dog
       type Post { node: Node!, pet: Pet }
       extend type Post { title: String! }`,
      'Post',
    );
    const base = { node: { id: '1', more: 1 }, title: 'Hi' };
    expect(post.validateSync(base)).toEqual(base);
    expect(post.isValidSync({ ...base, pet: null })).toBe(true);
    expect(post.isValidSync({ ...base, pet: { bark: true, post: base } })).toBe(true);
    expect(post.isValidSync({ ...base, pet: { __typename: 'Cat', bark: true } })).toBe(false);
    expect(Object.keys(errorsOf(post, { node: {} }))).toEqual(['node.id', 'title']);
  });

  test('a built schema and an introspected one give the same schema as the text', () => {
    const built = buildSchema(SDL);
    for (const source of [
      built,
      buildClientSchema(introspectionFromSchema(built, { oneOf: true })),
    ]) {
      const schema = fromGraphQL(source, 'User');
      expect(schema.describe()).toEqual(user.describe());
    }
  });

  test('a schema built in code gives enum names and keeps its constraints', () => {
    const size = new GraphQLEnumType({ name: 'Size', values: { SMALL: { value: 1 } } });
    const fields = {
      size: { type: size, defaultValue: 1 },
      code: { type: GraphQLString, extensions: { directives: { constraint: { minLength: 2 } } } },
    };
    const types = [new GraphQLInputObjectType({ name: 'T', fields })];
    const schema = fromGraphQL(new GraphQLSchema({ types }), 'T');
    expect(schema.validateSync({})).toEqual({ size: 'SMALL' });
    expect(schema.isValidSync({ code: 'x' })).toBe(false);
  });

  test('a custom scalar takes its rules from `scalars` and its presence from the field', () => {
    const scalars = {
      Slug: string().required().max(3),
      Point: object({ x: number().required() }),
      Any: lazy(() => mixed()),
      ID: string().uuid(),
    };
    const schema = fromGraphQL('scalar Slug input T { s: Slug, p: Point, j: Any!, id: ID }', 'T', {
      scalars,
    });
    expect(schema.validateSync({ s: null, j: [1] })).toEqual({ s: null, j: [1] });
    expect(Object.keys(errorsOf(schema, { s: 'long', p: {}, id: '1' }))).toEqual([
      's',
      'p.x',
      'j',
      'id',
    ]);
  });

  test('a long chain of types, each used twice, is imported', () => {
    const types = Array.from(
      { length: 2000 },
      (_, n) => `input T${n} { a: T${n + 1}, b: T${n + 1} }`,
    );
    const schema = fromGraphQL(`${types.join('\n')} input T2000 { end: Int }`, 'T0');
    const nested = (depth) => (depth ? { a: nested(depth - 1) } : { b: 1 });
    expect(Object.keys(errorsOf(schema, nested(40)))).toEqual([`${'a.'.repeat(40)}b`]);
  });
});

describe('@constraint', () => {
  test.each([
    ['String', 'minLength: 2, maxLength: 3', ['ab', 'abc', '😀😀😀'], ['', 'a', 'abcd', '😀']],
    ['String', 'startsWith: "a.", endsWith: "$"', ['a.$'], ['ab$', 'a.']],
    ['String', 'contains: "b", notContains: "c"', ['ab'], ['a', 'bc']],
    ['String', 'pattern: "^[\\\\w\\\\-]+\\\\@$"', ['a-b@'], ['a b@', '']],
    ['String', 'pattern: "^\\\\p{L}+$"', ['é'], ['p{L}']],
    ['String', 'format: "email"', ['a@b.co'], ['a', '']],
    ['String', 'format: "uri"', ['https://example.com/a'], ['example']],
    ['ID', 'format: "uuid"', ['123e4567-e89b-42d3-a456-426614174000'], ['123']],
    ['String', 'format: "date"', ['2024-02-29'], ['2023-02-29', 'soon']],
    ['String', 'format: "date-time"', ['2024-02-29T10:00:00+01:00'], ['2024-02-29']],
    ['String', 'format: "ipv4"', ['10.0.0.1'], ['10.0.0.256']],
    ['String', 'format: "ipv6"', ['::1'], ['1:2']],
    ['String', 'format: "byte"', ['aGk='], ['aGk', '!!!!']],
    ['Int', 'min: 0, max: 9999999999', [0, 2 ** 31 - 1], [-1, 2 ** 31]],
    ['Float', 'exclusiveMin: 0, exclusiveMax: 1', [0.5], [0, 1]],
    ['Float', 'multipleOf: 0.1', [0.3, 0, 19.9], [0.35]],
    [
      '[String]',
      'minItems: 1, maxItems: 2, maxLength: 1',
      [['a', null]],
      [[], ['ab'], ['a', 'b', 'c']],
    ],
  ])('%s with %s', (type, args, good, bad) => {
    const schema = field(`${type} @constraint(${args}, uniqueTypeName: "X")`);
    expect([...good, null].filter((value) => !passes(schema, value))).toEqual([]);
    expect(bad.filter((value) => passes(schema, value))).toEqual([]);
  });

  test('works the same when the directive is declared', () => {
    const sdl = `directive @constraint(min: Float) on INPUT_FIELD_DEFINITION input T { a: Int @constraint(min: 3) }`;
    for (const source of [sdl, buildSchema(sdl)]) {
      expect(errorsOf(fromGraphQL(source, 'T'), { a: 2 })).toEqual({
        a: 'a must be greater than or equal to 3',
      });
    }
  });

  test("never loosens a scalar's own limit", () => {
    const schema = field('Age @constraint(min: 0, max: 50)', {
      scalars: { Age: number().min(18).max(99) },
    });
    expect([17, 18, 50, 51].map((age) => passes(schema, age))).toEqual([false, true, true, false]);
  });

  test('errorMessage is shown as it is written', () => {
    const schema = field('String @constraint(minLength: 2, errorMessage: "Costs ${more}")');
    expect(errorsOf(schema, { a: 'x' })).toEqual({ a: 'Costs ${more}' });
  });
});

describe('in a form', () => {
  test('a non-null field that is left empty is required, and an emptied nullable one is null', () => {
    const blank = { name: '', role: '', tags: [], work: { street: '' }, boss: { name: '' } };
    expect(errorsOf(user, blank, inForm)).toEqual({
      name: 'Name is a required field',
      role: 'Role is a required field',
      'home.street': 'Street is a required field',
    });
    const output = user.validateSync({ ...blank, ...ada, role: undefined }, inForm);
    expect(output).toEqual({ ...user.cast(ada), tags: [], work: null, boss: null });
  });

  test('fields are described at any depth of a recursion', () => {
    expect(user.getDefault()).toEqual({ score: 1.5, role: 'MEMBER' });
    expect(describeField(user, 'name', {})).toMatchObject({
      required: true,
      meta: { description: 'Shown to others' },
    });
    const role = describeField(user, 'boss.boss.role', {});
    expect(role).toMatchObject({ required: true, active: false, options: ['ADMIN', 'MEMBER'] });
    expect(role.getDefault()).toBe('MEMBER');
  });

  test('@oneOf counts only what is filled in', () => {
    const pick = fromGraphQL(SDL, 'Pick');
    const blank = { name: '', flag: null, ids: [], address: { street: '' } };
    const message = 'This must have exactly one of: name, flag, ids, address';
    expect(errorsOf(pick, blank, inForm)).toEqual({ '': message });
    expect(errorsOf(pick, { name: 'a', ids: [1] }, inForm)).toEqual({ '': message });
    expect(pick.validateSync({ ...blank, name: 'a' }, inForm)).toEqual({ name: 'a' });
    expect(pick.validateSync({ ...blank, flag: false }, inForm)).toEqual({ flag: false });
  });

  test('types that require each other come to an end', () => {
    const schema = fromGraphQL('type A { id: ID!, b: B! } type B { a: A! }', 'A');
    expect(Object.keys(errorsOf(schema, {}, inForm))).toEqual(['id', 'b.a.id', 'b.a.b.a']);
  });
});

import { afterEach, describe, expect, it } from 'vitest';
import {
  addMethod,
  array,
  ArraySchema,
  BaseSchema,
  DateSchema,
  isSchema,
  lazy,
  MixedSchema,
  number,
  object,
  ref,
  Schema,
  string,
  StringSchema,
} from '@fieldwise/core';

const saved = [Schema, StringSchema, ArraySchema].map(
  ({ prototype }) => [prototype, Object.getOwnPropertyDescriptors(prototype)] as [any, any],
);

afterEach(() => {
  for (const [prototype, members] of saved) {
    for (const name of Object.keys(prototype)) if (!(name in members)) delete prototype[name];
    Object.defineProperties(prototype, members);
  }
});

describe('addMethod', () => {
  it('adds to one kind by its factory or class, and to every kind by Schema', () => {
    addMethod(string, 'slug', function () {
      return this.matches(/^[a-z-]+$/);
    });
    addMethod(BaseSchema, 'hint', function (hint: string) {
      return this.meta({ hint });
    });
    expect((string().required() as any).slug().isValidSync('A')).toBe(false);
    expect(number()).not.toHaveProperty('slug');
    expect((number() as any).hint('Age').meta()).toEqual({ hint: 'Age' });
  });

  describe.each(['unique', 'sequence', 'skip', 'distinct', 'safeValidate', 'toJSON'])(
    '%s',
    (name) => {
      it.each([
        ['Schema', Schema, [string, array]],
        ['string', string, [string]],
        ['array', array, [array]],
      ])(
        'added to %s wins over ours, and breaks nothing else',
        (_, kind: any, factories: any[]) => {
          addMethod(kind, name, function (this: any, label: string) {
            return this.label(label);
          });
          for (const factory of factories) {
            const schema = factory().required()[name]('Mine');
            expect(() => schema.validateSync(undefined)).toThrow('Mine is a required field');
          }
        },
      );
    },
  );
});

describe('a subclass', () => {
  it('keeps its fields, transforms and type check through a chain', () => {
    class Cents extends MixedSchema<any> {
      currency = 'EUR';
      constructor() {
        super({ type: 'cents' });
        this.withMutation(() => this.transform((value) => Math.round(value * 100)));
      }
      _typeCheck(value: unknown) {
        return Number.isInteger(value) && this.currency === 'EUR';
      }
    }
    const price = new Cents()
      .required()
      .label('Price')
      .when('$a', (_, s) => s);
    expect(price).toBeInstanceOf(Cents);
    expect(price).toHaveProperty('currency', 'EUR');
    expect(object({ price }).validateSync({ price: '1.5' })).toEqual({ price: 150 });
    expect(() => price.validateSync('x')).toThrow('Price must be a `cents` type');
  });

  it('may write to its members in its constructor and on a clone', () => {
    class Day extends DateSchema {
      words: string[] = [];
      constructor() {
        super();
        this.transforms.push((value, raw, schema: any) =>
          schema.words.includes(raw) ? new Date(0) : value,
        );
      }
      also(word: string) {
        const next = this.clone();
        next.words = [...this.words, word];
        next.spec.label = 'Day';
        return next;
      }
    }
    const plain = new Day();
    expect(plain.also('epoch').required().cast('epoch')).toEqual(new Date(0));
    expect(() => plain.validateSync('epoch')).toThrow('this must be a `date` type');
  });
});

describe('withMutation', () => {
  it('changes a schema that has run, inside the objects that hold it too', () => {
    const name = string();
    const user = object({ name });
    const before = name.label('Before');
    expect(user.isValidSync({ name: 'a' })).toBe(true);
    name.withMutation((s) => s.min(2));
    expect(user.isValidSync({ name: 'a' })).toBe(false);
    expect(before.isValidSync('a')).toBe(true);
    expect(name.max(3)).not.toBe(name);
  });
});

it('isSchema knows schemas from refs and other values', () => {
  const values = [string(), lazy(() => string()), ref('a'), {}, null];
  expect(values.map(isSchema)).toEqual([true, true, false, false, false]);
});

it('a schema that has run can be written as JSON', () => {
  const schema = object({ name: string().min(1), late: lazy(() => string()) });
  schema.validateSync({ name: 'a' });
  expect(JSON.parse(JSON.stringify(schema)).fields.name.tests).toEqual([
    { name: 'min', params: { min: 1 } },
  ]);
});

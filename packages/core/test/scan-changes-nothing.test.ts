import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  array,
  boolean,
  date,
  mixed,
  number,
  object,
  record,
  ref,
  string,
  tuple,
  union,
} from '@fieldwise/core';

/** Builds a schema, passing each of its parts through `part`. */
type Recipe = (part: (schema: any) => any) => any;

const leaves = [
  string(),
  string().trim().min(2),
  string().max(1).matches(/b/),
  string().oneOf(['ab']),
  string().notOneOf(['a', null]),
  string().oneOf([ref('b')]),
  string().default('ab'),
  string()
    .lowercase()
    .test((text) => text !== 'a'),
  number().truncate().min(1),
  number().default(NaN),
  boolean().isTrue(),
  date().min(new Date(2000, 0)),
];
const endings = ['clone', 'required', 'nullable', 'defined', 'strict', 'strip', 'sequence'];
const tagged = (c: string, fields: object) => object({ c: string().oneOf([c]), ...fields });

function recipes(depth: number): fc.Arbitrary<Recipe> {
  let bases = fc.constantFrom(
    ...leaves.map(
      (leaf): Recipe =>
        () =>
          leaf,
    ),
  );
  if (depth) {
    const containers = fc.constantFrom<(a: any, b: any) => unknown>(
      (a, b) => object({ a, b }),
      (a, b) => object({ b, a }),
      (a) => object({ a }).noUnknown(),
      (a) => object({ a }).default({ a: ' ab' }),
      (a) => array(a).max(1),
      (a) => record(a),
      (a, b) => tuple([a, b]),
      (a, b) => union([a, b]),
      (a, b) => union('c', [tagged('a', { a }), tagged('ab', { b })]),
    );
    const nested = fc.tuple(containers, recipes(depth - 1), recipes(depth - 1)).map(
      ([hold, a, b]): Recipe =>
        (part) =>
          hold(a(part), b(part)),
    );
    bases = fc.oneof(bases, nested, nested);
  }
  return fc.tuple(bases, fc.constantFrom(...endings)).map(
    ([base, ending]): Recipe =>
      (part) =>
        part(base(part)[ending]()),
  );
}

function values(depth: number): fc.Arbitrary<unknown> {
  const texts = ['', 'a', 'ab', ' ab', '2', '2021-03-04'];
  const scalar = fc.constantFrom<unknown>(undefined, null, ...texts, 2, 2.5, -0, NaN, true);
  if (!depth) return scalar;
  const inner = values(depth - 1);
  const fields = fc.dictionary(fc.constantFrom('a', 'b', 'c'), inner, { noNullPrototype: true });
  return fc.oneof(scalar, fields, fields, fc.array(inner, { maxLength: 2 }));
}

/** A scan leaves alone whatever has a condition. */
const unscanned = (schema: any) => schema.when('$never', { is: true, then: (same: any) => same });

test('a run gives the same output and issues with the scan as without it', () => {
  const options = fc.constantFrom({}, {}, { strict: true }, { stripUnknown: true });
  const property = fc.property(recipes(2), values(2), options, (recipe, value, given) => {
    const run = (part: (schema: any) => any) => {
      const { value: output, issues } = recipe(part).safeValidateSync(value, given);
      return {
        output,
        keyOrder: JSON.stringify(output),
        isInput: output === value,
        issues: issues?.map((issue: any) => ({
          ...issue,
          params: { ...issue.params, spec: null },
        })),
      };
    };
    expect(run((schema) => schema)).toStrictEqual(run(unscanned));
  });
  fc.assert(property, { seed: 1221, numRuns: 6000 });
});

test('a field that is not enumerable is cast and tested like any other', () => {
  const hiding = (count: unknown) => Object.defineProperty({}, 'count', { value: count });
  const schema = object({ count: number().min(2) });
  expect(schema.validateSync(hiding('3'))).toEqual({ count: 3 });
  expect(schema.isValidSync(hiding(1))).toBe(false);
});

test('data that holds itself twice, under a schema that holds itself, is refused at once', () => {
  const schema = object({});
  schema.fields = { left: schema, rights: array(schema), others: record(schema) };
  const knot: Record<string, unknown> = {};
  for (const inside of [
    { left: knot },
    { rights: [knot, knot] },
    { others: { knot, too: knot } },
  ]) {
    Object.assign(knot, { left: undefined, rights: undefined, others: undefined }, inside);
    expect(schema.safeValidateSync(knot).issues).toMatchObject([{ type: 'depth' }]);
  }
});

test('a message that is remembered follows the label, the row and a ref', () => {
  const size = string().oneOf(['S', 'M']);
  const schema = object({
    sizes: array(size),
    named: size.label('Size'),
    same: string().oneOf([ref('named')], '${path} is not ${resolved}'),
  });
  for (const named of ['L', 'XL']) {
    expect(schema.safeValidateSync({ sizes: ['L', 'L'], named, same: 'S' }).errors).toEqual({
      'sizes[0]': 'sizes[0] must be one of the following values: S, M',
      'sizes[1]': 'sizes[1] must be one of the following values: S, M',
      named: 'Size must be one of the following values: S, M',
      same: `same is not [\n  "${named}"\n]`,
    });
  }
});

test('a ref finds nothing inside a container of the wrong type', () => {
  const schema = object({
    rows: array(object({ count: number() })),
    taken: number().max(ref('rows[0].count')),
  });
  const values = { rows: { 0: { count: 1 } }, taken: 5 };
  expect(Object.keys(schema.safeValidateSync(values).errors!)).toEqual(['rows']);
});

test('a callback gets the very sibling that the output holds', () => {
  const schema = object({
    billing: object({ zip: number() }),
    shipping: mixed().default(({ parent }: any) => parent.billing),
  });
  const { billing, shipping } = schema.validateSync({ billing: { zip: '1' } });
  expect(billing).toEqual({ zip: 1 });
  expect(shipping).toBe(billing);
});

test('lists may nest 520 levels deep, and no deeper', () => {
  const verdictAt = (levels: number) => {
    let [schema, value]: any[] = [number(), 1];
    for (let level = 0; level < levels; level++) [schema, value] = [array(schema), [value]];
    return schema.safeValidateSync(value).issues?.[0].type;
  };
  expect([520, 521].map(verdictAt)).toEqual([undefined, 'depth']);
});

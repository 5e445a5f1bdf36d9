import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type AnySchema, array, number, object, string, union } from '@fieldwise/core';
import { fromJsonSchema, toJsonSchema } from '@fieldwise/core/json-schema';
import { schemas, values } from './generators';

function deepFreeze<T>(value: T): T {
  if (Object(value) !== value || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const property of Object.values(Object.getOwnPropertyDescriptors(value))) {
    deepFreeze(property.value);
  }
  return value;
}

async function resultsOf(schema: AnySchema, input: unknown) {
  const results: unknown[] = [schema.describe({ value: input }).type];
  for (const one of [schema, schema.label('Derived').nullable(), schema.concat(schema.clone())]) {
    for (const mode of [{}, { mode: 'form' as const }]) {
      const result = await one.safeValidate(input, mode);
      results.push(result.ok ? result.value : result.errors);
    }
    results.push(one.cast(input, { assert: false }));
  }
  return results;
}

test('a generated schema gives the same results frozen, before or after its first run', async () => {
  const settings = { seed: 20261223, numRuns: 100 };
  const property = fc.asyncProperty(
    fc.clone(schemas, 2),
    values,
    values,
    async ([unused, used], first, second) => {
      deepFreeze(unused.schema);
      const expected = await resultsOf(used.schema, first);
      deepFreeze(used.schema);
      expect(await resultsOf(unused.schema, first)).toEqual(expected);
      expect(await resultsOf(used.schema, second)).toEqual(await resultsOf(unused.schema, second));
    },
  );
  await fc.assert(property, settings);
});

const payment = () =>
  union('kind', [
    object({ kind: string().oneOf(['card']), digits: string().matches(/^\d+$/g) }),
    object({ kind: string().oneOf(['cash']), amount: number().min(1) }),
  ]);
const imported = () =>
  fromJsonSchema({
    type: 'object',
    properties: { digits: { type: 'string', pattern: '^\\d+$' }, next: { $ref: '#' } },
    if: { required: ['amount'] },
    then: { properties: { amount: { minimum: 1 } } },
    oneOf: [{ required: ['digits'] }, { required: ['amount'] }],
  });

test.each([
  ['a union with a key', payment],
  ['an imported schema', imported],
])('%s is frozen half way through its branches', (_name, build: () => unknown) => {
  for (const isUsed of [false, true]) {
    const list = array(build() as AnySchema);
    if (isUsed) list.validateSync([{ kind: 'card', digits: '1' }]);
    deepFreeze(list);
    const good = [
      { amount: 2, kind: 'cash' },
      { kind: 'card', digits: '12' },
    ];
    expect(list.validateSync(good)).toEqual(good);
    const { errors } = list.safeValidateSync([{ kind: 'cash', amount: 0 }, ...good]);
    expect(Object.keys(errors ?? {})).toEqual(['[0].amount']);
    expect(toJsonSchema(list)).toEqual(toJsonSchema(array(build() as AnySchema)));
  }
});

test.each([/a/g, /a/y])('the frozen pattern %s matches each time', (pattern) => {
  const schema = deepFreeze(string().matches(pattern));
  expect(['a', 'a', 'b', 'a'].map((text) => schema.isValidSync(text))).toEqual([
    true,
    true,
    false,
    true,
  ]);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  type Answer,
  type AnySchema,
  array,
  describeField,
  mixed,
  number,
  object,
  string,
  union,
  validateField,
} from '@fieldwise/core';
import { schemas, values } from './generators';

const settings = { seed: 20261223, numRuns: 300 };
const context = { flag: true };
const length = (value: unknown) => (JSON.stringify(value) ?? '').length;

/** Parts that several schemas share, through which one run could reach another. */
function sharedParts() {
  // As a lookup with a cache does, it answers some values at once and others later.
  const sometimesLate = (value: unknown) => (length(value) % 2 ? Promise.resolve(true) : false);
  const loosen = (s: any) => s.withMutation((m: any) => m.optional().nullable());
  const tighten = (s: any) => s.withMutation((m: any) => m.required().label('Changed'));
  const isOdd = (value: unknown) => length(value) % 2 > 0;
  const pattern = /[a-z1]/g;
  return {
    late: mixed().test('late', sometimesLate),
    lateUnion: union([string().test('late', sometimesLate), number().required()]),
    lateTrimmed: union([string().trim().test('late', sometimesLate), mixed()]),
    loosened: string().required().when('b', { is: isOdd, then: loosen }),
    tightened: mixed().when('c', ([c], s) => (isOdd(c) ? tighten(s) : s)),
    twice: number().when('b', { is: isOdd, then: tighten }).when('c', { is: isOdd, then: loosen }),
    global: string().matches(pattern),
  };
}

type Parts = ReturnType<typeof sharedParts>;
const part = fc.constantFrom(...(Object.keys(sharedParts()) as (keyof Parts)[]));

/** The messages of the field `a`, once each of its async tests has answered. */
async function settledField(schema: AnySchema, input: unknown): Promise<string[]> {
  const answers = new Map<string, Answer>();
  for (;;) {
    const asked: Promise<unknown>[] = [];
    const { issues } = validateField(schema, ['a'], input, {
      context,
      onAsync({ id, start }) {
        if (!answers.has(id)) asked.push(start().answer.then((answer) => answers.set(id, answer)));
        return answers.get(id);
      },
    });
    if (!asked.length) return issues.map(({ message }) => message);
    await Promise.all(asked);
  }
}

type Call = (schema: any, input: unknown) => unknown;
const CALLS = {
  validate: (s, v) => s.validate(v, { context }),
  validateAll: (s, v) => s.validate(v, { context, abortEarly: false }),
  validateSync: (s, v) => s.validateSync(v, { context }),
  validateAt: (s, v) => s.validateAt('a', v, { context }),
  safeValidate: (s, v) => s.safeValidate(v, { context }),
  formMode: (s, v) => s.safeValidate(v, { context, mode: 'form' }),
  strict: (s, v) => s.isValid(v, { context, strict: true }),
  cast: (s, v) => s.cast(v, { context, assert: false }),
  describe: (s, v) => JSON.stringify(s.describe({ value: v, context })),
  getDefault: (s, v) => s.getDefault({ value: v, context }),
  describeField: (s, v) => describeField(s, ['a'], v, { context }).required,
  validateField: settledField,
} satisfies Record<string, Call>;

const call = fc.record({
  method: fc.constantFrom(...(Object.keys(CALLS) as (keyof typeof CALLS)[])),
  target: fc.nat(3),
  input: values,
});

/** Schemas that share their parts. Each call of this builds all of them anew. */
function family(generated: AnySchema, first: keyof Parts, second: keyof Parts): AnySchema[] {
  const parts = sharedParts();
  const plain = object({ a: parts[first], b: mixed(), c: mixed() });
  return [
    plain,
    plain.shape({ a: parts[second], 'x.y': array(parts[first]) }),
    (generated as any).shape({ a: parts[first] }),
    generated,
  ];
}

type Made = typeof call extends fc.Arbitrary<infer T> ? T : never;

async function verdictOf(members: AnySchema[], { method, target, input }: Made) {
  try {
    const result: any = await CALLS[method](members[target], input);
    return { result: result?.issues ? result.errors : result };
  } catch (error) {
    return { thrown: (error as { errors?: string[] }).errors ?? String(error) };
  }
}

test('no earlier call, on this schema or another, changes a later verdict', async () => {
  const history = fc.array(call, { minLength: 2, maxLength: 6, size: 'max' });
  const property = fc.asyncProperty(
    fc.clone(schemas, 2),
    part,
    part,
    history,
    async ([used, unused], first, second, calls) => {
      const members = family(used.schema, first, second);
      // The generated schema meets the same calls in the opposite order, and the parts meet none.
      const expected: unknown[] = [];
      for (const made of [...calls].reverse()) {
        expected.unshift(await verdictOf(family(unused.schema, first, second), made));
      }
      for (const [index, made] of calls.entries()) {
        expect(await verdictOf(members, made), made.method).toEqual(expected[index]);
      }
    },
  );
  await fc.assert(property, settings);
});

// Laws 2 and 4 to 6 for a form made from another library's schema, whose own verdict is the oracle.
import { printPath } from '@fieldwise/core';
import { fromStandardSchema } from '@fieldwise/core/standard-schema';
import { AutoFields } from '@fieldwise/react';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { act, cleanup, fireEvent } from '@testing-library/react';
import { type } from 'arktype';
import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { renderForm } from './render-form';

/** One field in each library, and values that a form can hold for it, valid or not. */
interface Spec {
  zod: any;
  valibot: any;
  ark: any;
  values: fc.Arbitrary<unknown>;
  mayHoldNothing?: boolean;
}

const text = fc.constantFrom('a', 'abc', ' ab ', 'ann@example.com', '${path}');
const LEAVES: Spec[] = [
  {
    zod: z.string().min(2),
    valibot: v.pipe(v.string(), v.minLength(2)),
    ark: type('string >= 2'),
    values: text,
  },
  {
    zod: z.email(),
    valibot: v.pipe(v.string(), v.email()),
    ark: type('string.email'),
    values: text,
  },
  {
    zod: z.string().transform((value) => value.length),
    valibot: v.pipe(
      v.string(),
      v.transform((value) => value.length),
    ),
    ark: type('string').pipe((value) => value.length),
    values: text,
  },
  {
    zod: z.number().refine((value) => value !== 2),
    valibot: v.pipe(
      v.number(),
      v.check((value) => value !== 2),
    ),
    ark: type('number').narrow((value) => value !== 2),
    values: fc.constantFrom(0, 1.5, 2, -7),
  },
  {
    zod: z.enum(['x', 'y']),
    valibot: v.picklist(['x', 'y']),
    ark: type("'x' | 'y'"),
    values: fc.constantFrom('x', 'y'),
  },
  { zod: z.boolean(), valibot: v.boolean(), ark: type('boolean'), values: fc.boolean() },
  {
    zod: z.date(),
    valibot: v.date(),
    ark: type('Date'),
    values: fc.constantFrom(new Date(2030, 0, 2), new Date(1999, 5, 6, 7, 8)),
  },
];

const listOf = (item: Spec): Spec => ({
  zod: z.array(item.zod).max(2),
  valibot: v.pipe(v.array(item.valibot), v.maxLength(2)),
  ark: item.ark.array().atMostLength(2),
  values: fc.array(item.values, { maxLength: 3 }),
  mayHoldNothing: true,
});

const nullable = (inner: Spec): Spec => ({
  zod: inner.zod.nullable(),
  valibot: v.nullable(inner.valibot),
  ark: inner.ark.or('null'),
  values: fc.option(inner.values),
  mayHoldNothing: true,
});

/** Its `id` is required, so that it always holds something, and `extra` is in no schema. */
function groupOf(fields: [Spec, boolean][]): Spec {
  const shape = (entry: (key: string, field: Spec, optional: boolean) => [string, unknown]): any =>
    Object.fromEntries(fields.map(([field, optional], at) => entry(`f${at}`, field, optional)));
  // No control can turn `null` or `[]` into an absent key, so no edit here does.
  const requiredKeys = fields.flatMap(([{ mayHoldNothing }, optional], at) =>
    optional && !mayHoldNothing ? [] : `f${at}`,
  );
  return {
    zod: z.object({
      id: z.number(),
      ...shape((key, { zod }, optional) => [key, optional ? zod.optional() : zod]),
    }),
    valibot: v.object({
      id: v.number(),
      ...shape((key, { valibot }, optional) => [key, optional ? v.optional(valibot) : valibot]),
    }),
    ark: type.raw({
      id: 'number',
      ...shape((key, { ark }, optional) => [optional ? `${key}?` : key, ark]),
    }),
    values: fc.record(
      { id: fc.nat(9), extra: text, ...shape((key, { values }) => [key, values]) },
      { requiredKeys: ['id', ...requiredKeys], noNullPrototype: true },
    ),
  };
}

function groups(depth: number): fc.Arbitrary<Spec> {
  const leaf = fc.constantFrom(...LEAVES);
  const plain = depth ? fc.oneof(leaf, groups(depth - 1)) : leaf;
  const field = fc.oneof(plain, plain.map(listOf), plain.map(nullable));
  return fc.array(fc.tuple(field, fc.boolean()), { minLength: 1, maxLength: 3 }).map(groupOf);
}

const cases = groups(2).chain((spec) =>
  fc.tuple(
    fc.constant({ ...spec, [fc.toStringMethod]: () => spec.ark.expression }),
    spec.values,
    spec.values,
  ),
);

function verdictOf(source: any, values: unknown) {
  const { value, issues } = source['~standard'].validate(structuredClone(values));
  const errors: Record<string, string> = {};
  for (const { path = [], message } of issues ?? []) {
    errors[printPath(Array.from(path, (step: any) => step.key ?? step))] ??= message;
  }
  return { errors, output: issues ? undefined : value };
}

test.each<[string, (spec: Spec) => any]>([
  ['zod', (spec) => spec.zod],
  ['valibot', (spec) => toStandardJsonSchema(spec.valibot)],
  ['ArkType', (spec) => spec.ark],
])("a form's verdict and output are those of %s on the same data", async (_name, sourceOf) => {
  const property = fc.asyncProperty(cases, async ([spec, loaded, edited]: any[]) => {
    const source = sourceOf(spec);
    const schema = fromStandardSchema(source);
    const view = renderForm(schema, { initialValues: loaded }, <AutoFields />);
    async function expectAgreement(values: unknown) {
      const { errors, output } = verdictOf(source, values);
      view.onSubmit.mockClear();
      await act(async () => expect(await view.form.submit()).toBe(!!output));
      expect(view.state().errors).toEqual(errors);
      expect(view.sent()).toStrictEqual(output);
      const whole = schema.safeValidateSync(view.state().values, { mode: 'form' });
      expect([whole.errors ?? {}, whole.value]).toEqual([errors, output]);
    }

    for (const control of document.querySelectorAll('input, select')) fireEvent.blur(control);
    expect(view.state().isDirty).toBe(false);
    await expectAgreement(loaded);

    // The edits have to outlast new initial values, and to be what the next submit sends.
    const expected = { ...edited, id: 99, extra: 'new' };
    act(() => {
      view.form.setValue('id', 99);
      for (const key of ['f0', 'f1', 'f2']) {
        if (key in edited || key in loaded) view.form.setValue(key, edited[key]);
      }
    });
    view.setOptions({ initialValues: { ...loaded, extra: 'new' } });
    await expectAgreement(expected);
  });
  await fc.assert(property.afterEach(cleanup), { seed: 16, numRuns: 20 });
});

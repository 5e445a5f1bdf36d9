import { type AnySchema, date, type InferType, string, validateFormData } from '@fieldwise/core';
import { fromStandardSchema } from '@fieldwise/core/standard-schema';
import { Field, type FormApi, type FormOptions, useSchemaForm } from '@fieldwise/react';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import * as z from 'zod';

const source = z
  .object({
    name: z.string(),
    price: z.string().transform(Number),
    seats: z.number().optional(),
    day: z.coerce.date(),
    rows: z.array(z.object({ sku: z.string() })),
    pay: z.discriminatedUnion('by', [
      z.object({ by: z.literal('card'), number: z.string() }),
      z.object({ by: z.literal('bank') }),
    ]),
  })
  .transform(({ name, ...rest }) => ({ ...rest, title: name }));
type Output = z.output<typeof source>;
const order = fromStandardSchema(source);

test("the output is the source's", async () => {
  expectTypeOf<InferType<typeof order>>().toEqualTypeOf<Output>();
  const post = await validateFormData(order, new FormData());
  if (post.ok) expectTypeOf(post.value).toEqualTypeOf<Output>();

  const valibot = v.object({ n: v.pipe(v.string(), v.transform(Number)) });
  const converted = [
    fromStandardSchema(toStandardJsonSchema(valibot)),
    fromStandardSchema(type({ n: 'string.numeric.parse' })),
  ];
  expectTypeOf<InferType<(typeof converted)[number]>>().toEqualTypeOf<{ n: number }>();
  expectTypeOf(converted).toExtend<AnySchema[]>();
});

test("a form's values and paths follow the input", () => {
  function Order() {
    const form = useSchemaForm(order, {
      initialValues: { price: '2' },
      onSubmit(output, { changes }) {
        expectTypeOf(output).toEqualTypeOf<Output>();
        expectTypeOf(changes.price).toEqualTypeOf<number | null | undefined>();
      },
    });
    expectTypeOf(form.values.price).toEqualTypeOf<string | null | undefined>();
    form.setValue('rows[0].sku', 'a');
    form.setValue('day', new Date());
    // @ts-expect-error -- the form holds the text
    form.setValue('price', 2);
    // @ts-expect-error -- only the output has it
    form.focus('title');
    return <Field form={form} name="pay.number" />;
  }
  expectTypeOf(Order).toBeFunction();
});

test('fields are named by the input, and get the builder of their kind', () => {
  fromStandardSchema(source, {
    fields: {
      name: (s) => s.trim().unique('Taken', async (name) => name.length > 0),
      seats: (s) => s.when('name', { is: 'x', then: (n) => n.min(1), otherwise: (n) => n.skip() }),
      day: date().min(new Date()),
      'rows[].sku': (s) => s.sequence([(step) => step.min(2)]),
      'pay.number': string(),
    },
  });
  // @ts-expect-error -- only the output has it
  fromStandardSchema(source, { fields: { title: string() } });
  // @ts-expect-error -- a number is not trimmed
  fromStandardSchema(source, { fields: { seats: (s) => s.trim() } });
});

test('a hook that is generic in its schema still gets a form of its output', () => {
  type Of<S extends AnySchema> = NonNullable<InferType<S>>;
  function useOwn<S extends AnySchema>(schema: S, options: FormOptions<Of<S>>): FormApi<Of<S>> {
    return useSchemaForm(schema, options);
  }
  const useUntyped = (schema: any) => useSchemaForm(schema);
  expectTypeOf(useOwn).toBeFunction();
  expectTypeOf(useUntyped).returns.toEqualTypeOf<FormApi<any>>();
});

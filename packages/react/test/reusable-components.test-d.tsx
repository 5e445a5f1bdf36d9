import {
  array,
  boolean,
  type InferType,
  type Path,
  number,
  object,
  type PathTo,
  record,
  string,
} from '@fieldwise/core';
import {
  AutoFields,
  ErrorSummary,
  Field,
  type FieldApi,
  type FieldGroup,
  type FieldControlProps,
  FieldwiseProvider,
  type FieldProps,
  type FormApi,
  useField,
  useFieldArray,
  useFieldGroup,
  useFormContext,
  useFormState,
  useSchemaForm,
} from '@fieldwise/react';
import { expectTypeOf, test } from 'vitest';

const address = object({ street: string().required(), city: string().required() });
const order = object({
  name: string().required(),
  size: string().oneOf(['S', 'M'] as const),
  tip: number().nullable(),
  gift: boolean(),
  billing: address,
  shipping: address.shape({ floor: number() }).default(undefined).optional(),
  stops: array(object({ at: address, tags: array(string().required()) })).required(),
});
type Address = InferType<typeof address>;
type Order = InferType<typeof order>;
type Amount = number | null | undefined;

declare const form: FormApi<Order>;

test('PathTo is the paths that hold a type, absent or not', () => {
  expectTypeOf<PathTo<Order, number>>().toEqualTypeOf<'tip' | 'shipping.floor'>();
  expectTypeOf<PathTo<Order, Address>>().toEqualTypeOf<
    'billing' | 'shipping' | `stops[${number}].at` | `stops.${number}.at`
  >();
  expectTypeOf<'size'>().toExtend<PathTo<Order, string>>();
  expectTypeOf<PathTo<{ either: string | number }, number>>().toBeNever();
  expectTypeOf<string>().toExtend<PathTo<any, number>>();
  const _stock = object({ stock: record(number().required()) });
  expectTypeOf<'stock.pears'>().toExtend<PathTo<InferType<typeof _stock>, number>>();
});

test('a generic field component needs no cast', () => {
  function Price<T>({ form, name }: { form: FormApi<T>; name: PathTo<T, number> }) {
    const field = useField(form, name);
    expectTypeOf(field.value).toEqualTypeOf<Amount>();
    field.setValue(1);
    form.setValue(name, 1);
    form.focus(name);
    void form.validate(name);
    // @ts-expect-error -- not a number
    field.setValue('1');
    // @ts-expect-error -- not a number
    form.setValue(name, '1');
    return (
      <Field form={form} name={name}>
        {({ value }) => void expectTypeOf(value).toEqualTypeOf<Amount>()}
      </Field>
    );
  }
  function Tags<T>({ form, name }: { form: FieldGroup<T>; name: PathTo<T, string[]> }) {
    const { rows, append } = useFieldArray(form, name);
    append('a');
    // @ts-expect-error -- not text
    append(1);
    return rows.map((row) => <Field key={row.key} form={form} name={row.name} />);
  }
  void [<Price form={form} name="tip" />, <Tags form={form} name="stops[0].tags" />];
  // @ts-expect-error -- not a number
  void (<Price form={form} name="name" />);
});

test('a reusable group needs no cast', function useCase() {
  function AddressFields({ group }: { group: FieldGroup<Address> }) {
    expectTypeOf(useField(group, 'city').value).toEqualTypeOf<string | null | undefined>();
    expectTypeOf(useFormState(group, ({ values }) => values.city)).toEqualTypeOf<
      string | null | undefined
    >();
    group.setValue('city', 'Oslo');
    // @ts-expect-error -- paths are relative to the group
    useField(group, 'billing.city');
    return [
      <Field form={group} name="city" />,
      <AutoFields form={group} name="street" />,
      <ErrorSummary form={group} />,
    ];
  }
  function AddressAt<T>({ form, name }: { form: FieldGroup<T>; name: PathTo<T, Address> }) {
    const group = useFieldGroup(form, name);
    expectTypeOf(group).toEqualTypeOf<FieldGroup<Address>>();
    return <AddressFields group={group} />;
  }
  const stop = useFieldGroup(form, useFieldArray(form, 'stops').rows[0]!.name);
  useFieldArray(stop, 'tags').append('a');
  void [
    <AddressFields group={useFieldGroup(form, 'billing')} />,
    <AddressFields group={useFieldGroup(form, 'shipping')} />,
    <AddressFields group={useFieldGroup(stop, 'at')} />,
    <AddressFields group={useFieldGroup(useFormContext(), 'anything')} />,
    <AddressFields group={useSchemaForm(address)} />,
    <AddressAt form={form} name="shipping" />,
    <AddressAt form={stop} name="at" />,
    // @ts-expect-error -- a stop is no address
    <AddressFields group={stop} />,
    // @ts-expect-error -- a stop is no address
    <AddressAt form={form} name="stops[0]" />,
  ];
});

test('a wrapper of <Field> takes its props as they are', () => {
  function Wide<T, P extends Path<T>>(props: FieldProps<T, P>) {
    props.form?.reset();
    return <Field {...props} />;
  }
  function Starred<T, P extends Path<T>>({ star, ...props }: FieldProps<T, P> & { star: string }) {
    return <Field form={props.form} name={props.name} label={star} />;
  }
  void (<Starred form={form} name="tip" star="*" />);
  void (<Wide form={form} name="tip" />);
});

test('any field can be given where a FieldApi<unknown> is wanted', function useCase() {
  const widen = <V,>(field: FieldApi<V>): FieldApi<unknown> => field;
  const fields: FieldApi<unknown>[] = [
    useField(form, 'name'),
    useField(form, 'size'),
    useField(form, 'gift'),
    useField(form, 'billing'),
    useField(form, 'stops[0].tags'),
    widen(useField(form, 'tip')),
  ];
  expectTypeOf(fields).items.toEqualTypeOf<FieldApi>();
  expectTypeOf<FieldApi<string | undefined>>().toExtend<FieldApi<string>>();
  expectTypeOf<FieldApi<number>>().not.toExtend<FieldApi<string>>();
  // @ts-expect-error -- what is wanted does not widen the field's own type
  const _wrong: FieldApi<string> = useField(form, 'tip');
});

test('onSubmit may use the form that it belongs to', function useCase() {
  const own = useSchemaForm(order, { onSubmit: () => own.reset() });
  expectTypeOf(own).toEqualTypeOf<FormApi<Order>>();
  const later = useSchemaForm(order, { onSubmit: async (output) => later.reset(output) });
  expectTypeOf(later).toEqualTypeOf<FormApi<Order>>();
});

test("the guide's samples have the types that it says", () => {
  const sizes = string().required();
  const _order = object({
    size: string()
      .required()
      .oneOf(['S', 'L'] as const),
    wide: sizes.oneOf(['S', 'L']),
    role: string().oneOf(['admin', 'guest']).default('guest'),
    gift: object({ note: string() }).default(undefined).optional(),
    present: object({ note: string() }).default(undefined),
  });
  type Inferred = InferType<typeof _order>;
  expectTypeOf<Inferred['size']>().toEqualTypeOf<'S' | 'L'>();
  expectTypeOf<Inferred['wide']>().toEqualTypeOf<string>();
  expectTypeOf<Inferred['role']>().toEqualTypeOf<'admin' | 'guest'>();
  expectTypeOf<Inferred['gift']>().toEqualTypeOf<{ note?: string | undefined } | undefined>();
  expectTypeOf<Inferred['present']>().toEqualTypeOf<{ note?: string | undefined }>();
});

test("a provider's controls are typed, inline too", () => {
  const Price = ({ field }: FieldControlProps<number> & { currency?: string }) => field.value;
  void (
    <FieldwiseProvider
      controls={{ price: Price, text: ({ field }) => void expectTypeOf(field.label).toBeString() }}
      layout={({ control }) => control}
    />
  );
  // @ts-expect-error -- a tag is no control
  void (<FieldwiseProvider controls={{ text: 'input' }} />);
});

// Ways to write against the types of 0.1.0 that a wider signature could break.
import type { ListPath, Path, PathValue } from '@fieldwise/core';
import {
  Field,
  type FieldApi,
  type FieldProps,
  type FormApi,
  useField,
  useFieldArray,
} from '@fieldwise/react';
import { expectTypeOf, test } from 'vitest';

interface Order {
  name: string;
  lines: { sku: string }[];
}

declare const form: FormApi<Order>;

test('a generic component takes any path of its form', () => {
  function Text<T>({ form, name }: { form: FormApi<T>; name: Path<T> }) {
    expectTypeOf(useField(form, name).label).toBeString();
    return <Field form={form} name={name} />;
  }
  function Count<T>({ form, name }: { form: FormApi<T>; name: ListPath<T> }) {
    return useFieldArray(form, name).rows.length;
  }
  function useTyped<T, P extends Path<T>>(form: FormApi<T>, name: P): FieldApi<PathValue<T, P>> {
    return useField(form, name);
  }
  void [<Text form={form} name="name" />, <Count form={form} name="lines" />, useTyped];
});

test('<Field> takes the type of the values alone', () => {
  function Wide<T>(props: FieldProps<T>) {
    return <Field<T> {...props} />;
  }
  void [<Field<Order> name="name" />, <Wide form={form} name="name" />];
  // @ts-expect-error -- there is no such field
  void (<Field<Order> name="nome" />);
});

test('submit is a callback for anything', () => {
  expectTypeOf(form.submit).toExtend<(value: string) => void>();
  expectTypeOf(form.submit).toExtend<(row: { id: number }) => void>();
  // @ts-expect-error -- its options are still checked
  void form.submit({ quite: true });
});

test('signatures can be read', () => {
  expectTypeOf<Parameters<typeof form.setValue>[0]>().toEqualTypeOf<Path<Order>>();
  expectTypeOf<Parameters<typeof useFieldArray<Order, 'lines'>>[1]>().toEqualTypeOf<'lines'>();
});

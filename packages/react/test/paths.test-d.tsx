import {
  array,
  boolean,
  date,
  type InferType,
  type ISchema,
  lazy,
  mixed,
  number,
  object,
  type Path,
  type PathValue,
  record,
  string,
  tuple,
  union,
} from '@fieldwise/core';
import {
  type AnyForm,
  ErrorSummary,
  Field,
  Form,
  useField,
  useFieldArray,
  useFormContext,
  useFormState,
  useSchemaForm,
} from '@fieldwise/react';
import { expectTypeOf, test } from 'vitest';

const order = object({
  name: string().required(),
  size: string()
    .oneOf(['S', 'M'] as const)
    .required(),
  due: date(),
  gift: boolean(),
  photo: mixed<File>(),
  'a.b': number(),
  ship: object({ zip: string() }).default(undefined),
  lines: array(object({ qty: number().required(), tags: array(string().required()) })).required(),
  point: tuple([number().required(), string().required()]),
  stock: record(number().required()),
  pay: union([object({ card: string().required() }), object({ iban: string().required() })]),
});
type Order = InferType<typeof order>;

declare const form: ReturnType<typeof useSchemaForm<typeof order>>;

test('onSubmit gets the output, and values may be unfinished', function useCase() {
  useSchemaForm(order, {
    initialValues: { lines: [{}], due: null },
    onSubmit: (output) => void expectTypeOf(output).toEqualTypeOf<Order>(),
  });
  // @ts-expect-error -- not a field
  useSchemaForm(order, { initialValues: { nmae: '' } });
  expectTypeOf(form.values.name).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(form.values.lines?.[0]?.qty).toEqualTypeOf<number | null | undefined>();
  expectTypeOf(useFormState(form, ({ values }) => values.due)).toEqualTypeOf<
    Date | null | undefined
  >();
});

test('setValue checks the path and the value', () => {
  form.setValue('lines[0].qty', 1);
  form.setValue('lines.0.tags[1]', 'a');
  form.setValue('ship.zip', '');
  form.setValue('["a.b"]', null);
  form.setValue('point[1]', 'a');
  form.setValue('stock.pears', 1);
  form.setValue('pay.iban', 'DE');
  form.setValue('photo', new File([], 'a'));
  // @ts-expect-error -- misspelled
  form.setValue('lines[0].qyt', 1);
  // @ts-expect-error -- not a number
  form.setValue('lines[0].qty', '1');
  // @ts-expect-error -- not one of the options
  form.setValue('size', 'XL');
  // @ts-expect-error -- the first item is a number
  form.setValue('point[0]', 'a');
  // @ts-expect-error -- the entries are numbers
  form.setValue('stock.pears', 'a');
  // @ts-expect-error -- a file has no fields
  form.setValue('photo.name', 'a');
});

test('validate and focus check their paths', () => {
  void form.validate(['name', 'ship', 'lines[0]']);
  // @ts-expect-error -- misspelled
  void form.validate(['name', 'shipp']);
  // @ts-expect-error -- misspelled
  form.focus('nmae');
});

test('useField types the value and the options', function useCase() {
  expectTypeOf(useField(form, 'due').value).toEqualTypeOf<Date | null | undefined>();
  expectTypeOf(useField(form, 'size').options).toEqualTypeOf<readonly ('S' | 'M')[] | undefined>();
  const { inputProps } = useField(form, 'name');
  void [<input {...inputProps} />, <select {...inputProps} />, <textarea {...inputProps} />];
  // @ts-expect-error -- misspelled
  useField(form, 'ship.zap');
  // @ts-expect-error -- not a boolean
  useField(form, 'gift').setValue('yes');
});

test("useFieldArray takes lists only, and a row's name makes typed paths", function useCase() {
  const { rows, append } = useFieldArray(form, 'lines');
  const row = rows[0]!;
  append();
  append({ qty: 1 });
  expectTypeOf(useField(form, `${row.name}.qty`).value).toEqualTypeOf<number | null | undefined>();
  useFieldArray(form, `${row.name}.tags`).append('a');
  // @ts-expect-error -- not a number
  append({ qty: 'one' });
  // @ts-expect-error -- not a list
  useFieldArray(form, 'ship');
  // @ts-expect-error -- misspelled
  useField(form, `${row.name}.qyt`);
});

declare function Stars(props: { value: number; onChange(value: number): void; most: number }): null;

test('<Field> checks its name against a form, and its props against the control', () => {
  void (
    <Form form={form} className="order">
      <ErrorSummary form={form} title="Oops" />
      <Field name="anything at all" type="password" autoComplete="off" />
      <Field name="note" as="textarea" rows={3} onChange={(event) => event.target.value} />
      <Field form={form} name="size" as="radio" options={[{ value: 'S', label: <b>S</b> }, 'M']} />
      <Field form={form} name="lines[0].qty" as={Stars} most={5} />
      <Field form={form} name="due">
        {({ value }) => void expectTypeOf(value).toEqualTypeOf<Date | null | undefined>()}
      </Field>
      {/* @ts-expect-error -- misspelled */}
      <Field form={form} name="nmae" />
      {/* @ts-expect-error -- the component needs `most` */}
      <Field form={form} name="lines[0].qty" as={Stars} />
    </Form>
  );
});

test('a form from context is unchecked until its type is named', function useCase() {
  const loose: AnyForm = form;
  loose.setValue(String(Math.random()), 1);
  useFieldArray(useFormContext(), String(Math.random())).append({ any: 1 });
  // @ts-expect-error -- misspelled
  useFormContext<Order>().setValue('nmae', '');
});

test('paths are checked six segments deep, so a recursive schema works', function useCase() {
  interface Tree {
    name: string;
    left?: Tree | undefined;
    kids: Tree[];
  }
  const tree = lazy((): ISchema<Tree> => null!);
  const trees = useSchemaForm(object({ top: tree }));
  trees.setValue('top.kids[0].left.left.name', 'a');
  // @ts-expect-error -- the sixth segment is checked
  trees.setValue('top.kids[0].left.left.nmae', 'a');
  expectTypeOf<'left.left.left.left.left.left.whatever'>().toExtend<Path<Tree>>();
  expectTypeOf<PathValue<Tree, 'kids[0].kids[0].kids[0].kids[0].name'>>().toEqualTypeOf<string>();
});

// Compiled against yup's declarations and against ours, as an app would write it.
import { yupResolver } from '@hookform/resolvers/yup';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { useFormik } from 'formik';
import { useForm } from 'react-hook-form';
import * as yup from 'yup';
import { array, boolean, date, lazy, mixed, number, object, ref, string, tuple } from 'yup';

interface Person {
  name: string;
  age?: number | null;
  born: Date;
  tags?: string[];
  readonly home: { city: string };
}

const shape = {
  name: string().required(),
  age: number().nullable(),
  born: date().default(() => new Date()),
  tags: array(string().required()),
  home: object({ city: string().required() }),
};

export const person: yup.ObjectSchema<Person> = object(shape);
export const shaped: yup.ObjectSchema<Person> = object().shape(shape).required();
export const general: yup.Schema<Person> = object(shape);
export const narrower: yup.ObjectSchema<{ a?: string }> = object({ a: string().required() });
export const wider: yup.ObjectSchema<{ a: string }> = object({ a: shape.name, b: number() });
// @ts-expect-error `name` is missing
export const missing: yup.ObjectSchema<Person> = object(shape).omit(['name']);
// @ts-expect-error an optional key needs a field too
export const unnamed: yup.ObjectSchema<Person> = object(shape).omit(['age']);
// @ts-expect-error `a` may be undefined
export const optional: yup.ObjectSchema<{ a: string }> = object({ a: string() });
// @ts-expect-error a number is not text
export const wrong: yup.Schema<string> = number().required();

export const anyObjects: yup.AnyObjectSchema[] = [
  object(shape),
  object(),
  object(shape).default({}),
];
export const looseObjects: yup.ObjectSchema<any>[] = [object(), object(shape)];
export const records: yup.ObjectSchema<yup.AnyObject>[] = [object(), object({ a: string() })];
export const anySchemas: yup.AnySchema[] = [...Object.values(shape), mixed(), tuple([date()])];
export const schemas: yup.Schema[] = [string(), number().required(), object(shape), array()];
export const unknowns: yup.Schema<unknown>[] = [string(), boolean().required(), object(shape)];
export const interfaces: yup.ISchema<unknown>[] = [lazy(() => string()), string().default('')];
export const texts: yup.StringSchema[] = [string().required(), string().oneOf(['a'])];
export const numbers: yup.NumberSchema<number | null | undefined> = number().nullable();
export const rows: yup.ArraySchema<string[] | undefined, yup.AnyObject, '', ''> = array().of(
  shape.name,
);
export const anyList: yup.ArraySchema<any, any, any, any> = array(person).default([]);
export const chosen: yup.Lazy<string | undefined> = lazy(() => string());
export const shapes: yup.ObjectShape = { ...shape, again: ref('name') };
export const standard: StandardSchemaV1<unknown, Person> = person;
export const standardLazy: StandardSchemaV1 = lazy(() => string());

export const asserted = [
  mixed().required() as yup.Schema<File>,
  mixed().defined() as yup.AnySchema<File>,
  mixed().nullable() as yup.Schema<{ a: string } | null>,
  mixed<Blob>().required() as yup.Schema<File>,
  mixed() as yup.ArraySchema<File[], yup.AnyObject>,
];
// @ts-expect-error text is never a file
export const misasserted = string().required() as yup.Schema<File>;

interface Tree {
  id: number;
  children?: Tree[];
}
export const tree: yup.ObjectSchema<Tree> = object({
  id: number().required(),
  children: array(lazy(() => tree.default(undefined))),
});

let reassigned = string();
reassigned = reassigned.required().min(1);
export const built = reassigned;

export const parse = <S extends yup.Schema>(schema: S, value: unknown): yup.InferType<S> =>
  schema.validateSync(value);
export const parseAs = <T>(schema: yup.Schema<T>, value: unknown): Promise<T> =>
  schema.validate(value);
export const extend = <T extends yup.AnyObject>(schema: yup.ObjectSchema<T>) =>
  schema.shape({ id: number() });
export const fieldOf = <T extends yup.AnyObject>(schema: yup.ObjectSchema<T>, key: keyof T) =>
  schema.fields[key];
export const optionalField = person.fields.age.describe();
export const demand = <S extends yup.AnySchema>(schema: S): S => schema.label('x').required();
export const parsed: Promise<Person> = parseAs(person, {});
export const narrow = (value: unknown) => (person.isValidSync(value) ? value.name : '');

interface Session {
  user: string;
}
const isMine: yup.TestFunction<string | undefined, Session> = function (value, { options }) {
  return value === options.context?.user || this.createError({ path: this.path });
};
const isShort = (value: string | undefined, context: yup.TestContext) =>
  !value || !!context.from?.[0]?.value;
const config: yup.TestConfig = { name: 'any', test: () => true };
export const tested = string<string, Session>()
  .test(isMine)
  .test('short', ({ path, label }) => `${label ?? path} is long`, isShort)
  .test(config)
  .min(1, ({ min }) => ({ key: 'short', min }))
  .transform((value, original, schema) => (schema.isType(value) ? value : original));
const options: yup.ValidateOptions = { abortEarly: false, context: { user: 'a' } };
const castOptions: yup.CastOptions = { stripUnknown: true, assert: false };
export const results = [person.validate({}, options), person.cast({}, castOptions)];
export const names = string()
  .min(1)
  .tests.map((test) => test.OPTIONS?.name);
export const printed: string = yup.printValue(1, true);
export const error = new yup.ValidationError([new yup.ValidationError('Bad', 1, 'a')]).inner[0]
  ?.path;
export const target = (value: unknown) => (value as yup.Reference<number>).getValue(1, {}, {});

const locale: yup.LocaleObject = {
  mixed: { required: 'Required', notType: ({ type, spec }) => [type, spec.strict, spec.meta] },
  string: { min: ({ min, path }) => ({ key: 'short', values: { min, path } }) },
  object: { noUnknown: ({ unknown }) => unknown.length },
  array: { min: '${min}' },
};
yup.setLocale(locale);
yup.setLocale(yup.defaultLocale);

export class Money extends yup.MixedSchema<bigint | undefined> {
  constructor() {
    super({ type: 'money', check: (value): value is bigint => typeof value === 'bigint' });
    this.withMutation((self) => self.transform((value) => BigInt(value)));
  }
}
export class Id<T extends string | undefined = string | undefined> extends yup.Schema<T> {
  constructor() {
    super({ type: 'id', check: (value): value is NonNullable<T> => typeof value === 'string' });
  }
  override required(message?: yup.Message): Id<NonNullable<T>> {
    return super.required(message);
  }
}
export const owned: yup.Schema<{ id: string }> = object({
  id: new Id().required(),
  sum: new Money(),
});

export function useForms() {
  const schema = object(shape);
  type Values = yup.InferType<typeof schema>;
  useForm<Values>({ resolver: yupResolver(schema) });
  useForm({ resolver: yupResolver(person, { abortEarly: false }) }).register('home.city');
  useForm({ resolver: yupResolver(schema) }).handleSubmit((values) => values.born.getTime());
  useForm({ resolver: yupResolver(schema as yup.AnyObjectSchema) });
  useForm({ resolver: yupResolver(lazy(() => schema)) });
  useForm({ resolver: standardSchemaResolver(schema) }).handleSubmit(
    (values) => values.name.length,
  );
  // @ts-expect-error there is no such field
  useForm({ resolver: yupResolver(schema) }).register('nothing');
  useFormik({ initialValues: schema.getDefault(), validationSchema: schema, onSubmit() {} });
}

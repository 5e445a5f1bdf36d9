// Compiled against yup's declarations and against ours. Each export must get the same type.
import * as yup from 'yup';
import { array, bool, date, lazy, mixed, number, object, reach, ref, string, tuple } from 'yup';

declare function types<S extends yup.ISchema<any>>(
  schema: S,
): [output: yup.InferType<S>, fallback: S['__default'], flags: S['__flags']];

enum Role {
  Admin = 'admin',
  Guest = 'guest',
}

const person = object({
  name: string().required(),
  nick: string().nullable(),
  age: number().default(18),
  secret: string().strip(),
  alias: ref<string>('name'),
  anything: ref('name'),
  tags: array(string().required()).required(),
  pets: array().of(object({ kind: string().defined() })),
  home: object({ city: string().required(), zip: number() }),
  work: object({ city: string().required() }).default(undefined),
  late: lazy(() => number().required()),
  blob: mixed(),
});

export const text = types(string());
export const required = types(string().required().nullable());
export const present = types(string().nullable().defined().nonNullable());
export const loosened = types(string().required().notRequired());
export const narrowed = types(string<'a' | 'b'>().required());
export const chosen = types(string().oneOf(['a', 'b']).nullable());
export const chosenConst = types(
  string()
    .required()
    .oneOf(['a', 'b'] as const),
);
export const chosenEnum = types(string().oneOf(Object.values(Role)).required());
export const chosenRef = types(string().oneOf([ref('a')]));
export const chosenNull = types(
  string()
    .nullable()
    .oneOf([ref('a'), null], 'Must match'),
);
export const chosenUndefined = types(string().oneOf([ref('a'), undefined]));
export const mixedEnum = types(mixed<Role>().oneOf(Object.values(Role)).required());
export const mixedChoice = types(mixed().oneOf([1, 'a']).defined());
export const guarded = types(mixed((value): value is URL => value instanceof URL).nullable());
export const anyMixed = types(mixed<any>().required());
export const defaulted = types(string().default('x'));
export const defaultedLater = types(
  string()
    .default(() => 'x')
    .optional(),
);
export const undefaulted = types(string().default('x').default(undefined));
export const maybeDefault = types(string().default(undefined as string | undefined));
export const nullDefault = types(number().nullable().default(null));
export const ensured = types(string().nullable().ensure());
export const stripped = types(number().strip().strip(false));
export const count = types(number<1 | 2>().oneOf([1, 2]).required());
export const ticked = types(bool().isTrue().required());
export const untickedDefault = types(bool().default(false).isFalse());
export const day = types(
  date()
    .min(ref('start'))
    .max('2030')
    .default(() => new Date()),
);
export const list = types(array());
export const listOf = types(array().required().of(number()));
export const listDefault = types(array(string().defined()).default([]));
export const listEnsured = types(array(string().defined()).ensure());
export const listEnsuredRequired = types(array(string()).required().ensure().compact());
export const listJoined = types(array(string()).concat(array(string().required()).required()));
export const pair = types(tuple([string().required(), number()]).required());
export const chosenLate = types(lazy((v) => (v ? string().required() : number())).optional());
export const joined = types(string().required().concat(string<'a'>().nullable()));
export const joinedMixed = types(mixed().concat(number().required().default(1)));
export const joinedApart = mixed<string>().defined().concat(mixed<number>().nullable()).cast(1);
export const joinedDate = types(date().concat(date().required()));
export const joinedBool = types(bool().concat(bool()));
export const empty = types(object());
export const whole = types(person);
export const nullable = types(person.nullable().optional());
export const shaped = types(person.pick(['name', 'age']).shape({ age: string(), more: bool() }));
export const shapedEmpty = types(object().shape({ a: string().required() }, [['a', 'b']]));
export const shapedNullable = types(object({ a: string() }).nullable().shape({ b: number() }));
export const omitted = types(person.omit(['pets', 'home']));
export const partial = types(person.partial());
export const deep = types(person.deepPartial());
export const merged = types(object({ a: string() }).concat(object({ b: date().required() })));
export const objectDefault = types(object({ a: string() }).nullable().default(null));
export const anyField = types(object({ a: mixed<any>(), b: array(), c: object() }));
export const anySchemaField = types(
  object({ a: string() as yup.AnySchema, b: string() as yup.Schema }),
);
export const indexed = types(object({} as Record<string, yup.StringSchema>));
export const looseShape = types(object({} as yup.ObjectShape));
export const conditional = types(
  string()
    .when('a', { is: true, then: (s) => s.required(), otherwise: (s) => s.strip() })
    .when(['a', '$b'], ([a, b], s) => (a && b ? s.min(1) : s))
    .when((_, s) => s.nullable()),
);
export const cast = person.cast({}, { assert: 'ignore-optionality' });
export const validated = person.validate({});
export const fallback = person.getDefault();
export const field = types(person.fields.name as yup.StringSchema);
export const item = types(array(number().required()).innerType!);
export const reached = reach(person, 'home.city').cast('x');
export const reachedRow = reach(person, 'pets[0].kind').cast('x');
export const reachedTag = reach(person, 'tags[0]').cast('x');
export const reachedNothing = reach(person, 'nothing').cast('x');
export const reachedAnywhere = reach(person, '' as string).cast('x');
// Not its input, which in yup requires the keys that have a default.
export const standard = [person['~standard'].types!.output] as const;
export const described = person.describe().fields.name?.type;

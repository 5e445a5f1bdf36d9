/** Values that a path never leads into. `File` is matched by shape, as the core knows no DOM. */
type Leaf =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | { arrayBuffer(): unknown }
  | ((...args: never[]) => unknown);

/** `any`, `unknown` and `{}` say nothing about what is inside. */
type IsOpen<T> = unknown extends T ? true : [keyof T] extends [never] ? true : false;

/** Counts levels down. Paths are checked six segments deep; below that any text is accepted. */
type Shallower = [never, 0, 1, 2, 3, 4, 5];

type KeyStep<K extends string | number> = K extends '' | `${string}${'.' | '['}${string}`
  ? `["${K}"]`
  : `.${K}`;

type IndexStep<I extends string | number> = `[${I}]` | `.${I}`;

type AnySteps = `.${string}` | `[${string}`;

type Through<Step extends string, T, Depth extends number, Wanted> =
  | (unknown extends Wanted ? Step : [Extract<T, Wanted>] extends [never] ? never : Step)
  | `${Step}${Steps<T, Shallower[Depth], Wanted>}`;

/** Every way into `T` that ends at a `Wanted`, each starting with a dot or a bracket. */
type Steps<T, Depth extends number, Wanted> = unknown extends T
  ? AnySteps
  : T extends Leaf
    ? never
    : Depth extends 0
      ? AnySteps
      : T extends readonly unknown[]
        ? number extends T['length']
          ? Through<IndexStep<number>, T[number], Depth, Wanted>
          : { [I in keyof T]-?: Through<IndexStep<I & string>, T[I], Depth, Wanted> }[number]
        : IsOpen<T> extends true
          ? AnySteps
          : string extends keyof T
            ? AnySteps
            : {
                [K in keyof T & (string | number)]: Through<KeyStep<K>, T[K], Depth, Wanted>;
              }[keyof T & (string | number)];

type WithoutDot<P> = P extends `.${infer Rest}` ? Rest : P;

/**
 * Every path into `T`, such as `'rows[0].name'`, `'rows.0.name'` or `'["a.b"]'`. Paths are checked
 * six segments deep, so a recursive type is fine; deeper down, and inside a record, any text goes.
 */
export type Path<T> = WithoutDot<Steps<T, 6, unknown>> & string;

/** The paths into `T` that lead to a list. */
export type ListPath<T> = WithoutDot<Steps<T, 6, readonly unknown[]>> & string;

type Holding<T, P, V> = P extends string
  ? [NonNullable<PathValue<T, P>>] extends [V]
    ? P
    : never
  : never;

/**
 * The paths into `T` that hold a `V`, whether or not it may be absent.
 *
 * @example function Price<T>(props: { form: FormApi<T>; name: PathTo<T, number> }) { … }
 */
export type PathTo<T, V> =
  // This stays unresolved while `T` is generic, so that hooks can infer `V` from it. `infer` spares
  // them the work for every path meanwhile, and `Extract` shows that the result is still a `Path<T>`.
  // Without `NoInfer`, a generic `Path<T>` given for it overflows the compiler's stack.
  [T, V] extends [infer Values, infer Wanted]
    ? [Wanted] extends [never]
      ? never
      : NoInfer<Extract<Holding<Values, Path<Values>, Wanted>, Path<T>>>
    : never;

type Child<T, K extends string> = unknown extends T
  ? T
  : T extends Leaf
    ? never
    : K extends keyof T
      ? T[K]
      : T extends readonly unknown[]
        ? T[number]
        : K extends `${infer N extends keyof T & number}`
          ? T[N]
          : IsOpen<T> extends true
            ? unknown
            : never;

/** The type of the value at a path into `T`. */
export type PathValue<T, P extends string> = string extends P
  ? unknown extends T
    ? T
    : NonNullable<T> extends Record<string, infer Value>
      ? Value
      : unknown
  : P extends ''
    ? T
    : P extends `["${infer Key}"]${infer Rest}`
      ? PathValue<Child<T, Key>, Rest>
      : P extends `[${infer Index}]${infer Rest}`
        ? PathValue<Child<T, Index>, Rest>
        : P extends `.${infer Rest}`
          ? PathValue<T, Rest>
          : P extends `${infer Head}[${infer Rest}`
            ? Head extends ''
              ? unknown
              : PathValue<PathValue<T, Head>, `[${Rest}`>
            : P extends `${infer Key}.${infer Rest}`
              ? PathValue<Child<T, Key>, Rest>
              : Child<T, P>;

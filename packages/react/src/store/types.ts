import type { LocaleObject, Path, PathValue, Wording } from '@fieldwise/core';

/** What the user may have entered for a `T`: anything in it can still be absent or emptied. */
export type Entered<T> = unknown extends T
  ? T
  : T extends string
    ? T | '' | null | undefined
    : FormValues<T> | null | undefined;

/** A form's values: the schema's output, with every field possibly absent or emptied. */
export type FormValues<T> = unknown extends T
  ? T
  : T extends Date | Blob | ((...args: never[]) => unknown)
    ? T
    : T extends readonly unknown[]
      ? { [I in keyof T]: Entered<T[I]> & (T[I] extends object ? object : unknown) }
      : T extends object
        ? { [K in keyof T]?: Entered<T[K]> }
        : T;

/** Messages by path. The root's path is `''`. */
export type FormErrors = Readonly<Record<string, string>>;

/** Errors from outside the schema, such as a server's, by path. An empty one clears its path. */
export type ServerErrors = Readonly<Record<string, string | null | undefined>>;

/** The options of `useSchemaForm`. All of them may be written inline. */
export interface FormOptions<T> {
  /** Merged over the schema's defaults. New ones fill whatever the user has not changed. */
  initialValues?: FormValues<T> | null | undefined;
  /** What `$refs` and tests read. A changed entry re-runs only the rules that read it. */
  context?: object | undefined;
  /**
   * Gets the cast output of values that passed. Return `{ errors }` to show a server's verdict.
   * What it throws goes to `submitError`. A reset or an unmount aborts `signal`.
   */
  onSubmit?: ((output: T, extras: { signal: AbortSignal }) => unknown) | undefined;
  /** When a field's error is first shown; from then on it follows each edit. Default `'blur'`. */
  showErrors?: 'blur' | 'change' | 'submit' | undefined;
  /** The pause, in milliseconds, before an async test that names none. Default 300. */
  debounce?: number | undefined;
  /**
   * How numbers are typed. Default: the page's `lang`, else `'en'`. Name it when the form is
   * rendered or read on a server.
   */
  locale?: string | undefined;
  /** A language pack, or any messages shaped like `setLocale`'s. */
  messages?: LocaleObject | undefined;
  /**
   * Gives the text for an issue, or nothing to keep its message. It is how a message that is an
   * object becomes text. It is asked again when `locale` or `messages` changes.
   */
  translate?: Wording['translate'];
  /** As `translate`, for the label at a path. Messages then use that label. */
  label?: Wording['label'];
}

/** A form's state. Every part of it is an immutable snapshot. */
export interface FormState<T> {
  /** What the user entered: text as typed, numbers and dates parsed. */
  readonly values: FormValues<T>;
  /** The first message at each path, whether or not it is shown yet. */
  readonly errors: FormErrors;
  /** The paths of the fields that the user has visited and left. */
  readonly touched: Readonly<Record<string, boolean>>;
  /** No error and no pending check. */
  readonly isValid: boolean;
  /** Some value differs from the initial one. */
  readonly isDirty: boolean;
  /** Some async test is waiting for a pause or for its answer. */
  readonly isValidating: boolean;
  /** A submit is waiting for checks or for `onSubmit`. */
  readonly isSubmitting: boolean;
  /** Submits tried since the last reset. */
  readonly submitCount: number;
  /** What the last submit threw, if anything. */
  readonly submitError: unknown;
}

/** What can be done to a form. Each function is the same for the form's life. */
export interface FormActions<T> {
  /** The state now, without subscribing to it. */
  getState(): FormState<T>;
  /** Sets one value, as an edit by the user would. `undefined` removes an object's key. */
  setValue<P extends Path<T>>(path: P, value: NoInfer<Entered<PathValue<T, P>>>): void;
  /** Sets several values in one update. Objects are merged and lists are replaced. */
  setValues(partial: FormValues<T>): void;
  /** Shows errors at once. Each stays until its field changes or the next submit. */
  setErrors(errors: ServerErrors): void;
  /**
   * Checks everything at and under some paths, or the whole form, and reveals the errors there.
   * Resolves to whether there were none, or to `false` if one of those fields is edited meanwhile.
   */
  validate(paths?: Path<T> | readonly Path<T>[]): Promise<boolean>;
  /** Checks the form and calls `onSubmit`. Resolves to whether both went well; never rejects. */
  submit(): Promise<boolean>;
  /** Goes back to the initial values, or makes `values` the initial ones, and forgets the rest. */
  reset(values?: FormValues<T>): void;
  /** Focuses the control at a path, or the first one under it. */
  focus(path: Path<T>): void;
}

import type { FormReply, LocaleObject, Path, PathTo, PathValue, Wording } from '@fieldwise/core';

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

/** The type of the value that a name leads to: `V` if the name is a `PathTo<T, V>` of a generic `T`. */
export type NamedValue<T, P extends string, V> = [V] extends [never]
  ? PathValue<T, P>
  : // Not `V` itself, which would be inferred from wherever the result is used.
    V extends infer Known
    ? Known
    : never;

/**
 * The type of a member that is never there. Put first in an interface, it has TypeScript compare
 * two of them by their members, where it would demand the very same `T`.
 */
export type ComparedByMembers<T> = { [K in keyof T & string as never]: never };

/** Messages by path. The root's path is `''`. */
export type FormErrors = Readonly<Record<string, string>>;

/** Errors from outside the schema, such as a server's, by path. An empty one clears its path. */
export type ServerErrors = Readonly<Record<string, string | null | undefined>>;

/** A server's errors in any shape that is read: by path, nested as the values are, or as a list. */
export type AnyServerErrors =
  | { readonly [path: string]: string | object | null | undefined }
  | readonly { path?: string | readonly PropertyKey[] | undefined; message: string }[]
  | readonly { pointer: string; detail: string }[];

/** A JSON Merge Patch of a `T`: objects in part, lists whole, and `null` for what was cleared. */
export type Changes<T> = unknown extends T
  ? T
  : T extends Date | Blob | readonly unknown[]
    ? T
    : T extends object
      ? { [K in keyof T]?: Changes<Exclude<T[K], undefined>> | null }
      : T;

/** The options of `form.submit` and `form.saveDraft`. */
export interface SubmitOptions {
  /** Handed to the handler, as the `value` of a submit button is. */
  intent?: string | undefined;
  /** Reveals none of the schema's errors and moves no focus. */
  quiet?: boolean | undefined;
}

/** An event, as when an action is written as `onClick={form.submit}`. It is ignored. */
interface IgnoredEvent {
  preventDefault(): void;
}

/** The second argument of `onSubmit` and `onSaveDraft`. `Sent` is the type of the first. */
export interface SubmitExtras<T, Sent = T> {
  /** Aborted when the form is unmounted, or reset by anything but `reset` below. */
  signal: AbortSignal;
  /** The `value` of the button that was pressed, or what `submit` was given. */
  intent: string | undefined;
  /** What is being sent, cut down to what is dirty. */
  changes: Changes<Sent>;
  /** Makes `record`, or else what this submit sent, the initial values. Later edits stay. */
  markSaved(record?: FormValues<T>): void;
  /** Resets the form, and lets this submit go on. */
  reset(values?: FormValues<T>): void;
}

interface Change<P, V> {
  /** The path that was edited. */
  path: P;
  /** Its new value, as in `form.values`. */
  value: V;
}

type ChangeAt<T, P> = P extends string ? Change<P, Entered<PathValue<T, P>>> : never;

/**
 * One edit, as `onChange` hears of it: the path of the field, or of the list whose rows were added,
 * removed or moved, and its new value as in `form.values`. Checking `path` narrows `value`.
 */
export type FormChange<T = unknown> = unknown extends T
  ? Change<string, unknown>
  : ChangeAt<T, Path<T>>;

/** With `unknown`, a handler that returns `form.reset()` would make `form` depend on its own type. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
type HandlerResult = any;

/**
 * The options of `useSchemaForm`. All of them may be written inline. `Output` differs from `T` only
 * for a schema from another library.
 */
export interface FormOptions<T, Output = T> {
  /** Merged over the schema's defaults. New ones fill whatever the user has not changed. */
  initialValues?: FormValues<T> | null | undefined;
  /** What `$refs` and tests read. A changed entry re-runs only the rules that read it. */
  context?: object | undefined;
  /**
   * Gets the cast output of values that passed. Return `{ errors }` to show a server's verdict.
   * What it throws goes to `submitError`. A reset or an unmount aborts `signal`.
   */
  onSubmit?: ((output: Output, extras: SubmitExtras<T, Output>) => HandlerResult) | undefined;
  /** Gets the values unchecked, from `saveDraft` or a `formNoValidate` button. Answers as `onSubmit`. */
  onSaveDraft?:
    ((values: FormValues<T>, extras: SubmitExtras<T, FormValues<T>>) => HandlerResult) | undefined;
  /** What a server answered with `post.reply()`. Each reply is applied once, on a server too. */
  reply?: FormReply | null | undefined;
  /** Called after a submit that the schema or the server refused. */
  onInvalid?: ((errors: FormErrors) => void) | undefined;
  /** Called after each edit, by the user or an action; never for initial values or a reset. */
  onChange?: ((change: FormChange<T>, actions: FormActions<T>) => void) | undefined;
  /** When a field's error is first shown; from then on it follows each edit. Default `'blur'`. */
  showErrors?: 'blur' | 'change' | 'submit' | undefined;
  /** No field can be edited. The values are still shown, checked and sent. */
  readOnly?: boolean | undefined;
  /** As `readOnly`, but the controls are `disabled`, and so take no focus. */
  disabled?: boolean | undefined;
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
  /** For types only: it lets a group with more fields be given for one with fewer. */
  readonly '~values'?: ComparedByMembers<T>;
  /** What the user entered: text as typed, numbers and dates parsed. */
  readonly values: FormValues<T>;
  /** The first message at each path, whether or not it is shown yet. */
  readonly errors: FormErrors;
  /** The first message of a `warn` at each path that has no error, whether or not it is shown yet. */
  readonly warnings: FormErrors;
  /** The paths of the fields that the user has visited and left. */
  readonly touched: Readonly<Record<string, boolean>>;
  /** No error and no pending check. */
  readonly isValid: boolean;
  /** Something would be sent differently from the initial values. */
  readonly isDirty: boolean;
  /** `true` at the path of each dirty field, and of each list whose rows were added, removed or moved. */
  readonly dirty: Readonly<Record<string, boolean>>;
  /** The record as the server is believed to hold it, merged over the schema's defaults. */
  readonly initialValues: FormValues<T>;
  /** Some async test is waiting for a pause or for its answer. */
  readonly isValidating: boolean;
  /** A submit is waiting for checks, for `onSubmit` or for an action. */
  readonly isSubmitting: boolean;
  /** The last submit was accepted. Until the next one, or a reset. */
  readonly isSubmitSuccessful: boolean;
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
  // `& string` has an error list the paths, where it would print `Path<{ the whole type }>`.
  setValue<P extends Path<T> & string = never, V = never>(
    path: P | PathTo<T, V>,
    // `V` is `unknown` where the signature is read and not called, as by `Parameters`.
    value: NoInfer<Entered<NamedValue<T, P, unknown extends V ? never : V>>>,
  ): void;
  /** Sets several values in one update. Objects are merged and lists are replaced. */
  setValues(partial: FormValues<T>): void;
  /** Shows errors at once. Each stays until its field changes or the next submit. */
  setErrors(errors: ServerErrors | AnyServerErrors): void;
  /**
   * Checks everything at and under some paths, or the whole form, and reveals the errors there.
   * Resolves to whether there were none, or to `false` if one of those fields is edited meanwhile.
   */
  validate(paths?: Path<T> | readonly Path<T>[]): Promise<boolean>;
  /**
   * Checks the form, and calls `onSubmit` or its action. Resolves to whether all went well; never
   * rejects. During a save it joins that one, or follows it if something was edited since.
   */
  submit(options?: SubmitOptions | IgnoredEvent): Promise<boolean>;
  /** It fits any callback, as in `onValueChange={form.submit}`, and ignores what that passes. */
  submit(): Promise<boolean>;
  /** As `submit`, but hands the values to `onSaveDraft` unchecked. */
  saveDraft(options?: SubmitOptions | IgnoredEvent): Promise<boolean>;
  /** Makes `record`, or else what the last submit sent, the initial values. Later edits stay. */
  markSaved(record?: FormValues<T>): void;
  /** Goes back to the initial values, or makes `values` the initial ones, and forgets the rest. */
  reset(values?: FormValues<T>): void;
  /** Puts back the initial value at and under a path, untouched and with no error shown. */
  resetField(path: Path<T>): void;
  /** Focuses the control at a path, or the first one under it. */
  focus(path: Path<T>): void;
}

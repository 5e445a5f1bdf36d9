import type { Issue } from '../../errors/issue';
import type { Wording } from '../../errors/wording';
import type { Segment } from '../../path/segments';

/**
 * How much of a path a run depended on, and so which edits make it stale. An edit that replaces
 * the path or one of its ancestors makes every kind stale, with one exception for `blank`.
 *
 * - `value`: the value itself. For an object or a list, only that it is one; its contents are
 *   reported as reads of their own.
 * - `deep`: the value and everything inside it.
 * - `keys`: an object's keys or a list's length.
 * - `blank`: only whether it is there and filled in. It stays true while the old and the new value
 *   are both {@link isFilled}.
 */
export type ReadKind = 'value' | 'deep' | 'keys' | 'blank';

/** Takes reads by places of the caller's own, such as the nodes of a tree, so that no path is built. */
export interface ReadTracker<Place = unknown> {
  /** The place of the values as a whole. */
  readonly root: Place;
  /** The place one key further down. */
  child(place: Place, key: Segment): Place;
  /**
   * A place that stands for every row of a list. With this, a rule that goes through a long list
   * reports each field that it reads once, under that place.
   */
  anyRow?(list: Place): Place;
  /** As `onRead`. */
  read(place: Place, kind: ReadKind): void;
}

/** Options of {@link describeField}. */
export interface FieldOptions extends Wording {
  /** What `$refs` and tests read. */
  context?: unknown;
  /**
   * Told of each read of `values`, the field's own value included, maybe more than once. A started
   * check goes on reporting here after the call has returned.
   */
  onRead?: (segments: readonly Segment[], kind: ReadKind) => void;
  /** In place of `onRead`. */
  reads?: ReadTracker;
  /**
   * Told of each entry read from `context`, or `undefined` when its keys were listed, or when it is
   * no object literal and so is read as a whole.
   */
  onContextRead?: (key: string | undefined) => void;
  /** The position, among a path's `alternatives`, of the one that the user has chosen. */
  chosenAlternative?: ((segments: readonly Segment[]) => number | undefined) | undefined;
  /**
   * Asked of an imported property that only the branches that do not apply name. It is dropped if
   * it is left over from one of them, and otherwise kept like any unknown key.
   */
  isLeftOver?: ((segments: readonly Segment[]) => boolean) | undefined;
  /** What `computed` fields are known to give for these values. Their functions are not called. */
  computedValues?: ComputedValues | undefined;
}

/** Options of {@link validateField}. */
export interface ValidateFieldOptions extends FieldOptions {
  /**
   * Handed each async test whose turn has come: the sync tests and the earlier steps have passed.
   * Returns its answer if there is a current one. Without one the test reports nothing, and the
   * steps after it do not run.
   */
  onAsync?: (test: AsyncTest) => Answer | undefined;
  /** Whether the test with this id has returned a promise before, so that it is not called. */
  isAsync?: (id: string) => boolean;
}

/** What a check depends on: its value, the branches that led to it and what it read. Opaque. */
export interface CheckInputs {
  /** @internal */
  readonly decisions: unknown[];
  /** @internal */
  readonly readers: unknown[];
  /** @internal */
  readonly values: unknown[];
}

/** What a check answered. Hand it back from `onAsync` while its inputs stay the same. */
export interface Answer {
  /** The test threw, so this is no verdict and should not be reused by the next submit. */
  readonly unavailable: boolean;
  /** What the test returned or threw. */
  readonly result: unknown;
  /** The printed path at which it was asked. */
  readonly path: string;
}

/** One run of an async test. */
export interface Check {
  /** Never rejects. */
  readonly answer: Promise<Answer>;
  /** Grows as the test reads, also after an `await`. */
  readonly inputs: CheckInputs;
  /** Aborts the test's `signal`. */
  abort(): void;
}

/** An async test, bound to the values and the schema of one call of {@link validateField}. */
export interface AsyncTest {
  /** Its position and name. The same for a rebuilt schema and for a row that moved. */
  readonly id: string;
  /** The test's name, such as `unique`. */
  readonly name: string | undefined;
  /** It belongs to a `warn`, so nothing needs to wait for its answer. */
  readonly isWarning: boolean;
  /** The debounce that the test asks for, in milliseconds. */
  readonly debounce: number | undefined;
  /** Set when the test was not known to be async, so was called, and returned a promise. */
  readonly started: Check | undefined;
  /** Its inputs as far as they are known without running it. */
  inputs(): CheckInputs;
  /**
   * Reads again what `earlier` read, reporting to `onRead`. Returns the new inputs when any of them
   * differs, else `undefined`.
   */
  changedSince(earlier: CheckInputs): CheckInputs | undefined;
  /** Calls the test. */
  start(): Check;
}

/** The range that a field's rules allow, both ends included, with refs resolved. */
export interface FieldLimits {
  /** The least number, or the earliest date. */
  readonly min?: number | Date;
  /** The greatest number, or the latest date. */
  readonly max?: number | Date;
  /** The fewest characters of a text, or items of a list. */
  readonly minLength?: number;
  /** The most characters of a text, or items of a list. */
  readonly maxLength?: number;
}

/** What the function of a `computed` field gave. */
export interface ComputedValue {
  /** The value, before the field's schema casts it. */
  readonly value: unknown;
  /**
   * It may stand in for a call: the function did not throw, and the value that was given at its path
   * had no say, as it may through a `lazy` or a cycle of conditions.
   */
  readonly isReusable: boolean;
}

/** One of the shapes that a value may have. */
export interface Alternative {
  /** Its title, if it has one. */
  label: string | undefined;
  /** The `type` of its schema. */
  type: string;
  /** For an object: the keys that belong to this alternative. */
  keys: readonly string[];
}

/** Shapes that no key tells apart, so that a form has to ask which one is meant. */
export interface Alternatives {
  /** What the field is called, whichever of them applies. */
  label: string;
  /** In the order written. */
  options: readonly Alternative[];
  /** The position of the one that applies now. */
  taken: number;
}

/** Lets the calls for one set of values share what `computed` fields give. */
export interface ComputedValues {
  /** What the field at a path gives, if that is known. */
  get(segments: readonly Segment[]): { readonly value: unknown } | undefined;
  /** Told what a field gave that was not known. */
  set(segments: readonly Segment[], value: unknown): void;
}

/** A path as the schema sees it for the current values, with every condition resolved. */
export interface FieldDescription {
  /** The path, with a number for each list index and a string for each key. */
  segments: Segment[];
  /** The printed path. */
  path: string;
  /** The schema's `type`, such as `string` or `array`; `undefined` where no schema applies now. */
  type: string | undefined;
  /**
   * Whether a whole run would reach this path. It would not inside an absent optional object, past
   * the end of a list, when skipped, or in a branch that is not taken.
   */
  active: boolean;
  /** The field or an ancestor is `skip()`ped, or belongs to a branch that is not taken. */
  skipped: boolean;
  /** Leaving it empty, or unticked, is an error. */
  required: boolean;
  /** It allows `null`. */
  nullable: boolean;
  /** The schema's label, else the key made readable. */
  label: string;
  /** The values of `oneOf`, when none of them is a ref. */
  options: readonly unknown[] | undefined;
  /** The built-in format of its text, also inside a `sequence`. `date` and `time` come from an imported schema. */
  format: 'email' | 'url' | 'date' | 'time' | undefined;
  /** Set if its text is an ISO date-time, with the digits that it wants after the seconds. */
  datetime?: { precision: number | undefined } | undefined;
  /** With the format `time`, how its value and the text of a time input become each other. */
  time?: { toText(value: string): string; fromText(text: string): string } | undefined;
  /** Its value as the schema casts it, where a control should show that: `true` for a loaded `1`. */
  shownValue?: unknown;
  /** It is a checkbox in an object that is absent while nothing in it is filled in. */
  inOptional?: boolean;
  /** Even if it is required, it can be emptied, as the object that holds it may be left out. */
  inOptionalGroup?: boolean;
  /** What `meta()` was given. */
  meta: Record<string, unknown> | undefined;
  /** It, or a container around it, is `readOnly()` or `computed`. */
  readOnly: boolean;
  /** Set if it is `computed`, and no container around it is. */
  computed: ComputedValue | undefined;
  /** What `min`, `max` and `length` allow, also inside a `sequence`. */
  limits: FieldLimits;
  /** Whether it holds other fields: by key (`object`, `record`) or by index (`array`, `tuple`). */
  holds: 'keys' | 'items' | undefined;
  /** It holds other fields, and is in the output now. */
  hasOutputChildren: boolean;
  /**
   * What the output holds here, unless `hasOutputChildren`: the value as it is cast, or `undefined`
   * where it is skipped, stripped or not reached.
   */
  output: unknown;
  /** The children that a whole run would reach now, in its order. */
  children: readonly Segment[];
  /** The keys or indexes that the schema itself names, whether or not they are reached now. */
  members: readonly Segment[];
  /**
   * What `default()` gives, its own or that of an empty container around it, or else `false` for a
   * checkbox. It is not built from fields.
   */
  getDefault(): unknown;
  /** It is imported, and sends an absent value, `null`, `false` and `[]` each as it is. */
  staysAbsent?: boolean;
  /** It is skipped and not sent, as only the branches of its document that do not apply name it. */
  isLeftOver?: boolean;
  /** Only such branches name it, and its value does not fit them. It is shown and sent as it is. */
  isMisfit?: boolean;
  /** The schema has a rule for children that it does not name: a record's entries, a list's rows. */
  takesOthers?: boolean;
  /** Set where the value may have several shapes. */
  alternatives?: Alternatives | undefined;
}

/** The verdict of one path's own rules. */
export interface FieldReport extends FieldDescription {
  /** In the order of a whole run. An object's or list's test may name another path. */
  issues: Issue[];
  /** What its `warn` steps found, if it has no issue and no check without an answer. */
  warnings: readonly Issue[];
  /**
   * Set where another library judges all that is under this path: its `result` once it has answered.
   * A field's async tests should wait until that has no issue for the field.
   */
  delegated: { result?: { value?: unknown; issues?: unknown } } | undefined;
  /** Where a `sequence` stopped, if one did: the step's index and the number of steps. */
  stopped: { step: number; of: number } | undefined;
}

import type { Segment } from '../path/segments';

/** The values that a message can name, such as `min` in `'at least ${min}'`. */
export type Params = Record<string, unknown>;

/** One failure. */
export interface Issue {
  /** The printed path, such as `rows[0].name`. The root's is `''`. */
  path: string;
  /** The same path, with a number for each list index. */
  segments: Segment[];
  /** The name of the test that failed, such as `min` or `typeError`. */
  type: string | undefined;
  /** What to tell the user. */
  message: string;
  /** What the message could name, such as `min` and `value`. */
  params: Params;
}

/** What `safeValidate` gives: the output, or every issue and the first message at each path. */
export type SafeResult<T> =
  | {
      /** The value passed. */
      ok: true;
      /** The cast output. */
      value: T;
      /** Absent, as the value passed. */
      issues?: undefined;
      /** Absent, as the value passed. */
      errors?: undefined;
      /** The first message at each path where a `warn` failed. Absent if there is none. */
      warnings?: Record<string, string>;
    }
  | {
      /** The value failed. */
      ok: false;
      /** Absent, as the value failed. */
      value?: undefined;
      /** Every failure. */
      issues: Issue[];
      /** The first message at each path. The root's path is `''`. */
      errors: Record<string, string>;
      /** The first message at each path where a `warn` failed. Absent if there is none. */
      warnings?: Record<string, string>;
    };

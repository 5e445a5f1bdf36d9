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
  message: string;
  params: Params;
}

/** What `safeValidate` gives: the output, or every issue and the first message at each path. */
export type SafeResult<T> =
  | { ok: true; value: T; issues?: undefined; errors?: undefined }
  | { ok: false; value?: undefined; issues: Issue[]; errors: Record<string, string> };

import { type SchemaLike, startRun } from '../engine';
import type { SafeResult } from '../errors/issue';
import { ValidationError } from '../errors/validation-error';
import { translated, type Wording } from '../errors/wording';
import { writeKey } from '../path/access';
import type { Path } from '../path/path-types';
import type { ISchema, ValidateOptions } from '../schema/types';
import { echoValues, newEcho } from './echo';
import {
  AS_POSTED,
  type FormDataOptions,
  type PostedData,
  type Post,
  readPost,
} from './from-form-data';
import type { FormReply } from './reply';

/** Options of {@link validateFormData}: those of `fromFormData`, and how messages are worded. */
export interface ValidateFormDataOptions
  extends
    FormDataOptions,
    Omit<
      ValidateOptions,
      'context' | 'mode' | 'strict' | 'abortEarly' | 'recursive' | keyof FormDataOptions
    > {}

/** Options of a post's `reply`. */
export interface ReplyOptions<T = unknown> {
  /** The server's own errors by path, added to the schema's. `null` drops the schema's, as for a draft. */
  errors?: Readonly<Record<string, string | null | undefined>> | null | undefined;
  /** The record as it is now stored. The form makes it its initial values, and is no longer dirty. */
  saved?: unknown;
  /** Paths to keep out of the reply, with `[]` for any row. Files and passwords always are. */
  omit?: readonly (Path<T> | `${string}[]${string}`)[] | undefined;
}

/** What `safeValidate` gives for a post, and the way to answer it. */
export type FormDataResult<T> = SafeResult<T> & {
  /** Makes the answer for the form's `reply` option. */
  reply(options?: ReplyOptions<NonNullable<T>>): FormReply;
};

interface Validatable<T> extends ISchema<unknown> {
  safeValidate(value: unknown, options?: never): Promise<SafeResult<T>>;
}

function refusedWhole({ message }: ValidationError, { translate }: Wording): SafeResult<never> {
  const refusal = { path: '', segments: [], type: 'formData', message, params: {} };
  const issue = translated(refusal, translate);
  return { ok: false, issues: [issue], errors: { '': issue.message } };
}

function errorsOf(
  result: SafeResult<unknown>,
  { errors, saved }: Omit<ReplyOptions, 'omit'>,
): FormReply['errors'] {
  const isOverruled = errors === null || saved != null;
  const all = { ...(isOverruled ? undefined : result.errors) };
  for (const [path, message] of Object.entries(errors ?? {})) {
    if (message && !Object.hasOwn(all, path)) writeKey(all, path, message);
  }
  return all;
}

function createReply<T>(
  schema: ISchema<unknown>,
  context: unknown,
  post: Post | undefined,
  result: SafeResult<unknown>,
  options: ReplyOptions<T>,
): FormReply {
  const { saved, omit = [] } = options;
  const errors = errorsOf(result, options);
  const ok = Object.keys(errors).length === 0;
  const head = { replyId: Math.random().toString(36).slice(2), ok, errors };
  const rootOf = (values: unknown): ReturnType<typeof startRun> =>
    startRun(schema as SchemaLike, values, { ...AS_POSTED, context });

  const ofPost = newEcho(omit);
  const posted = post && echoValues(ofPost, rootOf(post.values), post.values, post.posted);
  if (!ok || saved == null) return { ...head, ...(!!posted && { posted }), texts: ofPost.texts };
  const ofRecord = newEcho(omit, ofPost.postedDates);
  const record = echoValues(ofRecord, rootOf(saved), saved);
  const { isPartial, texts } = ofRecord;
  return { ...head, saved: record, ...(isPartial && { isPartial }), texts };
}

/**
 * Reads what a form posted and validates it as the form did. The result has `reply`, which makes
 * the answer for the form's `reply` option. A post past a limit is an error at the root.
 *
 * @example
 * const post = await validateFormData(profile, data, { locale: 'en' });
 * if (!post.ok) return post.reply();
 * return post.reply({ saved: await store(post.value) });
 */
export async function validateFormData<T>(
  schema: Validatable<T>,
  data: PostedData,
  options: ValidateFormDataOptions = {},
): Promise<FormDataResult<T>> {
  const withReply = (result: SafeResult<T>, post?: Post): FormDataResult<T> => ({
    ...result,
    reply: (given = {}) => createReply(schema, options.context, post, result, given),
  });
  let post: Post;
  try {
    post = readPost('validateFormData', schema, data, options);
  } catch (error) {
    if (ValidationError.isError(error)) return withReply(refusedWhole(error, options));
    throw error;
  }
  // With a `translate`, even one that says nothing, no message of the reply stays an object.
  const { translate = () => undefined } = options;
  const result = await schema.safeValidate(post.values, {
    ...options,
    ...AS_POSTED,
    translate,
  } as never);
  return withReply(result, post);
}

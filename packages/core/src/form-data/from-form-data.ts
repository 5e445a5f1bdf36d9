import { type SchemaLike, startRun } from '../engine';
import { isSameContent } from '../path/values';
import type { AnyObject, ISchema } from '../schema/types';
import { asPosted, guessRows, type Posted, rowReader, sortEntries } from './posted';
import { readValues } from './read-values';

/** A post holds only what was on the page, so a field of a branch that does not apply is left over. */
export const AS_POSTED = { mode: 'form', isLeftOver: (): boolean => true } as const;

/** Options of {@link fromFormData}. */
export interface FormDataOptions {
  /** How numbers were typed: the form's own `locale`. Default: `'en'`. */
  locale?: string | undefined;
  /** What `$refs` read: the form's own `context`. */
  context?: unknown;
}

/** How many times in a row reading one field may change the kind of another. */
const MAX_ROUNDS = 20;

/** What a form posted. */
export type PostedData = FormData | URLSearchParams | Iterable<readonly [string, unknown]>;

/** A post, as its entries and as the values that they stand for. */
export interface Post {
  readonly posted: Posted;
  readonly values: AnyObject;
}

/** `caller` is named in the error for data of the wrong type. */
export function readPost(
  caller: string,
  schema: ISchema<unknown>,
  data: PostedData,
  { locale, context }: FormDataOptions,
): Post {
  if (typeof data !== 'object' || !data || !(Symbol.iterator in data)) {
    throw new TypeError(
      `${caller}() takes a FormData or a URLSearchParams, as in ${caller}(schema, await request.formData()).`,
    );
  }
  const posted = sortEntries(data as Iterable<readonly [string, unknown]>);
  let values = asPosted(posted, guessRows);
  const options = { ...AS_POSTED, readsPost: true, context };
  const read = (keepsUnknown: boolean): unknown =>
    readValues(startRun(schema as SchemaLike, values, options), posted, {
      locale: locale || 'en',
      rowsOf: rowReader(),
      keepsUnknown,
    });
  // The values choose the branches, and the branches say how text is read, so go on until they agree.
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const next = read(true);
    if (isSameContent(next, values)) break;
    values = next;
  }
  return { posted, values: read(false) as AnyObject };
}

/**
 * Turns what a form posted into the values that it held, ready for `safeValidate` in form mode.
 * Names that the schema does not have are left out. Data that no form would post, such as
 * `rows[999999999]`, throws a `ValidationError` of type `formData`.
 *
 * @example
 * const values = fromFormData(order, await request.formData(), { locale: 'de' });
 * const result = await order.safeValidate(values, { mode: 'form' });
 */
export function fromFormData(
  schema: ISchema<unknown>,
  data: FormData | URLSearchParams | Iterable<readonly [string, unknown]>,
  options: FormDataOptions = {},
): AnyObject {
  return readPost('fromFormData', schema, data, options).values;
}

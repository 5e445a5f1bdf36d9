// What `meta({ field })` says of a control, as the keywords that an import reads it from.
import { readKey } from '../../path/access';
import { isPlain, isSameContent } from '../../path/values';
import type { Keywords } from './keywords';

const FORMATS = new Map([
  ['password', 'password'],
  ['color', 'color'],
  ['file', 'data-url'],
]);

function onlyListsValues(branches: unknown): boolean {
  const isListing = (branch: unknown): boolean =>
    Object.keys(branch as object).every((keyword) => ['const', 'enum', 'type'].includes(keyword));
  return Array.isArray(branches) && branches.every(isListing);
}

/** An `enum` as a `oneOf` of constants, which is where JSON Schema has room for their titles. */
function withTitles(keywords: Keywords, options: unknown[]): Keywords {
  const { enum: values, oneOf, anyOf, ...others } = keywords;
  if (!Array.isArray(values) || (oneOf && !onlyListsValues(oneOf))) return keywords;
  const branches = values.map((value) => {
    const option = options.find(
      (each) => isPlain(each) && isSameContent(readKey(each, 'value'), value),
    );
    const title = readKey(option, 'label');
    return typeof title === 'string' ? { const: value, title } : { const: value };
  });
  if (!branches.some((branch) => 'title' in branch)) return keywords;
  return { ...others, ...(!!anyOf && !onlyListsValues(anyOf) && { anyOf }), oneOf: branches };
}

/** Adds the format, the example and the titles of options that a schema's `meta({ field })` implies. */
export function withFieldKeywords(keywords: Keywords, field: unknown, type: string): Keywords {
  const written = { ...keywords };
  const format = FORMATS.get(readKey(field, 'type') as string);
  if (format && type === 'string') written.format ??= format;
  const placeholder = readKey(field, 'placeholder');
  if (typeof placeholder === 'string' && placeholder) {
    if (type === 'string') written.examples = [placeholder];
    if (type === 'number' && Number.isFinite(+placeholder)) written.examples = [+placeholder];
  }
  const options = readKey(field, 'options');
  if (!Array.isArray(options)) return written;
  if (!isPlain(written.items)) return withTitles(written, options);
  return { ...written, items: withTitles(written.items as Keywords, options) };
}

import { expect, test } from 'vitest';
import { fromJsonSchema } from '@fieldwise/core/json-schema';
import { BLANK_BUT_REQUIRED, lostValues, publishedDocuments } from '../../test/schemastore';

const documents = publishedDocuments();
if (!documents.length) console.warn('Skipped the published documents: SCHEMASTORE is not set.');

test.skipIf(!documents.length)(
  'every valid file of a published schema passes a cast and a form, and keeps its values',
  () => {
    const problems: Record<string, string[]> = {};
    let files = 0;
    for (const document of documents) {
      const schema = fromJsonSchema(document.text, { formats: document.formats });
      for (const { name, data } of document.files) {
        files++;
        for (const options of [{ strict: true }, {}, { mode: 'form' as const }]) {
          const result = schema.safeValidateSync(data, options);
          const found = result.ok
            ? lostValues(data, result.value).map((path) => `lost ${path}`)
            : result.issues.map(({ path, type }) => `${type} ${path}`);
          if (result.ok && !schema.isValidSync(result.value, { strict: true })) found.push('unfit');
          if (found.length) problems[options.mode ? name : `${name}, outside a form`] = found;
        }
      }
    }
    console.info(`${files - Object.keys(problems).length} of ${files} files pass`);
    expect(problems).toEqual(BLANK_BUT_REQUIRED);
    expect(files).toBeGreaterThan(100);
  },
  120_000,
);

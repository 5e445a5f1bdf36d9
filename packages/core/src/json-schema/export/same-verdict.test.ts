import { fromJsonSchema, JsonSchemaExportError, toJsonSchema } from '@fieldwise/core/json-schema';
import { describe, expect, test } from 'vitest';
import { ajvFor, TARGETS } from '../../../test/ajv';
import { picker, someJson, someSchema } from '../../../test/exportable-schemas';

const SCHEMAS = 150;

/** Holds another judge of each exported document to the verdicts of a strict run. */
function compare(target, seed: number, judgeOf: (document) => (value) => boolean) {
  const pick = picker(seed);
  const seen = { valid: 0, invalid: 0, refused: 0 };
  for (let count = 0; count < SCHEMAS; count++) {
    const sample = someSchema(pick, pick(1, 1, 2), [], true);
    let document;
    let isExact = true;
    try {
      document = toJsonSchema(sample.schema, { target });
    } catch (error) {
      expect(error, sample.code).toBeInstanceOf(JsonSchemaExportError);
      document = toJsonSchema(sample.schema, { target, unrepresentable: 'omit' });
      isExact = false;
      seen.refused++;
    }
    const judge = judgeOf(document);
    for (let run = 0; run < 40; run++) {
      const value = someJson(sample, pick);
      const valid = sample.schema.isValidSync(value, { strict: true });
      seen[valid ? 'valid' : 'invalid']++;
      // A document that leaves a rule out may only be more lenient.
      if (judge(value) === valid || (!isExact && !valid)) continue;
      expect.fail(
        [`valid: ${valid}`, sample.code, JSON.stringify(value), JSON.stringify(document)].join(
          '\n',
        ),
      );
    }
  }
  expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(SCHEMAS * 8);
  expect(seen.refused).toBeLessThan(SCHEMAS / 5);
}

describe.each(TARGETS)('%s', { timeout: 30_000 }, (target) => {
  const seed = TARGETS.indexOf(target);

  test('Ajv gives the verdict of a strict run', () => {
    compare(target, seed, (document) => ajvFor(document, target));
  });

  test('so does the document, imported again', () => {
    compare(target, seed + TARGETS.length, (document) => {
      const imported = fromJsonSchema(document);
      return (value) => imported.isValidSync(value, { strict: true });
    });
  });
});
